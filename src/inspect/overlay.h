/* Marking the geometry of shapes on a canvas. */
#ifndef BURIN_INSPECT_OVERLAY_H
#define BURIN_INSPECT_OVERLAY_H

#include "inspect/canvas.h"
#include "inspect/subject.h"

/* `layers` are bits of burin_layer_t. */
void overlay_draw(Canvas *canvas, Arena *scratch, const Sightings *sightings,
                  Matrix scene_to_canvas, unsigned layers);

/* The rest is what the files of the overlay share. */

typedef struct {
    Canvas *canvas;
    Arena *scratch;        /* released after each shape */
    bool has_many_markers; /* too many to show each */
    bool has_strokes;      /* or markers, on any shape */
    double outline_budget; /* in pixels of length */
    double dash_count;     /* so far */
} Overlay;

/* Draws one layer of one shape, whose transform now leads to the canvas. */
typedef void LayerDrawer(Overlay *overlay, const Sighting *sighting);

LayerDrawer overlay_path, overlay_vertices, overlay_handles, overlay_directions, overlay_error;
LayerDrawer overlay_markers, overlay_knockouts, overlay_dashes, overlay_joins;

/* On the canvas; a direction is a unit vector again. */
static inline Vec sighting_point(const Sighting *sighting, Vec point)
{
    return matrix_apply(&sighting->transform, point);
}

static inline Vec sighting_direction(const Sighting *sighting, Vec direction)
{
    return vec_unit(matrix_apply_vector(&sighting->transform, direction));
}

/* The longer side of the shape on the canvas. */
double sighting_size(const Sighting *sighting);

#endif
