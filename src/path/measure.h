/* Distance along a path, on the true curves. The table is built once; a look-up is logarithmic. */
#ifndef BURIN_PATH_MEASURE_H
#define BURIN_PATH_MEASURE_H

#include "path/path.h"

typedef struct PathMeasure PathMeasure;

typedef struct {
    Vec point;
    Vec direction;  /* a unit vector, by SVG 2's rules (9.4) */
    size_t segment; /* an index into the path */
} PathPosition;

/* A direction as an angle above -180 and up to 180. Rounding never turns "left" into -180. */
static inline double direction_degrees(Vec direction)
{
    return degrees(vec_angle(vec(direction.x, fabs(direction.y) < 1e-15 ? 0 : direction.y)));
}

/* `path` must outlive the measure. */
const PathMeasure *path_measure(Arena *arena, const Path *path);

double measure_length(const PathMeasure *measure);

/* The distance from the start of the path to the end of the segment at `index`. */
double measure_to_segment_end(const PathMeasure *measure, size_t index);

/* The distance is clamped to the path. */
PathPosition measure_at(const PathMeasure *measure, double distance);

#endif
