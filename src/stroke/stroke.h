/* The shape of a stroke, as 11.4.7 defines it. */
#ifndef BURIN_STROKE_STROKE_H
#define BURIN_STROKE_STROKE_H

#include "path/path.h"

typedef enum { CAP_BUTT, CAP_ROUND, CAP_SQUARE } LineCap;
typedef enum { JOIN_MITER, JOIN_ROUND, JOIN_BEVEL, JOIN_MITER_CLIP, JOIN_ARCS } LineJoin;

/* In user units, with pathLength applied. */
typedef struct {
    const double *lengths; /* finite, none negative, with a positive sum */
    size_t count;          /* even; 0 for a solid stroke */
    double offset;
} DashPattern;

typedef struct {
    double width; /* positive */
    LineCap cap;
    LineJoin join;
    double miter_limit;
    DashPattern dashes;
} StrokeStyle;

/* A box around the stroke, tight enough to crop a picture to. Dashes count as solid. */
Box stroke_bounds(const Path *path, const StrokeStyle *style);

/* The farthest that the stroke can lie from the path. */
double stroke_reach(const StrokeStyle *style);

/* Whether Cairo would stroke this wrongly at any size: it lacks two of the joins and the square
 * caps of subpaths that have no length, and is thrown by stray handles (see spine.h). */
bool stroke_needs_outline(const Path *path, const StrokeStyle *style);

/* A path whose nonzero fill is the stroke, to within `tolerance`. It is right only inside
 * `visible`: whatever cannot reach that box is left out and costs next to nothing. */
Path stroke_outline(Arena *arena, const Path *path, const StrokeStyle *style, double tolerance,
                    Box visible);

#endif
