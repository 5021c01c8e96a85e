/* Text in the fonts of tests/fonts, whose glyphs are rectangles; make-fonts there gives their
 * measures. At the 20 px used here A is 20 wide and 16 high, B 10 by 12, x 10 by 8, a space 10
 * wide, and a line has an ascent of 16 and a descent of 4. */
#ifndef BURIN_TESTS_TEXT_H
#define BURIN_TESTS_TEXT_H

#include "support/picture.h"

/* The path data of a glyph whose origin is at x, y. */
#define A(x, y) "M" #x " " #y "v-16h20v16z"
#define B(x, y) "M" #x " " #y "v-12h10v12z"
#define X(x, y) "M" #x " " #y "v-8h10v8z"
#define ALEF(x, y) "M" #x " " #y "v-10h10v10z"
#define BET(x, y) "M" #x " " #y "v-2h10v2z"

/* Some content, and the path data of the same picture. */
typedef struct {
    const char *content, *path;
} TextCase;

/* Draws `content` in the family Boxes at 20 px. */
Raster test_render_text(const char *content);

void assert_text_is_path(const char *content, const char *path);

#endif
