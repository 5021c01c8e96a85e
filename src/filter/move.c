#include "filter/kernels.h"

/* Which pixel between `low` and `high` stands for the one at `place`. */
typedef double Fold(double place, double low, double high);

static double wrap(double place, double low, double high)
{
    double phase = fmod(place + 0.5 - low, high - low);

    /* A tile's edge may cut through a pixel; take one that is more inside than out. */
    return clamp(floor(low + (phase < 0 ? phase + high - low : phase)), round(low),
                 greater(round(low), round(high) - 1));
}

static double nearest_inside(double place, double low, double high)
{
    return clamp(place, low, high - 1);
}

static int to_coordinate(double place)
{
    return (int)clamp(place, -1e9, 1e9);
}

static void fill_folded(Arena *scratch, const Bitmap *in, Fold *fold, Box box, const Bitmap *out)
{
    Rect rect = out->rect;
    int *columns = ARENA_ARRAY(scratch, int, (size_t)rect.width);

    rect_spend(scratch->job, rect, 2);
    for (int x = 0; x < rect.width; x++)
        columns[x] = to_coordinate(fold(rect.x + x, box.x0, box.x1));
    for (int y = rect.y; y < rect.y + rect.height; y++) {
        int source_y = to_coordinate(fold(y, box.y0, box.y1));
        uint32_t *row = bitmap_at(out, rect.x, y);

        for (int x = 0; x < rect.width; x++)
            row[x] = bitmap_sample(in, columns[x], source_y);
    }
}

void kernel_tile(Arena *scratch, const Bitmap *in, Box tile, const Bitmap *out)
{
    fill_folded(scratch, in, wrap, tile, out);
}

void kernel_duplicate_edges(Arena *scratch, const Bitmap *in, Box edges, const Bitmap *out)
{
    fill_folded(scratch, in, nearest_inside, edges, out);
}

static int shift_for(Sample sample, Channel channel, double scale)
{
    const float values[CHANNEL_COUNT] = {sample.red, sample.green, sample.blue, sample.alpha};

    return to_coordinate(floor(scale * (sample_limit(values[channel], 255) / 255 - 0.5) + 0.5));
}

void kernel_displace(Arena *scratch, const Bitmap *in, const Bitmap *map,
                     const Displacement *displacement, const Grid *grid, const Bitmap *out)
{
    Rect rect = out->rect;
    Vec scale = grid_size(grid, displacement->scale);

    rect_spend(scratch->job, rect, 10);
    for (int y = rect.y; y < rect.y + rect.height; y++) {
        for (int x = rect.x; x < rect.x + rect.width; x++) {
            Sample sample = sample_unpremultiply(sample_unpack(*bitmap_at(map, x, y)));

            *bitmap_at(out, x, y) =
                bitmap_sample(in, x + shift_for(sample, displacement->x_channel, scale.x),
                              y + shift_for(sample, displacement->y_channel, scale.y));
        }
    }
}
