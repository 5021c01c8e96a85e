/* The buffers that filter kernels read and write, and where their pixels lie in user space. */
#ifndef BURIN_FILTER_BITMAP_H
#define BURIN_FILTER_BITMAP_H

#include "base/vectorise.h"
#include "filter/filter.h"

/* pixel = user * scale + origin, with both scales positive. */
typedef struct {
    Vec scale, origin;
} Grid;

typedef struct {
    int x, y, width, height;
} Rect;

typedef enum {
    SPACE_SRGB,
    SPACE_LINEAR,
    SPACE_BLACK, /* only alpha is set, which is the same in both */
} ColorSpace;

/* Cairo's ARGB32: premultiplied, with alpha in the top byte. Outside `rect` it is transparent. */
typedef struct {
    uint32_t *pixels;
    size_t stride; /* in pixels */
    Rect rect;
    ColorSpace space;
} Bitmap;

#define BITMAP_EMPTY ((Bitmap){.space = SPACE_BLACK})

static inline Vec grid_size(const Grid *grid, Vec size)
{
    return vec(size.x * grid->scale.x, size.y * grid->scale.y);
}

static inline Vec grid_point(const Grid *grid, Vec point)
{
    return vec_add(grid_size(grid, point), grid->origin);
}

static inline Matrix grid_matrix(const Grid *grid)
{
    return (Matrix){grid->scale.x, 0, 0, grid->scale.y, grid->origin.x, grid->origin.y};
}

/* The whole pixels that a box in user space touches. */
Box grid_cover(const Grid *grid, Box box);

/* The whole pixels between the samples of a kernel with this unit: at least one. */
Vec grid_sample_step(const Grid *grid, Vec unit);

/* `box` must be in whole pixels. What is too far out for an int is cut off. */
Rect rect_from_box(Box box);
Box rect_to_box(Rect rect);
Rect rect_intersection(Rect a, Rect b);
Rect rect_grow(Rect rect, int x, int y);

static inline bool rect_is_empty(Rect rect)
{
    return rect.width <= 0 || rect.height <= 0;
}

/* Counts `steps` of painting for each pixel. */
void rect_spend(Job *job, Rect rect, double steps);

/* Its pixels are not set. */
Bitmap bitmap_create(Arena *arena, Rect rect, ColorSpace space);

/* `x` and `y` must be inside. */
static inline uint32_t *bitmap_at(const Bitmap *bitmap, int x, int y)
{
    return bitmap->pixels + (size_t)(y - bitmap->rect.y) * bitmap->stride + (x - bitmap->rect.x);
}

static inline uint32_t bitmap_sample(const Bitmap *bitmap, int x, int y)
{
    const Rect *rect = &bitmap->rect;
    bool is_inside =
        x >= rect->x && x < rect->x + rect->width && y >= rect->y && y < rect->y + rect->height;

    return is_inside ? *bitmap_at(bitmap, x, y) : 0;
}

/* The part within `rect`, sharing its pixels. */
Bitmap bitmap_crop(const Bitmap *bitmap, Rect rect);

void bitmap_fill(const Bitmap *out, uint32_t pixel);

/* Sets every pixel of `out`, converting to its colour space. */
void bitmap_copy(const Bitmap *in, const Bitmap *out);

/* Exactly `rect` in `space`: shared if it is that already, else a copy in `scratch`. */
Bitmap bitmap_view(Arena *scratch, const Bitmap *bitmap, Rect rect, ColorSpace space);

/* Channels from 0 to 255, as floats. */
typedef struct {
    float red, green, blue, alpha;
} Sample;

/* NaN becomes zero. */
INLINED float sample_limit(float value, float most)
{
    float positive = value > 0 ? value : 0;

    return positive < most ? positive : most;
}

INLINED Sample sample_unpack(uint32_t pixel)
{
    return (Sample){(float)(int)(pixel >> 16 & 255), (float)(int)(pixel >> 8 & 255),
                    (float)(int)(pixel & 255), (float)(int)(pixel >> 24)};
}

INLINED Sample sample_unpremultiply(Sample sample)
{
    float factor = 255 / (sample.alpha > 1 ? sample.alpha : 1);

    return (Sample){sample.red * factor, sample.green * factor, sample.blue * factor, sample.alpha};
}

INLINED uint32_t sample_round(float value, float most)
{
    return (uint32_t)(int)(sample_limit(value, most) + 0.5f);
}

/* Both bring the channels into range. The first takes a premultiplied sample. */
INLINED uint32_t sample_pack(Sample sample)
{
    float alpha = sample_limit(sample.alpha, 255);

    return sample_round(alpha, 255) << 24 | sample_round(sample.red, alpha) << 16 |
           sample_round(sample.green, alpha) << 8 | sample_round(sample.blue, alpha);
}

INLINED uint32_t sample_pack_straight(Sample sample)
{
    float factor = sample_limit(sample.alpha, 255) * (1.0f / 255);

    return sample_pack(
        (Sample){sample.red * factor, sample.green * factor, sample.blue * factor, sample.alpha});
}

/* Keeps a document's number within what sums of floats can hold. */
static inline float sample_factor(double value)
{
    return (float)clamp(value, -1e30, 1e30);
}

#endif
