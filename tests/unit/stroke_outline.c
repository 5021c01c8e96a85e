/* Outlines against Cairo's stroker, and against 11.4.7 point by point. */
#include "stroke/join.h"
#include "support/paths.h"

#include <cairo.h>
#include <stdlib.h>

enum { SIZE = 120 };

#define CANVAS box_at(0, 0, SIZE, SIZE)

static void add_to_cairo(cairo_t *cr, const Path *path)
{
    ARRAY_EACH (segment, path) {
        CubicPiece pieces[SEGMENT_MAX_CUBICS];
        size_t count = 0;

        if (segment->kind == SEGMENT_MOVE)
            cairo_move_to(cr, segment->to.x, segment->to.y);
        else if (segment->kind == SEGMENT_LINE)
            cairo_line_to(cr, segment->to.x, segment->to.y);
        else if (segment->kind != SEGMENT_CLOSE)
            count = segment_to_cubics(segment[-1].to, segment, 0.001, pieces);
        for (const CubicPiece *p = pieces; p < pieces + count; p++)
            cairo_curve_to(cr, p->control1.x, p->control1.y, p->control2.x, p->control2.y, p->to.x,
                           p->to.y);
        if (segment->closes)
            cairo_close_path(cr);
    }
}

/* The coverage of each pixel: stroked by Cairo if there is a style, else filled. */
static const unsigned char *rasterise(const Path *path, const StrokeStyle *style)
{
    unsigned char *pixels = ARENA_ARRAY(test_arena, unsigned char, (size_t)SIZE *SIZE);
    cairo_surface_t *surface =
        cairo_image_surface_create_for_data(pixels, CAIRO_FORMAT_A8, SIZE, SIZE, SIZE);
    cairo_t *cr = cairo_create(surface);

    cairo_set_tolerance(cr, 0.005);
    add_to_cairo(cr, path);
    if (style) {
        cairo_set_line_width(cr, style->width);
        cairo_set_line_cap(cr, (cairo_line_cap_t)style->cap);
        cairo_set_line_join(cr, (cairo_line_join_t)style->join);
        cairo_set_miter_limit(cr, style->miter_limit);
        cairo_set_dash(cr, style->dashes.lengths, (int)style->dashes.count, style->dashes.offset);
        cairo_stroke(cr);
    } else {
        cairo_fill(cr);
    }
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    return pixels;
}

static int largest_difference(const unsigned char *a, const unsigned char *b, Box within)
{
    int largest = 0;

    for (int y = (int)within.y0; y < (int)within.y1; y++) {
        for (int x = (int)within.x0; x < (int)within.x1; x++) {
            int difference = abs(a[y * SIZE + x] - b[y * SIZE + x]);

            largest = difference > largest ? difference : largest;
        }
    }
    return largest;
}

static Path outline_of(const char *data, StrokeStyle style)
{
    Path path = test_path(data);

    return stroke_outline(test_arena, &path, &style, 0.002, BOX_EVERYTHING);
}

static const char *random_data(const char *letters)
{
    return str_format(test_arena, "M30,40 %s", test_random_commands(letters, 4, SIZE));
}

static StrokeStyle random_style(int joins, bool dashed)
{
    StrokeStyle style = {test_random(1, 14), (LineCap)test_random(0, 3),
                         (LineJoin)test_random(0, joins), test_random(1, 6), .dashes = {0}};
    double *lengths = ARENA_ARRAY(test_arena, double, 4);

    for (int i = 0; i < 4; i++)
        lengths[i] = test_random(2, 30);
    if (dashed)
        style.dashes = (DashPattern){lengths, 4, test_random(0, 99)};
    return style;
}

static void assert_matches_cairo(const char *data, StrokeStyle style)
{
    Path path = test_path(data), outline = outline_of(data, style);
    int difference =
        largest_difference(rasterise(&outline, NULL), rasterise(&path, &style), CANVAS);

    ck_assert_msg(difference < 48, "%s differs by %d with width %g, cap %d, join %d", data,
                  difference, style.width, style.cap, style.join);
}

TEST(polylines_match_cairo)
{
    for (int round = 0; round < 60; round++) {
        const char *data = random_data("LLLM");

        assert_matches_cairo(round % 3 ? data : str_format(test_arena, "%s L60,70 z", data),
                             random_style(3, round % 2));
    }
}

/* Cairo goes wrong in bends tighter than the stroke, and joins dashes to chords, not tangents. */
TEST(gentle_curves_match_cairo)
{
    for (int round = 0; round < 30; round++) {
        StrokeStyle style = random_style(3, round % 2);
        const char *data = str_format(test_arena, "M10,%g C40,%g 70,%g 100,60 A50,40 %g 0 1 20,90",
                                      test_random(10, 50), test_random(0, 60), test_random(0, 60),
                                      test_random(0, 180));

        if (style.dashes.count)
            style.join = JOIN_ROUND;
        assert_matches_cairo(data, style);
    }
}

