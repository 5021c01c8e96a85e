#include "image/png_rows.h"

#include "base/vectorise.h"

#include <endian.h>
#include <string.h>

/* Filters read the pixel left of the first, which counts as zero. */
enum { LEFT_MARGIN = 8 };

PngRows png_rows_create(Arena *scratch, const uint32_t *pixels, size_t width, size_t count,
                        bool is_opaque)
{
    size_t pixel_size = is_opaque ? 3 : 4;
    size_t size = width * pixel_size;

    return (PngRows){
        .pixels = pixels,
        .width = width,
        .count = count,
        .pixel_size = pixel_size,
        .row_size = 1 + size,
        .current = ARENA_ARRAY(scratch, uint8_t, LEFT_MARGIN + size) + LEFT_MARGIN,
        .above = ARENA_ARRAY(scratch, uint8_t, LEFT_MARGIN + size) + LEFT_MARGIN,
    };
}

/* The bias is a little over a half, so that exact halves round up despite the float's error. */
INLINED uint32_t scaled_sample(uint32_t sample, float factor)
{
    int scaled = (int)((float)(int)(sample & 255) * factor + 0.5005f);

    return (uint32_t)(scaled < 255 ? scaled : 255);
}

VECTORISED static void write_rgba(const uint32_t *restrict pixels, size_t count,
                                  uint8_t *restrict out)
{
    for (size_t i = 0; i < count; i++) {
        uint32_t pixel = pixels[i];
        int alpha = (int)(pixel >> 24);
        float factor = 255.0f / (float)(alpha | (alpha == 0));
        uint32_t rgba =
            htole32(scaled_sample(pixel >> 16, factor) | scaled_sample(pixel >> 8, factor) << 8 |
                    scaled_sample(pixel, factor) << 16 | (pixel & 0xff000000));

        memcpy(out + 4 * i, &rgba, 4);
    }
}

VECTORISED static void write_rgb(const uint32_t *restrict pixels, size_t count,
                                 uint8_t *restrict out)
{
    for (size_t i = 0; i < count; i++) {
        out[3 * i] = (uint8_t)(pixels[i] >> 16);
        out[3 * i + 1] = (uint8_t)(pixels[i] >> 8);
        out[3 * i + 2] = (uint8_t)pixels[i];
    }
}

static void write_samples(const PngRows *rows, size_t y, uint8_t *out)
{
    const uint32_t *pixels = rows->pixels + y * rows->width;

    if (rows->pixel_size == 3)
        write_rgb(pixels, rows->width, out);
    else
        write_rgba(pixels, rows->width, out);
}

VECTORISED static void subtract(const uint8_t *row, const uint8_t *guess, size_t size,
                                uint8_t *restrict out)
{
    for (size_t i = 0; i < size; i++)
        out[i] = (uint8_t)(row[i] - guess[i]);
}

INLINED int16_t magnitude(int16_t value)
{
    return (int16_t)(value < 0 ? -value : value);
}

VECTORISED static void subtract_paeth(const uint8_t *row, const uint8_t *above, size_t size,
                                      size_t pixel_size, uint8_t *restrict out)
{
    const uint8_t *left = row - pixel_size, *corner = above - pixel_size;

    for (size_t i = 0; i < size; i++) {
        uint8_t a = left[i], b = above[i], c = corner[i];
        int16_t from_a = magnitude((int16_t)(b - c)), from_b = magnitude((int16_t)(a - c));
        int16_t from_c = magnitude((int16_t)(a + b - 2 * c));
        uint8_t b_or_c = from_b <= from_c ? b : c;

        out[i] = (uint8_t)(row[i] - (((from_a <= from_b) & (from_a <= from_c)) ? a : b_or_c));
    }
}

void png_rows_write(const PngRows *rows, RowFilter filter, size_t first, size_t count, uint8_t *out)
{
    uint8_t *current = rows->current, *above = rows->above;
    size_t size = rows->row_size - 1;

    if (first > 0 && filter >= ROW_FILTER_UP)
        write_samples(rows, first - 1, above);
    for (size_t y = first; y < first + count; y++, out += rows->row_size) {
        RowFilter used = y == 0 && filter >= ROW_FILTER_UP ? ROW_FILTER_SUB : filter;
        uint8_t *spare = above;

        out[0] = (uint8_t)used;
        write_samples(rows, y, used == ROW_FILTER_NONE ? out + 1 : current);
        if (used == ROW_FILTER_SUB)
            subtract(current, current - rows->pixel_size, size, out + 1);
        else if (used == ROW_FILTER_UP)
            subtract(current, above, size, out + 1);
        else if (used == ROW_FILTER_PAETH)
            subtract_paeth(current, above, size, rows->pixel_size, out + 1);
        above = current;
        current = spare;
    }
}
