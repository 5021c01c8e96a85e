/* Drawing a scene on any Cairo context. */
#ifndef BURIN_PAINT_PAINT_H
#define BURIN_PAINT_PAINT_H

#include "scene/scene.h"

#include <cairo.h>

typedef struct {
    /* On a vector surface, filters and luminance masks become images with this many pixels to
     * the device unit. */
    double fallback_scale;
    bool keeps_jpeg_data; /* hand JPEG files to the surface as they are */
} PaintSettings;

#define PAINT_DEFAULTS ((PaintSettings){.fallback_scale = 300.0 / 72, .keeps_jpeg_data = true})

/* Draws `root` in cr's user space and leaves cr's state as it was. Fails the job with
 * BURIN_ERROR_DRAW if Cairo refuses. Cairo keeps no pointer into the scene or `scratch`. */
void paint_node(Arena *scratch, cairo_t *cr, const Node *root, const PaintSettings *settings);

/* What the bands of one picture have in common. It belongs to `arena` and to one thread, and never
 * changes the result. */
typedef struct PaintCache PaintCache;

PaintCache *paint_cache_create(Arena *arena);

/* Draws the part `area` of `root`, in whole pixels, over ARGB32 rows that are `stride` apart. */
void paint_band(Arena *scratch, PaintCache *cache, const Node *root, uint32_t *pixels,
                size_t stride, Box area);

/* Fails the job unless the status is success. */
void paint_check_status(Job *job, cairo_status_t status);

#endif
