/* A face as one document uses it: its variation, what has to be faked, and the glyphs met so far.
 * A font has no size. It is shaped at one fixed scale, and all its measures are in ems. */
#ifndef BURIN_TEXT_FONT_H
#define BURIN_TEXT_FONT_H

#include "base/table.h"
#include "scene/text.h"
#include "text/face.h"
#include "text/pango.h"

/* Pango counts in integers; at this many to the em, rounding is out of sight. */
enum { FONT_UNITS = 256 * PANGO_SCALE };

/* Positions are above the baseline; the descent is below it. */
typedef struct {
    double ascent, descent, line_gap, x_height;
    double underline_position, strikeout_position, line_thickness;
    double subscript_position, superscript_position;
} FontMetrics;

typedef struct {
    const char *variations; /* like "wght=650,wdth=80"; may be empty */
    bool fakes_bold, fakes_italic;
} FontOptions;

typedef struct {
    Arena *arena;
    hb_font_t *harfbuzz;
    PangoFont *pango;
    cairo_font_face_t *embeddable; /* NULL if Cairo would not draw the same outlines */
    FontMetrics metrics;
    bool fakes_bold, fakes_italic;
    bool has_color, has_small_caps, has_vertical_metrics;
    Table glyphs, pictures;
} Font;

/* The font and all that it returns live in `arena`. The face must outlive that. */
Font *font_create(Arena *arena, const Face *face, const FontOptions *options);

bool font_has(const Font *font, uint32_t character);

/* In a column, HarfBuzz centres the ink of a glyph that has no vertical metrics, while browsers
 * hang every glyph from the ascent. This is how much further down that is. */
double font_upright_correction(const Font *font, uint32_t id);

/* From ems to user units, with the slant of a faked italic. */
Matrix font_matrix(const Font *font, double size);

/* ---- glyph.c */

const Glyph *font_glyph(Font *font, uint32_t id);

/* A colour glyph, in ems; NULL for any other. Some layers take the colour of the text. */
const Node *font_glyph_picture(Font *font, uint32_t id, Color text_color);

#endif
