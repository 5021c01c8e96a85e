/* Images as data: URLs, and filtered groups as images. */
#include "output/svg_writer.h"

#include "output/raster.h"

#include <glib.h>

enum {
    /* An A3 page at 300 dpi is 17 million. */
    MOST_FILTER_PIXELS = 24 << 20,
    LONGEST_FILTER_SIDE = 16000,
    PIXELS_OF_A_STRIP = 1 << 20,
    COST_OF_A_PIXEL = 20, /* in the units of BURIN_LIMIT_PAINT_WORK */
};

static void write_data_url(SvgFile *file, const char *type, const FilePieces *pieces)
{
    Buffer *body = &file->body;
    int state = 0, saved = 0;

    svg_put(file, " xlink:href=\"data:");
    svg_put(file, type);
    svg_put(file, ";base64,");
    ARRAY_EACH (piece, pieces) {
        ARRAY_RESERVE(file->arena, body, str_length(*piece) / 3 * 4 + 8);
        body->count += g_base64_encode_step((const guchar *)piece->at, str_length(*piece), false,
                                            body->items + body->count, &state, &saved);
    }
    ARRAY_RESERVE(file->arena, body, 8);
    body->count += g_base64_encode_close(false, body->items + body->count, &state, &saved);
    svg_put(file, "\"");
}

static PngFormat png_format(const SvgFile *file, Vec size)
{
    job_spend(file->arena->job, BURIN_LIMIT_PAINT_WORK,
              job_amount(COST_OF_A_PIXEL * size.x * size.y));
    return (PngFormat){(uint32_t)size.x, (uint32_t)size.y, 96, 96, .effort = file->output->effort};
}

static FilePieces image_as_png(const SvgFile *file, const Image *image)
{
    Arena *scratch = file->scratch;
    PngFormat format = png_format(file, vec(image->width, image->height));
    uint32_t rows = PIXELS_OF_A_STRIP / format.width + 1;
    ARRAY(PngStrip) strips = {0};
    FilePieces pieces = {0};

    format.is_opaque = image->is_opaque;
    ARRAY_PUSH(scratch, &pieces, png_header(scratch, &format));
    for (uint32_t top = 0; top < format.height; top += rows) {
        /* The packer releases the arena that it works in, so the two trade places here. */
        ARRAY_PUSH(scratch, &strips,
                   png_pack_strip(scratch, file->arena, &format,
                                  image->pixels + (size_t)top * format.width, top,
                                  MIN(rows, format.height - top)));
        ARRAY_PUSH(scratch, &pieces, ARRAY_LAST(&strips).bytes);
    }
    ARRAY_PUSH(scratch, &pieces, png_trailer(scratch, strips.items, strips.count));
    return pieces;
}

static const char *define_whitening(SvgFile *file)
{
    SvgDefinition definition = svg_begin_definition(file, "filter");

    svg_open(file);
    svg_start(file, "feColorMatrix");
    svg_attribute(file, "values", "0 0 0 0 1 0 0 0 0 1 0 0 0 0 1 0 0 0 1 0");
    svg_end_empty(file);
    svg_close(file, "filter");
    return svg_end_definition(file, definition);
}

static const char *define_image(const SvgWriter *writer, const void *object)
{
    SvgFile *file = writer->file;
    const Image *image = object;
    Str jpeg = image->jpeg;
    bool is_jpeg = file->output->keeps_image_data && !str_is_empty(jpeg);
    FilePieces pieces = is_jpeg ? (FilePieces){&jpeg, 1, 1} : image_as_png(file, image);
    SvgDefinition definition = svg_begin_definition(file, "image");

    svg_number(file, "width", image->width, 0);
    svg_number(file, "height", image->height, 0);
    write_data_url(file, is_jpeg ? "image/jpeg" : "image/png", &pieces);
    svg_end_empty(file);
    return svg_end_definition(file, definition);
}

void svg_write_image(const SvgWriter *writer, const PlacedImage *placed, Matrix transform)
{
    SvgFile *file = writer->file;
    const Image *image = placed->image;
    const SvgWriter at_any_scale = {.file = file, .to_page = MATRIX_IDENTITY};
    Matrix to_box = matrix_multiply(box_unit_matrix(placed->box),
                                    matrix_scaling(1.0 / image->width, 1.0 / image->height));

    svg_start(file, "use");
    svg_href(file, svg_define_once(&at_any_scale, define_image, image, false));
    svg_transform(writer, "transform", matrix_multiply(transform, to_box),
                  box_at(0, 0, image->width, image->height));
    if (placed->is_pixelated) {
        svg_attribute(file, "image-rendering", "optimizeSpeed");
        svg_attribute(file, "style", "image-rendering:pixelated");
    }
    if (writer->is_white)
        svg_url(file, "filter", define_whitening(file));
    svg_end_empty(file);
}

/* From user space to pixels along its axes. Where it can, the grid lines up with the page's. */
static Matrix filter_grid(const SvgWriter *writer, Box area)
{
    Vec scale = matrix_axis_scales(&writer->to_page);
    Matrix from_page = matrix_inverse(&writer->to_page);

    scale = vec(scale.x * writer->file->image_scale.x, scale.y * writer->file->image_scale.y);

    Vec size = vec(box_width(area) * scale.x, box_height(area) * scale.y);
    double affordable = lesser(sqrt(MOST_FILTER_PIXELS / (size.x * size.y)),
                               LONGEST_FILTER_SIDE / greater(size.x, size.y));

    scale = vec_scale(scale, lesser(affordable, 1));
    return matrix_multiply(matrix_scaling(scale.x, scale.y),
                           matrix_translation(vec(-from_page.e, -from_page.f)));
}

static FilePieces paint_filtered(const SvgFile *file, const Group *group, Matrix to_grid,
                                 Box pixels)
{
    PngFormat format = png_format(file, box_size(pixels));
    Group filtered = GROUP_PLAIN;

    filtered.children = group->children;
    filtered.filter = group->filter;
    filtered.filter_bounds = group->filter_bounds;
    filtered.transform =
        matrix_multiply(matrix_translation(vec_scale(box_origin(pixels), -1)), to_grid);
    return raster_make_png(file->scratch, node_group(file->scratch, &filtered), &format,
                           file->output->threads);
}

void svg_write_filtered(const SvgWriter *writer, const Group *group)
{
    SvgFile *file = writer->file;
    Box area = box_intersection(group->filter_bounds, writer->visible);
    Matrix to_grid = filter_grid(writer, area), from_grid = matrix_inverse(&to_grid);
    Box pixels = box_round_out(box_transform(area, &to_grid));

    if (!matrix_is_invertible(&to_grid) || !box_has_area(pixels) ||
        !(greater(box_width(pixels), box_height(pixels)) < 2 * LONGEST_FILTER_SIDE))
        return;

    FilePieces png = paint_filtered(file, group, to_grid, pixels);

    svg_start(file, "image");
    svg_box(writer, box_transform(pixels, &from_grid));
    svg_attribute(file, "preserveAspectRatio", "none");
    if (writer->is_white)
        svg_url(file, "filter", define_whitening(file));
    write_data_url(file, "image/png", &png);
    svg_end_empty(file);
}
