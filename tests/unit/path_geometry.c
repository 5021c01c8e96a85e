#include "path/measure.h"
#include "support/paths.h"

static const PathMeasure *measure_of(const char *data)
{
    Path path = test_path(data);

    return path_measure(test_arena, &path);
}

/* By the arithmetic-geometric mean, which shares nothing with quadrature. */
static double ellipse_perimeter(double a, double b)
{
    double sum = (a * a + b * b) / 2, weight = 1;

    for (int i = 0; i < 12; i++) {
        double gap = (a - b) / 2, mean = (a + b) / 2;

        b = sqrt(a * b);
        a = mean;
        sum -= weight * gap * gap;
        weight *= 2;
    }
    return 2 * M_PI * sum / a;
}

TEST(lengths_match_closed_forms)
{
    const struct {
        const char *data;
        double length;
    } cases[] = {
        {"M0,0 h3 v4 z M9,9 M0,0 h1", 13},
        {"M100.1,7.3 a.3,.3 0 0 1 .6,0", 0.3 * M_PI},
        {"M0,0 A1,1 0 0 1 7,9", hypot(7, 9) / 2 * M_PI},
        {"M0,0 A1e12,1e12 0 0 1 1,0", 1},
        {"M0,0 Q.5,0 1,1", sqrt(5) / 2 + asinh(2) / 4},      /* y = x² */
        {"M0,0 C1,1 0,1 1,0", 2 * M_SQRT2 - 1},              /* a cusp in the middle */
        {"M0,0 Q100,0 -9900,0", 9900 + 2 * 10000.0 / 10100}, /* it turns back at t = 1/101 */

        /* (3t², t³) from t = -1 to 2, with a cusp a third of the way along */
        {"M3,-1 C-3,2 0,-4 12,8", pow(5, 1.5) + pow(8, 1.5) - 16},
    };

    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_near(measure_length(measure_of(cases[i].data)) / cases[i].length, 1, 1e-11);
}

TEST_EACH(ellipses_are_measured_however_thin, 13)
{
    double minor = 100 * pow(10, -_i) * 0.7;
    Vec a = vec(100 * cos(1), minor * sin(1)), b = vec(100 * cos(2.5), minor * sin(2.5));
    const char *data =
        str_format(test_arena, "M%.17g,%.17g A100,%.17g 0 0 1 %.17g,%.17g A100,%.17g 0 1 1 z", a.x,
                   a.y, minor, b.x, b.y, minor);

    assert_near(measure_length(measure_of(data)) / ellipse_perimeter(100, minor), 1, 1e-10);
}

/* Chords, with Richardson's extrapolation. */
static double length_by_chords(const Curve *curve, double end)
{
    enum { STEPS = 20000 };
    double fine = 0, coarse = 0;
    Vec from = curve->from;

    for (int i = 2; i <= STEPS; i += 2) {
        Vec middle = curve_point(curve, end * (i - 1) / STEPS);
        Vec to = curve_point(curve, end * i / STEPS);

        fine += vec_length(vec_sub(middle, from)) + vec_length(vec_sub(to, middle));
        coarse += vec_length(vec_sub(to, from));
        from = to;
    }
    return fine + (fine - coarse) / 3;
}

TEST(a_point_is_found_again_at_its_distance)
{
    for (int round = 0; round < 30; round++) {
        Path path =
            test_path(str_format(test_arena, "M0,0 %s", test_random_commands("CQA", 1, 99)));
        Curve curve = path_curve(&path, 1);
        double t = test_random(0, 1);
        PathPosition at = measure_at(path_measure(test_arena, &path), length_by_chords(&curve, t));

        assert_vec_near(at.point, curve_point(&curve, t), 1e-8);
        assert_vec_near(at.direction, vec_unit(curve_velocity(&curve, t)), 1e-6);
    }
}

TEST_EACH(a_near_cusp_is_measured_as_well_as_a_cusp, 8)
{
    Path path = test_path(str_format(test_arena, "M3,-1 C-3,2 0,-4 12,%.17g", 8 + pow(10, -_i)));
    Curve curve = path_curve(&path, 1);
    double length = measure_length(path_measure(test_arena, &path));

    assert_near(length / length_by_chords(&curve, 1), 1, 1e-9);
}

