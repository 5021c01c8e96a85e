#include "filter/separable.h"

#include <string.h>

/* A bitmap seen as lines, which are its rows or its columns. */
typedef struct {
    uint32_t *pixels;
    size_t along, across; /* from a pixel to the next on its line, and on the next line */
    int start, length;    /* of each line */
    int first, count;     /* of the lines */
} Lines;

static Lines lines_of(const Bitmap *bitmap, bool are_columns)
{
    Rect r = bitmap->rect;

    if (are_columns)
        return (Lines){bitmap->pixels, bitmap->stride, 1, r.y, r.height, r.x, r.width};
    return (Lines){bitmap->pixels, 1, bitmap->stride, r.x, r.width, r.y, r.height};
}

static Lines lines_part(Lines lines, int skipped, int most)
{
    lines.pixels += (size_t)skipped * lines.across;
    lines.count = lines.count - skipped < most ? lines.count - skipped : most;
    return lines;
}

INLINED void pick(const Lines *lines, const uint32_t *from, int full, uint32_t *restrict pixels)
{
    if (lines->across == 1 && lines->count == full) {
        memcpy(pixels, from, (size_t)full * sizeof *pixels);
        return;
    }
    for (size_t i = 0; i < (size_t)lines->count; i++)
        pixels[i] = from[i * lines->across];
}

INLINED void put(const Lines *lines, uint32_t *restrict to, int full, const uint32_t *pixels)
{
    if (lines->across == 1 && lines->count == full) {
        memcpy(to, pixels, (size_t)full * sizeof *pixels);
        return;
    }
    for (size_t i = 0; i < (size_t)lines->count; i++)
        to[i * lines->across] = pixels[i];
}

VECTORISED static void gather(Lines lines, bool only_alpha, Lanes *restrict line)
{
    uint32_t pixels[LANE_COUNT] = {0};
    const uint8_t *bytes = (const uint8_t *)pixels;

    for (size_t place = 0; place < (size_t)lines.length; place++) {
        const uint32_t *from = lines.pixels + place * lines.along;

        if (only_alpha) {
            pick(&lines, from, LANE_COUNT, pixels);
            for (int i = 0; i < LANE_COUNT; i++)
                line[place].of[i] = (uint16_t)(pixels[i] >> 16);
        } else {
            pick(&lines, from, LANE_COUNT / 4, pixels);
            for (int i = 0; i < LANE_COUNT; i++)
                line[place].of[i] = (uint16_t)(bytes[i] << 8);
        }
    }
}

INLINED uint8_t to_byte(uint16_t value)
{
    return (uint8_t)((uint16_t)(value + 128) >> 8);
}

VECTORISED static void scatter(const Lanes *restrict line, bool only_alpha, Lines lines)
{
    uint32_t pixels[LANE_COUNT];
    uint8_t *bytes = (uint8_t *)pixels;

    for (size_t place = 0; place < (size_t)lines.length; place++) {
        uint32_t *to = lines.pixels + place * lines.along;

        if (only_alpha) {
            for (int i = 0; i < LANE_COUNT; i++)
                pixels[i] = (uint32_t)to_byte(line[place].of[i]) << 24;
            put(&lines, to, LANE_COUNT, pixels);
        } else {
            for (int i = 0; i < LANE_COUNT; i++)
                bytes[i] = to_byte(line[place].of[i]);
            put(&lines, to, LANE_COUNT / 4, pixels);
        }
    }
}

/* Both have the same lines, and those of `in` lie within reach of those of `out`. */
static void apply_to_lines(Arena *scratch, Lines in, const LineKernel *kernel, double size,
                           bool only_alpha, Lines out)
{
    enum { WORK_PER_PLACE = 48 };
    int reach = kernel->reach(size);
    int bundle = only_alpha ? LANE_COUNT : LANE_COUNT / 4;
    size_t length = (size_t)out.length + 2 * (size_t)reach;
    size_t before = (size_t)(in.start - (out.start - reach)), end = before + (size_t)in.length;
    ArenaMark mark = arena_mark(scratch);
    Lanes *line = arena_alloc_raw(scratch, 2 * length, sizeof *line);

    for (int done = 0; done < out.count; done += bundle) {
        job_spend(scratch->job, BURIN_LIMIT_PAINT_WORK, length * WORK_PER_PLACE);
        memset(line, 0, before * sizeof *line);
        gather(lines_part(in, done, bundle), only_alpha, line + before);
        memset(line + end, 0, (length - end) * sizeof *line);
        scatter(kernel->apply(line, line + length, out.length, size), only_alpha,
                lines_part(out, done, bundle));
    }
    arena_release(scratch, mark);
}

/* Columns come first because `out` is often a shallow band, with few rows left to do. */
void separable_apply(Arena *scratch, const Bitmap *in, const LineKernel *kernel, Vec size,
                     const Bitmap *out)
{
    Rect within_reach = rect_grow(out->rect, kernel->reach(size.x), kernel->reach(size.y));
    Rect read = rect_intersection(in->rect, within_reach);
    bool only_alpha = in->space == SPACE_BLACK;

    if (rect_is_empty(read)) {
        bitmap_fill(out, 0);
        return;
    }

    Bitmap source = bitmap_view(scratch, in, read, out->space);
    Bitmap half_done = bitmap_create(
        scratch, (Rect){read.x, out->rect.y, read.width, out->rect.height}, out->space);

    apply_to_lines(scratch, lines_of(&source, true), kernel, size.y, only_alpha,
                   lines_of(&half_done, true));
    apply_to_lines(scratch, lines_of(&half_done, false), kernel, size.x, only_alpha,
                   lines_of(out, false));
}
