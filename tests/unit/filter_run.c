#include "support/test.h"

#include "filter/run.h"

static uint64_t pixels_drawn;

/* A picture that depends only on the place in the grid. */
static uint32_t *draw_speckles(const FilterRun *run, Arena *arena, const Node *picture, int width,
                               int height, Matrix transform)
{
    uint32_t *pixels = ARENA_ARRAY(arena, uint32_t, (size_t)width * (size_t)height);
    int left = (int)lround(run->grid.origin.x - transform.e);
    int top = (int)lround(run->grid.origin.y - transform.f);

    (void)picture;
    pixels_drawn += (uint64_t)width * (uint64_t)height;
    for (int i = 0; i < width * height; i++) {
        uint32_t hash = (uint32_t)(left + i % width + 977 * (top + i / width)) * 2654435761u;

        pixels[i] = (hash & 0x7f7f7f7f) | 0x80000000;
    }
    return pixels;
}

static FilterRun run_of(FilterStep *steps, size_t count, Box source)
{
    Filter *filter = ARENA_NEW(test_arena, Filter);

    filter->steps.items = steps;
    filter->steps.count = count;
    pixels_drawn = 0;
    return (FilterRun){filter, source, {{1, 1}, {0, 0}}, draw_speckles};
}

static Vec random_size(double low, double high)
{
    double x = test_random(low, high);

    return vec(x, test_random(low, high));
}

static Box random_region(void)
{
    Vec start = random_size(-20, 15), end = random_size(20, 70);

    return (Box){start.x, start.y, end.x, end.y};
}

static void set_random_settings(FilterStep *step)
{
    static const ColorMatrix MATRIX = {{{0, 1}, {1}, {0, 0, 1}, {0, 0, 0, 0.7, 0.1}}};
    static const double WEIGHTS[] = {1, -2, 3, 4, 0, 1};
    static const Convolution CONVOLUTION = {3, 2, 2, 0, WEIGHTS, 7, 0, {2, 1}, false};
    static const Turbulence TURBULENCE = {.frequency = {0.0625, 0.125}, .octaves = 2};
    static const Lighting LIGHTING = {.kind = LIGHT_POINT,
                                      .position = {10, 10, 30},
                                      .color = {1, 1, 1, 1},
                                      .surface_scale = 4,
                                      .constant = 1};
    static const TransferTables TABLES = {{{255, 9}, {3}, {70}, {128, 255, [200] = 40}}};

    if (step->kind == FILTER_FLOOD)
        step->color = (Color){0.2, 0.4, 0.6, 0.5};
    else if (step->kind == FILTER_TURBULENCE)
        step->turbulence = &TURBULENCE;
    else if (step->kind == FILTER_OFFSET)
        step->offset = random_size(-12, 12);
    else if (step->kind == FILTER_CONVOLVE)
        step->convolution = &CONVOLUTION;
    else if (step->kind == FILTER_COLOR_MATRIX)
        step->matrix = &MATRIX;
    else if (step->kind == FILTER_TRANSFER)
        step->tables = &TABLES;
    else if (step->kind == FILTER_LIGHTING)
        step->lighting = &LIGHTING;
    else if (step->kind == FILTER_COMPOSITE)
        step->mode = (CompositeMode)test_random(0, COMPOSITE_LUMINOSITY + 1);
    else if (step->kind == FILTER_ARITHMETIC)
        memcpy(step->k, (double[]){0.5, 0.7, -0.2, test_random(-0.1, 0.1)}, sizeof step->k);
    else if (step->kind == FILTER_DISPLACE)
        step->displacement = (Displacement){random_size(-15, 15), CHANNEL_RED, CHANNEL_ALPHA};
    else
        step->radius = random_size(0, 4);
}

static FilterRun random_run(void)
{
    enum { COUNT = 6 };
    FilterStep *steps = ARENA_ARRAY(test_arena, FilterStep, COUNT);

    steps[0] = (FilterStep){.kind = FILTER_SOURCE, .region = random_region()};
    for (size_t i = 1; i < COUNT; i++) {
        bool swaps = test_random(0, 3) < 1;

        steps[i].kind = (FilterKind)test_random(FILTER_FLOOD, FILTER_DISPLACE + 1);
        steps[i].inputs[swaps] = i - 1;
        steps[i].inputs[!swaps] = (size_t)test_random(0, (double)i);
        steps[i].region = random_region();
        steps[i].is_linear = test_random(0, 2) < 1;
        set_random_settings(&steps[i]);
    }
    return run_of(steps, COUNT, random_region());
}

