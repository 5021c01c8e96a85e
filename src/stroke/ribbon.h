/* Traces one unbroken stretch of a stroke as a polygon: down its left edge and back up its right.
 *
 * The polygon is a sum of pieces that all wind clockwise, with their shared sides cancelled, so
 * its nonzero fill is their union however they overlap. */
#ifndef BURIN_STROKE_RIBBON_H
#define BURIN_STROKE_RIBBON_H

#include "stroke/join.h"

typedef ARRAY(Vec) Points;

/* Set the first four fields; finished ribbons collect in `outline`. */
typedef struct {
    Arena *arena;
    const StrokeStyle *style;
    double tolerance;
    Box visible;

    Path outline;
    Points left, right;
    Vec start, start_direction;
    Vec point, direction;
} Ribbon;

void ribbon_begin(Ribbon *ribbon, Vec point, Vec direction);

/* The ribbon must be at the curve's point for t0. */
void ribbon_follow(Ribbon *ribbon, const Curve *curve, double t0, double t1);

void ribbon_join(Ribbon *ribbon, const Corner *corner);

/* Ends exactly as a ribbon that leaves the corner begins, so that no seam shows between them. */
void ribbon_end_at_join(Ribbon *ribbon, const Corner *corner, LineCap start_cap);

/* Ends a ribbon that has come back to its start, which is the corner. */
void ribbon_end_as_loop(Ribbon *ribbon, const Corner *corner);

void ribbon_end(Ribbon *ribbon, LineCap start_cap, LineCap end_cap);

#endif
