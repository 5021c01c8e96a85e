#include "paint/painter.h"

#include "path/shapes.h"

#include <glib.h>

/* Cairo averages well up to this much shrinking, and ever more slowly; the rest is done before. */
static const double MOST_SHRINKING = 4;

enum { LONGEST_SIDE = 32000, RESAMPLING_COST = 8, MOST_MAGNIFYING = 64 };

typedef struct {
    const Image *image;
    int x_step, y_step; /* this many pixels become one */
    size_t is_vector;
} SurfaceKey;

static int reduced_side(int side, int step)
{
    return (side - 1) / step + 1;
}

static uint32_t block_average(const Image *image, int x0, int y0, int x1, int y1)
{
    uint64_t sums[4] = {0}, count = (uint64_t)(x1 - x0) * (uint64_t)(y1 - y0);
    uint32_t average = 0;

    for (int y = y0; y < y1; y++) {
        const uint32_t *row = image->pixels + (size_t)y * (size_t)image->width;

        for (int x = x0; x < x1; x++) {
            for (int channel = 0; channel < 4; channel++)
                sums[channel] += row[x] >> 8 * channel & 255;
        }
    }
    for (int channel = 0; count > 0 && channel < 4; channel++)
        average |= (uint32_t)((sums[channel] + count / 2) / count) << 8 * channel;
    return average;
}

static int block_edge(int index, int count, int side)
{
    return (int)((int64_t)index * side / count);
}

static const uint32_t *reduced_pixels(Arena *arena, const Image *image, int width, int height)
{
    if (width == image->width && height == image->height)
        return image->pixels;
    job_spend(arena->job, BURIN_LIMIT_PAINT_WORK,
              2 * (uint64_t)image->width * (uint64_t)image->height);

    uint32_t *pixels = arena_alloc_raw(arena, (size_t)width * (size_t)height, sizeof *pixels);
    uint32_t *out = pixels;

    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++)
            *out++ = block_average(
                image, block_edge(x, width, image->width), block_edge(y, height, image->height),
                block_edge(x + 1, width, image->width), block_edge(y + 1, height, image->height));
    }
    return pixels;
}

static void attach(Job *job, cairo_surface_t *surface, const char *type, Str bytes)
{
    unsigned char *copy = malloc(str_length(bytes));

    if (!copy)
        job_fail_memory(job);
    memcpy(copy, bytes.at, str_length(bytes));

    cairo_status_t status =
        cairo_surface_set_mime_data(surface, type, copy, str_length(bytes), free, copy);

    if (status != CAIRO_STATUS_SUCCESS)
        free(copy);
    paint_check_status(job, status); /* NOLINT(clang-analyzer-unix.Malloc): the surface has it */
}

/* Images with the same id are stored once in a file, on however many pages they are. */
static void describe_for_file(const Painter *painter, cairo_surface_t *surface, const Image *image)
{
    Arena *scratch = painter->scratch;
    bool embeds_jpeg = painter->settings->keeps_jpeg_data && !str_is_empty(image->jpeg);
    size_t size = sizeof *image->pixels * (size_t)image->width * (size_t)image->height;
    char *digest =
        embeds_jpeg
            ? g_compute_checksum_for_data(G_CHECKSUM_SHA256, (const guchar *)image->jpeg.at,
                                          str_length(image->jpeg))
            : g_compute_checksum_for_data(G_CHECKSUM_SHA256, (const guchar *)image->pixels, size);

    ARENA_OWN(scratch, digest, g_free);
    arena_charge(&painter->cache->arena, size);
    attach(scratch->job, surface, CAIRO_MIME_TYPE_UNIQUE_ID,
           str(str_format(scratch, "burin %d %s", image->width, digest)));
    if (embeds_jpeg)
        attach(scratch->job, surface, CAIRO_MIME_TYPE_JPEG, image->jpeg);
}

