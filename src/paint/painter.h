/* What the files of the painter share. A Painter is a small value: to draw in another space or on
 * another surface, make a changed copy. Cairo's own matrix stays the identity between calls, and
 * geometry reaches it in device space, already cut to what is visible. */
#ifndef BURIN_PAINT_PAINTER_H
#define BURIN_PAINT_PAINTER_H

#include "paint/paint.h"

#include "base/table.h"

/* What one thread has drawn already and may need again. */
typedef struct {
    Arena arena;
    Table stamps, recordings, tiles, images, glyphs;
    size_t stamp_bytes;
} PaintCache;

typedef struct {
    Arena *scratch; /* released after each node */
    PaintCache *cache;
    const PaintSettings *settings;
    cairo_t *cr;
    Matrix transform; /* from user space to device space; invertible */
    Box visible;      /* in device space */
    bool is_vector;
    double pixel_scale; /* pixels to the device unit, in any raster made for this surface */
} Painter;

/* Pixels in the scratch arena, with a painter whose device space they are. */
typedef struct {
    uint32_t *pixels; /* Cairo's ARGB32, rows without padding, transparent at first */
    int width, height;
    cairo_surface_t *surface;
    Painter painter;
} Layer;

void draw_node(const Painter *painter, const Node *node);
void draw_children(const Painter *painter, const Group *group);
void draw_group(const Painter *painter, const Group *group, Box bounds);
void draw_shape(const Painter *painter, const Shape *shape);
void draw_image(const Painter *painter, const PlacedImage *placed);
void draw_symbol(const Painter *painter, const Symbol *symbol, Matrix transform);
void draw_text(const Painter *painter, const TextRun *text);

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

/* A painter for the space that `transform` maps into this one's. False if that is degenerate. */
bool painter_enter(const Painter *painter, Matrix transform, Painter *inner);

/* The part of a user-space box that is visible, in device space. */
Box painter_visible_part(const Painter *painter, Box bounds);

/* cairo_save, with a cairo_restore when the scratch arena is released. */
void painter_save(const Painter *painter);

cairo_matrix_t matrix_to_cairo(Matrix matrix);

/* `transform` goes from user space to the layer's pixels. Spends memory and painting work. */
Layer layer_create(const Painter *painter, int width, int height, Matrix transform);

/* Call before reading or changing `pixels` after drawing. */
void layer_flush(const Layer *layer);

/* Draws ARGB32 pixels, which `to_device` places, resampling unless they land on the pixel grid.
 * Cairo keeps no pointer to them. */
void draw_pixels(const Painter *painter, const uint32_t *pixels, int width, int height,
                 Matrix to_device);

#endif
