/* What the decoder of each format gives to image_decode, which finishes the pixels.
 * The pixels are in `arena`; everything else is in `scratch`. */
#ifndef BURIN_IMAGE_DECODER_H
#define BURIN_IMAGE_DECODER_H

#include "base/str.h"

typedef struct {
    int width, height;
    uint8_t *samples; /* four to a pixel: RGBA, not premultiplied */
    bool is_cmyk;     /* they are CMYK instead, with 255 for no ink */
    Str profile;      /* ICC, or empty */
    Str exif;         /* from its TIFF header on, or empty */
    bool suits_pdf;   /* a JPEG of a kind that PDF readers decode */
} Decoded;

Decoded decode_png(Arena *arena, Arena *scratch, Str bytes);
Decoded decode_jpeg(Arena *arena, Arena *scratch, Str bytes);
Decoded decode_gif(Arena *arena, Arena *scratch, Str bytes);
Decoded decode_webp(Arena *arena, Arena *scratch, Str bytes);

/* A transparent picture, once its size has passed the limit. */
Decoded decoded_create(Arena *arena, uint32_t width, uint32_t height);

static inline uint8_t *decoded_row(const Decoded *decoded, size_t y)
{
    return decoded->samples + y * (size_t)decoded->width * 4;
}

#endif
