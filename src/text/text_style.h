/* What shaping needs to know of a computed style. */
#ifndef BURIN_TEXT_TEXT_STYLE_H
#define BURIN_TEXT_TEXT_STYLE_H

#include "text/font_set.h"

typedef enum { ORIENTATION_MIXED, ORIENTATION_UPRIGHT, ORIENTATION_SIDEWAYS } Orientation;

/* One level of unicode-bidi, as the control character that opens it. */
typedef struct Embedding {
    uint32_t control;
    unsigned depth;
    const struct Embedding *outer;
} Embedding;

typedef struct {
    FontSet *fonts; /* NULL if there is no font at all */
    double size;
    double size_adjust;   /* the x-height wanted, in ems; or 0 */
    const char *features; /* like "kern=0,smcp=1,"; may be empty */
    const char *language; /* or NULL */
    double letter_spacing, word_spacing;
    bool has_small_caps;
    Orientation orientation;    /* in a vertical line */
    const Embedding *embedding; /* or NULL */
    Location location;
} TextStyle;

/* Where a style is used. */
typedef struct {
    DocumentFonts *fonts;
    const FontFaceRules *rules;
    const Element *element;
    const TextStyle *outer; /* of the inline content around the element; NULL for a block */
    double spacing_base;    /* what a percentage of spacing refers to */
} TextStyleContext;

TextStyle text_style_compute(Arena *arena, const Style *style, const TextStyleContext *context);

/* The size at which `font` is used. */
double text_style_size(const TextStyle *style, const Font *font);

/* Those of the primary font, in user units. */
FontMetrics text_style_metrics(const TextStyle *style);

#endif
