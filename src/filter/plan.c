/* Ink is followed forwards through the steps, and what is wanted backwards. Where a function takes
 * a NULL grid, it works in user space and holds for every resolution. */
#include "filter/plan.h"

#include "filter/kernels.h"

Vec plan_offset(const FilterStep *step, const Grid *grid)
{
    Vec offset = grid_size(grid, step->offset);

    return vec(round(offset.x), round(offset.y));
}

static Box moved(Box box, Vec by)
{
    if (!box_has_area(box))
        return BOX_EMPTY;
    return (Box){box.x0 + by.x, box.y0 + by.y, box.x1 + by.x, box.y1 + by.y};
}

static Box grown(Box box, Vec by)
{
    if (!box_has_area(box))
        return BOX_EMPTY;
    return (Box){box.x0 - by.x, box.y0 - by.y, box.x1 + by.x, box.y1 + by.y};
}

static Box on_grid(const Grid *grid, Box box)
{
    return grid ? grid_cover(grid, box) : box;
}

static Vec displacement_reach(Vec scale)
{
    return vec(fabs(scale.x) / 2, fabs(scale.y) / 2);
}

/* How far from a pixel the step reads its first input. */
static Vec reach_in_pixels(const FilterStep *step, const Grid *grid)
{
    Vec size;

    switch (step->kind) {
    case FILTER_BLUR:
        size = grid_size(grid, step->deviation);
        return vec(blur_reach(size.x), blur_reach(size.y));
    case FILTER_ERODE:
    case FILTER_DILATE:
        size = grid_size(grid, step->radius);
        return vec(morphology_reach(size.x), morphology_reach(size.y));
    case FILTER_CONVOLVE:
        return convolution_reach(step->convolution, grid);
    case FILTER_LIGHTING:
        return grid_sample_step(grid, step->lighting->unit);
    case FILTER_DISPLACE:
        size = displacement_reach(grid_size(grid, step->displacement.scale));
        return vec(ceil(size.x), ceil(size.y));
    default:
        return vec(0, 0);
    }
}

static Box spread(const FilterStep *step, const Grid *grid, Box ink, Vec reach_in_user_space)
{
    return grown(ink, grid ? reach_in_pixels(step, grid) : reach_in_user_space);
}

static Box composite_ink(CompositeMode mode, Box top, Box bottom)
{
    switch (mode) {
    case COMPOSITE_IN:
        return box_intersection(top, bottom);
    case COMPOSITE_OUT:
        return top;
    case COMPOSITE_ATOP:
        return bottom;
    default:
        return box_union(top, bottom);
    }
}

static Box step_ink(const FilterStep *step, const Grid *grid, Box source, const Box *earlier)
{
    int inputs = filter_input_count(step->kind);
    Box first = inputs > 0 ? earlier[step->inputs[0]] : BOX_EMPTY;
    Box second = inputs > 1 ? earlier[step->inputs[1]] : BOX_EMPTY;
    Box all = on_grid(grid, step->region);

    switch (step->kind) {
    case FILTER_SOURCE:
        return on_grid(grid, source);
    case FILTER_PICTURE:
        return on_grid(grid, step->picture.bounds);
    case FILTER_FLOOD:
        return step->color.alpha > 0 ? all : BOX_EMPTY;
    case FILTER_TURBULENCE:
    case FILTER_LIGHTING:
    case FILTER_CONVOLVE:
        return all;
    case FILTER_ALPHA:
    case FILTER_ERODE:
        return first;
    case FILTER_OFFSET:
        return moved(first, grid ? plan_offset(step, grid) : step->offset);
    case FILTER_DUPLICATE_EDGES:
    case FILTER_TILE:
        return box_has_area(first) ? all : BOX_EMPTY;
    case FILTER_BLUR:
        return spread(step, grid, first, vec_scale(step->deviation, 3));
    case FILTER_DILATE:
        return spread(step, grid, first, step->radius);
    case FILTER_DISPLACE:
        return spread(step, grid, first, displacement_reach(step->displacement.scale));
    case FILTER_COLOR_MATRIX:
        return step->matrix->of[CHANNEL_ALPHA][CHANNEL_COUNT] > 0 ? all : first;
    case FILTER_TRANSFER:
        return step->tables->of[CHANNEL_ALPHA][0] > 0 ? all : first;
    case FILTER_COMPOSITE:
        return composite_ink(step->mode, first, second);
    case FILTER_ARITHMETIC:
        return step->k[3] > 0 ? all : box_union(first, second);
    }
    return all;
}

/* Also safe against NaN. */
static Box common_area(Box a, Box b)
{
    Box both = box_has_area(a) && box_has_area(b) ? box_intersection(a, b) : BOX_EMPTY;

    return box_has_area(both) ? both : BOX_EMPTY;
}

const Box *plan_ink(Arena *scratch, const Filter *filter, const Grid *grid, Box source)
{
    Box *ink = ARENA_ARRAY(scratch, Box, filter->steps.count);

    for (size_t i = 0; i < filter->steps.count; i++) {
        const FilterStep *step = &filter->steps.items[i];

        ink[i] = common_area(step_ink(step, grid, source, ink), on_grid(grid, step->region));
    }
    return ink;
}

