#include "geom/curve.h"

/* A derivative this much smaller than its curve is rounding error, and points nowhere. */
static const double STANDSTILL = 1e-10;

/* The sides of a cubic's control polygon. */
typedef struct {
    Vec first, middle, last;
} Legs;

static Legs cubic_legs(const Curve *cubic)
{
    return (Legs){vec_sub(cubic->control[0], cubic->from),
                  vec_sub(cubic->control[1], cubic->control[0]),
                  vec_sub(cubic->to, cubic->control[1])};
}

static Vec blend(Vec a, double weight_a, Vec b, double weight_b, Vec c, double weight_c)
{
    return vec_add(vec_add(vec_scale(a, weight_a), vec_scale(b, weight_b)), vec_scale(c, weight_c));
}

static double taxicab(Vec v)
{
    return fabs(v.x) + fabs(v.y);
}

static double arc_angle(const Arc *arc, double t)
{
    return arc->start + t * arc->sweep;
}

Vec curve_point(const Curve *curve, double t)
{
    if (t == 0)
        return curve->from;
    if (t == 1)
        return curve->to;
    if (curve->kind == CURVE_LINE)
        return vec_lerp(curve->from, curve->to, t);
    if (curve->kind == CURVE_ARC)
        return vec_add(curve->from, arc_chord(&curve->arc, t * curve->arc.sweep));

    Legs legs = cubic_legs(curve);

    return vec_add(curve->from, blend(legs.first, t * (3 + t * (t - 3)), legs.middle,
                                      t * t * (3 - 2 * t), legs.last, t * t * t));
}

Vec curve_velocity(const Curve *curve, double t)
{
    if (curve->kind == CURVE_LINE)
        return vec_sub(curve->to, curve->from);
    if (curve->kind == CURVE_ARC)
        return vec_scale(arc_tangent_at(&curve->arc, arc_angle(&curve->arc, t)), curve->arc.sweep);

    Legs legs = cubic_legs(curve);
    double s = 1 - t;

    return blend(legs.first, 3 * s * s, legs.middle, 6 * s * t, legs.last, 3 * t * t);
}

static Vec acceleration(const Curve *curve, double t)
{
    if (curve->kind == CURVE_ARC)
        return vec_scale(arc_radius_at(&curve->arc, arc_angle(&curve->arc, t)),
                         -curve->arc.sweep * curve->arc.sweep);

    Legs legs = cubic_legs(curve);

    return blend(legs.first, 6 * (t - 1), legs.middle, 6 - 12 * t, legs.last, 6 * t);
}

static bool is_negligible(const Curve *curve, Vec derivative)
{
    if (curve->kind != CURVE_CUBIC)
        return vec_is_zero(derivative);

    Legs legs = cubic_legs(curve);

    return taxicab(derivative) <=
           STANDSTILL * (taxicab(legs.first) + taxicab(legs.middle) + taxicab(legs.last));
}

Vec curve_direction(const Curve *curve, double t)
{
    Vec velocity = curve_velocity(curve, t);

    if (curve->kind != CURVE_CUBIC || !is_negligible(curve, velocity))
        return vec_unit(velocity);

    Vec second = acceleration(curve, t);

    if (!is_negligible(curve, second))
        return vec_unit(vec_scale(second, t > 1 - STANDSTILL ? -1 : 1));
    return vec_unit(vec_sub(curve->to, curve->from));
}

double curve_curvature(const Curve *curve, double t)
{
    Vec velocity = curve_velocity(curve, t);
    double speed = vec_length(velocity);

    if (curve->kind == CURVE_LINE || is_negligible(curve, velocity))
        return 0;
    return vec_cross(vec_unit(velocity), acceleration(curve, t)) / speed / speed;
}

size_t solve_quadratic(double a, double b, double c, double roots[2])
{
    double discriminant = b * b - 4 * a * c;
    size_t count = 0;

    if (!(discriminant >= 0))
        return 0;

    /* This form loses no digits when a or c is tiny. */
    double q = -(b + copysign(sqrt(discriminant), b)) / 2;

    if (a != 0)
        roots[count++] = q / a;
    if (q != 0)
        roots[count++] = c / q;
    return count;
}

/* Where one coordinate of a cubic turns, given that coordinate of its legs. */
static size_t cubic_turns(double first, double middle, double last, double t[2])
{
    return solve_quadratic(first - 2 * middle + last, 2 * (middle - first), first, t);
}

/* The t of the first two angles on the arc that lie whole half turns from `angle`. */
static size_t arc_turns(const Arc *arc, double angle, double t[2])
{
    double ahead = (arc->sweep > 0 ? angle - arc->start : arc->start - angle) / M_PI;
    double half_turn = M_PI / fabs(arc->sweep);

    t[0] = (ahead - floor(ahead)) * half_turn;
    t[1] = t[0] + half_turn;
    return 2;
}

static size_t sort_inner(const double *candidates, size_t count, double *sorted)
{
    size_t kept = 0;

    for (size_t i = 0; i < count; i++) {
        if (!(candidates[i] > 0 && candidates[i] < 1))
            continue;

        size_t place = kept++;

        for (; place > 0 && sorted[place - 1] > candidates[i]; place--)
            sorted[place] = sorted[place - 1];
        sorted[place] = candidates[i];
    }
    return kept;
}

size_t curve_extrema(const Curve *curve, double t[CURVE_MAX_EXTREMA])
{
    double found[CURVE_MAX_EXTREMA];
    size_t count = 0;

    if (curve->kind == CURVE_CUBIC) {
        Legs legs = cubic_legs(curve);

        count = cubic_turns(legs.first.x, legs.middle.x, legs.last.x, found);
        count += cubic_turns(legs.first.y, legs.middle.y, legs.last.y, found + count);
    } else if (curve->kind == CURVE_ARC) {
        const Arc *arc = &curve->arc;
        Vec major = vec_scale(arc->axis, arc->radii.x);
        Vec minor = vec_scale(vec_perpendicular(arc->axis), arc->radii.y);

        count = arc_turns(arc, atan2(minor.x, major.x), found);
        count += arc_turns(arc, atan2(minor.y, major.y), found + count);
    }
    return sort_inner(found, count, t);
}

static Box box_between(Vec a, Vec b)
{
    return box_add_point((Box){a.x, a.y, a.x, a.y}, b);
}

Box curve_bounds(const Curve *curve)
{
    Box box = box_between(curve->from, curve->to);
    double t[CURVE_MAX_EXTREMA];
    size_t count = curve_extrema(curve, t);

    for (size_t i = 0; i < count; i++)
        box = box_add_point(box, curve_point(curve, t[i]));
    return box;
}

Box curve_hull(const Curve *curve, double t0, double t1)
{
    Vec from = curve_point(curve, t0), to = curve_point(curve, t1);
    Box box = box_between(from, to);

    if (curve->kind == CURVE_LINE)
        return box;
    if (curve->kind == CURVE_ARC) {
        /* No point is farther from the chord than the second derivative allows. */
        double turn = (t1 - t0) * curve->arc.sweep;

        return box_grow(box, greater(curve->arc.radii.x, curve->arc.radii.y) * turn * turn / 8);
    }

    double third = (t1 - t0) / 3;

    box = box_add_point(box, vec_add(from, vec_scale(curve_velocity(curve, t0), third)));
    return box_add_point(box, vec_sub(to, vec_scale(curve_velocity(curve, t1), third)));
}
