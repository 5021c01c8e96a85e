/* One line, cubic Bézier or elliptical arc, as a function of t from 0 to 1. */
#ifndef BURIN_GEOM_CURVE_H
#define BURIN_GEOM_CURVE_H

#include "geom/arc.h"
#include "geom/box.h"

#include <stddef.h>

typedef enum { CURVE_LINE, CURVE_CUBIC, CURVE_ARC } CurveKind;

typedef struct {
    CurveKind kind;
    Vec from, to;
    union {
        Vec control[2];
        Arc arc;
    };
} Curve;

/* Whether it runs at one speed: a line or a circular arc. */
static inline bool curve_is_uniform(const Curve *curve)
{
    return curve->kind == CURVE_LINE ||
           (curve->kind == CURVE_ARC && curve->arc.radii.x == curve->arc.radii.y);
}

/* Exact at both ends. */
Vec curve_point(const Curve *curve, double t);

/* The derivative by t. */
Vec curve_velocity(const Curve *curve, double t);

/* A unit vector, also where the curve stands still: the way it leaves, or at t = 1 the way it
 * arrives. Zero only for a curve without length. */
Vec curve_direction(const Curve *curve, double t);

/* Positive where it bends clockwise. Zero where it stands still, as 11.4.8 asks. */
double curve_curvature(const Curve *curve, double t);

enum { CURVE_MAX_EXTREMA = 4 };

/* The t strictly between 0 and 1 where x or y turns back, in order. Returns their number. */
size_t curve_extrema(const Curve *curve, double t[CURVE_MAX_EXTREMA]);

/* The tight box. */
Box curve_bounds(const Curve *curve);

/* A box around the part from t0 to t1. It is quick to find, and tightens as the part shrinks. */
Box curve_hull(const Curve *curve, double t0, double t1);

/* The real roots of a x² + b x + c, in no order. Returns their number. */
size_t solve_quadratic(double a, double b, double c, double roots[2]);

#endif
