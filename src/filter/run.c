#include "filter/run.h"

#include "filter/kernels.h"
#include "filter/plan.h"

enum {
    /* A large result is worked out in tiles, to keep the buffers of the steps small. */
    TILE_WIDTH = 8192,
    TILE_PIXELS = 4 << 20,

    /* What one step may need for a small window of the result. With a tile's width added, the
     * side is still one that Cairo can draw on. */
    WINDOW_SIDE = 512,
    MOST_BUFFER_PIXELS = 24 << 20,
    LONGEST_BUFFER_SIDE = 16384,

    WORK_PER_STEP = 500,
};

typedef struct {
    Arena arena; /* its own, so that it can be freed as soon as it has been read */
    Bitmap bitmap;
} Result;

typedef struct {
    Arena *scratch;
    const FilterRun *run;
    const FilterStep *step;
    const Bitmap *first, *second;
} Task;

static bool is_black(Color color)
{
    return color.red == 0 && color.green == 0 && color.blue == 0;
}

/* Design tools take a shadow's shape this way, and black is four times as quick to blur. */
static bool only_scales_alpha(const ColorMatrix *matrix)
{
    for (int row = 0; row < CHANNEL_COUNT; row++) {
        for (int column = 0; column <= CHANNEL_COUNT; column++) {
            if (matrix->of[row][column] != 0 && (row != CHANNEL_ALPHA || column != CHANNEL_ALPHA))
                return false;
        }
    }
    return true;
}

static bool mixes_linearly_in_srgb(const Task *task)
{
    const Bitmap *colored = task->first->space == SPACE_BLACK ? task->second : task->first;

    return task->step->mode == COMPOSITE_OVER && task->step->is_linear &&
           colored->space == SPACE_SRGB;
}

/* Every conversion loses bits, so a step that does not mix colours leaves them as they are. */
static ColorSpace result_space(const Task *task)
{
    const FilterStep *step = task->step;
    ColorSpace own = step->is_linear ? SPACE_LINEAR : SPACE_SRGB;

    switch (step->kind) {
    case FILTER_FLOOD:
        return is_black(step->color) ? SPACE_BLACK : SPACE_SRGB;
    case FILTER_ALPHA:
        return SPACE_BLACK;
    case FILTER_COLOR_MATRIX:
        return only_scales_alpha(step->matrix) ? SPACE_BLACK : own;
    case FILTER_OFFSET:
    case FILTER_DUPLICATE_EDGES:
    case FILTER_TILE:
    case FILTER_DISPLACE:
        return task->first->space;
    case FILTER_BLUR:
    case FILTER_ERODE:
    case FILTER_DILATE:
        return task->first->space == SPACE_BLACK ? SPACE_BLACK : own;
    case FILTER_COMPOSITE:
        if (step->mode == COMPOSITE_IN || step->mode == COMPOSITE_OUT)
            return task->first->space;
        return mixes_linearly_in_srgb(task) ? SPACE_SRGB : own;
    default:
        return own;
    }
}

static uint32_t color_to_pixel(Color color)
{
    return sample_pack_straight(
        (Sample){sample_factor(255 * color.red), sample_factor(255 * color.green),
                 sample_factor(255 * color.blue), sample_factor(255 * color.alpha)});
}

static void apply_offset(const Task *task, const Bitmap *out)
{
    Vec offset = plan_offset(task->step, &task->run->grid);
    Bitmap shifted = *out;

    shifted.rect.x = (int)clamp(out->rect.x - offset.x, -1e9, 1e9);
    shifted.rect.y = (int)clamp(out->rect.y - offset.y, -1e9, 1e9);
    bitmap_copy(task->first, &shifted);
}

static void apply_displacement(const Task *task, const Bitmap *out)
{
    Bitmap map = bitmap_view(task->scratch, task->second, out->rect,
                             task->step->is_linear ? SPACE_LINEAR : SPACE_SRGB);

    kernel_displace(task->scratch, task->first, &map, &task->step->displacement, &task->run->grid,
                    out);
}

static Box input_region(const Task *task)
{
    return task->run->filter->steps.items[task->step->inputs[0]].region;
}

static void apply_step(const Task *task, const Bitmap *out)
{
    const FilterStep *step = task->step;
    const Grid *grid = &task->run->grid;
    const Bitmap *in = task->first;
    Matrix to_pixels = grid_matrix(grid);
    Arena *scratch = task->scratch;

    switch (step->kind) {
    case FILTER_SOURCE:
    case FILTER_PICTURE:
        break; /* the caller draws these */
    case FILTER_FLOOD:
        bitmap_fill(out, color_to_pixel(step->color));
        break;
    case FILTER_TURBULENCE:
        kernel_turbulence(scratch, step->turbulence, grid, out);
        break;
    case FILTER_ALPHA:
        kernel_alpha(scratch, in, out);
        break;
    case FILTER_OFFSET:
        apply_offset(task, out);
        break;
    case FILTER_DUPLICATE_EDGES:
        kernel_duplicate_edges(scratch, in, grid_cover(grid, input_region(task)), out);
        break;
    case FILTER_TILE:
        kernel_tile(scratch, in, box_transform(input_region(task), &to_pixels), out);
        break;
    case FILTER_BLUR:
        kernel_blur(scratch, in, grid_size(grid, step->deviation), out);
        break;
    case FILTER_ERODE:
        kernel_erode(scratch, in, grid_size(grid, step->radius), out);
        break;
    case FILTER_DILATE:
        kernel_dilate(scratch, in, grid_size(grid, step->radius), out);
        break;
    case FILTER_CONVOLVE:
        kernel_convolve(scratch, in, step->convolution, grid, out);
        break;
    case FILTER_COLOR_MATRIX:
        kernel_color_matrix(scratch, in, step->matrix, out);
        break;
    case FILTER_TRANSFER:
        kernel_transfer(scratch, in, step->tables, out);
        break;
    case FILTER_LIGHTING:
        kernel_lighting(scratch, in, rect_from_box(grid_cover(grid, step->region)), step->lighting,
                        grid, out);
        break;
    case FILTER_COMPOSITE:
        if (mixes_linearly_in_srgb(task))
            kernel_over_linearly(scratch, in, task->second, out);
        else
            kernel_composite(scratch, in, task->second, step->mode, out);
        break;
    case FILTER_ARITHMETIC:
        kernel_arithmetic(scratch, in, task->second, step->k, out);
        break;
    case FILTER_DISPLACE:
        apply_displacement(task, out);
        break;
    }
}