TEST(a_vertex_belongs_to_the_later_segment)
{
    const PathMeasure *measure = measure_of("M1,1 h0 h10 h0 v10 h0");

    assert_vec_near(measure_at(measure, -5).direction, vec(1, 0), 0);
    assert_vec_near(measure_at(measure, 10).direction, vec(0, 1), 0);
    ck_assert_uint_eq(measure_at(measure, 10).segment, 4);
    assert_vec_near(measure_at(measure, 99).point, vec(11, 11), 0);
    assert_vec_near(measure_at(measure, 99).direction, vec(0, 1), 0);
}

TEST(a_path_without_length_points_along_x)
{
    PathPosition at = measure_at(measure_of("M3,4 z"), 1);

    assert_vec_near(at.point, vec(3, 4), 0);
    assert_vec_near(at.direction, vec(1, 0), 0);
}

TEST(a_control_point_on_its_end_gives_way_to_the_next)
{
    const PathMeasure *measure = measure_of("M0,0 C0,0 3,4 9,4 C9,9 13,12 13,12");

    assert_vec_near(measure_at(measure, 0).direction, vec(0.6, 0.8), 1e-15);
    assert_vec_near(measure_at(measure, 99).direction, vec(0.8, 0.6), 1e-15);
}

TEST(a_length_beyond_doubles_is_infinite)
{
    ck_assert(isinf(measure_length(measure_of("M-1e308,0 C1e308,1e308 -1e308,0 1e308,0 h-1"))));
}

TEST(bounds_are_tight)
{
    Path arch = test_path("M-50,-50 M0,0 C0,-8 10,-8 10,0 M99,99");
    Path tilted = test_path("M0,0 A5,3 45 1 0 1,1 z");

    assert_box_near(path_bounds(&arch), box_at(0, -6, 10, 6), 1e-12);
    assert_vec_near(box_size(path_bounds(&tilted)), vec(2 * sqrt(17), 2 * sqrt(17)), 1e-9);
}

TEST(arcs_stay_arcs_under_any_matrix)
{
    for (int round = 0; round < 200; round++) {
        Path path = test_path(str_format(test_arena, "M0,0 %s", test_random_commands("a", 1, 50)));
        Matrix m = {
            test_random(-2, 2), test_random(-2, 2), test_random(-2, 2), test_random(-2, 2), 5, 7};
        Path image = {0};

        path_append(test_arena, &image, &path, &m);

        Curve before = path_curve(&path, 1), after = path_curve(&image, 1);

        assert_vec_near(curve_point(&after, 0.3), matrix_apply(&m, curve_point(&before, 0.3)),
                        1e-4);
    }
}

TEST_EACH(cubics_keep_within_the_tolerance_of_their_arc, 7)
{
    Path path = test_path("M100,0 A100,100 0 1 1 0,-100");
    CubicPiece pieces[SEGMENT_MAX_CUBICS];
    double tolerance = pow(10, -_i);
    size_t count = segment_to_cubics(vec(100, 0), &path.items[1], tolerance, pieces);

    for (size_t i = 0; i < count; i++) {
        Curve cubic = {CURVE_CUBIC, i ? pieces[i - 1].to : vec(100, 0), pieces[i].to,
                       .control = {pieces[i].control1, pieces[i].control2}};

        for (int step = 0; step <= 10; step++)
            assert_near(vec_length(curve_point(&cubic, step / 10.0)), 100, tolerance);
    }
}

TEST(the_fill_rule_decides_what_a_path_contains)
{
    Path rings = test_path("M-9,0 A9,9 0 0 1 9,0 A9,9 0 0 1 z M-3,-3 h6 v6 h-6");

    ck_assert(path_contains(&rings, vec(0, 0), false));
    ck_assert(!path_contains(&rings, vec(0, 0), true));
    ck_assert(path_contains(&rings, vec(6.3, 6.3), true));
    ck_assert(!path_contains(&rings, vec(6.4, 6.4), false));
    ck_assert(!path_contains(&rings, vec(-10, 0), false));
}
