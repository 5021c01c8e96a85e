/* Decoding raster images: PNG, JPEG, GIF and WebP, known by their content and not their name. */
#ifndef BURIN_IMAGE_IMAGE_H
#define BURIN_IMAGE_IMAGE_H

#include "base/str.h"

typedef struct {
    int width, height;
    const uint32_t *pixels; /* Cairo's ARGB32: premultiplied sRGB, rows without padding */
    bool is_opaque;
    Str jpeg; /* the file, if a PDF can embed it unchanged and show the same; else empty */
} Image;

bool image_is_raster(Str bytes);

/* The name of a well-known format that Burin does not read, or NULL. */
const char *image_unsupported_format(Str bytes);

/* The image lives in `arena` and may point into `bytes`. A damaged one fails the job with
 * BURIN_ERROR_SYNTAX. Spends from BURIN_LIMIT_IMAGE_PIXELS. */
const Image *image_decode(Arena *arena, Str bytes);

#endif
