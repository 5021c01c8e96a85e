/* Upright rectangles. A point or a line is a box without area; an empty box holds nothing. */
#ifndef BURIN_GEOM_BOX_H
#define BURIN_GEOM_BOX_H

#include "geom/matrix.h"

typedef struct {
    double x0, y0, x1, y1;
} Box;

#define BOX_EMPTY ((Box){INFINITY, INFINITY, -INFINITY, -INFINITY})

/* Larger than any drawing, yet finite under any invertible matrix. */
#define BOX_EVERYTHING ((Box){-1e90, -1e90, 1e90, 1e90})

static inline Box box_at(double x, double y, double width, double height)
{
    return (Box){x, y, x + width, y + height};
}

static inline bool box_is_empty(Box box)
{
    return !(box.x0 <= box.x1 && box.y0 <= box.y1);
}

static inline bool box_has_area(Box box)
{
    return box.x0 < box.x1 && box.y0 < box.y1;
}

static inline double box_width(Box box)
{
    return box.x1 - box.x0;
}

static inline double box_height(Box box)
{
    return box.y1 - box.y0;
}

static inline double box_area(Box box)
{
    return box_has_area(box) ? box_width(box) * box_height(box) : 0;
}

static inline Vec box_origin(Box box)
{
    return vec(box.x0, box.y0);
}

static inline Vec box_size(Box box)
{
    return vec(box_width(box), box_height(box));
}

static inline Vec box_centre(Box box)
{
    return vec_lerp(box_origin(box), vec(box.x1, box.y1), 0.5);
}

static inline Box box_union(Box a, Box b)
{
    return (Box){lesser(b.x0, a.x0), lesser(b.y0, a.y0), greater(b.x1, a.x1), greater(b.y1, a.y1)};
}

static inline Box box_add_point(Box box, Vec point)
{
    return box_union(box, (Box){point.x, point.y, point.x, point.y});
}

static inline Box box_intersection(Box a, Box b)
{
    Box both = {greater(a.x0, b.x0), greater(a.y0, b.y0), lesser(a.x1, b.x1), lesser(a.y1, b.y1)};

    return box_is_empty(both) ? BOX_EMPTY : both;
}

static inline bool box_overlaps(Box a, Box b)
{
    return a.x0 <= b.x1 && b.x0 <= a.x1 && a.y0 <= b.y1 && b.y0 <= a.y1;
}

static inline bool box_contains(Box outer, Box inner)
{
    return outer.x0 <= inner.x0 && outer.y0 <= inner.y0 && outer.x1 >= inner.x1 &&
           outer.y1 >= inner.y1;
}

static inline bool box_contains_point(Box box, Vec point)
{
    return box_contains(box, (Box){point.x, point.y, point.x, point.y});
}

/* How far a point is from the nearer of the left and right sides, and of the top and bottom. */
static inline Vec box_nearest_sides(Box box, Vec point)
{
    return vec(lesser(fabs(point.x - box.x0), fabs(point.x - box.x1)),
               lesser(fabs(point.y - box.y0), fabs(point.y - box.y1)));
}

static inline Vec box_farthest_sides(Box box, Vec point)
{
    return vec(greater(fabs(point.x - box.x0), fabs(point.x - box.x1)),
               greater(fabs(point.y - box.y0), fabs(point.y - box.y1)));
}

static inline Box box_grow(Box box, double margin)
{
    if (box_is_empty(box))
        return BOX_EMPTY;
    return (Box){box.x0 - margin, box.y0 - margin, box.x1 + margin, box.y1 + margin};
}

static inline Box box_round_out(Box box)
{
    return (Box){floor(box.x0), floor(box.y0), ceil(box.x1), ceil(box.y1)};
}

/* The box around the transformed box. */
static inline Box box_transform(Box box, const Matrix *m)
{
    if (box_is_empty(box))
        return BOX_EMPTY;

    double ax0 = m->a * box.x0, ax1 = m->a * box.x1, cy0 = m->c * box.y0, cy1 = m->c * box.y1;
    double bx0 = m->b * box.x0, bx1 = m->b * box.x1, dy0 = m->d * box.y0, dy1 = m->d * box.y1;

    return (Box){
        m->e + lesser(ax0, ax1) + lesser(cy0, cy1), m->f + lesser(bx0, bx1) + lesser(dy0, dy1),
        m->e + greater(ax0, ax1) + greater(cy0, cy1), m->f + greater(bx0, bx1) + greater(dy0, dy1)};
}

/* Maps the unit square onto the box, as objectBoundingBox units do. */
static inline Matrix box_unit_matrix(Box box)
{
    return (Matrix){box_width(box), 0, 0, box_height(box), box.x0, box.y0};
}

#endif
