#include "paint/quirks.h"

enum { CAIRO_LONGEST_SIDE = 32767, MOST_FALLBACK_PIXELS = 48 << 20, RECORDED_GROUP_BYTES = 2048 };

/* Finishing makes Cairo copy whatever it still needs of pixels that are about to be freed. */
static void drop_surface(cairo_surface_t *surface)
{
    cairo_surface_finish(surface);
    cairo_surface_destroy(surface);
}

cairo_surface_t *surface_of_pixels(Arena *arena, const uint32_t *pixels, int width, int height)
{
    cairo_surface_t *surface = cairo_image_surface_create_for_data(
        (unsigned char *)pixels, CAIRO_FORMAT_ARGB32, width, height, width * (int)sizeof *pixels);

    ARENA_OWN(arena, surface, drop_surface);
    paint_check_status(arena->job, cairo_surface_status(surface));
    return surface;
}

Layer layer_create(const Painter *painter, int width, int height, Matrix transform)
{
    Arena *scratch = painter->scratch;
    Layer layer = {.width = width, .height = height, .painter = *painter};

    layer.painter.transform = transform;
    layer.painter.visible = box_at(0, 0, width, height);
    layer.painter.is_vector = false;
    layer.painter.pixel_scale = 1;
    painter_spend(&layer.painter, layer.painter.visible, 2);
    layer.pixels = ARENA_ARRAY(scratch, uint32_t, (size_t)width * (size_t)height);
    layer.painter.bare_pixels = layer.pixels;
    layer.painter.bare_stride = (size_t)width;
    layer.surface = surface_of_pixels(scratch, layer.pixels, width, height);
    layer.painter.cr = ARENA_OWN(scratch, cairo_create(layer.surface), cairo_destroy);
    return layer;
}

Layer layer_over(const Painter *painter, Box area, Matrix *to_device)
{
    double scale = lesser(painter->pixel_scale,
                          (CAIRO_LONGEST_SIDE - 2) / greater(box_width(area), box_height(area)));

    if (painter->is_vector)
        scale = lesser(scale, sqrt(MOST_FALLBACK_PIXELS / box_area(area)));

    Matrix scaling = matrix_scaling(scale, scale);
    Box pixels = box_round_out(box_transform(area, &scaling));
    Matrix to_pixels = {scale, 0, 0, scale, -pixels.x0, -pixels.y0};

    painter_charge(painter, sizeof(uint32_t) * job_amount(box_area(pixels)));
    *to_device = matrix_inverse(&to_pixels);
    return layer_create(painter, (int)box_width(pixels), (int)box_height(pixels),
                        matrix_multiply(to_pixels, painter->transform));
}

void layer_flush(const Layer *layer)
{
    paint_check_status(layer->painter.scratch->job, cairo_status(layer->painter.cr));
    cairo_surface_flush(layer->surface);
}

cairo_pattern_t *layer_pattern(const Layer *layer, Matrix to_device)
{
    cairo_matrix_t to_pixels = matrix_to_cairo(matrix_inverse(&to_device));

    layer_flush(layer);

    cairo_pattern_t *pattern = cairo_pattern_create_for_surface(layer->surface);

    cairo_pattern_set_matrix(pattern, &to_pixels);
    return ARENA_OWN(layer->painter.scratch, pattern, cairo_pattern_destroy);
}

struct Capture {
    Arena *scratch;
    cairo_t *group_owner; /* while a group is pushed on it */
    Layer layer;
    Matrix to_device;
};

static void abandon_group(const Capture *capture)
{
    if (capture->group_owner) {
        cairo_pattern_destroy(cairo_pop_group(capture->group_owner));
        cairo_restore(capture->group_owner);
    }
}

Painter capture_begin(const Painter *painter, Box area, Capture **capture)
{
    Capture *own = *capture = ARENA_NEW(painter->scratch, Capture);
    Painter inner = *painter;

    own->scratch = painter->scratch;
    if (!painter->is_vector) {
        own->layer = layer_over(painter, area, &own->to_device);
        return own->layer.painter;
    }
    painter_charge(painter, RECORDED_GROUP_BYTES);
    ARENA_OWN(own->scratch, own, abandon_group);
    inner.visible = box_round_out(area);
    own->group_owner = inner.cr;

    /* A group is as large as the clip. */
    cairo_save(inner.cr);
    cairo_rectangle(inner.cr, inner.visible.x0, inner.visible.y0, box_width(inner.visible),
                    box_height(inner.visible));
    cairo_clip(inner.cr);
    cairo_push_group(inner.cr);
    quirks_begin_recording(&inner);
    return inner;
}

cairo_pattern_t *capture_end(Capture *capture)
{
    if (!capture->group_owner)
        return layer_pattern(&capture->layer, capture->to_device);

    cairo_pattern_t *pattern = cairo_pop_group(capture->group_owner);

    cairo_restore(capture->group_owner);
    capture->group_owner = NULL;
    return ARENA_OWN(capture->scratch, pattern, cairo_pattern_destroy);
}

Painter painter_on_recording(const Painter *painter, Box extents, Matrix transform)
{
    cairo_rectangle_t rectangle = {extents.x0, extents.y0, box_width(extents), box_height(extents)};
    cairo_surface_t *surface =
        cairo_recording_surface_create(CAIRO_CONTENT_COLOR_ALPHA, &rectangle);
    Painter inner = *painter;

    ARENA_OWN(&painter->cache->arena, surface, cairo_surface_destroy);
    inner.cr = ARENA_OWN(painter->scratch, cairo_create(surface), cairo_destroy);
    inner.transform = transform;
    inner.visible = inner.extents = extents;
    quirks_begin_recording(&inner);
    return inner;
}
