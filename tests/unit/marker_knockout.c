#include "marker/knockout.h"
#include "path/shapes.h"
#include "support/paths.h"

static const double STROKE_WIDTH = 16;

/* The rule for one side, straight from the manual: x runs outward. */
static bool is_cut(const KnockoutSide *side, double x, double y)
{
    double half = (side->height < 0 ? STROKE_WIDTH : side->height) / 2;
    bool on_stroke = fabs(y) < STROKE_WIDTH / 2;
    double along = (x - side->offset) / side->width, across = fabs(y) / half;

    if (x < side->offset)
        return on_stroke;
    if (side->shape == KNOCKOUT_STRAIGHT || along > 1)
        return false;
    if (side->inverted)
        along = 1 - along;

    bool in_shape = side->shape == KNOCKOUT_ELLIPSE    ? hypot(along, across) < 1
                    : side->shape == KNOCKOUT_TRIANGLE ? along + across < 1
                                                       : across < 1;

    return side->inverted ? on_stroke && !in_shape : in_shape;
}

static KnockoutSide random_side(void)
{
    return (KnockoutSide){.shape = (KnockoutShape)test_random(0, 4),
                          .inverted = test_random(0, 1) < 0.5,
                          .offset = greater(test_random(-4, 8), 0),
                          .width = test_random(1, 10),
                          .height = test_random(-8, 30)};
}

TEST(every_shape_cuts_what_the_rule_says)
{
    for (int round = 0; round < 200; round++) {
        Knockout knockout = {random_side(), random_side(), 0};
        Path hole = knockout_outline(test_arena, &knockout, STROKE_WIDTH);

        for (int probe = 0; probe < 60; probe++) {
            Vec at = vec(test_random(-20, 20), test_random(-16, 16));

            ck_assert(path_contains(&hole, at, true) ==
                      is_cut(at.x < 0 ? &knockout.left : &knockout.right, fabs(at.x), at.y));
        }
    }
}

TEST(the_drafts_chevron_is_allowed_and_its_crossed_triangles_are_not)
{
    KnockoutSide back = {KNOCKOUT_TRIANGLE, true, -4, 8, -1},
                 tip = {KNOCKOUT_TRIANGLE, false, 0, 8, -1};
    KnockoutSide crossed = {KNOCKOUT_TRIANGLE, false, -4, 8, -1};
    Path chevron = knockout_outline(test_arena, &(Knockout){back, tip, 0}, STROKE_WIDTH);
    Path want = test_path("M0,-8 L8,0 L0,8 H-4 L4,0 L-4,-8 z");

    assert_same_path(&chevron, &want, 0);
    ck_assert_uint_eq(knockout_outline(test_arena, &(Knockout){crossed, crossed, 0}, 16).count, 0);
    ck_assert_uint_eq(knockout_outline(test_arena, &(Knockout){0}, 16).count, 0);
}

TEST(the_bleed_widens_only_what_reaches_the_edge)
{
    KnockoutSide bar = {KNOCKOUT_RECTANGLE, false, 0, 5, -1},
                 dot = {KNOCKOUT_ELLIPSE, false, 0, 3, 6};
    Path gap = knockout_outline(test_arena, &(Knockout){bar, bar, 1}, STROKE_WIDTH);
    Path ring = knockout_outline(test_arena, &(Knockout){dot, dot, 1}, STROKE_WIDTH);

    assert_box_near(path_bounds(&gap), box_at(-5, -9, 10, 18), 0);
    assert_box_near(path_bounds(&ring), box_at(-3, -3, 6, 6), 1e-12);
}

TEST(layers_remove_the_union_of_overlapping_holes)
{
    Path holes[60] = {{0}};

    for (size_t i = 1; i < COUNT_OF(holes); i++)
        path_add_ellipse(test_arena, &holes[i], vec(test_random(0, 40), test_random(0, 90)),
                         vec(5, 5));

    HoleLayers layers = knockout_layers(test_arena, test_scratch, holes, COUNT_OF(holes));

    ck_assert_uint_lt(layers.count, 15);
    for (int probe = 0; probe < 200; probe++) {
        Vec at = vec(test_random(0, 40), test_random(0, 90));
        bool in_hole = false, in_layer = false;

        for (size_t i = 0; i < COUNT_OF(holes); i++)
            in_hole |= path_contains(&holes[i], at, true);
        ARRAY_EACH (layer, &layers)
            in_layer |= path_contains(layer, at, true);
        ck_assert(in_hole == in_layer);
    }
}