static cairo_surface_t *image_surface(const Painter *painter, SurfaceKey key)
{
    Arena *arena = &painter->cache->arena;
    cairo_surface_t *surface = table_get(&painter->cache->images, TABLE_KEY(key));

    if (!surface) {
        int width = reduced_side(key.image->width, key.x_step);
        int height = reduced_side(key.image->height, key.y_step);

        surface = surface_of_pixels(arena, reduced_pixels(arena, key.image, width, height), width,
                                    height);
        if (painter->is_vector && key.x_step == 1 && key.y_step == 1)
            describe_for_file(painter, surface, key.image);
        table_put(arena, &painter->cache->images, TABLE_KEY(key), surface);
    }
    return surface;
}

/* A power of two, so that few sizes are kept. A file gets all the pixels that Cairo can take. */
static int reduction_step(const Painter *painter, int side, double device_side)
{
    double wanted = painter->is_vector
                        ? LONGEST_SIDE
                        : lesser(LONGEST_SIDE, MOST_SHRINKING * device_side * painter->pixel_scale);
    int step = 1;

    while (step < side && step < 1 << 30 && reduced_side(side, step) > wanted)
        step *= 2;
    return step;
}

/* Draws a surface whose unit square `unit_to_device` places. */
static void draw_surface(const Painter *painter, cairo_surface_t *surface, Matrix unit_to_device,
                         cairo_filter_t filter)
{
    static const Segment UNIT_SQUARE[] = {{.kind = SEGMENT_MOVE},
                                          {.kind = SEGMENT_LINE, .to = {1, 0}},
                                          {.kind = SEGMENT_LINE, .to = {1, 1}},
                                          {.kind = SEGMENT_LINE, .to = {0, 1}},
                                          {.kind = SEGMENT_CLOSE, .closes = true}};
    const Path outline = {(Segment *)UNIT_SQUARE, COUNT_OF(UNIT_SQUARE), 0};
    const Box unit = {0, 0, 1, 1};
    Matrix to_unit = matrix_scaling(1.0 / cairo_image_surface_get_width(surface),
                                    1.0 / cairo_image_surface_get_height(surface));
    Painter placed = *painter;

    placed.transform = unit_to_device;
    if (!matrix_is_invertible(&unit_to_device))
        return;
    painter_spend(painter, painter_visible_part(&placed, unit), RESAMPLING_COST);
    painter_save(painter);

    cairo_pattern_t *source = cairo_pattern_create_for_surface(surface);

    cairo_pattern_set_filter(source, filter);
    if (!painter->is_vector)
        cairo_pattern_set_extend(source, CAIRO_EXTEND_PAD);
    if (!painter_take_source(painter, source, matrix_multiply(unit_to_device, to_unit)))
        return;
    if (painter->is_vector) {
        cairo_paint(painter->cr);
    } else {
        painter_add_path(&placed, &outline, unit);
        cairo_fill(painter->cr);
    }
}

static uint32_t pixel_at(const Image *image, double x, double y)
{
    return image->pixels[(size_t)clamp(y, 0, image->height - 1) * (size_t)image->width +
                         (size_t)clamp(x, 0, image->width - 1)];
}

static uint32_t sample_bilinear(const Image *image, Vec place)
{
    Vec corner = vec(floor(place.x - 0.5), floor(place.y - 0.5));
    Vec share = vec(place.x - 0.5 - corner.x, place.y - 0.5 - corner.y);
    double sums[4] = {0.5, 0.5, 0.5, 0.5};
    uint32_t mixed = 0;

    for (int i = 0; i < 4; i++) {
        int right = i & 1, down = i >> 1;
        uint32_t pixel = pixel_at(image, corner.x + right, corner.y + down);
        double weight = (right ? share.x : 1 - share.x) * (down ? share.y : 1 - share.y);

        for (int channel = 0; channel < 4; channel++)
            sums[channel] += weight * (pixel >> 8 * channel & 255);
    }
    for (int channel = 0; channel < 4; channel++)
        mixed |= (uint32_t)clamp(sums[channel], 0, 255) << 8 * channel;
    return mixed;
}

