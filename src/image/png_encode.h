/* Writing PNG in horizontal strips, which threads can pack at once and in any order. */
#ifndef BURIN_IMAGE_PNG_ENCODE_H
#define BURIN_IMAGE_PNG_ENCODE_H

#include "base/str.h"

typedef enum { PNG_EFFORT_NORMAL, PNG_EFFORT_FAST, PNG_EFFORT_SMALL } PngEffort;

typedef struct {
    uint32_t width, height;
    double dpi_x, dpi_y;
    PngEffort effort;
    bool is_opaque; /* every pixel is known to be, so the alpha channel can go */
} PngFormat;

typedef struct {
    Str bytes; /* whole IDAT chunks */
    uint32_t checksum;
    size_t raw_size;
} PngStrip;

/* The file is the header, each strip's bytes from top to bottom, and the trailer. */
Str png_header(Arena *arena, const PngFormat *format);

/* Packs `rows` rows of Cairo's ARGB32, without padding, starting at row `top` of the picture.
 * The result is in `arena`. */
PngStrip png_pack_strip(Arena *arena, Arena *scratch, const PngFormat *format,
                        const uint32_t *pixels, uint32_t top, uint32_t rows);

/* Reads only the checksums and sizes, so the strips' bytes may be gone by now. */
Str png_trailer(Arena *arena, const PngStrip *strips, size_t count);

#endif
