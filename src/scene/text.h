/* Text in a scene: glyphs of one font, size and paint, each in its final place. Colour glyphs and
 * decorations are not here, as they are ordinary images and shapes. */
#ifndef BURIN_SCENE_TEXT_H
#define BURIN_SCENE_TEXT_H

#include "scene/scene.h"

#include <cairo.h>

/* In ems, with y down. All the runs of a scene that use a glyph share it. */
typedef struct {
    uint32_t id; /* in its font */
    Path outline;
    Box bounds;
} Glyph;

typedef struct {
    const Glyph *glyph;
    Vec origin;
    Vec direction; /* of its baseline, a unit vector */
    Str text;      /* its part of the run's text; empty after the first glyph of a cluster */
} PlacedGlyph;

/* A run with neither fill nor stroke is invisible, but can still be searched for in a PDF. */
struct TextRun {
    ARRAY(PlacedGlyph) glyphs; /* in reading order */
    Str text;                  /* UTF-8 */
    Vec start, end;            /* of the baseline: left and right, or top and bottom */
    Matrix font_matrix;        /* from ems to user units, before a glyph is turned and moved */
    cairo_font_face_t *face;   /* to embed in a PDF; NULL if the outlines must stand in for it */
    const Paint *fill;         /* or NULL */
    const Stroke *stroke;      /* or NULL */
    bool strokes_first;
    bool is_right_to_left;
    bool is_stacked; /* the glyphs follow one another across their baselines, as in a column */
    bool is_crisp;   /* no antialiasing */
    Box fill_bounds, bounds; /* around the glyphs, and with their stroke */
};

/* From the glyph's ems to user space. */
Matrix text_glyph_matrix(const TextRun *run, const PlacedGlyph *placed);

/* All the glyphs as one path in user space, to be filled by the nonzero rule. */
Path text_run_outline(Arena *arena, const TextRun *run);

#endif
