#include "path/measure.h"

#include "geom/ruler.h"

/* A distance this close to a vertex, for its size, was meant to be on it. */
static const double ON_VERTEX = 1e-13;

/* The end of a stretch of one segment. Its distance is from the start of the path. */
typedef struct {
    RulerMark end;
    size_t segment;
} Span;

struct PathMeasure {
    Path path;
    ARRAY(Span) spans; /* of the segments that have length */
};

const PathMeasure *path_measure(Arena *arena, const Path *path)
{
    PathMeasure *measure = ARENA_NEW(arena, PathMeasure);
    double distance = 0, lost = 0;
    Ruler ruler;

    measure->path = *path;
    ARRAY_RESERVE(arena, &measure->spans, path->count);
    for (size_t i = 0; i < path->count; i++) {
        if (!path_segment_has_length(path, i))
            continue;

        Curve curve = path_curve(path, i);

        job_poll(arena->job);
        ruler_init(&ruler, &curve);
        for (size_t m = 1; m < ruler.count; m++) {
            RulerMark mark = {ruler.marks[m].t, distance + (ruler.marks[m].distance + lost)};

            ARRAY_PUSH(arena, &measure->spans, (Span){mark, i});
        }

        /* Kahan's sum, so that a million segments lose no digits. */
        double end = measure_length(measure);

        lost = isfinite(end) ? (ruler_length(&ruler) + lost) - (end - distance) : 0;
        distance = end;
    }
    return measure;
}

double measure_length(const PathMeasure *measure)
{
    return measure->spans.count ? ARRAY_LAST(&measure->spans).end.distance : 0;
}

double measure_to_segment_end(const PathMeasure *measure, size_t index)
{
    size_t low = 0, high = measure->spans.count;

    while (low < high) {
        size_t middle = low + (high - low) / 2;

        if (measure->spans.items[middle].segment <= index)
            low = middle + 1;
        else
            high = middle;
    }
    return low ? measure->spans.items[low - 1].end.distance : 0;
}

/* The first span that ends past `distance`, else the last. */
static const Span *find_span(const PathMeasure *measure, double distance)
{
    size_t low = 0, high = measure->spans.count - 1;

    while (low < high) {
        size_t middle = low + (high - low) / 2;

        if (measure->spans.items[middle].end.distance <= distance)
            low = middle + 1;
        else
            high = middle;
    }
    return &measure->spans.items[low];
}

PathPosition measure_at(const PathMeasure *measure, double distance)
{
    const Path *path = &measure->path;

    if (measure->spans.count == 0)
        return (PathPosition){path->count ? path->items[0].to : vec(0, 0), vec(1, 0), 0};
    distance = clamp(distance, 0, measure_length(measure));

    const Span *span = find_span(measure, distance * (1 + ON_VERTEX));
    RulerMark start = span > measure->spans.items ? span[-1].end : (RulerMark){0, 0};
    Curve curve = path_curve(path, span->segment);

    if (span > measure->spans.items && span[-1].segment != span->segment)
        start.t = 0;

    double t = parameter_between(&curve, start, span->end, distance);
    Vec direction = curve_direction(&curve, t);

    if (!vec_is_finite(direction) || vec_is_zero(direction))
        direction = vec(1, 0);
    return (PathPosition){curve_point(&curve, t), direction, span->segment};
}
