/* The shapes of joins and caps (11.4.7, 11.4.8), and the joins of a whole path. */
#ifndef BURIN_STROKE_JOIN_H
#define BURIN_STROKE_JOIN_H

#include "stroke/stroke.h"

/* Where one segment ends and the next begins. */
typedef struct {
    Vec point;
    Vec incoming, outgoing; /* unit vectors */
    double incoming_curvature, outgoing_curvature;
} Corner;

/* A stroke's edge, extended by a line or a circular arc. */
typedef struct {
    Vec from, direction;
    double curvature, length;
} Extension;

/* A join or a cap: out along the first extension, across, and back along the second. */
typedef struct {
    Extension extensions[2];
    bool meets;    /* they end at one point, so there is no way across */
    bool on_left;  /* of the path, as one walks along it */
    double ratio;  /* the join's length before any cut, over half the stroke's width */
    bool exceeded; /* the miter limit cut it off or made it a bevel */
} Tip;

Corner corner_between(const Curve *before, const Curve *after);

Tip join_tip(const Corner *corner, const StrokeStyle *style);

/* From the left edge to the right one of a stroke that ends at `point`, heading in `direction`. */
Tip cap_tip(Vec point, Vec direction, LineCap cap, double width);

Vec extension_point(const Extension *extension, double distance);
Curve extension_curve(const Extension *extension);

typedef struct {
    Corner corner;
    size_t segment; /* the index of the segment that arrives */
    double ratio;   /* as in Tip; infinite where the path turns straight back */
    bool exceeded;
} PathJoin;

typedef ARRAY(PathJoin) PathJoins;

/* The corners of the path, whether or not a dash covers them. Smooth vertices are left out. */
PathJoins stroke_joins(Arena *arena, const Path *path, const StrokeStyle *style);

#endif
