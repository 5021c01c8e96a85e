/* Distance along one curve, with a relative error far under 1e-9. */
#ifndef BURIN_GEOM_RULER_H
#define BURIN_GEOM_RULER_H

#include "geom/curve.h"

typedef struct {
    double t, distance;
} RulerMark;

/* A cusp takes about 30 marks, and a smooth cubic about 6. */
enum { RULER_MAX_MARKS = 192 };

/* Marks from t = 0 to 1, so close that the curve's speed is smooth between any two. */
typedef struct {
    size_t count;
    RulerMark marks[RULER_MAX_MARKS];
} Ruler;

/* A curve too large for doubles gets an infinite length, never NaN. */
void ruler_init(Ruler *ruler, const Curve *curve);

static inline double ruler_length(const Ruler *ruler)
{
    return ruler->marks[ruler->count - 1].distance;
}

/* The t at a distance, which is clamped to the curve. */
double ruler_parameter(const Ruler *ruler, const Curve *curve, double distance);

/* The same, given the neighbouring marks on either side. */
double parameter_between(const Curve *curve, RulerMark before, RulerMark after, double distance);

#endif
