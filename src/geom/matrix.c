#include "geom/matrix.h"

bool matrix_is_identity(const Matrix *m)
{
    return m->a == 1 && m->b == 0 && m->c == 0 && m->d == 1 && m->e == 0 && m->f == 0;
}

bool matrix_is_axis_aligned(const Matrix *m)
{
    return m->b == 0 && m->c == 0;
}

bool matrix_is_invertible(const Matrix *m)
{
    double size = fabs(matrix_determinant(m));
    double entries = fabs(m->a) + fabs(m->b) + fabs(m->c) + fabs(m->d) + fabs(m->e) + fabs(m->f);

    return size > 1e-100 && size < 1e100 && entries < 1e100;
}

Matrix matrix_inverse(const Matrix *m)
{
    double determinant = matrix_determinant(m);
    Matrix inverse = {.a = m->d / determinant,
                      .b = -m->b / determinant,
                      .c = -m->c / determinant,
                      .d = m->a / determinant};
    Vec origin = matrix_apply_vector(&inverse, vec(-m->e, -m->f));

    inverse.e = origin.x;
    inverse.f = origin.y;
    return inverse;
}

Vec matrix_axis_scales(const Matrix *m)
{
    return vec(vec_length(vec(m->a, m->b)), vec_length(vec(m->c, m->d)));
}

double matrix_max_scale(const Matrix *m)
{
    /* The larger singular value: the sizes of the rotating and the mirroring part, added. */
    Vec rotating = vec(m->a + m->d, m->b - m->c);
    Vec mirroring = vec(m->a - m->d, m->b + m->c);

    return (vec_length(rotating) + vec_length(mirroring)) / 2;
}