static double distance_to_path(const Path *path, Vec point)
{
    double nearest = INFINITY;

    for (size_t i = 1; i < path->count; i++) {
        Curve curve = path_curve(path, i);

        for (int step = 0; step <= 400; step++)
            nearest =
                lesser(vec_length(vec_sub(curve_point(&curve, step / 400.0), point)), nearest);
    }
    return nearest;
}

static const char *const TIGHT[] = {
    "M20,90 C100,10 20,10 100,90",                    /* a cusp */
    "M20,90 C101,10 20,10 100,90",                    /* nearly one */
    "M40,60 C140,60 -20,60 80,60",                    /* there and back along a line */
    "M55,60 a5,5 0 0 1 10,0 a5,5 0 0 1 z",            /* a circle inside its own stroke */
    "M30,60 a30,.01 0 0 1 60,0 a30,.01 0 1 1 -9,0.1", /* the tips of a thin ellipse */
    "M60,60 h1 v1 h-2 v-3 l9,1",                      /* segments shorter than the width */
};

TEST_EACH(a_round_stroke_is_all_within_half_its_width, COUNT_OF(TIGHT) + 6)
{
    const char *data = (size_t)_i < COUNT_OF(TIGHT) ? TIGHT[_i] : NULL;

    for (int i = (int)COUNT_OF(TIGHT); i <= _i; i++)
        data = random_data("CQL");

    Path path = test_path(data);
    Path outline = outline_of(data, (StrokeStyle){50, CAP_ROUND, JOIN_ROUND, .miter_limit = 4});
    const unsigned char *pixels = rasterise(&outline, NULL);

    for (int y = 0; y < SIZE; y += 5) {
        for (int x = 0; x < SIZE; x += 3) {
            double distance = distance_to_path(&path, vec(x + 0.5, y + 0.5));

            if (fabs(distance - 25) > 1)
                ck_assert_msg(abs(pixels[y * SIZE + x] - (distance < 25 ? 255 : 0)) < 8,
                              "%s: %d at %d,%d", data, pixels[y * SIZE + x], x, y);
        }
    }
}

TEST(a_tight_arc_sweeps_past_its_centre)
{
    Path outline = outline_of("M5,0 A5,5 0 0 1 0,5", (StrokeStyle){.width = 40});

    ck_assert(path_contains(&outline, vec(17, 17), false));
    ck_assert(path_contains(&outline, vec(-10, -10), false));
    ck_assert(!path_contains(&outline, vec(-11, -11), false));
    ck_assert(!path_contains(&outline, vec(-3, 3), false));
}

TEST(culling_changes_nothing_in_sight)
{
    for (int round = 0; round < 80; round++) {
        Path path = test_path(random_data("LCQAZ"));
        StrokeStyle style = random_style(5, round % 2);
        Box band = box_at(floor(test_random(0, 60)), floor(test_random(0, 100)), 60, 20);
        Path whole = stroke_outline(test_arena, &path, &style, 0.01, BOX_EVERYTHING);
        Path part = stroke_outline(test_arena, &path, &style, 0.01, band);

        ck_assert_int_lt(largest_difference(rasterise(&whole, NULL), rasterise(&part, NULL), band),
                         24);
    }
}

TEST(bounds_and_reach_hold_the_outline)
{
    for (int round = 0; round < 300; round++) {
        Path path = test_path(random_data("LCQAZ"));
        StrokeStyle style = random_style(5, round % 4 == 0);
        Path outline = stroke_outline(test_arena, &path, &style, 0.05, BOX_EVERYTHING);
        Box ink = path_bounds(&outline), bounds = stroke_bounds(&path, &style);

        ck_assert(box_contains(box_grow(bounds, 1e-6), ink));
        ck_assert(box_contains(box_grow(path_bounds(&path), stroke_reach(&style) + 1e-6), ink));
        if (!style.dashes.count && !box_is_empty(ink))
            ck_assert(box_contains(box_grow(ink, style.width / 2 + 0.1), bounds));
    }
}

TEST(a_butt_end_adds_nothing_to_the_bounds)
{
    Path arch = test_path("M0,0 C0,-80 100,-80 100,0");

    assert_box_near(stroke_bounds(&arch, &(StrokeStyle){.width = 10}), box_at(-5, -65, 110, 65),
                    1e-9);
}

