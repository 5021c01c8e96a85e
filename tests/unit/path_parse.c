#include "path/parse.h"
#include "path/shapes.h"
#include "support/paths.h"

static const char *const TWINS[][2] = {
    /* The grammar */
    {"M100-200L.6.5 1e1-2.E+1", "M 100 -200 L 0.6 0.5 L 10 -20"},
    {"m1,2 3,4 5,6", "M1,2 L4,6 L9,12"},
    {"M1,2 H5 6 V7 h-1 v-2", "M1,2 L5,2 L6,2 L6,7 L5,7 L5,5"},
    {"M0,0 a5,5 0 0110,0", "M0,0 A5 5 0 0 1 10 0"},
    {"\tM0,0\n\fL1,1,\rL2,2 ", "M0,0 L1,1 L2,2"},
    {"M5,5 h10 z l0,10", "M5,5 L15,5 Z M5,5 L5,15"},
    {"M5,5 h10 z m1,1 h1", "M5,5 L15,5 Z M6,6 L7,6"},
    {"M5,5 h10 z z z", "M5,5 L15,5 Z"},

    /* Smooth curves reflect only their own kind. */
    {"M0,0 C0,5 5,9 10,10 s8,5 10,0", "M0,0 C0,5 5,9 10,10 C15,11 18,15 20,10"},
    {"M0,0 Q5,9 10,10 S18,15 20,10", "M0,0 Q5,9 10,10 C10,10 18,15 20,10"},
    {"M0,0 Q5,5 10,0 t10,0 10,0", "M0,0 Q5,5 10,0 Q15,-5 20,0 Q25,5 30,0"},
    {"M0,0 C1,1 5,5 10,0 T20,0", "M0,0 C1,1 5,5 10,0 Q10,0 20,0"},
    {"M0,0 Q3,6 9,0", "M0,0 C2,4 5,4 9,0"},

    /* Arcs out of range */
    {"M0,0 A0,5 0 0 1 10,0", "M0,0 L10,0"},
    {"M0,0 A5,5 0 1 1 0,0 L1,1", "M0,0 L1,1"},
    {"M0,0 A-9,-7 0 0 1 10,0", "M0,0 A9,7 0 0 1 10,0"},
    {"M0,0 A1,2 0 0 1 10,0", "M0,0 A5,10 0 0 1 10,0"},
    {"M0,0 A1e-300,1e-300 0 0 1 10,0", "M0,0 A5,5 0 0 1 10,0"},
    {"M0,0 A9,7 750 0 1 10,0", "M0,0 A9,7 30 0 1 10,0"},

    /* Bearings */
    {"M0,0 B90 h10 v5 l1,2 m1,0", "M0,0 L0,10 L-5,10 L-7,11 M-7,12"},
    {"M0,0 B90 H10 V5 L1,2", "M0,0 L10,0 L10,5 L1,2"},
    {"M0,0 L3,4 b0 h5", "M0,0 L3,4 L6,8"},
    {"M0,0 L0,4 B30 b60 b45 45 h5", "M0,0 L0,4 L-5,4"},
    {"M0,0 B90 L5,0 M1,1 b90 h1", "M0,0 L5,0 M1,1 L0,1"},
    {"M0,0 A5,5 0 0 1 10,0 b0 h3", "M0,0 A5,5 0 0 1 10,0 L10,3"},
    {"M0,0 v5 h0 b0 h3", "M0,0 L0,5 L0,5 L0,8"},
    {"M0,0 h4 v3 z b0 h5", "M0,0 h4 v3 z M0,0 L-4,-3"},
    {"M0,0 B90 a9,7 10 0 1 10,0", "M0,0 A9,7 100 0 1 0,10"},

    /* Catmull-Rom */
    {"M0,0 R6,6 12,0 18,12", "M0,0 M6,6 C8,6 10,-1 12,0"},
    {"M6,6 R6,6 12,0 18,12 l1,1", "M6,6 C7,5 10,-1 12,0 L13,1"},
    {"M1,1 r6,6 12,0 18,12 24,0", "M1,1 M7,7 C9,7 11,0 13,1 C15,2 17,13 19,13"},
};

TEST_EACH(data_draws_the_same_as_its_plain_twin, COUNT_OF(TWINS))
{
    Path got = test_path(TWINS[_i][0]), want = test_path(TWINS[_i][1]);

    assert_same_path(&got, &want, 1e-12);
}

static const char *const COMPLETED[][2] = {
    {"M1,2 h9 C9,9 5,9 z", "M1,2 h9 C9,9 5,9 1,2"},
    {"M1,2 h9 c1,1 z", "M1,2 h9 C11,3 1,2 1,2"},
    {"M1,2 h9 v9 Lz", "M1,2 h9 v9 L1,2"},
    {"M1,2 q3,3 9,0 Tz", "M1,2 q3,3 9,0 T1,2"},
    {"M1,2 h9 a9,9 0 1 1Z", "M1,2 h9 A9,9 0 1 1 1,2"},
    {"M1,2 Q5,5 9,2 5,-5 z", "M1,2 Q5,5 9,2 Q5,-5 1,2"},
};

