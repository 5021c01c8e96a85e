/* Cairo's pixels as the rows of a PNG: unpremultiplied, and stored as differences if asked. */
#ifndef BURIN_IMAGE_PNG_ROWS_H
#define BURIN_IMAGE_PNG_ROWS_H

#include "base/arena.h"

/* PNG's own numbers. */
typedef enum { ROW_FILTER_NONE, ROW_FILTER_SUB, ROW_FILTER_UP, ROW_FILTER_PAETH = 4 } RowFilter;

typedef struct {
    const uint32_t *pixels;
    size_t width, count;
    size_t pixel_size; /* 3 without alpha, 4 with it */
    size_t row_size;   /* with the byte that names the filter */
    uint8_t *current, *above;
} PngRows;

PngRows png_rows_create(Arena *scratch, const uint32_t *pixels, size_t width, size_t count,
                        bool is_opaque);

/* Writes `count` rows from `first` on. Row 0 never refers to the one above, which is another
 * strip's. */
void png_rows_write(const PngRows *rows, RowFilter filter, size_t first, size_t count,
                    uint8_t *out);

#endif