TEST(a_subpath_without_length_is_its_caps)
{
    StrokeStyle style = {.width = 4, .cap = CAP_SQUARE};
    Path dots = test_path("M5,5 z M20,5 h0 M90,90");
    Path outline = stroke_outline(test_arena, &dots, &style, 0.1, BOX_EVERYTHING);

    ck_assert(stroke_needs_outline(&dots, &style));
    assert_box_near(path_bounds(&outline), box_at(3, 3, 19, 4), 0);
    ck_assert(path_contains(&outline, vec(6.9, 6.9), false));
    ck_assert_uint_eq(outline_of("M5,5 z", (StrokeStyle){.width = 4}).count, 0);
}

TEST(dashes_without_length_follow_the_path)
{
    StrokeStyle style = {2, CAP_SQUARE, .dashes = {(double[]){0, 50}, 2, 0}};
    Path outline = outline_of("M0,0 L60,80", style);

    /* Two turned squares: the third would start where the path ends. */
    assert_box_near(path_bounds(&outline), box_at(-1.4, -1.4, 32.8, 42.8), 1e-12);
}

TEST(a_dash_over_the_start_of_a_closed_subpath_is_joined)
{
    StrokeStyle style = {4, CAP_ROUND, JOIN_MITER, 4, {(double[]){12, 6}, 2, 0}};
    Path joined = outline_of("M0,0 h10 v10 h-10 z", style);
    Path open = outline_of("M0,0 h10 v10 h-10 v-10", style);
    Path in_gap = outline_of("M0,0 h15 v10 h-15 z", style);

    ck_assert(path_contains(&joined, vec(-1.9, -1.9), false));
    ck_assert(!path_contains(&open, vec(-1.9, -1.9), false));
    ck_assert(!path_contains(&in_gap, vec(-1.9, -1.9), false));
    ck_assert(path_contains(&in_gap, vec(-1.3, -1.3), false));
}

TEST(only_dashes_in_sight_are_spent)
{
    StrokeStyle style = {1, .miter_limit = 1, .dashes = {(double[]){3, 1}, 2, 0}};
    Path path = test_path("M-4e9,5 H4e9 M-2e9,60 A2e9,2e9 0 0 1 0,60 C9e9,9e9 -9e9,9e9 9e9,0");
    Path outline = stroke_outline(test_arena, &path, &style, 0.1, CANVAS);

    ck_assert_uint_lt(test_job->spent[BURIN_LIMIT_DASHES], 200);
    ck_assert(path_contains(&outline, vec(42.9, 5), false));
    ck_assert(!path_contains(&outline, vec(43.1, 5), false));
}

TEST(a_deep_zoom_flattens_only_what_it_shows)
{
    Path circle = test_path("M0,60 a1e9,1e9 0 0 1 2e9,0 a1e9,1e9 0 0 1 z");
    Path outline = stroke_outline(test_arena, &circle, &(StrokeStyle){.width = 10}, 0.1, CANVAS);

    ck_assert_uint_lt(outline.count, 300);
    ck_assert(path_contains(&outline, vec(4.8, 110), false));
    ck_assert(!path_contains(&outline, vec(5.2, 110), false));
}

JOB_BODY static void outline_tiny_dashes(void)
{
    outline_of("M0,0 h100", (StrokeStyle){1, .dashes = {(double[]){1e-9, 1e-9}, 2, 0}});
}

TEST(too_many_dashes_pass_the_limit)
{
    JOB_RUN(test_job, outline_tiny_dashes());
    ck_assert_int_eq(job_finish(test_job), BURIN_ERROR_LIMIT);
}

JOB_BODY static void outline_absurd_path(void)
{
    static const double SIZES[] = {1e-320, 1e-160, 1e-9, 1, 1e17, 1e160, 8e307};
    double size = SIZES[(size_t)test_random(0, 7)];
    const char *data = str_format(test_arena, "M0,0 %s", test_random_commands("LCQAZ", 3, size));
    Path path = test_path(data);
    StrokeStyle style = random_style(5, test_random(0, 1) < 0.5);

    style.width = SIZES[(size_t)test_random(0, 7)];

    Path outline = stroke_outline(test_scratch, &path, &style, 0.1, CANVAS);

    ARRAY_EACH (segment, &outline) {
        if (!vec_is_finite(segment->to))
            ck_abort_msg("%s has a point that is not finite", data);
    }
}

TEST(absurd_numbers_give_finite_points_or_a_limit)
{
    test_job->settings.limits.of[BURIN_LIMIT_MEMORY] = 1 << 21;
    for (int round = 0; round < 150; round++) {
        ArenaMark mark = arena_mark(test_scratch);

        JOB_RUN(test_job, outline_absurd_path());
        ck_assert(test_job->status == BURIN_OK || test_job->status == BURIN_ERROR_LIMIT);
        test_job->status = BURIN_OK;
        arena_release(test_scratch, mark);
    }
}
