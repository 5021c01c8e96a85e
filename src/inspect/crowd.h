/* Which parts of a picture are taken, as a coarse grid of flags. It belongs to its arena. */
#ifndef BURIN_INSPECT_CROWD_H
#define BURIN_INSPECT_CROWD_H

#include "base/arena.h"
#include "geom/curve.h"

typedef uint16_t CrowdFlags;

enum {
    CROWD_MARK = 1, /* no label may cover it */
    CROWD_LINE = 2, /* a label had better not */
    CROWD_LABEL = 4,
    CROWD_ANCHOR = 8, /* a label next to it would seem to be about it */
    CROWD_FIRST_FREE_FLAG = 16,
};

typedef struct {
    Box area;
    double cell_size;
    size_t columns, rows;
    CrowdFlags *cells;
} Crowd;

/* A huge area gets larger cells. */
Crowd crowd_create(Arena *arena, Box area, double cell_size);

/* Whatever lies outside the area is ignored. */
void crowd_fill(Crowd *crowd, Box box, CrowdFlags flags);
void crowd_fill_disc(Crowd *crowd, Vec centre, double radius, CrowdFlags flags);
void crowd_trace(Crowd *crowd, const Curve *curve, CrowdFlags flags);

/* How many of the cells that the box touches have any of the flags. */
size_t crowd_count(const Crowd *crowd, Box box, CrowdFlags flags);

#endif