static Bitmap draw_step(Arena *arena, const FilterRun *run, const FilterStep *step, Rect rect)
{
    const Node *picture = step->kind == FILTER_PICTURE ? step->picture.node : NULL;
    Matrix transform =
        matrix_multiply(matrix_translation(vec(-rect.x, -rect.y)), grid_matrix(&run->grid));

    return (Bitmap){run->draw(run, arena, picture, rect.width, rect.height, transform),
                    (size_t)rect.width, rect, SPACE_SRGB};
}

static void run_step(Arena *scratch, const FilterRun *run, const StepPlan *plans, Result *results,
                     size_t index)
{
    const FilterStep *step = &run->filter->steps.items[index];
    Result *result = &results[index];

    if (step->kind == FILTER_SOURCE || step->kind == FILTER_PICTURE) {
        result->bitmap = draw_step(&result->arena, run, step, plans[index].rect);
        return;
    }

    Task task = {scratch, run, step, &results[step->inputs[0]].bitmap,
                 &results[step->inputs[1]].bitmap};
    ArenaMark mark = arena_mark(scratch);

    result->bitmap = bitmap_create(&result->arena, plans[index].rect, result_space(&task));
    apply_step(&task, &result->bitmap);
    arena_release(scratch, mark);
    for (int n = 0; n < filter_input_count(step->kind); n++) {
        if (plans[step->inputs[n]].last_reader == index)
            arena_free(&results[step->inputs[n]].arena);
    }
}

static Bitmap run_tile(Arena *scratch, const FilterRun *run, const Box *ink, Rect tile)
{
    size_t count = run->filter->steps.count;
    const StepPlan *plans = plan_steps(scratch, run->filter, &run->grid, ink, tile);
    Result *results = ARENA_ARRAY(scratch, Result, count);

    job_spend(scratch->job, BURIN_LIMIT_PAINT_WORK, count * WORK_PER_STEP);
    for (size_t i = 0; i < count; i++) {
        results[i] = (Result){{.job = scratch->job}, BITMAP_EMPTY};
        if (!rect_is_empty(plans[i].rect)) {
            ARENA_OWN(scratch, &results[i].arena, arena_free);
            run_step(scratch, run, plans, results, i);
        }
    }
    return results[count - 1].bitmap;
}

static Bitmap run_in_tiles(Arena *scratch, const FilterRun *run, const Box *ink, Rect rect)
{
    Bitmap whole = bitmap_create(scratch, rect, SPACE_SRGB);
    int width = rect.width < TILE_WIDTH ? rect.width : TILE_WIDTH;
    int height = TILE_PIXELS / (width > WINDOW_SIDE ? width : WINDOW_SIDE);

    for (int y = rect.y; y < rect.y + rect.height; y += height) {
        for (int x = rect.x; x < rect.x + rect.width; x += width) {
            ArenaMark mark = arena_mark(scratch);
            Bitmap part = bitmap_crop(&whole, (Rect){x, y, width, height});
            Bitmap tile = run_tile(scratch, run, ink, part.rect);

            bitmap_copy(&tile, &part);
            arena_release(scratch, mark);
        }
    }
    return whole;
}

Bitmap filter_run(Arena *scratch, const FilterRun *run, Rect wanted)
{
    const Box *ink = plan_ink(scratch, run->filter, &run->grid, run->source_bounds);
    Rect rect = rect_intersection(wanted, rect_from_box(ink[run->filter->steps.count - 1]));

    if (rect_is_empty(rect))
        return BITMAP_EMPTY;
    if (rect.width > TILE_WIDTH || rect.height > TILE_WIDTH ||
        rect.height > TILE_PIXELS / rect.width)
        return run_in_tiles(scratch, run, ink, rect);

    Bitmap result = run_tile(scratch, run, ink, rect);

    return bitmap_view(scratch, &result, rect, SPACE_SRGB);
}

double filter_affordable_scale(Arena *scratch, const FilterRun *run)
{
    ArenaMark mark = arena_mark(scratch);
    const Box *ink = plan_ink(scratch, run->filter, &run->grid, run->source_bounds);
    Vec size =
        plan_largest_buffer(scratch, run->filter, &run->grid, ink, vec(WINDOW_SIDE, WINDOW_SIDE));

    arena_release(scratch, mark);
    return lesser(1, lesser(sqrt(MOST_BUFFER_PIXELS / size.x / size.y),
                            LONGEST_BUFFER_SIDE / greater(size.x, size.y)));
}
