/* Elliptical arcs by their centre and angles, and the way there from two end points (F.6). */
#ifndef BURIN_GEOM_ARC_H
#define BURIN_GEOM_ARC_H

#include "geom/matrix.h"

/* The angles are those of the unit circle, before it is stretched and turned. The centre is not
 * stored: that of a nearly straight arc is too far away to compute points from. */
typedef struct {
    Vec radii;
    Vec axis; /* the unit vector along the first radius */
    double start, sweep;
} Arc;

/* Positive radii, scaled up if they are too small to span `chord` (F.6.6). */
Vec arc_radii_to_reach(Vec chord, Vec radii, Vec axis);

/* F.6.5, for distinct points and radii that reach. */
Arc arc_between(Vec from, Vec to, Vec radii, Vec axis, bool large_arc, bool sweep);

/* From the centre to the point at `angle`. */
Vec arc_radius_at(const Arc *arc, double angle);

/* The derivative of that by the angle. */
Vec arc_tangent_at(const Arc *arc, double angle);

/* From the arc's start to the point `turn` further on. */
Vec arc_chord(const Arc *arc, double turn);

/* Replaces an ellipse's radii and axis with those of its image under `m`. */
void ellipse_transform(Vec *radii, Vec *axis, const Matrix *m);

#endif
