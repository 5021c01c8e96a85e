/* Points and directions in the plane. y points down, so positive angles turn clockwise.
 * Angles are in radians unless a name says degrees. */
#ifndef BURIN_GEOM_VEC_H
#define BURIN_GEOM_VEC_H

#include <math.h>
#include <stdbool.h>

typedef struct {
    double x, y;
} Vec;

/* Unlike fmin and fmax, these compile to one instruction. */
static inline double lesser(double a, double b)
{
    return a < b ? a : b;
}

static inline double greater(double a, double b)
{
    return a > b ? a : b;
}

/* NaN becomes `low`. */
static inline double clamp(double value, double low, double high)
{
    return lesser(greater(value, low), high);
}

static inline double radians(double angle_in_degrees)
{
    return angle_in_degrees * (M_PI / 180);
}

static inline double degrees(double angle)
{
    return angle * (180 / M_PI);
}

static inline Vec vec(double x, double y)
{
    return (Vec){x, y};
}

static inline Vec vec_add(Vec a, Vec b)
{
    return vec(a.x + b.x, a.y + b.y);
}

static inline Vec vec_sub(Vec a, Vec b)
{
    return vec(a.x - b.x, a.y - b.y);
}

static inline Vec vec_scale(Vec v, double factor)
{
    return vec(v.x * factor, v.y * factor);
}

static inline Vec vec_lerp(Vec a, Vec b, double t)
{
    return vec_add(a, vec_scale(vec_sub(b, a), t));
}

static inline double vec_dot(Vec a, Vec b)
{
    return a.x * b.x + a.y * b.y;
}

static inline double vec_cross(Vec a, Vec b)
{
    return a.x * b.y - a.y * b.x;
}

static inline double vec_length(Vec v)
{
    double squared = vec_dot(v, v);

    /* hypot is slow, and needed only where the square overflows or underflows. */
    return squared > 1e-280 && squared < 1e280 ? sqrt(squared) : hypot(v.x, v.y);
}

static inline bool vec_equal(Vec a, Vec b)
{
    return a.x == b.x && a.y == b.y;
}

static inline bool vec_is_zero(Vec v)
{
    return v.x == 0 && v.y == 0;
}

static inline bool vec_is_finite(Vec v)
{
    return isfinite(v.x) && isfinite(v.y);
}

/* Zero stays zero. */
static inline Vec vec_unit(Vec v)
{
    double length = vec_length(v);

    return length > 0 ? vec(v.x / length, v.y / length) : v;
}

/* A quarter turn clockwise. */
static inline Vec vec_perpendicular(Vec v)
{
    return vec(-v.y, v.x);
}

static inline double vec_angle(Vec v)
{
    return atan2(v.y, v.x);
}

static inline Vec vec_from_angle(double angle)
{
    return vec(cos(angle), sin(angle));
}

/* Exact at multiples of 90, so that turned rectangles stay on the pixel grid. */
static inline Vec vec_from_degrees(double angle)
{
    Vec unit = vec_from_angle(radians(fmod(angle, 360)));

    return fmod(angle, 90) == 0 ? vec(round(unit.x), round(unit.y)) : unit;
}

/* Turns `v` as the x axis turns to the unit vector `direction`. */
static inline Vec vec_rotate(Vec v, Vec direction)
{
    return vec(v.x * direction.x - v.y * direction.y, v.x * direction.y + v.y * direction.x);
}

#endif
