#include "stroke/join.h"
#include "support/paths.h"

/* Two arcs of radius 50 about (0, ±40), meeting at (±30, 0). */
static const char LENS[] = "M-30,0 A50,50 0 0 1 30,0 A50,50 0 0 1 z";

static Box ink_of(const char *data, LineJoin join, double miter_limit)
{
    Path path = test_path(data);
    StrokeStyle style = {.width = 20, .join = join, .miter_limit = miter_limit};
    Path outline = stroke_outline(test_arena, &path, &style, 0.001, BOX_EVERYTHING);

    return path_bounds(&outline);
}

static PathJoins joins_of(const char *data, LineJoin join, double miter_limit)
{
    Path path = test_path(data);

    return stroke_joins(test_arena, &path,
                        &(StrokeStyle){.width = 20, .join = join, .miter_limit = miter_limit});
}

TEST(a_miter_past_its_limit_is_a_bevel_or_is_clipped)
{
    const char *wedge = "M-120,-50 L0,0 L-120,50"; /* the sine of half its angle is 5/13 */

    assert_near(ink_of(wedge, JOIN_MITER, 2.6).x1, 26, 1e-9);
    assert_near(ink_of(wedge, JOIN_MITER, 2.59).x1, 50.0 / 13, 1e-9);
    assert_near(ink_of(wedge, JOIN_MITER_CLIP, 2).x1, 20, 1e-9);
    assert_near(ink_of(wedge, JOIN_MITER_CLIP, 9).x1, 26, 1e-9);
    assert_near(ink_of("M-50,0 H0 H-50", JOIN_MITER_CLIP, 3).x1, 30, 1e-9);
}

TEST(arcs_extend_the_edges_until_their_circles_meet)
{
    double tip = sqrt(60 * 60 - 40 * 40);

    assert_box_near(ink_of(LENS, JOIN_ARCS, 4), box_at(-tip, -20, 2 * tip, 40), 0.002);
    assert_near(joins_of(LENS, JOIN_ARCS, 4).items[0].ratio, (tip - 30) / 10, 1e-12);
}

TEST(an_arcs_join_is_cut_at_the_miter_limit)
{
    assert_near(ink_of(LENS, JOIN_ARCS, 1.2).x1, 42, 1e-9);
    ck_assert(joins_of(LENS, JOIN_ARCS, 1.2).items[0].exceeded);
}

TEST(an_arc_meets_a_line)
{
    assert_near(ink_of("M-30,0 A50,50 0 0 1 30,0 z", JOIN_ARCS, 9).x1, sqrt(60 * 60 - 30 * 30),
                1e-9);
}

TEST(hollow_edges_meet_too)
{
    /* Circles of radius 500 about (400, ±300); the edges have radius 490. */
    const char *flared = "M-100,-300 A500,500 0 0 0 0,0 A500,500 0 0 0 -100,300";

    assert_near(ink_of(flared, JOIN_ARCS, 9).x1, 400 - sqrt(490 * 490 - 300 * 300), 1e-9);
}

TEST(lines_and_circles_that_do_not_meet_give_a_miter)
{
    /* Circles of radius 25 about (7, ±24); edges of radius 15 pass each other by. */
    const char *flared = "M-18,-24 A25,25 0 0 0 0,0 A25,25 0 0 0 -18,24";

    assert_near(ink_of(flared, JOIN_ARCS, 9).x1, 10 * 25.0 / 7, 1e-9);
    assert_near(ink_of("M-120,-50 L0,0 L-120,50", JOIN_ARCS, 9).x1, 26, 1e-9);
    assert_near(ink_of("M-120,-50 L0,0 L-120,50", JOIN_ARCS, 2).x1, 20, 1e-9);
}

TEST(curvature_is_exact_on_every_kind_of_curve)
{
    PathJoins joins =
        joins_of("M0,-3 A5,3 0 0 1 5,0 q2,0 2,3 c3,0 5,-4 9,9 c0,0 5,0 5,5", JOIN_ARCS, 4);

    assert_near(joins.items[0].corner.incoming_curvature, 5.0 / 9, 1e-12);
    assert_near(joins.items[0].corner.outgoing_curvature, 0.5 * 6 / 8, 1e-12);
    assert_near(joins.items[1].corner.outgoing_curvature, 2.0 / 3 * -12 / 27, 1e-12);
    assert_near(joins.items[2].corner.outgoing_curvature, 0, 0);
}

TEST(joins_are_listed_with_their_ratios)
{
    PathJoins joins = joins_of("M0,0 h20 h0 h20 v30 z M0,0 h5", JOIN_MITER, 3);

    ck_assert_uint_eq(joins.count, 3);
    assert_near(joins.items[0].ratio, M_SQRT2, 1e-12);
    assert_near(joins.items[1].ratio, sqrt(5), 1e-12);
    assert_near(joins.items[2].ratio, sqrt(10), 1e-12);
    ck_assert(!joins.items[1].exceeded && joins.items[2].exceeded);
    ck_assert_uint_eq(joins.items[2].segment, 5);
}
