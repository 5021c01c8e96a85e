/* What the files of the painter share. A Painter is a small value: to draw in another space or on
 * another surface, make a changed copy. Cairo's own matrix stays the identity between calls, and
 * geometry reaches it in device space, already cut to what is visible. */
#ifndef BURIN_PAINT_PAINTER_H
#define BURIN_PAINT_PAINTER_H

#include "paint/paint.h"

#include "base/table.h"

typedef struct Census Census;

/* What one thread has drawn already and may need again. */
struct PaintCache {
    Arena arena;
    Census *census; /* of the symbols to stamp; NULL where none can be */
    Table recordings, tiles, images, pixels, glyphs;
    size_t tile_bytes, glyph_bytes;
    uint64_t recorded_bytes; /* charged for what a vector surface keeps until its page is done */
};

typedef struct {
    Arena *scratch; /* released after each node */
    PaintCache *cache;
    const PaintSettings *settings;
    cairo_t *cr;
    Matrix transform; /* from user space to device space; invertible */
    Box visible;      /* in device space */
    Box extents;      /* of a vector surface's page or recording, whatever the clip */
    bool is_vector;
    cairo_surface_type_t target; /* where vectors end up, through any recordings */
    double pixel_scale; /* pixels to the device unit, in any raster made for this surface */

    /* The surface's ARGB32 pixels, while they may be written to behind Cairo's back: they are ours,
     * and nothing clips them. Else NULL. */
    uint32_t *bare_pixels;
    size_t bare_stride;
} Painter;

/* Pixels in the scratch arena, with a painter whose device space they are. */
typedef struct {
    uint32_t *pixels; /* Cairo's ARGB32, rows without padding, transparent at first */
    int width, height;
    cairo_surface_t *surface;
    Painter painter;
} Layer;

static inline bool painter_writes(const Painter *painter, cairo_surface_type_t type)
{
    return painter->is_vector && painter->target == type;
}

/* The channel at `shift` bits, from 0 to 255 and no longer premultiplied. */
static inline uint32_t pixel_straight(uint32_t pixel, int shift)
{
    uint32_t alpha = pixel >> 24, channel = pixel >> shift & 255;

    return channel < alpha ? (channel * 255 + alpha / 2) / alpha : 255;
}

void draw_node(const Painter *painter, const Node *node);
void draw_children(const Painter *painter, const Group *group);
void draw_group(const Painter *painter, const Node *node);
void draw_shape(const Painter *painter, const Shape *shape, Box bounds);
void draw_image(const Painter *painter, const PlacedImage *placed);
void draw_symbol(const Painter *painter, const Symbol *symbol, Matrix transform);
void draw_text(const Painter *painter, const TextRun *text);

/* Makes the links under `node` clickable, on a surface that has such things. */
void draw_links(const Painter *painter, const Node *node);

/* Draws the group's children through its filter, and nothing else of the group. */
void draw_filtered(const Painter *painter, const Group *group);

/* `bounds` holds the path, or the stroke, in user space. */
void draw_fill(const Painter *painter, const Path *path, Box bounds, const Paint *paint,
               bool even_odd);
void draw_stroke(const Painter *painter, const Path *path, Box bounds, const Stroke *stroke);

/* Makes `paint` Cairo's source, good for `bounds` in user space. False if it draws nothing. */
bool painter_set_source(const Painter *painter, const Paint *paint, Box bounds);

/* Adds to Cairo's path, for filling or clipping. `bounds` holds it, in user space. */
void painter_add_path(const Painter *painter, const Path *path, Box bounds);

/* Adds the path and fills it with Cairo's source. */
void painter_fill(const Painter *painter, const Path *path, Box bounds, bool even_odd);

/* painter_add_path for a solid stroke that is in range, leaving out segments that are further than
 * `reach` device units from being visible. */
void painter_add_stroked_path(const Painter *painter, const Path *path, double reach);

/* A painter for the space that `transform` maps into this one's. False if that is degenerate. */
bool painter_enter(const Painter *painter, Matrix transform, Painter *inner);

/* The part of a user-space box that is visible, in device space. */
Box painter_visible_part(const Painter *painter, Box bounds);

/* cairo_save, with a cairo_restore when the scratch arena is released. */
void painter_save(const Painter *painter);

/* Narrows Cairo's clip until the scratch arena is released, and `visible` with it. */
void painter_clip(Painter *painter, const Clip *clip);

/* Charges for touching each pixel of a device-space box `passes` times. */
void painter_spend(const Painter *painter, Box area, double passes);

/* Charges for memory that a vector surface takes to remember a drawing operation. */
void painter_charge(const Painter *painter, uint64_t bytes);

/* Whether Cairo can be trusted with the coordinates of a device-space box. */
bool painter_is_in_range(const Painter *painter, Box box);

/* painter_set_source, for a pattern. */
bool painter_set_pattern_source(const Painter *painter, const Paint *paint, Box bounds);

/* Sets and then drops `pattern`. False if Cairo could not follow `to_device`. */
bool painter_take_source(const Painter *painter, cairo_pattern_t *pattern, Matrix to_device);

cairo_matrix_t matrix_to_cairo(Matrix matrix);

/* `transform` goes from user space to the layer's pixels. Spends memory and painting work. */
Layer layer_create(const Painter *painter, int width, int height, Matrix transform);

/* A layer over a device-space box, and the matrix from its pixels to device space. */
Layer layer_over(const Painter *painter, Box area, Matrix *to_device);

/* The layer as a source, which the scratch arena owns. */
cairo_pattern_t *layer_pattern(const Layer *layer, Matrix to_device);

/* Drawing that is set aside to be used as a source or a mask: pixels on a raster surface, and a
 * transparency group on a vector one. */
typedef struct Capture Capture;

/* Draw with the painter that it returns, inside `area` of device space. */
Painter capture_begin(const Painter *painter, Box area, Capture **capture);

/* The scratch arena owns the pattern. */
cairo_pattern_t *capture_end(Capture *capture);

/* Such a pattern, whose alpha is the mask's. */
cairo_pattern_t *mask_pattern(const Painter *painter, const Mask *mask, Box area);

/* Draws `source` over what is there, mixing in linear light. */
void mix_in_linear_rgb(const Painter *painter, cairo_pattern_t *source, double opacity, Box area);

/* A Cairo surface of these pixels, owned by `arena`. */
cairo_surface_t *surface_of_pixels(Arena *arena, const uint32_t *pixels, int width, int height);

/* The least that any length is stretched. */
static inline double painter_least_scale(const Matrix *m)
{
    return fabs(matrix_determinant(m)) / matrix_max_scale(m);
}

/* A painter on a recording of `extents`, which the cache owns. Never draw a recording smaller than
 * it is: Cairo 1.16 aborts if that rounds a clip in it away. */
Painter painter_on_recording(const Painter *painter, Box extents, Matrix transform);

/* Call before reading or changing `pixels` after drawing. */
void layer_flush(const Layer *layer);

/* Draws ARGB32 pixels, which `to_device` places, resampling unless they land on the pixel grid.
 * Cairo keeps no pointer to them. */
void draw_pixels(const Painter *painter, const uint32_t *pixels, int width, int height,
                 Matrix to_device);

#endif
