#include "path/vertex.h"

#define NO_DIRECTION ((Vec){0, 0})

/* Unit vectors whose sum is shorter than this are opposite but for rounding. */
static const double OPPOSITE = 1e-9;

static Vec either(Vec preferred, Vec other)
{
    return vec_is_zero(preferred) ? other : preferred;
}

static Vec direction_at(const Path *path, size_t index, double t)
{
    if (!path_segment_has_length(path, index))
        return NO_DIRECTION;

    Curve curve = path_curve(path, index);
    Vec direction = curve_direction(&curve, t);

    return vec_is_finite(direction) ? direction : NO_DIRECTION;
}

static Vec first_direction(const Path *subpath)
{
    Vec direction = NO_DIRECTION;

    for (size_t i = 1; i < subpath->count; i++) {
        direction = direction_at(subpath, i, 0);
        if (!vec_is_zero(direction))
            break;
    }
    return either(direction, vec(1, 0));
}

static Vec last_direction(const Path *subpath)
{
    Vec direction = NO_DIRECTION;

    for (size_t i = subpath->count - 1; i > 0 && vec_is_zero(direction); i--)
        direction = direction_at(subpath, i, 1);
    return either(direction, vec(1, 0));
}

/* By 9.4, a segment without length starts as the last real one ended, and ends as the next real
 * one starts. */
static void direct_inner_vertices(const Path *path, Vertex *vertices)
{
    Vec before = NO_DIRECTION, after = NO_DIRECTION;

    for (size_t i = 0; i < path->count; i++) {
        before = either(direction_at(path, i, 1), before);
        vertices[i] = (Vertex){.point = path->items[i].to, .incoming = before, .segment = i};
    }
    for (size_t i = path->count - 1; i-- > 0;) {
        Vertex *vertex = &vertices[i];
        Vec leaving = direction_at(path, i + 1, 0);

        before = vertex->incoming;
        after = either(leaving, after);
        vertex->outgoing = either(either(leaving, before), either(after, vec(1, 0)));
        if (!path_segment_has_length(path, i))
            vertex->incoming = either(after, vertex->outgoing);
    }
}

/* The ends of a subpath look only inside it. */
static void direct_ends(const Path *subpath, Vertex *vertices)
{
    Vertex *first = vertices, *last = vertices + subpath->count - 1;
    bool closed = ARRAY_LAST(subpath).closes;

    if (subpath->count == 1) {
        first->incoming = first->outgoing = NO_DIRECTION;
        return;
    }
    first->outgoing = first_direction(subpath);
    last->incoming = last_direction(subpath);
    first->incoming = closed ? last->incoming : NO_DIRECTION;
    last->outgoing = closed ? first->outgoing : NO_DIRECTION;
}

Vertices path_vertices(Arena *arena, const Path *path)
{
    Vertices vertices = {0};

    if (path->count == 0)
        return vertices;
    ARRAY_RESERVE(arena, &vertices, path->count);
    direct_inner_vertices(path, vertices.items);
    for (size_t start = 0; start < path->count;) {
        Path subpath = path_subpath(path, start);

        direct_ends(&subpath, vertices.items + start);
        start += subpath.count;
    }

    /* A subpath that follows a Z without a moveto leaves from the vertex of that Z. */
    for (size_t i = 0; i < path->count; i++) {
        if (path->items[i].is_implied && i > 0)
            ARRAY_LAST(&vertices).outgoing = vertices.items[i].outgoing;
        else
            vertices.items[vertices.count++] = vertices.items[i];
    }
    return vertices;
}

Vec vertex_direction(const Vertex *vertex)
{
    Vec sum = vec_add(vertex->incoming, vertex->outgoing);

    /* A path that turns straight back has no bisector; keep the incoming direction. */
    return vec_length(sum) > OPPOSITE ? vec_unit(sum) : either(vertex->incoming, vec(1, 0));
}
