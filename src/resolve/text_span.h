/* What SVG text and HTML labels share: styled spans of characters, and the making of nodes from
 * clusters that have been given their places. Spans and layouts live in the scratch arena. */
#ifndef BURIN_RESOLVE_TEXT_SPAN_H
#define BURIN_RESOLVE_TEXT_SPAN_H

#include "resolve/resolver.h"
#include "text/shape.h"

/* In the order of the DECORATION_ flags, which is also the order of painting. */
typedef enum { LINE_UNDER, LINE_OVER, LINE_THROUGH, LINE_KIND_COUNT } LineKind;

typedef struct {
    const Paint *fill;    /* or NULL */
    const Stroke *stroke; /* or NULL */
    bool strokes_first;
} TextPaint;

typedef struct Span {
    TextStyle style; /* first, so that a character's style leads to its span */
    Scope scope;
    FontMetrics metrics;
    const struct Span *decorators[LINE_KIND_COUNT]; /* who asked for each line; or NULL */
} Span;

typedef struct {
    Vec origin;     /* on the alphabetic baseline, at the cluster's left or top */
    Vec direction;  /* of the line there, a unit vector */
    double advance; /* the room it was given */
    double stretch; /* of its glyphs, along the line */
    bool is_hidden;
} Placement;

typedef struct {
    ShapedText text;
    Placement *placements; /* one for each cluster */
} TextLayout;

/* Clusters from `start` up to `end`, all of one span. */
typedef struct {
    const TextLayout *layout;
    const Span *span;
    size_t start, end;
} Fragment;

static inline const Span *span_of_cluster(const ShapedText *text, size_t cluster)
{
    return (const Span *)text->characters.items[text->clusters.items[cluster].first_character]
        .style;
}

/* ---- text_span.c */

/* `parent` is NULL for the outermost. An inline span goes on with its parent's paragraph. */
void span_init(Span *span, const Scope *scope, const Span *parent, bool is_inline,
               double spacing_base);

/* Takes on the text-decoration of the groups around the span, to be painted like the span. */
void span_inherit_decorations(Span *span);

/* Appends a character, as text-transform wants it. */
void span_append(const Span *span, Characters *characters, uint32_t code);

bool span_is_visible(const Span *span);

/* Gives every cluster its natural advance, and no place yet. */
void text_layout_start(Arena *scratch, TextLayout *layout);

/* The longest fragment that starts at cluster `start` and ends by `limit`. */
Fragment fragment_at(const TextLayout *layout, size_t start, size_t limit);

/* Around the cells of the glyphs: their advances by the font's height. */
Box fragment_cells(const Fragment *fragment);

/* ---- text_run.c */

void fragment_add_glyphs(const Fragment *fragment, const TextPaint *paint, NodeList *nodes);

/* ---- text_decoration.c: one of the lines that the fragment's span has a decorator for. */
void fragment_add_line(const Fragment *fragment, LineKind kind, const TextPaint *paint,
                       NodeList *nodes);

/* ---- text_shadow.c: lays the span's shadows under its own nodes, those from `first` on. */
void span_add_shadows(const Span *span, NodeList *nodes, size_t first);

#endif
