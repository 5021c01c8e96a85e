#include "support/picture.h"

#include <stdlib.h>

/* Edges may differ this much; flat areas hardly at all. */
enum { EDGE_TOLERANCE = 64, FLAT_TOLERANCE = 4, PERCENT_ON_EDGES = 8 };

static burin_options_t *options;

static void drop_options(burin_options_t *dropped)
{
    burin_options_destroy(dropped);
    options = NULL;
}

burin_options_t *test_options(void)
{
    if (!options) {
        options = ARENA_OWN(test_arena, burin_options_create(), drop_options);
        burin_options_set_diagnostic_func(options, test_record, NULL);
    }
    return options;
}

const char *test_svg(const char *body)
{
    if (str_starts_with(str(body), "<svg") || str_starts_with(str(body), "<?xml"))
        return body;
    return str_format(
        test_arena,
        "<svg xmlns='http://www.w3.org/2000/svg' "
        "xmlns:xlink='http://www.w3.org/1999/xlink' width='100' height='100'>%s</svg>",
        body);
}

static burin_document_t *loaded(burin_document_t *document)
{
    ck_assert_msg(document, "it does not load: %s", test_diagnostics());
    return ARENA_OWN(test_arena, document, burin_document_destroy);
}

burin_document_t *test_load(const char *body)
{
    const char *svg = test_svg(body);
    burin_document_t *document;

    burin_document_load_memory(test_options(), svg, strlen(svg), "test.svg", &document);
    return loaded(document);
}

burin_document_t *test_load_file(const char *path)
{
    burin_document_t *document;

    burin_document_load_file(test_options(), path, &document);
    return loaded(document);
}

static cairo_surface_t *surface_of(Raster raster)
{
    return cairo_image_surface_create_for_data((unsigned char *)raster.pixels, CAIRO_FORMAT_ARGB32,
                                               raster.width, raster.height, 4 * raster.width);
}

static burin_status_t draw(burin_document_t *document, double zoom, Raster *raster)
{
    double width, height;

    burin_document_get_size(document, &width, &height);
    *raster = (Raster){(int)ceil(width * zoom), (int)ceil(height * zoom), NULL};
    raster->pixels = ARENA_ARRAY(test_arena, uint32_t, (size_t)(raster->width * raster->height));

    cairo_surface_t *surface = surface_of(*raster);
    cairo_t *cr = cairo_create(surface);

    cairo_scale(cr, zoom, zoom);

    burin_status_t status = burin_document_draw(document, cr);

    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    return status;
}

Raster test_draw(burin_document_t *document, double zoom)
{
    Raster raster;

    ck_assert_msg(draw(document, zoom, &raster) == BURIN_OK, "it does not draw: %s",
                  test_diagnostics());
    return raster;
}

Raster test_render(const char *body)
{
    return test_draw(test_load(body), 1);
}

burin_status_t test_try(Str bytes)
{
    burin_document_t *document;
    burin_status_t status = burin_document_load_memory(test_options(), bytes.at, str_length(bytes),
                                                       "test.svg", &document);
    Raster raster;

    return status == BURIN_OK ? draw(loaded(document), 1, &raster) : status;
}

uint32_t raster_at(Raster raster, int x, int y)
{
    uint32_t pixel = raster.pixels[y * raster.width + x], alpha = pixel >> 24, rgba = alpha;

    for (int shift = 0; alpha > 0 && shift < 24; shift += 8)
        rgba |= ((pixel >> shift & 255) * 255 + alpha / 2) / alpha << (shift + 8);
    return rgba;
}

static int channel_distance(uint32_t a, uint32_t b)
{
    int most = 0;

    for (int shift = 0; shift < 32; shift += 8) {
        int distance = abs((int)(a >> shift & 255) - (int)(b >> shift & 255));

        most = distance > most ? distance : most;
    }
    return most;
}

bool colors_are_near(uint32_t a, uint32_t b)
{
    return channel_distance(a, b) <= 2;
}

static void keep(Raster raster, const char *name)
{
    const char *folder = getenv("BURIN_TEST_KEEP");

    if (folder) {
        cairo_surface_t *surface = surface_of(raster);

        cairo_surface_write_to_png(
            surface, str_format(test_arena, "%s/%s-%s.png", folder, tcase_name(), name));
        cairo_surface_destroy(surface);
    }
}

const char *raster_difference(Raster got, Raster want)
{
    int count = want.width * want.height, inked = 0, off = 0;
    const char *problem = NULL;

    if (got.width != want.width || got.height != want.height)
        return str_format(test_arena, "the size is %dx%d, not %dx%d", got.width, got.height,
                          want.width, want.height);
    for (int i = 0; i < count && !problem; i++) {
        int distance = channel_distance(got.pixels[i], want.pixels[i]);
        int x = i % want.width, y = i / want.width;

        inked += want.pixels[i] != 0;
        off += distance > FLAT_TOLERANCE;
        if (distance > EDGE_TOLERANCE)
            problem = str_format(test_arena, "pixel %d,%d is %08x, not %08x", x, y,
                                 raster_at(got, x, y), raster_at(want, x, y));
    }
    if (!problem && inked == 0)
        problem = "the expected picture is blank";
    if (!problem && off * 100 > count * PERCENT_ON_EDGES)
        problem = str_format(test_arena, "%d pixels are faintly off", off);
    if (problem) {
        keep(got, "got");
        keep(want, "want");
    }
    return problem;
}
