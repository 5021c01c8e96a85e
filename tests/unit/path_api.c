#include "support/paths.h"

#include <burin.h>

static const char ALL_LETTERS[] = "MmLlHhVvCcSsQqTtAaRrBbZz";

static burin_path_t *path_of(const char *data)
{
    burin_path_t *path = ARENA_OWN(test_arena, burin_path_create(), burin_path_destroy);

    ck_assert_int_eq(burin_path_set_data(path, data, NULL), BURIN_OK);
    return path;
}

static burin_path_t *random_path(void)
{
    return path_of(str_format(test_arena, "M1,2 %s", test_random_commands(ALL_LETTERS, 15, 100)));
}

static const char *data_of(burin_path_t *path)
{
    const char *data;

    ck_assert_int_eq(burin_path_get_data(path, &data), BURIN_OK);
    return data;
}

static double length_of(burin_path_t *path)
{
    double length;

    ck_assert_int_eq(burin_path_get_length(path, &length), BURIN_OK);
    return length;
}

static burin_path_position_t position_at(burin_path_t *path, double distance)
{
    burin_path_position_t position;

    ck_assert_int_eq(burin_path_get_position(path, distance, &position), BURIN_OK);
    return position;
}

static Vec as_vec(burin_point_t point)
{
    return vec(point.x, point.y);
}

TEST(segments_are_kept_as_written)
{
    ck_assert_str_eq(data_of(path_of("m1,2 3,4h.1-2B30r1,1,2,2,3,3,4,4q1e30,1z")),
                     "m 1 2 l 3 4 h 0.1 h -2 B 30 r 1 1 2 2 3 3 4 4 q 1e+30 1 z");
}

TEST(bad_data_gives_its_offset_and_what_came_before)
{
    burin_path_t *path = path_of("M9,9");
    burin_path_error_t error;

    ck_assert_int_eq(burin_path_set_data(path, "M1,1 L2,2,3 x", &error), BURIN_ERROR_SYNTAX);
    ck_assert_uint_eq(error.offset, 12);
    assert_contains(error.message, "L2,2,3");
    ck_assert_str_eq(data_of(path), "M 1 1 L 2 2");
}

TEST(edits_change_the_data_and_the_length)
{
    burin_path_t *path = path_of("M0,0 h3 z");
    burin_segment_t own;

    assert_near(length_of(path), 6, 0);
    burin_path_insert_segment(path, 2, &(burin_segment_t){'l', 2, (double[]){0, 4}});
    assert_near(length_of(path), 12, 0);
    burin_path_replace_segment(path, 1,
                               &(burin_segment_t){'a', 7, (double[]){1, 1, 0, 5, 0, 2, 0}});
    ck_assert(burin_path_get_segment(path, 1, &own));
    burin_path_insert_segment(path, 1, &own);
    burin_path_append_segment(path, &(burin_segment_t){'V', 1, (double[]){7}});
    burin_path_remove_segment(path, 3);
    ck_assert_str_eq(data_of(path), "M 0 0 a 1 1 0 1 0 2 0 a 1 1 0 1 0 2 0 z V 7");
    assert_near(length_of(path), 2 * M_PI + 11, 1e-12);
    burin_path_clear(path);
    ck_assert_str_eq(data_of(path), "");
    ck_assert(position_at(path, 0).segment == BURIN_NO_INDEX);
}

TEST(a_bad_edit_changes_nothing)
{
    burin_path_t *path = path_of("M0,0");
    const burin_segment_t line = {'L', 2, (double[]){1, 2}};
    const burin_segment_t bad[] = {{'X', 2, line.values}, {'L', 1, line.values},
                                   {'M', 0, NULL},        {'R', 2, line.values},
                                   {'L', 2, NULL},        {'h', 1, (double[]){NAN}}};

    for (size_t i = 0; i < COUNT_OF(bad); i++)
        ck_assert_int_eq(burin_path_append_segment(path, &bad[i]), BURIN_ERROR_ARGUMENT);
    ck_assert_int_eq(burin_path_insert_segment(path, 2, &line), BURIN_ERROR_ARGUMENT);
    ck_assert_int_eq(burin_path_replace_segment(path, 1, &line), BURIN_ERROR_ARGUMENT);
    ck_assert_int_eq(burin_path_remove_segment(path, 1), BURIN_ERROR_ARGUMENT);
    ck_assert_str_eq(data_of(path), "M 0 0");
}

TEST(a_list_without_its_moveto_draws_nothing)
{
    burin_path_t *path = path_of("M0,0 h5");

    burin_path_remove_segment(path, 0);
    assert_near(length_of(path), 0, 0);
}