Box filter_bounds(Arena *scratch, const Filter *filter, Box source)
{
    ArenaMark mark = arena_mark(scratch);
    Box bounds = plan_ink(scratch, filter, NULL, source)[filter->steps.count - 1];

    arena_release(scratch, mark);
    return bounds;
}

/* What is wanted of a tile: where the wanted box overhangs it, everything along that axis. */
static Box wrapped_into(Box wanted, Box tile)
{
    bool fits_x = wanted.x0 > tile.x0 && wanted.x1 < tile.x1;
    bool fits_y = wanted.y0 > tile.y0 && wanted.y1 < tile.y1;

    return (Box){fits_x ? wanted.x0 : tile.x0, fits_y ? wanted.y0 : tile.y0,
                 fits_x ? wanted.x1 : tile.x1, fits_y ? wanted.y1 : tile.y1};
}

static Box clamped_into(Box wanted, Box edges)
{
    return (Box){clamp(wanted.x0, edges.x0, edges.x1 - 1), clamp(wanted.y0, edges.y0, edges.y1 - 1),
                 clamp(wanted.x1, edges.x0 + 1, edges.x1),
                 clamp(wanted.y1, edges.y0 + 1, edges.y1)};
}

static Box wanted_of_first_input(const Filter *filter, const FilterStep *step, const Grid *grid,
                                 Box wanted)
{
    Box input_region = grid_cover(grid, filter->steps.items[step->inputs[0]].region);

    switch (step->kind) {
    case FILTER_OFFSET:
        return moved(wanted, vec_scale(plan_offset(step, grid), -1));
    case FILTER_TILE:
        return wrapped_into(wanted, input_region);
    case FILTER_DUPLICATE_EDGES:
        return clamped_into(wanted, input_region);
    default:
        return grown(wanted, reach_in_pixels(step, grid));
    }
}

static void want(StepPlan *plan, Box ink, Box wanted, size_t reader)
{
    plan->rect = rect_from_box(box_union(rect_to_box(plan->rect), common_area(ink, wanted)));
    if (plan->last_reader < reader)
        plan->last_reader = reader;
}

const StepPlan *plan_steps(Arena *scratch, const Filter *filter, const Grid *grid, const Box *ink,
                           Rect wanted)
{
    size_t count = filter->steps.count;
    StepPlan *plans = ARENA_ARRAY(scratch, StepPlan, count);

    want(&plans[count - 1], ink[count - 1], rect_to_box(wanted), count);
    for (size_t i = count; i-- > 0;) {
        const FilterStep *step = &filter->steps.items[i];
        Box own = rect_to_box(plans[i].rect);

        for (int n = 0; box_has_area(own) && n < filter_input_count(step->kind); n++)
            want(&plans[step->inputs[n]], ink[step->inputs[n]],
                 n == 0 ? wanted_of_first_input(filter, step, grid, own) : own, i);
    }
    return plans;
}

/* Wherever the window really is, no more of it than this can hold ink. */
static Box no_larger_than(Box window, Box ink)
{
    bool cuts_x = box_width(window) > box_width(ink), cuts_y = box_height(window) > box_height(ink);

    return (Box){cuts_x ? 0 : window.x0, cuts_y ? 0 : window.y0,
                 cuts_x ? box_width(ink) : window.x1, cuts_y ? box_height(ink) : window.y1};
}

static Box window_of_first_input(const Filter *filter, const FilterStep *step, const Grid *grid,
                                 const Box *ink, Box window)
{
    if (step->kind == FILTER_TILE)
        return no_larger_than(BOX_EVERYTHING, ink[step->inputs[0]]);
    if (step->kind == FILTER_DUPLICATE_EDGES)
        return window;
    return wanted_of_first_input(filter, step, grid, window);
}

/* Follows a window at the origin backwards, so that the answer is the same wherever it is. */
Vec plan_largest_buffer(Arena *scratch, const Filter *filter, const Grid *grid, const Box *ink,
                        Vec window)
{
    size_t count = filter->steps.count;
    Box *windows = ARENA_ARRAY(scratch, Box, count);
    Vec largest = vec(0, 0);

    for (size_t i = 0; i < count; i++)
        windows[i] = i == count - 1 ? box_at(0, 0, window.x, window.y) : BOX_EMPTY;
    for (size_t i = count; i-- > 0;) {
        const FilterStep *step = &filter->steps.items[i];

        if (!box_has_area(windows[i]) || !box_has_area(ink[i]))
            continue;

        Box own = no_larger_than(windows[i], ink[i]);

        largest = vec(greater(largest.x, box_width(own)), greater(largest.y, box_height(own)));
        for (int n = 0; n < filter_input_count(step->kind); n++)
            windows[step->inputs[n]] =
                box_union(windows[step->inputs[n]],
                          n == 0 ? window_of_first_input(filter, step, grid, ink, own) : own);
    }
    return largest;
}
