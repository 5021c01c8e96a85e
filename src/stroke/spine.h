/* The curves that a stroke follows.
 *
 * They are the path's own, but for stray handles: control points that rounding has left a hair away
 * from their end points. Taken literally, one would swing the whole width of the stroke around in
 * no distance. Browsers draw no such fan, so the handle is put back on its end point. */
#ifndef BURIN_STROKE_SPINE_H
#define BURIN_STROKE_SPINE_H

#include "stroke/stroke.h"

/* Walks over the segments of one subpath that have length. Start with `index` at 0. */
bool stroke_next_curve(const Path *subpath, const StrokeStyle *style, size_t *index, Curve *curve);

bool stroke_ignores_a_handle(const Segment *segment, const StrokeStyle *style);

#endif
