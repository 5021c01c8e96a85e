#include "support/test.h"

TEST(the_inner_matrix_acts_first)
{
    Matrix m = matrix_multiply(matrix_translation(vec(10, 0)), matrix_rotation(90));

    assert_vec_near(matrix_apply(&m, vec(1, 0)), vec(10, 1), 0);
}

TEST(a_matrix_undoes_its_inverse)
{
    Matrix m = {2, 1, -3, 4, 5, 6};
    Matrix inverse = matrix_inverse(&m);

    assert_vec_near(matrix_apply(&inverse, matrix_apply(&m, vec(7, -2))), vec(7, -2), 1e-12);
    ck_assert(!matrix_is_invertible(&(Matrix){1, 2, 2, 4, 0, 0}));
    ck_assert(!matrix_is_invertible(&(Matrix){1, 0, 0, 1, NAN, 0}));
}

TEST(a_unit_shear_stretches_by_the_golden_ratio)
{
    assert_near(matrix_max_scale(&(Matrix){1, 0, 1, 1, 0, 0}), (1 + sqrt(5)) / 2, 1e-12);
}

TEST(a_turned_box_is_bounded_by_its_corners)
{
    Matrix turn = matrix_rotation(45);

    assert_box_near(box_transform(box_at(0, 0, 1, 1), &turn),
                    box_at(-M_SQRT1_2, 0, M_SQRT2, M_SQRT2), 1e-12);
    ck_assert(box_is_empty(box_transform(BOX_EMPTY, &turn)));
}
