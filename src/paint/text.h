/* The ways to draw text without making a path of it. Those that fill return false, having drawn
 * nothing, if they do not suit the run. */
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

/* ---- text.c: the same for all the text in a group that is invisible or has become an image. */
void draw_unseen_text(const Painter *painter, const Group *group);

#endif