TEST(any_part_of_any_filter_equals_that_part_of_the_whole)
{
    for (int round = 0; round < 400; round++) {
        ArenaMark mark = arena_mark(test_scratch);
        FilterRun run = random_run();
        Bitmap whole = filter_run(test_scratch, &run, (Rect){-99, -99, 200, 200});
        Rect rect = {(int)test_random(-25, 50), (int)test_random(-25, 60), 30, 7};
        Bitmap part = filter_run(test_scratch, &run, rect);
        int differences = 0;

        ck_assert_double_eq(filter_affordable_scale(test_scratch, &run), 1);
        for (int y = rect.y; y < rect.y + rect.height; y++) {
            for (int x = rect.x; x < rect.x + rect.width; x++)
                differences += bitmap_sample(&part, x, y) != bitmap_sample(&whole, x, y);
        }
        ck_assert_msg(differences == 0, "%d pixels differ in round %d", differences, round);
        arena_release(test_scratch, mark);
    }
}

TEST(only_the_source_that_can_reach_the_output_is_drawn)
{
    FilterStep steps[] = {
        {.kind = FILTER_SOURCE, .region = BOX_EVERYTHING},
        {.kind = FILTER_DILATE, .region = BOX_EVERYTHING, .radius = {3, 1}},
        {.kind = FILTER_OFFSET, .inputs = {1}, .region = BOX_EVERYTHING, .offset = {5000, 0}},
    };
    FilterRun run = run_of(steps, COUNT_OF(steps), box_at(-1e6, -1e6, 2e6, 2e6));

    filter_run(test_scratch, &run, (Rect){0, 0, 10, 10});
    ck_assert_uint_eq(pixels_drawn, 16 * 12);
    ck_assert_double_eq(filter_affordable_scale(test_scratch, &run), 1);
}

TEST(bounds_follow_the_ink_and_not_the_region)
{
    FilterStep steps[] = {
        {.kind = FILTER_SOURCE, .region = BOX_EVERYTHING},
        {.kind = FILTER_BLUR, .region = BOX_EVERYTHING, .deviation = {2, 1}},
        {.kind = FILTER_OFFSET, .inputs = {1}, .region = {0, 0, 1e9, 1e9}, .offset = {50, 0}},
    };
    FilterRun run = run_of(steps, COUNT_OF(steps), box_at(0, 0, 10, 10));

    assert_box_near(filter_bounds(test_scratch, run.filter, run.source_bounds),
                    ((Box){44, 0, 66, 13}), 0);
}

TEST(a_long_chain_frees_its_buffers_as_it_goes)
{
    enum { COUNT = 200 };
    FilterStep *steps = ARENA_ARRAY(test_arena, FilterStep, COUNT);
    FilterRun run = run_of(steps, COUNT, box_at(0, 0, 200, 200));

    for (size_t i = 0; i < COUNT; i++)
        steps[i] = (FilterStep){.kind = i ? FILTER_OFFSET : FILTER_SOURCE,
                                .inputs = {i ? i - 1 : 0},
                                .region = BOX_EVERYTHING};
    test_job->settings.limits.of[BURIN_LIMIT_MEMORY] = 1 << 20;
    ck_assert_int_eq(filter_run(test_scratch, &run, (Rect){0, 0, 200, 200}).rect.width, 200);
}

TEST(a_result_too_wide_for_one_tile_has_no_seam)
{
    FilterStep steps[] = {
        {.kind = FILTER_SOURCE, .region = BOX_EVERYTHING},
        {.kind = FILTER_BLUR, .region = BOX_EVERYTHING, .is_linear = true, .deviation = {3, 1}},
    };
    FilterRun run = run_of(steps, COUNT_OF(steps), box_at(0, 0, 9000, 2));
    Bitmap whole = filter_run(test_scratch, &run, (Rect){0, 0, 9000, 1});
    Bitmap part = filter_run(test_scratch, &run, (Rect){4000, 0, 5000, 1});

    ck_assert(memcmp(whole.pixels + 4000, part.pixels, 5000 * sizeof *part.pixels) == 0);
}