TEST(a_position_names_the_segment_as_written)
{
    burin_path_t *path = path_of("M0,0 h10 B90 h10 z h5");
    burin_path_position_t at = position_at(path, 15);

    assert_vec_near(as_vec(at.point), vec(10, 5), 1e-12);
    assert_near(at.angle, 90, 1e-12);
    ck_assert_uint_eq(at.segment, 3);
    ck_assert_uint_eq(position_at(path, INFINITY).segment, 5);
}

TEST(serialising_then_parsing_is_the_identity)
{
    for (int round = 0; round < 40; round++) {
        burin_path_t *path = random_path(), *again = path_of(data_of(path));
        burin_segment_t a, b;

        ck_assert_uint_eq(burin_path_get_segment_count(again), burin_path_get_segment_count(path));
        for (size_t i = 0; burin_path_get_segment(path, i, &a); i++) {
            burin_path_get_segment(again, i, &b);
            ck_assert(a.command == b.command && a.count == b.count);
            for (size_t v = 0; v < a.count; v++)
                ck_assert(a.values[v] == b.values[v]);
        }
    }
}

TEST(normalising_keeps_length_and_shape)
{
    for (int round = 0; round < 40; round++) {
        burin_path_t *path = random_path();
        burin_path_t *normal = ARENA_OWN(test_arena, burin_path_copy(path), burin_path_destroy);
        double length = length_of(path), distance = test_random(0, length);
        burin_segment_t segment;

        ck_assert_int_eq(burin_path_normalize(normal), BURIN_OK);
        for (size_t i = 0; burin_path_get_segment(normal, i, &segment); i++)
            ck_assert(strchr("MLCZ", segment.command));
        assert_near(length_of(normal), length, length * 1e-6);
        assert_vec_near(as_vec(position_at(normal, distance).point),
                        as_vec(position_at(path, distance).point), length * 2e-6);
    }
}

TEST(interpolation_mixes_numbers_and_rounds_flags_up)
{
    burin_path_t *a = path_of("M0,0 A4,4 0 0 0 8,0 z"), *b = path_of("M4,8 A8,4 40 1 0 8,4 Z");

    ck_assert_int_eq(burin_path_interpolate(a, a, b, 0.25), BURIN_OK);
    ck_assert_str_eq(data_of(a), "M 1 2 A 5 4 10 1 0 8 1 z");
}

TEST(unlike_paths_switch_halfway)
{
    burin_path_t *a = path_of("M0,0 L1,1"), *b = path_of("M0,0 l2,2"), *mixed = path_of("");

    ck_assert(!burin_path_can_interpolate(a, b));
    burin_path_interpolate(mixed, a, b, 0.49);
    ck_assert_str_eq(data_of(mixed), "M 0 0 L 1 1");
    burin_path_interpolate(mixed, a, b, 0.5);
    ck_assert_str_eq(data_of(mixed), "M 0 0 l 2 2");
}

TEST(an_arc_converts_to_its_centre)
{
    burin_endpoint_arc_t arc = {{125, 75}, {225, 125}, 100, 50, 0, true, true};
    burin_center_arc_t found;

    ck_assert(burin_arc_to_center(&arc, &found));
    assert_vec_near(as_vec(found.center), vec(225, 75), 1e-12);
    assert_near(fabs(found.start_angle), 180, 1e-12);
    assert_near(found.sweep_angle, 270, 1e-12);
    arc.ry = 0;
    ck_assert(!burin_arc_to_center(&arc, &found));
}

TEST(arc_conversions_undo_each_other)
{
    for (int round = 0; round < 200; round++) {
        burin_center_arc_t arc = {.center = {test_random(-99, 99), test_random(-99, 99)},
                                  .rx = test_random(1, 99),
                                  .ry = test_random(1, 99),
                                  .rotation = test_random(0, 360),
                                  .start_angle = test_random(-180, 180),
                                  .sweep_angle = test_random(-359, 359)};
        burin_endpoint_arc_t ends;
        burin_center_arc_t again;

        burin_arc_to_endpoints(&arc, &ends);
        ck_assert(burin_arc_to_center(&ends, &again));
        assert_vec_near(as_vec(again.center), as_vec(arc.center), 1e-7);
        assert_near(again.start_angle, arc.start_angle, 1e-7);
        assert_near(again.sweep_angle, arc.sweep_angle, 1e-7);
    }
}

TEST(running_out_of_memory_leaves_the_path_as_it_was)
{
    burin_path_t *path = path_of("M0,0 q1,1 2,0 h3");
    burin_status_t status = BURIN_ERROR_MEMORY;

    for (long n = 1; status != BURIN_OK; n++) {
        ck_assert_int_eq(status, BURIN_ERROR_MEMORY);
        ck_assert_str_eq(data_of(path), "M 0 0 q 1 1 2 0 h 3");
        arena_fail_after(n);
        status = burin_path_normalize(path);
        arena_fail_after(0);
    }
    assert_contains(data_of(path), "L 5 0");
}
