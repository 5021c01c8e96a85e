#include "geom/arc.h"

#include <float.h>

/* Half the chord, in the space where the ellipse is the unit circle. */
static Vec unit_half_chord(Vec chord, Vec radii, Vec axis)
{
    return vec(vec_dot(axis, chord) / 2 / radii.x, vec_cross(axis, chord) / 2 / radii.y);
}

Vec arc_radii_to_reach(Vec chord, Vec radii, Vec axis)
{
    double larger = greater(radii.x, radii.y);
    Vec shape = vec(radii.x / larger, radii.y / larger);
    double needed = vec_length(unit_half_chord(chord, shape, axis));

    return needed > larger ? vec_scale(shape, needed) : radii;
}

Arc arc_between(Vec from, Vec to, Vec radii, Vec axis, bool large_arc, bool sweep)
{
    Vec chord = vec_sub(to, from);
    Vec half = unit_half_chord(chord, radii, axis);
    double sine = vec_length(half);

    /* Near half a turn, asin magnifies the rounding of the end points to its square root. */
    double noise = 4 * DBL_EPSILON * (1 + vec_length(from) / vec_length(chord));
    double turn = sine < 1 - lesser(noise, 1e-9) ? 2 * asin(sine) : M_PI;

    if (large_arc)
        turn = 2 * M_PI - turn;

    /* Halfway along, the tangent is parallel to the chord. */
    double sign = sweep ? 1 : -1;
    double middle = vec_angle(vec_scale(vec_perpendicular(half), -sign));

    return (Arc){radii, axis, middle - sign * turn / 2, sign * turn};
}

Vec arc_radius_at(const Arc *arc, double angle)
{
    return vec_rotate(vec(arc->radii.x * cos(angle), arc->radii.y * sin(angle)), arc->axis);
}

Vec arc_tangent_at(const Arc *arc, double angle)
{
    return vec_rotate(vec(-arc->radii.x * sin(angle), arc->radii.y * cos(angle)), arc->axis);
}

Vec arc_chord(const Arc *arc, double turn)
{
    return vec_scale(arc_tangent_at(arc, arc->start + turn / 2), 2 * sin(turn / 2));
}

void ellipse_transform(Vec *radii, Vec *axis, const Matrix *m)
{
    Vec x = matrix_apply_vector(m, vec_scale(*axis, radii->x));
    Vec y = matrix_apply_vector(m, vec_scale(vec_perpendicular(*axis), radii->y));

    /* The map from the unit circle is a rotating part plus a mirroring part. They agree along the
     * major axis. */
    Vec rotating = vec(x.x + y.y, x.y - y.x);
    Vec mirroring = vec(x.x - y.y, x.y + y.x);
    double a = vec_length(rotating), b = vec_length(mirroring);
    double major = (a + b) / 2;

    if (lesser(a, b) <= DBL_EPSILON * major) {
        *radii = vec(major, major);
        *axis = vec(1, 0);
        return;
    }
    *radii = vec(major, fabs(vec_cross(vec_scale(x, 1 / major), y)));
    *axis = vec_from_angle((vec_angle(rotating) + vec_angle(mirroring)) / 2);
}
