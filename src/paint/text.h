/* The ways to fill a text run without making a path of it. Each returns false, having drawn
 * nothing, if it does not suit the run. */
#ifndef BURIN_PAINT_TEXT_H
#define BURIN_PAINT_TEXT_H

#include "paint/painter.h"
#include "scene/text.h"

/* ---- text_stamp.c: on a raster, from cached masks of small glyphs. */
bool fill_text_with_stamps(const Painter *painter, const TextRun *run);

/* ---- text_vector.c: on a vector surface, as text in an embedded font. */
bool fill_text_with_font(const Painter *painter, const TextRun *run);

/* Lays invisible text over a run that is drawn some other way, so that it can be searched for. */
void draw_searchable_text(const Painter *painter, const TextRun *run);

#endif
