/* From styled characters to glyphs, through Pango. SVG text and HTML labels both start here. */
#ifndef BURIN_TEXT_SHAPE_H
#define BURIN_TEXT_SHAPE_H

#include "text/text_style.h"

typedef struct {
    const TextStyle *style;
    uint32_t code;
    bool is_separate; /* it is placed or painted by itself, so no ligature should swallow it */
} Character;

typedef ARRAY(Character) Characters;

typedef struct {
    uint32_t id;
    float x, y; /* from the start of its cluster, in ems */
} ShapedGlyph;

/* Characters and glyphs that cannot be parted: a grapheme, or a ligature of several. A vertical
 * line is described as if it lay on its side, running along x. */
typedef struct {
    uint32_t first_character, character_count;
    uint32_t first_glyph, glyph_count;
    Font *font;
    double size;
    double width;    /* of the glyphs */
    double spacing;  /* the letter spacing after them */
    double advance;  /* with letter and word spacing */
    uint8_t level;   /* odd if it runs from right to left */
    bool is_upright; /* in a vertical line; its glyphs are then placed about the line's centre */
    bool may_start_line;
} Cluster;

typedef struct {
    Characters characters;
    ARRAY(Cluster) clusters; /* in reading order */
    ARRAY(ShapedGlyph) glyphs;
} ShapedText;

typedef struct {
    bool is_right_to_left, is_vertical;
    bool finds_breaks; /* fill in may_start_line */
} ShapeOptions;

/* Shapes the characters from `start` up to `end` as one paragraph, and appends the result. Their
 * styles must have fonts. */
void shape_paragraph(Arena *arena, ShapedText *text, size_t start, size_t end,
                     const ShapeOptions *options);

/* ---- bidi.c */

/* The embedding level of each character. */
void bidi_levels(const Character *characters, size_t count, bool is_right_to_left, uint8_t *levels);

/* Fills `order` with the indices of the clusters from `start` up to `end`, from left to right. */
void bidi_order(const ShapedText *text, size_t start, size_t end, uint32_t *order);

#endif
