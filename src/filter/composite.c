#include "filter/kernels.h"

#include <cairo.h>

static const cairo_operator_t OPERATORS[] = {
    [COMPOSITE_OVER] = CAIRO_OPERATOR_OVER,
    [COMPOSITE_IN] = CAIRO_OPERATOR_IN,
    [COMPOSITE_OUT] = CAIRO_OPERATOR_OUT,
    [COMPOSITE_ATOP] = CAIRO_OPERATOR_ATOP,
    [COMPOSITE_XOR] = CAIRO_OPERATOR_XOR,
    [COMPOSITE_LIGHTER] = CAIRO_OPERATOR_ADD,
    [COMPOSITE_MULTIPLY] = CAIRO_OPERATOR_MULTIPLY,
    [COMPOSITE_SCREEN] = CAIRO_OPERATOR_SCREEN,
    [COMPOSITE_OVERLAY] = CAIRO_OPERATOR_OVERLAY,
    [COMPOSITE_DARKEN] = CAIRO_OPERATOR_DARKEN,
    [COMPOSITE_LIGHTEN] = CAIRO_OPERATOR_LIGHTEN,
    [COMPOSITE_COLOR_DODGE] = CAIRO_OPERATOR_COLOR_DODGE,
    [COMPOSITE_COLOR_BURN] = CAIRO_OPERATOR_COLOR_BURN,
    [COMPOSITE_HARD_LIGHT] = CAIRO_OPERATOR_HARD_LIGHT,
    [COMPOSITE_SOFT_LIGHT] = CAIRO_OPERATOR_SOFT_LIGHT,
    [COMPOSITE_DIFFERENCE] = CAIRO_OPERATOR_DIFFERENCE,
    [COMPOSITE_EXCLUSION] = CAIRO_OPERATOR_EXCLUSION,
    [COMPOSITE_HUE] = CAIRO_OPERATOR_HSL_HUE,
    [COMPOSITE_SATURATION] = CAIRO_OPERATOR_HSL_SATURATION,
    [COMPOSITE_COLOR] = CAIRO_OPERATOR_HSL_COLOR,
    [COMPOSITE_LUMINOSITY] = CAIRO_OPERATOR_HSL_LUMINOSITY,
};

static cairo_surface_t *surface_of(Arena *scratch, const Bitmap *bitmap)
{
    return ARENA_OWN(scratch,
                     cairo_image_surface_create_for_data(
                         (unsigned char *)bitmap->pixels, CAIRO_FORMAT_ARGB32, bitmap->rect.width,
                         bitmap->rect.height, (int)(bitmap->stride * sizeof *bitmap->pixels)),
                     cairo_surface_destroy);
}

void kernel_composite(Arena *scratch, const Bitmap *top, const Bitmap *bottom, CompositeMode mode,
                      const Bitmap *out)
{
    Bitmap source = bitmap_view(scratch, top, out->rect, out->space);
    cairo_t *cr = ARENA_OWN(scratch, cairo_create(surface_of(scratch, out)), cairo_destroy);
    Bitmap backdrop = *bottom;

    /* These two read only its alpha. */
    if (mode == COMPOSITE_IN || mode == COMPOSITE_OUT)
        backdrop.space = out->space;
    rect_spend(scratch->job, out->rect, mode < COMPOSITE_MULTIPLY ? 4 : 16);
    bitmap_copy(&backdrop, out);
    cairo_set_operator(cr, OPERATORS[mode]);
    cairo_set_source_surface(cr, surface_of(scratch, &source), 0, 0);
    cairo_paint(cr);
    if (cairo_status(cr) != CAIRO_STATUS_SUCCESS)
        job_fail(scratch->job, BURIN_ERROR_DRAW, "cannot composite in a filter: %s",
                 cairo_status_to_string(cairo_status(cr)));
}

typedef struct {
    float product, top, bottom, constant;
} Factors;

INLINED float combine(Factors k, float top, float bottom)
{
    return k.product * top * bottom + k.top * top + k.bottom * bottom + k.constant;
}

VECTORISED static void arithmetic_row(const uint32_t *top, const uint32_t *bottom, Factors k,
                                      uint32_t *restrict out, int count)
{
    for (int x = 0; x < count; x++) {
        Sample a = sample_unpack(top[x]), b = sample_unpack(bottom[x]);

        out[x] = sample_pack((Sample){combine(k, a.red, b.red), combine(k, a.green, b.green),
                                      combine(k, a.blue, b.blue), combine(k, a.alpha, b.alpha)});
    }
}

void kernel_arithmetic(Arena *scratch, const Bitmap *top, const Bitmap *bottom, const double k[4],
                       const Bitmap *out)
{
    Rect rect = out->rect;
    Bitmap a = bitmap_view(scratch, top, rect, out->space);
    Bitmap b = bitmap_view(scratch, bottom, rect, out->space);
    Factors factors = {sample_factor(k[0]) / 255, sample_factor(k[1]), sample_factor(k[2]),
                       sample_factor(k[3]) * 255};

    rect_spend(scratch->job, rect, 2);
    for (int y = rect.y; y < rect.y + rect.height; y++)
        arithmetic_row(bitmap_at(&a, rect.x, y), bitmap_at(&b, rect.x, y), factors,
                       bitmap_at(out, rect.x, y), rect.width);
}
