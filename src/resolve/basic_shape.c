/* The shapes of CSS, as clip-path takes them. */
#include "resolve/resolver.h"

#include "path/parse.h"
#include "path/shapes.h"

static double radius_between(ShapeRadius radius, double whole, double near, double far)
{
    if (radius.extent == EXTENT_GIVEN)
        return length_against(radius.length, whole);
    return radius.extent == EXTENT_CLOSEST_SIDE ? near : far;
}

static void add_round_shape(Arena *arena, Path *path, const BasicShape *shape, Box box)
{
    Vec centre = box_point(box, shape->centre);
    Vec near = box_nearest_sides(box, centre), far = box_farthest_sides(box, centre);
    Vec radii = vec(radius_between(shape->radii[0], box_width(box), near.x, far.x),
                    radius_between(shape->radii[1], box_height(box), near.y, far.y));

    if (shape->kind == SHAPE_CIRCLE)
        radii.x = radii.y = radius_between(shape->radii[0], vec_length(box_size(box)) * M_SQRT1_2,
                                           lesser(near.x, near.y), greater(far.x, far.y));
    if (radii.x > 0 && radii.y > 0)
        path_add_ellipse(arena, path, centre, radii);
}

static void add_inset(Arena *arena, Path *path, const BasicShape *shape, Box box)
{
    const Length *sides = shape->lengths.items;
    Vec size = box_size(box);
    Box inset = {
        box.x0 + length_against(sides[3], size.x), box.y0 + length_against(sides[0], size.y),
        box.x1 - length_against(sides[1], size.x), box.y1 - length_against(sides[2], size.y)};

    if (box_has_area(inset))
        path_add_rect(arena, path, inset,
                      vec(length_against(shape->radii[0].length, size.x),
                          length_against(shape->radii[1].length, size.y)));
}

static void add_polygon(Arena *arena, Path *path, const LengthList *coordinates, Box box)
{
    for (size_t i = 0; i < coordinates->count; i += 2)
        (i == 0 ? path_move_to : path_line_to)(
            arena, path,
            box_point(box, (LengthPair){coordinates->items[i], coordinates->items[i + 1]}));
    path_close(arena, path);
}

static void add_path_data(const Scope *scope, Path *path, const char *data, Box box)
{
    const Resolver *resolver = scope->resolver;
    Matrix shift = matrix_translation(box_origin(box));
    PathReport report;
    Path parsed = path_parse(resolver->scratch, str(data), resolver->settings->drafts, &report);

    if (report.failed)
        scope_warn(scope, "clip-path: %s", report.message);
    path_append(resolver->arena, path, &parsed, &shift);
}

Path resolve_basic_shape(const Scope *scope, const BasicShape *shape, const Node *content,
                         Box object_box)
{
    Arena *arena = scope->resolver->arena;
    Box box = shape->box == BOX_FILL ? object_box : reference_box(scope, shape->box, content);
    Path path = {0};

    if (box_is_empty(box))
        return path;
    if (shape->kind == SHAPE_BOX)
        path_add_rect(arena, &path, box, vec(0, 0));
    else if (shape->kind == SHAPE_INSET)
        add_inset(arena, &path, shape, box);
    else if (shape->kind == SHAPE_POLYGON)
        add_polygon(arena, &path, &shape->lengths, box);
    else if (shape->kind == SHAPE_PATH)
        add_path_data(scope, &path, shape->path_data, box);
    else
        add_round_shape(arena, &path, shape, box);
    return path;
}
