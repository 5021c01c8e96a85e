/* Where the dashes of a subpath start and end (11.4.7). */
#ifndef BURIN_STROKE_DASH_H
#define BURIN_STROKE_DASH_H

#include "path/measure.h"
#include "stroke/stroke.h"

/* A dash that misses a vertex by this share of the distance so far was meant to be on it. */
#define DASH_SLACK 1e-11

/* One dash of a pattern that repeats for ever. It can jump to any distance in logarithmic time. */
typedef struct {
    double start, end; /* along the subpath; the first dash may start before it */

    const double *marks; /* where each length of the pattern starts, and then the period */
    size_t count;        /* of dashes in a period */
    double period, offset;
    double cycle; /* a whole number */
    size_t index;
} DashCursor;

/* At the first dash. The pattern must not be solid. */
DashCursor dash_cursor(Arena *arena, const DashPattern *pattern);

/* Goes to the first dash that ends at or after `distance`. */
void dash_seek(DashCursor *cursor, double distance);
void dash_advance(DashCursor *cursor);

/* After dash_seek to 0: whether a subpath without length has a dash. */
bool dash_covers_start(const DashCursor *cursor);

/* At least this many dashes lie in any stretch of that length. */
double dash_count_within(const DashCursor *cursor, double length);

typedef struct {
    size_t subpath;        /* counting from 0 */
    double start, end;     /* distances along that subpath */
    PathPosition from, to; /* the same places, with indices into the whole path */
} Dash;

typedef ARRAY(Dash) Dashes;

/* Empty for a solid stroke. Spends from BURIN_LIMIT_DASHES. */
Dashes stroke_dashes(Arena *arena, Arena *scratch, const Path *path, const DashPattern *pattern);

#endif
