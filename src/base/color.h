/* Colours, and sRGB's transfer function. */
#ifndef BURIN_BASE_COLOR_H
#define BURIN_BASE_COLOR_H

#include <math.h>

/* sRGB from 0 to 1, not premultiplied. */
typedef struct {
    double red, green, blue, alpha;
} Color;

#define COLOR_BLACK ((Color){0, 0, 0, 1})
#define COLOR_TRANSPARENT ((Color){0, 0, 0, 0})

/* Both mirror about zero, for colours outside the gamut. */
static inline double srgb_to_linear(double value)
{
    double size = fabs(value);

    return copysign(size <= 0.04045 ? size / 12.92 : pow((size + 0.055) / 1.055, 2.4), value);
}

static inline double srgb_from_linear(double value)
{
    double size = fabs(value);

    return copysign(size <= 0.0031308 ? size * 12.92 : 1.055 * pow(size, 1 / 2.4) - 0.055, value);
}

static inline Color color_faded(Color color, double opacity)
{
    color.alpha *= opacity;
    return color;
}

/* Channel by channel, without premultiplying. */
static inline Color color_lerp(Color a, Color b, double t)
{
    return (Color){a.red + t * (b.red - a.red), a.green + t * (b.green - a.green),
                   a.blue + t * (b.blue - a.blue), a.alpha + t * (b.alpha - a.alpha)};
}

#endif
