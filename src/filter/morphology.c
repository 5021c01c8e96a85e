#include "filter/kernels.h"
#include "filter/separable.h"

enum { WIDEST_RADIUS = 16384 };

int morphology_reach(double radius)
{
    return (int)(clamp(radius, 0, WIDEST_RADIUS) + 0.5);
}

INLINED Lanes larger(const Lanes *a, const Lanes *b)
{
    Lanes result;

    for (int i = 0; i < LANE_COUNT; i++)
        result.of[i] = a->of[i] > b->of[i] ? a->of[i] : b->of[i];
    return result;
}

/* Van Herk's method. With the line cut into blocks as wide as the window, a window is the tail of
 * one block and the head of the next, so the cost is the same at any radius. */
VECTORISED static const Lanes *dilate_line(Lanes *line, Lanes *tails, int count, double radius)
{
    int width = 2 * morphology_reach(radius) + 1, length = count + width - 1;
    Lanes *heads = line;

    for (int start = 0; start < length; start += width) {
        int last = (start + width < length ? start + width : length) - 1;

        tails[last] = line[last];
        for (int place = last - 1; place >= start; place--)
            tails[place] = larger(&line[place], &tails[place + 1]);
        for (int place = start + 1; place <= last; place++)
            heads[place] = larger(&line[place], &heads[place - 1]);
    }
    for (int place = 0; place < count; place++)
        tails[place] = larger(&tails[place], &heads[place + width - 1]);
    return tails;
}

VECTORISED static void invert(Lanes *line, int length)
{
    for (int place = 0; place < length; place++) {
        for (int i = 0; i < LANE_COUNT; i++)
            line[place].of[i] ^= UINT16_MAX;
    }
}

static const Lanes *erode_line(Lanes *line, Lanes *spare, int count, double radius)
{
    invert(line, count + 2 * morphology_reach(radius));
    dilate_line(line, spare, count, radius);
    invert(spare, count);
    return spare;
}

void kernel_erode(Arena *scratch, const Bitmap *in, Vec radius, const Bitmap *out)
{
    separable_apply(scratch, in, &(LineKernel){morphology_reach, erode_line}, radius, out);
}

void kernel_dilate(Arena *scratch, const Bitmap *in, Vec radius, const Bitmap *out)
{
    separable_apply(scratch, in, &(LineKernel){morphology_reach, dilate_line}, radius, out);
}
