#include "text/unicode.h"

#include <glib.h>

enum { TEXT_SELECTOR = 0xFE0E, EMOJI_SELECTOR = 0xFE0F, KEYCAP = 0x20E3, GRAPHEME_JOINER = 0x34F };

static bool is_between(uint32_t character, uint32_t first, uint32_t last)
{
    return character >= first && character <= last;
}

static bool is_variation_selector(uint32_t character)
{
    return is_between(character, 0xFE00, 0xFE0F) || is_between(character, 0xE0100, 0xE01EF) ||
           is_between(character, 0x180B, 0x180F);
}

bool unicode_is_invisible(uint32_t character)
{
    GUnicodeType type = g_unichar_type(character);

    return type == G_UNICODE_CONTROL || type == G_UNICODE_FORMAT ||
           type == G_UNICODE_LINE_SEPARATOR || type == G_UNICODE_PARAGRAPH_SEPARATOR ||
           character == GRAPHEME_JOINER || character == OBJECT_REPLACEMENT ||
           is_variation_selector(character);
}

static bool is_flag_letter(uint32_t character)
{
    return is_between(character, 0x1F1E6, 0x1F1FF);
}

static bool is_skin_tone(uint32_t character)
{
    return is_between(character, 0x1F3FB, 0x1F3FF);
}

bool unicode_is_emoji(const uint32_t *grapheme, size_t length)
{
    uint32_t first = grapheme[0], second = length > 1 ? grapheme[1] : 0;

    if (second == TEXT_SELECTOR)
        return false;
    if (second == EMOJI_SELECTOR || second == KEYCAP || is_skin_tone(second) ||
        is_flag_letter(first))
        return true;

    /* In the blocks of symbols, Unicode makes wide exactly those that are emoji by default. */
    return (is_between(first, 0x231A, 0x2B55) || is_between(first, 0x1F000, 0x1FAFF)) &&
           g_unichar_iswide(first);
}

bool unicode_is_upright(uint32_t character)
{
    /* Beside the wide characters, the main blocks of symbols that UAX 50 sets upright. */
    return g_unichar_iswide(character) || is_between(character, 0x2150, 0x218F) ||
           is_between(character, 0x2460, 0x24FF) || is_between(character, 0x25A0, 0x2767) ||
           is_between(character, 0xE000, 0xF8FF) || is_between(character, 0x1F000, 0x1FAFF);
}

bool unicode_is_cursive(uint32_t character)
{
    switch (g_unichar_get_script(character)) {
    case G_UNICODE_SCRIPT_ARABIC:
    case G_UNICODE_SCRIPT_HANIFI_ROHINGYA:
    case G_UNICODE_SCRIPT_MANDAIC:
    case G_UNICODE_SCRIPT_MONGOLIAN:
    case G_UNICODE_SCRIPT_NKO:
    case G_UNICODE_SCRIPT_PHAGS_PA:
    case G_UNICODE_SCRIPT_SYRIAC:
        return true;
    default:
        return false;
    }
}

bool unicode_continues_grapheme(uint32_t previous, uint32_t character)
{
    return g_unichar_ismark(character) || is_skin_tone(character) ||
           character == ZERO_WIDTH_JOINER ||
           (previous == ZERO_WIDTH_JOINER && g_unichar_type(character) == G_UNICODE_OTHER_SYMBOL);
}
