/* The properties of characters that GLib does not offer. */
#ifndef BURIN_TEXT_UNICODE_H
#define BURIN_TEXT_UNICODE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    NO_BREAK_SPACE = 0xA0,
    SOFT_HYPHEN = 0xAD,
    SHARP_S = 0xDF,
    ZERO_WIDTH_JOINER = 0x200D,
    HYPHEN = 0x2010,
    NON_BREAKING_HYPHEN = 0x2011,
    RIGHT_SINGLE_QUOTATION_MARK = 0x2019,
    LEFT_TO_RIGHT_EMBEDDING = 0x202A,
    RIGHT_TO_LEFT_EMBEDDING = 0x202B,
    POP_DIRECTIONAL_FORMATTING = 0x202C,
    LEFT_TO_RIGHT_OVERRIDE = 0x202D,
    RIGHT_TO_LEFT_OVERRIDE = 0x202E,
    LEFT_TO_RIGHT_ISOLATE = 0x2066,
    RIGHT_TO_LEFT_ISOLATE = 0x2067,
    FIRST_STRONG_ISOLATE = 0x2068,
    POP_DIRECTIONAL_ISOLATE = 0x2069,
    OBJECT_REPLACEMENT = 0xFFFC,
};

/* Whether it needs no glyph: controls, joiners, variation selectors and the like. */
bool unicode_is_invisible(uint32_t character);

/* Whether the grapheme asks to be drawn in colour. */
bool unicode_is_emoji(const uint32_t *grapheme, size_t length);

/* Whether it stands upright in a vertical line of mixed orientation. */
bool unicode_is_upright(uint32_t character);

/* Whether its script joins letters, which spacing would tear apart. */
bool unicode_is_cursive(uint32_t character);

/* Whether it hangs on to the character before it, as an accent does. */
bool unicode_continues_grapheme(uint32_t previous, uint32_t character);

#endif
