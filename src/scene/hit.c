#include "scene/hit.h"

/* How closely a stroke's edge is followed, as a share of its width. */
static const double STROKE_TOLERANCE = 1e-4;

/* Testing a segment costs about as much as blending this many pixels. */
enum { WORK_PER_SEGMENT = 64 };

static bool hits_node(Arena *scratch, const Node *node, Vec point);

static bool hits_path(Arena *scratch, const Path *path, Vec point, bool even_odd)
{
    job_spend(scratch->job, BURIN_LIMIT_PAINT_WORK, WORK_PER_SEGMENT * path->count);
    return path_contains(path, point, even_odd);
}

static bool hits_stroke(Arena *scratch, const Path *path, const Stroke *stroke, Vec point)
{
    ARRAY_EACH (layer, &stroke->holes) {
        if (hits_path(scratch, layer, point, true))
            return false;
    }

    ArenaMark mark = arena_mark(scratch);
    const Matrix *to_host = stroke->to_host ? stroke->to_host : &MATRIX_IDENTITY;
    Vec target = matrix_apply(to_host, point);
    Path hosted = {0};

    path_append(scratch, &hosted, path, to_host);

    Path outline =
        stroke_outline(scratch, &hosted, &stroke->style, stroke->style.width * STROKE_TOLERANCE,
                       box_add_point(BOX_EMPTY, target));
    bool is_hit = hits_path(scratch, &outline, target, false);

    arena_release(scratch, mark);
    return is_hit;
}

static bool hits_shape(Arena *scratch, const Shape *shape, Vec point)
{
    PointerTarget target = shape->pointer;
    bool in_box = box_contains_point(shape->fill_bounds, point);
    bool fill_counts = target == POINTER_FILL || target == POINTER_BOTH ||
                       (target == POINTER_PAINTED && shape->fill);
    bool stroke_counts =
        target == POINTER_STROKE || target == POINTER_BOTH || target == POINTER_PAINTED;

    if (in_box && target == POINTER_BOX)
        return true;
    if (in_box && fill_counts && hits_path(scratch, &shape->path, point, shape->even_odd))
        return true;
    if (stroke_counts && shape->stroke && hits_stroke(scratch, &shape->path, shape->stroke, point))
        return true;
    return hit_marker(scratch, shape, point);
}

static bool hits_transformed(Arena *scratch, const Node *node, Matrix transform, Vec point)
{
    Matrix inverse = matrix_inverse(&transform);

    return hits_node(scratch, node, matrix_apply(&inverse, point));
}

static bool hits_group(Arena *scratch, const Group *group, Vec point)
{
    Matrix inverse = matrix_inverse(&group->transform);
    Vec inner = matrix_apply(&inverse, point);

    for (const Clip *clip = group->clip; clip; clip = clip->next) {
        if (!hits_path(scratch, &clip->path, inner, clip->even_odd))
            return false;
    }
    ARRAY_EACH (child, &group->children) {
        if (hits_node(scratch, *child, inner))
            return true;
    }
    return false;
}

static bool hits_node(Arena *scratch, const Node *node, Vec point)
{
    job_poll(scratch->job);
    if (!box_contains_point(box_union(node->bounds, node->object_box), point))
        return false;
    switch (node->kind) {
    case NODE_GROUP:
        return hits_group(scratch, node->group, point);
    case NODE_SHAPE:
        return hits_shape(scratch, node->shape, point);
    case NODE_INSTANCE:
        return hits_transformed(scratch, node->instance->symbol->content, node->instance->transform,
                                point);
    default:
        /* Text is hit anywhere in its characters' cells, and an image anywhere in its box. */
        return box_contains_point(node->object_box, point);
    }
}

const MarkerPlace *hit_marker(Arena *scratch, const Shape *shape, Vec point)
{
    for (size_t i = shape->markers.count; shape->pointer != POINTER_NONE && i-- > 0;) {
        const MarkerPlace *place = &shape->markers.items[i];
        const Symbol *symbol = place->marker->symbol;

        if (symbol && hits_transformed(scratch, symbol->content, marker_transform(place), point))
            return place;
    }
    return NULL;
}
