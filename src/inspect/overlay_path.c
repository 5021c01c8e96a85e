/* The layers that show a path itself. Sizes are in pixels of the canvas. */
#include "inspect/overlay.h"

#include "inspect/words.h"
#include "path/vertex.h"

/* These grow with the crowding. */
static const double SMALLEST_SHAPE = 8, VERTEX_SPACING = 6, HANDLE_SPACING = 6, SHORTEST_HANDLE = 7,
                    DIRECTION_SPACING = 24, SHORTEST_DIRECTED_SEGMENT = 20;

static const double DIRECTION_LENGTH = 22;

enum { LONGEST_ERROR = 70 };

/* Roughly the length of the segment on the canvas. */
static double span_of(const Sighting *sighting, size_t index)
{
    const Path *path = &sighting->shape->path;

    if (index == 0 || index >= path->count || path->items[index].kind == SEGMENT_MOVE)
        return 0;

    Curve curve = path_curve(path, index);

    return vec_length(box_size(box_transform(curve_hull(&curve, 0, 1), &sighting->transform)));
}

static bool is_too_small(const Overlay *overlay, const Sighting *sighting)
{
    return overlay->canvas->crowding > 1 &&
           sighting_size(sighting) < SMALLEST_SHAPE * overlay->canvas->crowding;
}

void overlay_path(Overlay *overlay, const Sighting *sighting)
{
    Canvas *canvas = overlay->canvas;
    const Path *path = &sighting->shape->path;
    double longest = vec_length(box_size(canvas->area)), cost = 0;

    for (size_t i = 0; i < path->count && cost <= overlay->outline_budget; i++)
        cost += 1 + clamp(span_of(sighting, i), 0, longest);
    canvas->tally->wanted[MARK_PATH]++;
    if (cost > overlay->outline_budget || is_too_small(overlay, sighting))
        return;
    canvas->tally->shown[MARK_PATH]++;
    overlay->outline_budget -= cost;
    canvas_outline(canvas, MARK_PATH, path, sighting->transform);
}

/* Outside the corner; or to the left, where there is none. */
static Vec outside_of(const Sighting *sighting, const Vertex *vertex)
{
    Vec incoming = sighting_direction(sighting, vertex->incoming);
    Vec outgoing = sighting_direction(sighting, vertex->outgoing);
    Vec outside = vec_sub(incoming, outgoing);

    return vec_length(outside) > 0.2 ? outside : vec_perpendicular(vec_scale(outgoing, -1));
}

/* How many vertices the subpath that starts at `first` has after it, if it ends where it starts. */
static size_t steps_to_close(const Path *path, const Vertex *first)
{
    if (path->items[first->segment].kind != SEGMENT_MOVE)
        return 0;

    Path subpath = path_subpath(path, first->segment);

    return vec_equal(ARRAY_LAST(&subpath).to, first->point) ? subpath.count - 1 : 0;
}

void overlay_vertices(Overlay *overlay, const Sighting *sighting)
{
    Canvas *canvas = overlay->canvas;
    const Path *path = &sighting->shape->path;
    Vertices vertices = path_vertices(overlay->scratch, path);
    bool is_small = is_too_small(overlay, sighting);
    size_t closing = 0; /* the vertex that shares the mark of its subpath's first */

    for (size_t i = 0; i < vertices.count; i++) {
        const Vertex *vertex = &vertices.items[i];
        Vec point = sighting_point(sighting, vertex->point);
        size_t steps = steps_to_close(path, vertex);

        if (steps > 0)
            closing = i + steps;
        else if (i > 0 && i == closing)
            continue;
        if (is_small) {
            canvas_omit(canvas, MARK_VERTEX, point);
        } else if (canvas_admit(canvas, MARK_VERTEX, point, VERTEX_SPACING * canvas->crowding)) {
            canvas_vertex(canvas, point);
            canvas_label(canvas, MARK_VERTEX, point, outside_of(sighting, vertex),
                         steps > 0 ? str_format(canvas->arena, "%zu, %zu", i, closing)
                                   : str_format(canvas->arena, "%zu", i));
        }
    }
}

static void draw_handle(Overlay *overlay, const Sighting *sighting, Vec vertex, Vec control)
{
    Canvas *canvas = overlay->canvas;
    Vec from = sighting_point(sighting, vertex), to = sighting_point(sighting, control);
    Vec seen = box_contains_point(canvas->area, to) ? vec_lerp(from, to, 0.75) : from;
    double crowding = canvas->crowding;

    if (vec_equal(vertex, control))
        return;
    if (vec_length(vec_sub(to, from)) < SHORTEST_HANDLE * crowding * crowding)
        canvas_omit(canvas, MARK_HANDLE, seen);
    else if (canvas_admit(canvas, MARK_HANDLE, seen, 1 + HANDLE_SPACING * (crowding - 1)))
        canvas_handle(canvas, from, to);
}

void overlay_handles(Overlay *overlay, const Sighting *sighting)
{
    ARRAY_EACH (segment, &sighting->shape->path) {
        if (segment->kind != SEGMENT_QUADRATIC && segment->kind != SEGMENT_CUBIC)
            continue;
        draw_handle(overlay, sighting, segment[-1].to, segment->control[0]);
        draw_handle(overlay, sighting, segment->to,
                    segment->control[segment->kind == SEGMENT_CUBIC]);
    }
}

static void draw_direction(Overlay *overlay, Mark mark, Vec point, Vec direction, double span)
{
    Canvas *canvas = overlay->canvas;

    if (vec_is_zero(direction))
        return;
    if (span < SHORTEST_DIRECTED_SEGMENT * canvas->crowding)
        canvas_omit(canvas, mark, point);
    else if (canvas_admit(canvas, mark, point, DIRECTION_SPACING * canvas->crowding))
        canvas_arrow(canvas, mark, point, direction, DIRECTION_LENGTH);
}

/* Directions matter only to strokes and markers. Where the two agree, one arrow says it all. */
void overlay_directions(Overlay *overlay, const Sighting *sighting)
{
    const double same_direction = 0.9999;
    const Shape *shape = sighting->shape;

    if (!shape->stroke && !shape->markers.count && overlay->has_strokes)
        return;

    Vertices vertices = path_vertices(overlay->scratch, &shape->path);

    ARRAY_EACH (vertex, &vertices) {
        Vec point = sighting_point(sighting, vertex->point);
        double span =
            greater(span_of(sighting, vertex->segment), span_of(sighting, vertex->segment + 1));

        if (shape->path.items[vertex->segment].closes)
            continue;
        if (vec_dot(vertex->incoming, vertex->outgoing) < same_direction)
            draw_direction(overlay, MARK_INCOMING, point,
                           sighting_direction(sighting, vertex->incoming), span);
        draw_direction(overlay, MARK_OUTGOING, point,
                       sighting_direction(sighting, vertex->outgoing), span);
    }
}

void overlay_error(Overlay *overlay, const Sighting *sighting)
{
    Canvas *canvas = overlay->canvas;
    const Shape *shape = sighting->shape;
    Vec point = sighting_point(sighting, ARRAY_LAST(&shape->path).to);

    if (!shape->source.path_error || !canvas_admit(canvas, MARK_ERROR, point, VERTEX_SPACING))
        return;
    canvas_cross(canvas, point);
    canvas_label(
        canvas, MARK_ERROR, point, vec(0, 1),
        str_format(canvas->arena, "line %u: %s", shape->source.line,
                   words_printable(canvas->arena, shape->source.path_error, LONGEST_ERROR)));
}
