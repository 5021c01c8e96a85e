#include "paint/quirks.h"
#include "paint/text.h"

/* Cairo goes over a curved clip again for each thing drawn through it, and edges that are clipped
 * one by one add up too dark. From this many on, they are drawn apart and clipped together. */
enum { MANY_CLIPPED = 4 };

static const cairo_operator_t OPERATORS[] = {
    [MIX_NORMAL] = CAIRO_OPERATOR_OVER,
    [MIX_MULTIPLY] = CAIRO_OPERATOR_MULTIPLY,
    [MIX_SCREEN] = CAIRO_OPERATOR_SCREEN,
    [MIX_OVERLAY] = CAIRO_OPERATOR_OVERLAY,
    [MIX_DARKEN] = CAIRO_OPERATOR_DARKEN,
    [MIX_LIGHTEN] = CAIRO_OPERATOR_LIGHTEN,
    [MIX_COLOR_DODGE] = CAIRO_OPERATOR_COLOR_DODGE,
    [MIX_COLOR_BURN] = CAIRO_OPERATOR_COLOR_BURN,
    [MIX_HARD_LIGHT] = CAIRO_OPERATOR_HARD_LIGHT,
    [MIX_SOFT_LIGHT] = CAIRO_OPERATOR_SOFT_LIGHT,
    [MIX_DIFFERENCE] = CAIRO_OPERATOR_DIFFERENCE,
    [MIX_EXCLUSION] = CAIRO_OPERATOR_EXCLUSION,
    [MIX_HUE] = CAIRO_OPERATOR_HSL_HUE,
    [MIX_SATURATION] = CAIRO_OPERATOR_HSL_SATURATION,
    [MIX_COLOR] = CAIRO_OPERATOR_HSL_COLOR,
    [MIX_LUMINOSITY] = CAIRO_OPERATOR_HSL_LUMINOSITY,
    [MIX_PLUS_LIGHTER] = CAIRO_OPERATOR_ADD,
};

static void draw_content(const Painter *painter, const Group *group)
{
    (group->filter ? draw_filtered : draw_children)(painter, group);
    if (group->filter)
        draw_unseen_text(painter, group);
}

/* One coat of paint can be faded without a layer. */
static bool draw_faded_directly(const Painter *painter, const Group *group)
{
    if (group->filter || group->mask || group->mix != MIX_NORMAL || group->mixes_in_linear_rgb ||
        group->children.count != 1 || group->children.items[0]->kind != NODE_SHAPE)
        return false;

    const Node *node = group->children.items[0];
    Shape shape = *node->shape;

    if (shape.markers.count || !shape.fill == !shape.stroke)
        return false;

    Paint paint = *(shape.fill ? shape.fill : shape.stroke->paint);
    Stroke stroke;

    paint.color.alpha *= group->opacity;
    if (shape.fill) {
        shape.fill = &paint;
    } else {
        stroke = *shape.stroke;
        stroke.paint = &paint;
        shape.stroke = &stroke;
    }
    draw_shape(painter, &shape, node->bounds);
    return true;
}

static cairo_pattern_t *masked(const Painter *painter, cairo_pattern_t *source, const Mask *mask,
                               Box area)
{
    cairo_pattern_t *alpha = mask_pattern(painter, mask, area);
    Capture *capture;
    Painter in_device_space = *painter;

    in_device_space.transform = MATRIX_IDENTITY;

    Painter inner = capture_begin(&in_device_space, area, &capture);
    cairo_matrix_t to_capture = matrix_to_cairo(inner.transform);

    cairo_set_matrix(inner.cr, &to_capture);
    cairo_set_source(inner.cr, source);
    cairo_mask(inner.cr, alpha);
    return capture_end(capture);
}

static void draw_through_layer(const Painter *painter, const Node *node, Box area)
{
    const Group *group = node->group;
    cairo_t *cr = painter->cr;
    bool is_linear = group->mixes_in_linear_rgb && !painter->is_vector;
    const Mask *mask = group->mask;
    Capture *capture;
    Painter inner = capture_begin(painter, area, &capture);

    quirks_expect_objects(&inner, node->weight);
    draw_content(&inner, group);

    cairo_pattern_t *source = capture_end(capture);

    /* The last mask can be applied on the way in. */
    for (; mask && (mask->next || group->opacity < 1 || is_linear); mask = mask->next)
        source = masked(painter, source, mask, area);

    cairo_pattern_t *alpha = mask ? mask_pattern(painter, mask, area) : NULL;

    painter_save(painter);
    if (is_linear) {
        mix_in_linear_rgb(painter, source, group->opacity, area);
        return;
    }
    painter_spend(painter, area, group->mix == MIX_NORMAL ? 1 : 20);
    cairo_set_source(cr, source);
    cairo_set_operator(cr, OPERATORS[group->mix]);
    if (alpha)
        cairo_mask(cr, alpha);
    else
        cairo_paint_with_alpha(cr, group->opacity);
    if (group->mix != MIX_NORMAL)
        quirks_end_blend(painter);
}

static bool is_better_clipped_together(const Painter *painter, const Group *group)
{
    bool is_curved = false;
    uint64_t weight = 0;

    for (const Clip *clip = group->clip; clip; clip = clip->next)
        is_curved |= !clip->is_box;
    if (!is_curved || painter->is_vector || group->filter)
        return false;
    for (size_t i = 0; i < group->children.count && weight < MANY_CLIPPED; i++)
        weight += group->children.items[i]->weight;
    return weight >= MANY_CLIPPED;
}

void draw_group(const Painter *painter, const Node *node)
{
    const Group *group = node->group;
    Painter inner;

    if (!painter_enter(painter, group->transform, &inner))
        return;

    /* Invisible text is how some tools make a drawing searchable. */
    if (group->opacity == 0) {
        draw_unseen_text(&inner, group);
        return;
    }
    for (const Clip *clip = group->clip; clip; clip = clip->next)
        painter_clip(&inner, clip);
    if (!group_needs_layer(group) && !is_better_clipped_together(painter, group)) {
        draw_content(&inner, group);
        return;
    }

    Box area = box_intersection(painter_visible_part(painter, node->bounds), inner.visible);

    if (box_has_area(area) && !draw_faded_directly(&inner, group))
        draw_through_layer(&inner, node, area);
}
