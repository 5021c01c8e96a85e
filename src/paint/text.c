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

void draw_text(const Painter *painter, const TextRun *text)
{
    if (text->is_crisp) {
        painter_save(painter);
        cairo_set_antialias(painter->cr, CAIRO_ANTIALIAS_NONE);
    }
    if (text->strokes_first)
        stroke_text(painter, text);
    if (!painter->is_vector) {
        fill_outlines(painter, text);
    } else if (!fill_text_with_font(painter, text)) {
        fill_outlines(painter, text);
        draw_searchable_text(painter, text);
    }
    if (!text->strokes_first)
        stroke_text(painter, text);
}

static void draw_unseen_node(const Painter *painter, const Node *node)
{
    ArenaMark mark = arena_mark(painter->scratch);
    Painter inner;

    if (!(node->holds & HOLDS_TEXT) || !box_has_area(painter_visible_part(painter, node->bounds)))
        return;
    if (node->kind == NODE_TEXT)
        draw_searchable_text(painter, node->text);
    if (node->kind == NODE_GROUP && painter_enter(painter, node->group->transform, &inner))
        draw_unseen_text(&inner, node->group);
    if (node->kind == NODE_INSTANCE && painter_enter(painter, node->instance->transform, &inner))
        draw_unseen_node(&inner, node->instance->symbol->content);
    arena_release(painter->scratch, mark);
}

void draw_unseen_text(const Painter *painter, const Group *group)
{
    if (!painter->is_vector)
        return;
    job_spend(painter->scratch->job, BURIN_LIMIT_PAINT_WORK, group->children.count);
    ARRAY_EACH (child, &group->children)
        draw_unseen_node(painter, *child);
}
