/* Small pieces of scenes that many builders need. */
#include "scene/scene.h"

#include "path/shapes.h"

Shape shape_plain(Path path)
{
    return (Shape){.path = path,
                   .order = {DRAW_FILL, DRAW_STROKE, DRAW_MARKERS},
                   .fill_bounds = path_bounds(&path)};
}

const Paint *paint_solid(Arena *arena, Color color)
{
    Paint paint = {.color = color, .transform = MATRIX_IDENTITY};

    return ARENA_COPY(arena, &paint);
}

void nodes_add(Arena *arena, NodeList *nodes, const Node *node)
{
    if (node)
        ARRAY_PUSH(arena, nodes, node);
}

const Node *nodes_joined(Arena *arena, NodeList nodes)
{
    Group group = GROUP_PLAIN;

    group.children = nodes;
    if (nodes.count <= 1)
        return nodes.count ? nodes.items[0] : NULL;
    return node_group(arena, &group);
}

static Path box_path(Arena *arena, Box box)
{
    Path path = {0};

    if (!box_is_empty(box))
        path_add_rect(arena, &path, box, vec(0, 0));
    return path;
}

const Node *node_filled_box(Arena *arena, Box box, const Paint *paint)
{
    Shape shape = shape_plain(box_path(arena, box));

    shape.fill = paint;
    return node_shape(arena, &shape);
}

const Node *node_cropped(Arena *arena, const Node *child, Box box)
{
    /* Rounding in the transforms must not cost a clip. */
    double slack = 1e-9 * (box_width(box) + box_height(box));

    if (box_is_empty(child->bounds) || box_contains(box_grow(box, slack), child->bounds))
        return child;

    Clip clip = {.path = box_path(arena, box), .is_box = true, .bounds = box};
    Group group = GROUP_PLAIN;

    group.clip = ARENA_COPY(arena, &clip);
    return node_wrap(arena, group, child);
}

Vec marker_axis(const MarkerPlace *place)
{
    if (place->marker->orient == ORIENT_ANGLE)
        return place->marker->axis;
    if (place->marker->orient == ORIENT_AUTO_START_REVERSE && place->kind == MARKER_START)
        return vec_scale(place->direction, -1);
    return place->direction;
}

Matrix marker_frame(const MarkerPlace *place)
{
    return matrix_frame(place->point, marker_axis(place));
}

Matrix marker_transform(const MarkerPlace *place)
{
    return matrix_multiply(marker_frame(place), place->marker->content);
}
