#include "filter/kernels.h"

#include <string.h>

Vec convolution_reach(const Convolution *convolution, const Grid *grid)
{
    Vec step = grid_sample_step(grid, convolution->unit);

    return vec(step.x * (convolution->columns - 1), step.y * (convolution->rows - 1));
}

VECTORISED static void accumulate(const uint32_t *restrict in, float weight, bool unpremultiplies,
                                  float *restrict sums, size_t count)
{
    float *red = sums, *green = red + count, *blue = green + count, *alpha = blue + count;

    for (size_t x = 0; x < count; x++) {
        Sample sample = sample_unpack(in[x]);
        float factor = weight * (unpremultiplies ? 255 / (sample.alpha > 1 ? sample.alpha : 1) : 1);

        red[x] += sample.red * factor;
        green[x] += sample.green * factor;
        blue[x] += sample.blue * factor;
        alpha[x] += sample.alpha * weight;
    }
}

static void finish_row(const Convolution *convolution, const uint32_t *in, const float *sums,
                       uint32_t *out, size_t count)
{
    float bias = sample_factor(convolution->bias);

    for (size_t x = 0; x < count; x++) {
        bool preserves = convolution->preserves_alpha;
        float alpha = preserves ? sample_unpack(in[x]).alpha
                                : sample_limit(sums[3 * count + x] + 255 * bias, 255);
        float lift = bias * (preserves ? 255 : alpha);
        Sample sample = {sums[x] + lift, sums[count + x] + lift, sums[2 * count + x] + lift, alpha};

        out[x] = preserves ? sample_pack_straight(sample) : sample_pack(sample);
    }
}

void kernel_convolve(Arena *scratch, const Bitmap *in, const Convolution *convolution,
                     const Grid *grid, const Bitmap *out)
{
    Rect rect = out->rect;
    size_t width = (size_t)rect.width;
    double taps = (double)convolution->columns * convolution->rows;

    rect_spend(scratch->job, rect, 4 + taps);

    Vec reach = convolution_reach(convolution, grid);
    Vec step = grid_sample_step(grid, convolution->unit);
    Bitmap view = bitmap_view(scratch, in, rect_grow(rect, (int)reach.x, (int)reach.y), out->space);
    float *sums = arena_alloc_raw(scratch, CHANNEL_COUNT * width, sizeof *sums);

    for (int y = rect.y; y < rect.y + rect.height; y++) {
        /* The matrix is turned half round, as in any convolution. */
        const double *weight = convolution->weights + (size_t)taps;

        memset(sums, 0, CHANNEL_COUNT * width * sizeof *sums);
        for (int row = 0; row < convolution->rows; row++) {
            job_poll(scratch->job);
            for (int column = 0; column < convolution->columns; column++)
                accumulate(bitmap_at(&view, rect.x + (column - convolution->target_x) * (int)step.x,
                                     y + (row - convolution->target_y) * (int)step.y),
                           sample_factor(*--weight / convolution->divisor),
                           convolution->preserves_alpha, sums, width);
        }
        finish_row(convolution, bitmap_at(&view, rect.x, y), sums, bitmap_at(out, rect.x, y),
                   width);
    }
}
