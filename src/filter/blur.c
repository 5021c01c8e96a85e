#include "filter/kernels.h"
#include "filter/separable.h"

enum {
    /* From here on Filter Effects allows three box blurs, whose cost is the same at any width. */
    BOXES_FROM = 2,

    /* Keeps a box's sum within 31 bits. */
    WIDEST_DEVIATION = 8192,
    MOST_TAPS = 2 * 3 * BOXES_FROM + 1,
};

static int box_width_for(double deviation)
{
    return (int)(lesser(deviation, WIDEST_DEVIATION) * 3 * sqrt(2 * M_PI) / 4 + 0.5);
}

/* An even box has no middle: two lean opposite ways, and the third is one wider. */
static int last_box_width(int width)
{
    return width | 1;
}

int blur_reach(double deviation)
{
    if (!(deviation >= BOXES_FROM))
        return deviation > 0.25 ? (int)ceil(3 * deviation) : 0;

    int width = box_width_for(deviation);

    return width - 1 + last_box_width(width) / 2;
}

/* The mean of every `width` places in a row; returns how many there are. */
VECTORISED static int box_blur(const Lanes *restrict in, int length, int width, Lanes *restrict out)
{
    int32_t sums[LANE_COUNT] = {0};
    float share = 1 / (float)width;
    int count = length - width + 1;

    for (int place = 0; place < width - 1; place++) {
        for (int i = 0; i < LANE_COUNT; i++)
            sums[i] += in[place].of[i];
    }
    for (int place = 0; place < count; place++) {
        const Lanes *leaving = &in[place], *entering = leaving + width - 1;

        for (int i = 0; i < LANE_COUNT; i++) {
            int32_t sum = sums[i] + entering->of[i];

            out[place].of[i] = (uint16_t)(int32_t)((float)sum * share);
            sums[i] = sum - leaving->of[i];
        }
    }
    return count;
}

/* Weights are fractions of 65536. */
VECTORISED static void weigh(const Lanes *restrict in, const uint16_t *restrict weights, int taps,
                             Lanes *restrict out, int count)
{
    for (int place = 0; place < count; place++) {
        Lanes sums = {{0}};

        for (int tap = 0; tap < taps; tap++) {
            for (int i = 0; i < LANE_COUNT; i++)
                sums.of[i] += (uint16_t)((uint32_t)in[place + tap].of[i] * weights[tap] >> 16);
        }
        out[place] = sums;
    }
}

static void gaussian_blur(const Lanes *in, double deviation, Lanes *out, int count)
{
    int reach = blur_reach(deviation), taps = 2 * reach + 1;
    double bell[MOST_TAPS], total = 0;
    uint16_t weights[MOST_TAPS];

    for (int tap = 0; tap < taps; tap++) {
        double distance = (tap - reach) / deviation;

        bell[tap] = exp(-distance * distance / 2);
        total += bell[tap];
    }
    for (int tap = 0; tap < taps; tap++)
        weights[tap] = (uint16_t)(bell[tap] / total * UINT16_MAX);
    weigh(in, weights, taps, out, count);
}

static const Lanes *blur_line(Lanes *line, Lanes *spare, int count, double deviation)
{
    int length = count + 2 * blur_reach(deviation);

    if (length == count)
        return line;
    if (deviation < BOXES_FROM) {
        gaussian_blur(line, deviation, spare, count);
        return spare;
    }

    int width = box_width_for(deviation);

    length = box_blur(line, length, width, spare);
    length = box_blur(spare, length, width, line);
    box_blur(line, length, last_box_width(width), spare);
    return spare;
}

void kernel_blur(Arena *scratch, const Bitmap *in, Vec deviation, const Bitmap *out)
{
    separable_apply(scratch, in, &(LineKernel){blur_reach, blur_line}, deviation, out);
}
