/* A text element on its way to nodes: first its characters, then their places. All of this lives
 * in the scratch arena. */
#ifndef BURIN_RESOLVE_TEXT_H
#define BURIN_RESOLVE_TEXT_H

#include "path/measure.h"
#include "resolve/text_span.h"

typedef struct {
    const PathMeasure *measure;
    double start_offset;
    Vec end;
    bool is_reversed; /* side="right" */
} TextPath;

/* The text element itself, or a tspan, tref, textPath or link in it. */
typedef struct SvgSpan {
    Span span;
    ARRAY(struct SvgSpan *) children;
    size_t start, end; /* its characters, with those of its children */
    bool keeps_spaces;
    const TextPath *path; /* or NULL */
    const char *baseline; /* the keyword of the one that lies on the line */
    double shift;         /* all the baseline-shifts down to here; up is positive */

    TextPaint paint;
    bool has_paint; /* it is resolved when first needed */
} SvgSpan;

/* What the attribute lists say of one character. x and y are NaN if they say nothing. */
typedef struct {
    Vec absolute, relative;
    double rotation;
} CharacterPosition;

typedef struct {
    TextLayout layout;
    SvgSpan *root;
    CharacterPosition *positions;
    bool is_vertical;
} SvgText;

static inline const SvgSpan *svg_span_of_character(const SvgText *text, size_t character)
{
    return (const SvgSpan *)text->layout.text.characters.items[character].style;
}

/* ---- text_content.c: the spans, the characters and their positions. */
SvgText text_collect(const Scope *scope);

/* ---- text_path.c */

/* NULL, after a warning, if the textPath has nothing to follow. */
const TextPath *text_path_resolve(const Scope *scope);

/* `distance` counts from the path's start offset. False if that is off the path. */
bool text_path_locate(const TextPath *path, double distance, PathPosition *position);

/* ---- text_layout.c: shapes the characters and places the clusters. */
void text_lay_out(SvgText *text);

/* The first cluster that starts at or after the character. */
size_t text_cluster_from(const SvgText *text, size_t character);

#endif
