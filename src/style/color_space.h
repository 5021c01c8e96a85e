/* The colour spaces of CSS Color 4. Components have the ranges that CSS writes them in, except
 * that all RGB channels run from 0 to 1. Nothing is clamped here. */
#ifndef BURIN_STYLE_COLOR_SPACE_H
#define BURIN_STYLE_COLOR_SPACE_H

#include "base/color.h"

#define COLOR_SPACE_NAMES                                                                         \
    "srgb|srgb-linear|display-p3|a98-rgb|prophoto-rgb|rec2020|xyz-d50|xyz-d65|xyz|lab|oklab|lch|" \
    "oklch|hsl|hwb"

typedef enum {
    SPACE_SRGB,
    SPACE_SRGB_LINEAR,
    SPACE_DISPLAY_P3,
    SPACE_A98,
    SPACE_PROPHOTO,
    SPACE_REC2020,
    SPACE_XYZ_D50,
    SPACE_XYZ_D65,
    SPACE_XYZ,
    SPACE_LAB,
    SPACE_OKLAB,
    SPACE_LCH,
    SPACE_OKLCH,
    SPACE_HSL,
    SPACE_HWB,
} ColorSpace;

typedef struct {
    double at[3];
} Components;

Color color_from_space(ColorSpace space, Components components, double alpha);

/* The hue of a grey is NaN. */
Components color_to_space(ColorSpace space, Color color);

/* Which component is a hue, or -1. */
int color_space_hue(ColorSpace space);

#endif
