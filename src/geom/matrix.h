/* Affine transforms, with SVG's names: x' = a x + c y + e, y' = b x + d y + f. */
#ifndef BURIN_GEOM_MATRIX_H
#define BURIN_GEOM_MATRIX_H

#include "geom/vec.h"

typedef struct {
    double a, b, c, d, e, f;
} Matrix;

#define MATRIX_IDENTITY ((Matrix){1, 0, 0, 1, 0, 0})

static inline Matrix matrix_translation(Vec offset)
{
    return (Matrix){1, 0, 0, 1, offset.x, offset.y};
}

static inline Matrix matrix_scaling(double x, double y)
{
    return (Matrix){x, 0, 0, y, 0, 0};
}

/* Puts the origin at `origin` and the x axis along the unit vector `direction`. */
static inline Matrix matrix_frame(Vec origin, Vec direction)
{
    return (Matrix){direction.x, direction.y, -direction.y, direction.x, origin.x, origin.y};
}

static inline Matrix matrix_rotation(double angle_in_degrees)
{
    return matrix_frame(vec(0, 0), vec_from_degrees(angle_in_degrees));
}

static inline Vec matrix_apply_vector(const Matrix *m, Vec v)
{
    return vec(m->a * v.x + m->c * v.y, m->b * v.x + m->d * v.y);
}

static inline Vec matrix_apply(const Matrix *m, Vec point)
{
    return vec_add(matrix_apply_vector(m, point), vec(m->e, m->f));
}

/* As transform="outer inner": `inner` acts on a point first. */
static inline Matrix matrix_multiply(Matrix outer, Matrix inner)
{
    Vec x = matrix_apply_vector(&outer, vec(inner.a, inner.b));
    Vec y = matrix_apply_vector(&outer, vec(inner.c, inner.d));
    Vec origin = matrix_apply(&outer, vec(inner.e, inner.f));

    return (Matrix){x.x, x.y, y.x, y.y, origin.x, origin.y};
}

static inline double matrix_determinant(const Matrix *m)
{
    return m->a * m->d - m->b * m->c;
}

bool matrix_is_identity(const Matrix *m);

/* Whether horizontal and vertical lines stay so, without changing places. */
bool matrix_is_axis_aligned(const Matrix *m);

/* Whether it and its inverse are finite. Any other matrix would wreck a Cairo context. */
bool matrix_is_invertible(const Matrix *m);

Matrix matrix_inverse(const Matrix *m);

/* The lengths that the unit x and y vectors get. */
Vec matrix_axis_scales(const Matrix *m);

/* The most that any length is stretched. */
double matrix_max_scale(const Matrix *m);

#endif
