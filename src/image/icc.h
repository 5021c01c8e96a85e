/* Colours in ICC profiles, brought to sRGB by lcms2. Nothing stays in `scratch` but what
 * icc_describe_rgb returns. */
#ifndef BURIN_IMAGE_ICC_H
#define BURIN_IMAGE_ICC_H

#include "base/color.h"
#include "base/str.h"

/* CIE x and y of the white point and the primaries. */
typedef struct {
    double white[2], red[2], green[2], blue[2];
} Chromaticities;

/* Sets red, green and blue from components that run from 0 to 1. False if the profile is unusable
 * or has another number of channels. */
bool icc_to_srgb(Arena *scratch, Str profile, const double *components, size_t count, Color *color);

/* Converts pixels of four bytes in place: RGBA (grey if the profile is), or CMYK with 255 for no
 * ink. False, with nothing changed, if the profile is unusable or as good as sRGB. */
bool icc_convert_pixels(Arena *scratch, Str profile, bool is_cmyk, uint8_t *samples, size_t count);

/* The profile of an RGB space in which light is the sample to the power `gamma`; empty if the
 * numbers make no sense. */
Str icc_describe_rgb(Arena *scratch, const Chromaticities *chromaticities, double gamma);

#endif
