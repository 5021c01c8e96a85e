#include "stroke/dash.h"
#include "support/paths.h"

typedef ARRAY(Vec) Pairs;

/* The steps of 11.4.7, one for one, with a negative offset wrapped. */
static Pairs dash_positions(const DashPattern *pattern, double length)
{
    Pairs positions = {0};
    double sum = 0, reached = pattern->lengths[0];
    size_t index = 0;

    for (size_t i = 0; i < pattern->count; i++)
        sum += pattern->lengths[i];

    double offset = pattern->offset < 0 ? sum - fmod(-pattern->offset, sum) : pattern->offset;

    offset = fmod(offset, sum);
    while (reached < offset)
        reached += pattern->lengths[++index];

    double position = lesser(reached - offset, length);

    if (index % 2 == 0)
        ARRAY_PUSH(test_arena, &positions, vec(0, position));
    while (position < length) {
        index = index + 1 < pattern->count ? index + 1 : 0;

        double dash = lesser(pattern->lengths[index], length - position);

        if (index % 2 == 0)
            ARRAY_PUSH(test_arena, &positions, vec(position, position + dash));
        position += dash;
    }
    return positions;
}

/* Small whole numbers make zeros and exact ties common. */
static DashPattern random_pattern(void)
{
    double *lengths = ARENA_ARRAY(test_arena, double, 6);
    size_t count = 2 * (size_t)test_random(1, 4);

    for (size_t i = 0; i < count; i++)
        lengths[i] = floor(test_random(0, 5));
    lengths[(size_t)test_random(0, (double)count)] += 1;
    return (DashPattern){lengths, count, floor(test_random(-30, 30))};
}

TEST(positions_match_a_direct_reading_of_the_algorithm)
{
    for (int round = 0; round < 500; round++) {
        DashPattern pattern = random_pattern();
        double length = floor(test_random(0, 25));
        Path path = test_path(str_format(test_arena, "M0,0 h%g", length));
        Dashes got = stroke_dashes(test_arena, test_scratch, &path, &pattern);
        Pairs want = dash_positions(&pattern, length);

        ck_assert_uint_eq(got.count, want.count);
        for (size_t i = 0; i < want.count; i++)
            assert_vec_near(vec(got.items[i].start, got.items[i].end), want.items[i], 0);
    }
}

TEST(the_outline_has_the_same_dashes)
{
    for (int round = 0; round < 300; round++) {
        StrokeStyle style = {.width = 0.2, .cap = CAP_SQUARE, .dashes = random_pattern()};
        Path path = test_path("M0,0 h7 h0 h5 h8");
        Path outline = stroke_outline(test_arena, &path, &style, 0.1, BOX_EVERYTHING);
        Pairs want = dash_positions(&style.dashes, 20);
        size_t start = 0;

        ARRAY_EACH (pair, &want) {
            ck_assert_uint_lt(start, outline.count);

            Path dash = path_subpath(&outline, start);

            assert_box_near(path_bounds(&dash), box_grow((Box){pair->x, 0, pair->y, 0}, 0.1),
                            1e-12);
            start += dash.count;
        }
        ck_assert_uint_eq(start, outline.count);
    }
}

TEST(dashing_restarts_on_each_subpath)
{
    Path path = test_path("M0,0 h5 M9,9 M0,1 v9");
    Dashes dashes =
        stroke_dashes(test_arena, test_scratch, &path, &(DashPattern){(double[]){4, 3}, 2, 1});

    ck_assert_uint_eq(dashes.count, 3);
    ck_assert_uint_eq(dashes.items[1].subpath, 2);
    assert_vec_near(dashes.items[1].to.point, vec(0, 4), 1e-12);
    assert_vec_near(dashes.items[2].from.point, vec(0, 7), 1e-12);
    ck_assert_uint_eq(dashes.items[2].from.segment, 4);
}
