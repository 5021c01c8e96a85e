#include "paint/quirks.h"

#include "base/vectorise.h"

/* The weights of red, green and blue in luminance, out of 65536. */
enum { RED_WEIGHT = 13926, GREEN_WEIGHT = 46884, BLUE_WEIGHT = 4726 };

VECTORISED static void luminance_to_alpha(uint32_t *pixels, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        uint32_t p = pixels[i];

        pixels[i] = ((p >> 16 & 255) * RED_WEIGHT + (p >> 8 & 255) * GREEN_WEIGHT +
                     (p & 255) * BLUE_WEIGHT + 32768) >>
                    16 << 24;
    }
}

static void linear_luminance_to_alpha(uint32_t *pixels, size_t count)
{
    double linear[256];

    for (int i = 0; i < 256; i++)
        linear[i] = srgb_to_linear(i / 255.0);
    for (size_t i = 0; i < count; i++) {
        uint32_t p = pixels[i], alpha = p >> 24;
        double luminance = RED_WEIGHT * linear[pixel_straight(p, 16)] +
                           GREEN_WEIGHT * linear[pixel_straight(p, 8)] +
                           BLUE_WEIGHT * linear[pixel_straight(p, 0)];

        pixels[i] = (uint32_t)(luminance / 65536 * alpha + 0.5) << 24;
    }
}

static bool is_white_paint(const Paint *paint)
{
    return !paint || (!paint->gradient && !paint->pattern && paint->color.red == 1 &&
                      paint->color.green == 1 && paint->color.blue == 1);
}

/* The luminance of such content is its alpha, which a vector surface can mask with. */
static bool is_all_white(const Node *node)
{
    if (node->kind == NODE_SHAPE)
        return is_white_paint(node->shape->fill) && node->shape->markers.count == 0 &&
               (!node->shape->stroke || is_white_paint(node->shape->stroke->paint));
    if (node->kind == NODE_INSTANCE)
        return is_all_white(node->instance->symbol->content);
    if (node->kind != NODE_GROUP || node->group->filter || node->group->mix != MIX_NORMAL)
        return false;
    ARRAY_EACH (child, &node->group->children) {
        if (!is_all_white(*child))
            return false;
    }
    return true;
}

cairo_pattern_t *mask_pattern(const Painter *painter, const Mask *mask, Box area)
{
    if (mask->kind == MASK_ALPHA || (painter->is_vector && is_all_white(mask->content))) {
        Capture *capture;
        Painter inner = capture_begin(painter, area, &capture);

        quirks_expect_objects(&inner, mask->content->weight);
        draw_node(&inner, mask->content);
        return capture_end(capture);
    }

    Matrix to_device;
    Layer layer = layer_over(painter, area, &to_device);

    draw_node(&layer.painter, mask->content);
    layer_flush(&layer);
    (mask->kind == MASK_LUMINANCE ? luminance_to_alpha : linear_luminance_to_alpha)(
        layer.pixels, (size_t)layer.width * (size_t)layer.height);
    cairo_surface_mark_dirty(layer.surface);
    return layer_pattern(&layer, to_device);
}
