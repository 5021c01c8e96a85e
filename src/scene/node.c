#include "scene/scene.h"

/* One element can take several groups: for its filter, its effects and its viewport. */
enum { NODES_PER_LEVEL = 4 };

static Node node_start(NodeKind kind)
{
    return (Node){.kind = kind, .weight = 1, .bounds = BOX_EMPTY, .object_box = BOX_EMPTY};
}

static void count_depth(Node *node, const Node *inner)
{
    if (inner->depth >= node->depth)
        node->depth = (uint16_t)(inner->depth + 1);
}

static void count_inner(Node *node, const Node *inner)
{
    count_depth(node, inner);
    node->holds |= inner->holds;
    if (__builtin_add_overflow(node->weight, inner->weight, &node->weight))
        node->weight = UINT64_MAX;
}

/* A tile is drawn once however many shapes use it, so it adds no weight. */
static void count_paint(Node *node, const Paint *paint)
{
    if (paint && paint->pattern)
        count_depth(node, paint->pattern->content);
}

/* Coordinates that overflowed must not hide the node's neighbours. */
static Box tamed(Box box)
{
    return box_is_empty(box) ? BOX_EMPTY : box_intersection(box, BOX_EVERYTHING);
}

static const Node *node_finish(Arena *arena, Node node)
{
    job_check(arena->job, BURIN_LIMIT_EXPANSION, node.weight);
    job_check(arena->job, BURIN_LIMIT_DEPTH, node.depth / NODES_PER_LEVEL);
    node.bounds = tamed(node.bounds);
    node.object_box = tamed(node.object_box);
    return ARENA_COPY(arena, &node);
}

bool group_needs_layer(const Group *group)
{
    return group->mask || group->opacity < 1 || group->mix != MIX_NORMAL || group->is_isolated ||
           group->mixes_in_linear_rgb;
}

bool group_only_transforms(const Group *group)
{
    return !group_needs_layer(group) && !group->filter && !group->clip && !group->link;
}

static uint16_t holdings(const Group *group, uint16_t of_children)
{
    bool looks_under = group->mix != MIX_NORMAL || group->mixes_in_linear_rgb;

    if (group_needs_layer(group) || group->filter)
        of_children &= (uint16_t)~HOLDS_BACKDROP_MIX;
    return (uint16_t)(of_children | (looks_under ? HOLDS_BACKDROP_MIX : 0) |
                      (group->mixes_in_linear_rgb ? HOLDS_LINEAR_MIX : 0) |
                      (group->link ? HOLDS_LINK : 0) | (group->filter ? HOLDS_FILTER : 0));
}

const Node *node_group(Arena *arena, const Group *group)
{
    Node node = node_start(NODE_GROUP);

    node.group = ARENA_COPY(arena, group);
    ARRAY_EACH (child, &group->children) {
        count_inner(&node, *child);
        node.bounds = box_union(node.bounds, (*child)->bounds);
        node.object_box = box_union(node.object_box, (*child)->object_box);
    }
    if (group->filter)
        node.bounds = group->filter_bounds;
    for (const Clip *clip = group->clip; clip; clip = clip->next)
        node.bounds = box_intersection(node.bounds, clip->bounds);
    for (const Mask *mask = group->mask; mask; mask = mask->next) {
        count_inner(&node, mask->content);
        node.bounds = box_intersection(node.bounds, mask->content->bounds);
    }
    node.holds = holdings(group, node.holds);
    node.bounds = box_transform(node.bounds, &group->transform);
    node.object_box = box_transform(node.object_box, &group->transform);
    return node_finish(arena, node);
}

Box shape_stroke_bounds(Arena *scratch, const Path *path, const Stroke *stroke)
{
    if (!stroke->to_host)
        return stroke_bounds(path, &stroke->style);

    ArenaMark mark = arena_mark(scratch);
    Matrix from_host = matrix_inverse(stroke->to_host);
    Path in_host = {0};

    path_append(scratch, &in_host, path, stroke->to_host);

    Box bounds = box_transform(stroke_bounds(&in_host, &stroke->style), &from_host);

    arena_release(scratch, mark);
    return bounds;
}

const Node *node_shape(Arena *arena, const Shape *shape)
{
    Node node = node_start(NODE_SHAPE);

    node.shape = ARENA_COPY(arena, shape);
    node.holds = shape->is_crisp ? HOLDS_CRISP : 0;
    node.object_box = shape->fill_bounds;
    if (shape->fill)
        node.bounds = shape->fill_bounds;
    count_paint(&node, shape->fill);
    if (shape->stroke) {
        node.bounds =
            box_union(node.bounds, shape_stroke_bounds(arena, &shape->path, shape->stroke));
        count_paint(&node, shape->stroke->paint);
    }
    ARRAY_EACH (place, &shape->markers) {
        Symbol *symbol = place->marker->symbol;
        Matrix transform = marker_transform(place);

        if (symbol) {
            symbol->uses++;
            count_inner(&node, symbol->content);
            node.bounds =
                box_union(node.bounds, box_transform(symbol->content->bounds, &transform));
        }
    }
    return node_finish(arena, node);
}

const Node *node_image(Arena *arena, const PlacedImage *image)
{
    Node node = node_start(NODE_IMAGE);

    node.image = ARENA_COPY(arena, image);
    node.bounds = node.object_box = image->box;
    return node_finish(arena, node);
}

const Node *node_instance(Arena *arena, Symbol *symbol, Matrix transform)
{
    Node node = node_start(NODE_INSTANCE);
    Instance instance = {symbol, transform};

    node.instance = ARENA_COPY(arena, &instance);
    symbol->uses++;
    count_inner(&node, symbol->content);
    node.bounds = box_transform(symbol->content->bounds, &transform);
    node.object_box = box_transform(symbol->content->object_box, &transform);
    return node_finish(arena, node);
}

const Node *node_text(Arena *arena, const TextRun *text, Box bounds, Box object_box,
                      const Paint *fill, const Paint *stroke)
{
    Node node = node_start(NODE_TEXT);

    node.text = text;
    node.holds = HOLDS_TEXT;
    node.bounds = bounds;
    node.object_box = object_box;
    count_paint(&node, fill);
    count_paint(&node, stroke);
    return node_finish(arena, node);
}

const Node *node_wrap(Arena *arena, Group group, const Node *child)
{
    if (group_only_transforms(&group) && matrix_is_identity(&group.transform))
        return child;
    group.children = (NodeList){ARENA_COPY(arena, &child), 1, 1};
    return node_group(arena, &group);
}

const Node *node_transformed(Arena *arena, const Node *child, Matrix transform)
{
    Group group = GROUP_PLAIN;

    group.transform = transform;
    return node_wrap(arena, group, child);
}
