#include "paint/painter.h"

/* Hairlines and antialiasing reach a little past a node's bounds. */
static const double INK_MARGIN = 1;

/* The fixed cost of one call into Cairo, in the units of BURIN_LIMIT_PAINT_WORK. */
static const double CALL_COST = 1000;

enum { RECORDED_CALL_BYTES = 900 };

cairo_matrix_t matrix_to_cairo(Matrix matrix)
{
    return (cairo_matrix_t){matrix.a, matrix.b, matrix.c, matrix.d, matrix.e, matrix.f};
}

bool painter_enter(const Painter *painter, Matrix transform, Painter *inner)
{
    *inner = *painter;
    inner->transform = matrix_multiply(painter->transform, transform);
    return matrix_is_invertible(&inner->transform);
}

Box painter_visible_part(const Painter *painter, Box bounds)
{
    return box_intersection(box_grow(box_transform(bounds, &painter->transform), INK_MARGIN),
                            painter->visible);
}

void painter_save(const Painter *painter)
{
    cairo_save(painter->cr);
    ARENA_OWN(painter->scratch, painter->cr, cairo_restore);
}

void painter_charge(const Painter *painter, uint64_t bytes)
{
    if (!painter->is_vector)
        return;
    job_spend(painter->scratch->job, BURIN_LIMIT_MEMORY, bytes);
    painter->cache->recorded_bytes += bytes;
}

void painter_spend(const Painter *painter, Box area, double passes)
{
    double pixels =
        painter->is_vector ? 0 : box_area(area) * painter->pixel_scale * painter->pixel_scale;

    job_spend(painter->scratch->job, BURIN_LIMIT_PAINT_WORK,
              job_amount(CALL_COST + pixels * passes));
    painter_charge(painter, RECORDED_CALL_BYTES);
}

/* Cairo 1.16 aborts on some clips made only of upright rectangles. A diagonal without area makes
 * it treat the path like any other. */
static void avoid_box_clipper(cairo_t *cr)
{
    cairo_move_to(cr, 0, 0);
    cairo_line_to(cr, 1, 1);
    cairo_close_path(cr);
}

void painter_clip(Painter *painter, const Clip *clip)
{
    cairo_t *cr = painter->cr;

    if (clip->is_box && matrix_is_axis_aligned(&painter->transform) &&
        box_contains(box_transform(clip->bounds, &painter->transform), painter->visible))
        return;
    painter_save(painter);
    painter_add_path(painter, &clip->path, clip->bounds);
    if (!clip->is_box && !painter->is_vector)
        avoid_box_clipper(cr);
    cairo_set_fill_rule(cr, clip->even_odd ? CAIRO_FILL_RULE_EVEN_ODD : CAIRO_FILL_RULE_WINDING);
    cairo_set_antialias(cr, clip->is_crisp ? CAIRO_ANTIALIAS_NONE : CAIRO_ANTIALIAS_DEFAULT);
    cairo_clip(cr);
    painter->bare_pixels = NULL;
    cairo_set_antialias(cr, CAIRO_ANTIALIAS_DEFAULT);
    painter->visible = box_round_out(painter_visible_part(painter, clip->bounds));
}

static void draw_visible_node(const Painter *painter, const Node *node)
{
    switch (node->kind) {
    case NODE_GROUP:
        draw_group(painter, node);
        break;
    case NODE_SHAPE:
        draw_shape(painter, node->shape, node->bounds);
        break;
    case NODE_TEXT:
        draw_text(painter, node->text);
        break;
    case NODE_IMAGE:
        draw_image(painter, node->image);
        break;
    case NODE_INSTANCE:
        draw_symbol(painter, node->instance->symbol, node->instance->transform);
        break;
    }
}

void draw_node(const Painter *painter, const Node *node)
{
    if (!box_has_area(painter_visible_part(painter, node->bounds)))
        return;

    ArenaMark mark = arena_mark(painter->scratch);

    draw_visible_node(painter, node);
    arena_release(painter->scratch, mark);
}

void draw_children(const Painter *painter, const Group *group)
{
    const uint64_t culling_cost = 8;

    job_spend(painter->scratch->job, BURIN_LIMIT_PAINT_WORK, culling_cost * group->children.count);
    ARRAY_EACH (child, &group->children)
        draw_node(painter, *child);
}
