#include "marker/place.h"

#include "path/measure.h"
#include "path/vertex.h"

/* A marker this share of the length past an end was meant to be on it. */
static const double END_TOLERANCE = 1e-9;

typedef struct {
    Arena *arena, *scratch;
    const Path *path;
    const PathMeasure *measure;
    double length;
    MarkerPlaces places;
} Placer;

static void add_place(Placer *placer, MarkerPlace place)
{
    job_spend(placer->arena->job, BURIN_LIMIT_MARKERS, 1);
    ARRAY_PUSH(placer->arena, &placer->places, place);
}

static void place_on_vertex(Placer *placer, const Marker *marker, MarkerKind kind,
                            const Vertex *vertex)
{
    if (!marker)
        return;

    double position = measure_to_segment_end(placer->measure, vertex->segment);

    add_place(placer,
              (MarkerPlace){marker, kind, position, vertex->point, vertex_direction(vertex)});
}

/* Does nothing off the ends of the path. */
static void place_at_distance(Placer *placer, const Marker *marker, MarkerKind kind,
                              double distance)
{
    double slack = placer->length * END_TOLERANCE;

    if (!marker || !isfinite(distance) || distance < -slack || distance > placer->length + slack)
        return;
    distance = clamp(distance, 0, placer->length);

    PathPosition at = measure_at(placer->measure, distance);

    add_place(placer, (MarkerPlace){marker, kind, distance, at.point, at.direction});
}

static void place_on_segment(Placer *placer, const Marker *marker, size_t index)
{
    if (!marker || !path_segment_has_length(placer->path, index))
        return;

    double start = measure_to_segment_end(placer->measure, index - 1);
    double end = measure_to_segment_end(placer->measure, index);

    place_at_distance(placer, marker, MARKER_SEGMENT, (start + end) / 2);
}

static double step_distance(const Placer *placer, const MarkerStep *step)
{
    return step->user_units + (step->fraction != 0 ? step->fraction * placer->length : 0);
}

static void place_pattern(Placer *placer, const MarkerSteps *pattern)
{
    MarkerSteps marks = {0}; /* with distances from the start of the pattern */
    double period = 0, nearest = INFINITY;

    ARRAY_EACH (step, pattern) {
        period += step_distance(placer, step);
        if (step->marker) {
            ARRAY_PUSH(placer->scratch, &marks, (MarkerStep){step->marker, period, 0});
            nearest = lesser(period, nearest);
        }
    }

    double room = placer->length * (1 + END_TOLERANCE) - nearest;

    if (!(period > 0) || !(room >= 0))
        return;

    uint64_t repeats = isfinite(period) ? job_amount(floor(room / period)) : 0;

    job_check(placer->arena->job, BURIN_LIMIT_MARKERS,
              job_amount((double)repeats * (double)marks.count));
    for (uint64_t i = 0; i <= repeats; i++) {
        double start = i ? (double)i * period : 0;

        ARRAY_EACH (mark, &marks)
            place_at_distance(placer, mark->marker, MARKER_PATTERN, start + mark->user_units);
    }
}

static void place_in_paint_order(Placer *placer, const MarkerSet *set)
{
    Vertices vertices = path_vertices(placer->scratch, placer->path);

    place_on_vertex(placer, set->start, MARKER_START, &vertices.items[0]);
    for (size_t i = 1; i < vertices.count; i++) {
        place_on_segment(placer, set->segment, vertices.items[i].segment);
        if (i + 1 < vertices.count)
            place_on_vertex(placer, set->mid, MARKER_MID, &vertices.items[i]);
    }
    place_pattern(placer, &set->pattern);
    place_on_vertex(placer, set->end, MARKER_END, &ARRAY_LAST(&vertices));
    ARRAY_EACH (step, &set->positioned)
        place_at_distance(placer, step->marker, MARKER_POSITIONED, step_distance(placer, step));
}

MarkerPlaces marker_place_all(Arena *arena, Arena *scratch, const Path *path, const MarkerSet *set)
{
    if (path->count == 0)
        return (MarkerPlaces){0};

    ArenaMark mark = arena_mark(scratch);
    Placer placer = {arena, scratch, path, .measure = path_measure(scratch, path)};

    placer.length = measure_length(placer.measure);
    place_in_paint_order(&placer, set);
    if (placer.places.count)
        ARRAY_TRIM(arena, &placer.places);
    if (scratch != arena)
        arena_release(scratch, mark);
    return placer.places;
}
