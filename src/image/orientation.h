/* Turning a photograph the way its EXIF data says the camera was held. */
#ifndef BURIN_IMAGE_ORIENTATION_H
#define BURIN_IMAGE_ORIENTATION_H

#include "base/str.h"

/* EXIF's numbers, each named for what has to be done to the stored picture. */
typedef enum {
    ORIENTATION_UPRIGHT = 1,
    ORIENTATION_MIRROR,
    ORIENTATION_HALF_TURN,
    ORIENTATION_FLIP,
    ORIENTATION_TRANSPOSE,
    ORIENTATION_TURN_RIGHT,
    ORIENTATION_TRANSVERSE,
    ORIENTATION_TURN_LEFT,
} Orientation;

/* `exif` starts at its TIFF header. Damaged or empty data is upright. */
Orientation orientation_from_exif(Str exif);

/* Rearranges the pixels in place; the width and height may change places. */
void orientation_apply(Arena *scratch, Orientation orientation, uint32_t *pixels, int *width,
                       int *height);

#endif