TEST_EACH(a_completing_z_closes_and_adds_no_segment, COUNT_OF(COMPLETED))
{
    Path got = test_path(COMPLETED[_i][0]), want = test_path(COMPLETED[_i][1]);

    ARRAY_LAST(&want).closes = true;
    assert_same_path(&got, &want, 0);
}

static const struct {
    const char *data;
    size_t segments, offset;
    const char *message;
} ERRORS[] = {
    {"M 10,10 L 20,20,30", 2, 18, "expected a number after \"L 20,20,30\""},
    {"L 1 1", 0, 0, "expected M or m at the start"},
    {"B30 M0,0", 0, 0, "expected M or m"},
    {"M0,0 L1,1 X", 2, 10, "expected a command after \"L1,1\""},
    {"M0,0 L1,1,", 2, 10, "expected a number"},
    {"M,0,0", 0, 1, "expected a number"},
    {"M0,0 h1 z 5", 3, 10, "expected a command"},
    {"M0,0 A1,1 0 2 0 1,1", 1, 12, "expected a flag"},
    {"M0,0 h5 C1,1 2 z", 2, 15, "expected a number"},
    {"M0,0 h5 Hz", 2, 9, "expected a number"},
    {"M0,0 R1,1 2,2", 1, 13, "expected a number"},
    {"M0,0 R1,1 2,2 3,3 4", 3, 19, "expected a number"},
    {"M0,0 L1e999,0", 1, 6, "expected a number"},
    {"M1e308,0 h1e308", 1, 15, "too large"},
};

TEST_EACH(bad_data_is_drawn_up_to_the_error, COUNT_OF(ERRORS))
{
    PathReport report;
    Path path = path_parse(test_arena, str(ERRORS[_i].data), true, &report);

    ck_assert(report.failed);
    ck_assert_uint_eq(path.count, ERRORS[_i].segments);
    ck_assert_uint_eq(report.offset, ERRORS[_i].offset);
    assert_contains(report.message, ERRORS[_i].message);
}

TEST(blank_data_is_no_error)
{
    ck_assert_uint_eq(test_path(" \n").count, 0);
}

static const char *const DRAFTS[] = {"M0,0 h1 B9 h1", "M0,0 h1 r1,1 2,2 3,3", "M0,0 h1 q1,1 z"};

TEST_EACH(draft_commands_are_noted_or_refused, COUNT_OF(DRAFTS))
{
    PathReport report;

    path_parse(test_arena, str(DRAFTS[_i]), true, &report);
    ck_assert(!report.failed && report.draft_feature);
    ck_assert_uint_eq(path_parse(test_arena, str(DRAFTS[_i]), false, &report).count, 2);
    ck_assert(report.failed);
}

TEST(a_bearing_equals_a_rotation)
{
    for (int round = 0; round < 100; round++) {
        const char *commands = test_random_commands("mlhvcsqtarz", 12, 50);
        double angle = test_random(-720, 720);
        Matrix rotation = matrix_rotation(angle);
        Path plain = test_path(str_format(test_arena, "M0,0 %s", commands)), rotated = {0};
        Path turned = test_path(str_format(test_arena, "M0,0 B%.17g %s", angle, commands));

        path_append(test_arena, &rotated, &plain, &rotation);
        assert_same_path(&turned, &rotated, 1e-5);
    }
}

TEST(a_pentagon_that_returns_by_rounding_closes_without_a_speck)
{
    Path path = test_path("M0,0 B36 h47 b72 h47 b72 h47 b72 h47 b72 h47 z");

    ck_assert(!path_segment_has_length(&path, path.count - 1));
}

TEST(an_odd_point_list_keeps_its_whole_pairs)
{
    PathReport report;
    Path got = path_parse_points(test_arena, str("1,2 3-4,5 6 7"), true, &report);
    Path want = test_path("M1,2 3,-4 5,6 z");

    assert_same_path(&got, &want, 0);
    ck_assert(report.failed);
}

TEST(basic_shapes_are_their_equivalent_paths)
{
    Path got = {0};
    Path want =
        test_path("M1,2 H11 V8 H1 z"
                  "M3,2 H9 A2,3 0 0 1 11,5 V5 A2,3 0 0 1 9,8 H3 A2,3 0 0 1 1,5 V5 A2,3 0 0 1 z"
                  "M4,2 A3,4 0 0 1 1,6 A3,4 0 0 1 -2,2 A3,4 0 0 1 1,-2 A3,4 0 0 1 z");

    path_add_rect(test_arena, &got, box_at(1, 2, 10, 6), vec(2, 0));
    path_add_rect(test_arena, &got, box_at(1, 2, 10, 6), vec(2, 9));
    path_add_ellipse(test_arena, &got, vec(1, 2), vec(3, 4));
    assert_same_path(&got, &want, 0);
}
