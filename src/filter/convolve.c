#include "filter/kernels.h"

#include <string.h>

Vec convolution_reach(const Convolution *convolution, const Grid *grid)
{
    Vec step = grid_sample_step(grid, convolution->unit);

    return vec(step.x * (convolution->columns - 1), step.y * (convolution->rows - 1));
}

VECTORISED static void unpack_row(const uint32_t *restrict in, bool unpremultiplies,
                                  Sample *restrict out, int count)
{
    for (int x = 0; x < count; x++)
        out[x] = sample_unpack(in[x]);
    for (int x = 0; unpremultiplies && x < count; x++)
        out[x] = sample_unpremultiply(out[x]);
}

VECTORISED static void accumulate(const Sample *restrict in, float weight, Sample *restrict sums,
                                  int count)
{
    for (int x = 0; x < count; x++) {
        sums[x].red += in[x].red * weight;
        sums[x].green += in[x].green * weight;
        sums[x].blue += in[x].blue * weight;
        sums[x].alpha += in[x].alpha * weight;
    }
}

INLINED Sample lifted(Sample sum, float lift, float alpha)
{
    return (Sample){sum.red + lift, sum.green + lift, sum.blue + lift, alpha};
}

VECTORISED static void finish_row(const Convolution *convolution, const uint32_t *restrict in,
                                  const Sample *restrict sums, uint32_t *restrict out, int count)
{
    float bias = sample_factor(convolution->bias);

    if (convolution->preserves_alpha) {
        for (int x = 0; x < count; x++)
            out[x] = sample_pack_straight(lifted(sums[x], 255 * bias, sample_unpack(in[x]).alpha));
        return;
    }
    for (int x = 0; x < count; x++) {
        float alpha = sample_limit(sums[x].alpha + 255 * bias, 255);

        out[x] = sample_pack(lifted(sums[x], alpha * bias, alpha));
    }
}

void kernel_convolve(Arena *scratch, const Bitmap *in, const Convolution *convolution,
                     const Grid *grid, const Bitmap *out)
{
    Rect rect = out->rect;
    double taps = (double)convolution->columns * convolution->rows;
    Vec reach = convolution_reach(convolution, grid);
    Vec step = grid_sample_step(grid, convolution->unit);

    job_spend(scratch->job, BURIN_LIMIT_PAINT_WORK,
              job_amount((4 + 2 * taps) * (rect.width + reach.x) * (rect.height + reach.y)));

    Bitmap view = bitmap_view(scratch, in, rect_grow(rect, (int)reach.x, (int)reach.y), out->space);
    int left = rect.x - convolution->target_x * (int)step.x, length = rect.width + (int)reach.x;
    Sample *line = ARENA_ARRAY(scratch, Sample, (size_t)length);
    Sample *sums = ARENA_ARRAY(scratch, Sample, (size_t)rect.width);

    for (int y = rect.y; y < rect.y + rect.height; y++) {
        /* The matrix is turned half round, as in any convolution. */
        const double *weight = convolution->weights + (size_t)taps;

        memset(sums, 0, (size_t)rect.width * sizeof *sums);
        for (int row = 0; row < convolution->rows; row++) {
            job_poll(scratch->job);
            unpack_row(bitmap_at(&view, left, y + (row - convolution->target_y) * (int)step.y),
                       convolution->preserves_alpha, line, length);
            for (int column = 0; column < convolution->columns; column++)
                accumulate(line + column * (int)step.x,
                           sample_factor(*--weight / convolution->divisor), sums, rect.width);
        }
        finish_row(convolution, bitmap_at(&view, rect.x, y), sums, bitmap_at(out, rect.x, y),
                   rect.width);
    }
}
