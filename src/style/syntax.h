/* The outer structure of CSS text: comments, strings and brackets. */
#ifndef BURIN_STYLE_SYNTAX_H
#define BURIN_STYLE_SYNTAX_H

#include "base/scan.h"

/* The text with each comment blanked out, so that lines and columns stay. A copy if it had any. */
Str css_without_comments(Arena *arena, Str text);

/* Takes everything up to the first of `stops` outside strings and brackets, which is left. */
Str css_scan_until(Str *text, const char *stops);

/* Takes the next component, a word or a function with its arguments; empty at the end. */
Str css_scan_component(Str *text);

static inline bool css_is_name_char(char c)
{
    return (char_lower(c) >= 'a' && char_lower(c) <= 'z') || char_is_digit(c) || c == '-' ||
           c == '_' || (c & 0x80);
}

#endif
