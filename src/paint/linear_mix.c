/* color-interpolation: linearRGB, which Cairo has no operator for. */
#include "paint/painter.h"

enum { COST_PER_PIXEL = 40 };

static uint32_t mix_pixel(uint32_t top, uint32_t bottom, double opacity, const double linear[256])
{
    double top_share = opacity * (top >> 24) / 255;
    double bottom_share = (1 - top_share) * (bottom >> 24) / 255;
    double alpha = top_share + bottom_share;
    uint32_t mixed = (uint32_t)(255 * alpha + 0.5) << 24;

    if (top_share == 0 || top_share == 1)
        return top_share == 0 ? bottom : top;
    for (int shift = 0; shift < 24; shift += 8) {
        double light = (top_share * linear[pixel_straight(top, shift)] +
                        bottom_share * linear[pixel_straight(bottom, shift)]) /
                       alpha;

        mixed |= (uint32_t)(255 * alpha * lesser(srgb_from_linear(light), 1) + 0.5) << shift;
    }
    return mixed;
}

static Layer copy_of(const Painter *painter, cairo_pattern_t *source, Box area, Matrix *to_device)
{
    Layer layer = layer_over(painter, area, to_device);
    cairo_matrix_t to_pixels = matrix_to_cairo(matrix_inverse(to_device));

    cairo_set_matrix(layer.painter.cr, &to_pixels);
    cairo_set_source(layer.painter.cr, source);
    cairo_paint(layer.painter.cr);
    layer_flush(&layer);
    return layer;
}

void mix_in_linear_rgb(const Painter *painter, cairo_pattern_t *source, double opacity, Box area)
{
    cairo_t *cr = painter->cr;
    cairo_pattern_t *backdrop =
        ARENA_OWN(painter->scratch, cairo_pattern_create_for_surface(cairo_get_group_target(cr)),
                  cairo_pattern_destroy);
    Matrix to_device;
    Layer top = copy_of(painter, source, area, &to_device);
    Layer bottom = copy_of(painter, backdrop, area, &to_device);
    Box covered = box_transform(bottom.painter.visible, &to_device);
    double linear[256];

    painter_spend(painter, area, COST_PER_PIXEL);
    for (int i = 0; i < 256; i++)
        linear[i] = srgb_to_linear(i / 255.0);
    for (size_t i = 0; i < (size_t)top.width * (size_t)top.height; i++)
        bottom.pixels[i] = mix_pixel(top.pixels[i], bottom.pixels[i], opacity, linear);
    cairo_surface_mark_dirty(bottom.surface);
    cairo_set_source(cr, layer_pattern(&bottom, to_device));
    cairo_set_operator(cr, CAIRO_OPERATOR_SOURCE);
    cairo_rectangle(cr, covered.x0, covered.y0, box_width(covered), box_height(covered));
    cairo_fill(cr);
    cairo_set_operator(cr, CAIRO_OPERATOR_OVER);
}