/* Samples what is visible in doubles, for a zoom so deep that pixman's steps would round to zero.
 */
static void draw_magnified(const Painter *painter, const PlacedImage *placed)
{
    const Image *image = placed->image;
    Box area = painter_visible_part(painter, placed->box);
    Matrix to_device;
    Layer layer = layer_over(painter, area, &to_device);
    Matrix from_image = matrix_multiply(box_unit_matrix(placed->box),
                                        matrix_scaling(1.0 / image->width, 1.0 / image->height));
    Matrix to_layer = matrix_multiply(layer.painter.transform, from_image);
    Matrix to_image = matrix_inverse(&to_layer);
    uint32_t *out = layer.pixels;
    Path outline = {0};

    painter_spend(&layer.painter, layer.painter.visible, 4 * RESAMPLING_COST);
    layer_flush(&layer);
    for (int y = 0; y < layer.height; y++) {
        for (int x = 0; x < layer.width; x++) {
            Vec place = matrix_apply(&to_image, vec(x + 0.5, y + 0.5));

            *out++ = placed->is_pixelated ? pixel_at(image, place.x, place.y)
                                          : sample_bilinear(image, place);
        }
    }
    cairo_surface_mark_dirty(layer.surface);
    cairo_set_source(painter->cr, layer_pattern(&layer, to_device));
    path_add_rect(painter->scratch, &outline, placed->box, vec(0, 0));
    painter_fill(painter, &outline, placed->box, false);
}

void draw_image(const Painter *painter, const PlacedImage *placed)
{
    const Image *image = placed->image;
    Matrix unit_to_device = matrix_multiply(painter->transform, box_unit_matrix(placed->box));
    Vec size = matrix_axis_scales(&unit_to_device);
    SurfaceKey key = {image, reduction_step(painter, image->width, size.x),
                      reduction_step(painter, image->height, size.y), painter->is_vector};

    if (lesser(size.x / image->width, size.y / image->height) > MOST_MAGNIFYING &&
        !painter_is_in_range(painter, box_transform(placed->box, &painter->transform)))
        draw_magnified(painter, placed);
    else
        draw_surface(painter, image_surface(painter, key), unit_to_device,
                     placed->is_pixelated ? CAIRO_FILTER_NEAREST : CAIRO_FILTER_GOOD);
}

/* A vector surface holds on to each image until the page is done, so equal ones, such as the
 * shadows of a row of cards, are kept once. */
static cairo_surface_t *kept_surface(PaintCache *cache, const uint32_t *pixels, int width,
                                     int height)
{
    size_t count = (size_t)width * (size_t)height;
    Str bytes = {(const char *)pixels, (const char *)(pixels + count)};
    uint64_t key[] = {str_hash(bytes), (uint64_t)width, (uint64_t)height};
    cairo_surface_t *surface = table_get(&cache->pixels, TABLE_KEY(key));

    if (surface && memcmp(cairo_image_surface_get_data(surface), pixels, str_length(bytes)) == 0)
        return surface;
    surface = surface_of_pixels(
        &cache->arena, arena_copy(&cache->arena, pixels, count, sizeof *pixels), width, height);
    table_put(&cache->arena, &cache->pixels, TABLE_KEY(key), surface);
    return surface;
}

void draw_pixels(const Painter *painter, const uint32_t *pixels, int width, int height,
                 Matrix to_device)
{
    ArenaMark mark = arena_mark(painter->scratch);
    cairo_surface_t *surface = painter->is_vector
                                   ? kept_surface(painter->cache, pixels, width, height)
                                   : surface_of_pixels(painter->scratch, pixels, width, height);

    draw_surface(painter, surface, matrix_multiply(to_device, matrix_scaling(width, height)),
                 CAIRO_FILTER_GOOD);
    arena_release(painter->scratch, mark);
}
