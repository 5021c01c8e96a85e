/* Reading from the front of a Str, whatever the locale. A scan that fails consumes nothing. */
#ifndef BURIN_BASE_SCAN_H
#define BURIN_BASE_SCAN_H

#include "base/str.h"

/* The next byte, or NUL at the end. */
static inline char scan_peek(const Str *text)
{
    return str_is_empty(*text) ? (char)0 : *text->at;
}

static inline bool scan_char(Str *text, char c)
{
    if (str_is_empty(*text) || *text->at != c)
        return false;
    text->at++;
    return true;
}

static inline void scan_space(Str *text)
{
    while (char_is_space(scan_peek(text)))
        text->at++;
}

/* White space with at most one comma in it. Returns whether there was a comma. */
static inline bool scan_separator(Str *text)
{
    scan_space(text);
    if (!scan_char(text, ','))
        return false;
    scan_space(text);
    return true;
}

/* Skips white space, and says whether that was all. */
static inline bool scan_is_done(Str *text)
{
    scan_space(text);
    return str_is_empty(*text);
}

/* A finite number in SVG's grammar. The "e" of "1em" is left alone. */
bool scan_number(Str *text, double *number);

/* Skips white space, then takes everything up to the next; empty at the end. */
Str scan_word(Str *text);

/* Takes everything up to `delimiter` or the end, and skips the delimiter. */
Str scan_until(Str *text, char delimiter);

#endif
