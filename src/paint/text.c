#include "paint/text.h"

static void stroke_text(const Painter *painter, const TextRun *run)
{
    if (!run->stroke || box_is_empty(run->fill_bounds))
        return;

    Path outline = text_run_outline(painter->scratch, run);

    draw_stroke(painter, &outline, run->bounds, run->stroke);
}

static void fill_outlines(const Painter *painter, const TextRun *run)
{
    if (!run->fill || box_is_empty(run->fill_bounds) ||
        (!painter->is_vector && fill_text_with_stamps(painter, run)))
        return;

    Path outline = text_run_outline(painter->scratch, run);

    draw_fill(painter, &outline, run->fill_bounds, run->fill, false);
}

void draw_text(const Painter *painter, const TextRun *run)
{
    if (run->is_crisp) {
        painter_save(painter);
        cairo_set_antialias(painter->cr, CAIRO_ANTIALIAS_NONE);
    }
    if (run->strokes_first)
        stroke_text(painter, run);
    if (!painter->is_vector) {
        fill_outlines(painter, run);
    } else if (!fill_text_with_font(painter, run)) {
        fill_outlines(painter, run);
        draw_searchable_text(painter, run);
    }
    if (!run->strokes_first)
        stroke_text(painter, run);
}
