/* A range of bytes that someone else owns, and a buffer to build one in. */
#ifndef BURIN_BASE_STR_H
#define BURIN_BASE_STR_H

#include "base/array.h"

#include <string.h>

typedef struct {
    const char *at, *end;
} Str;

typedef ARRAY(char) Buffer;

/* For "%.*s" in messages; cuts long values short. */
#define STR_ARG(text) (int)(str_length(text) < 60 ? str_length(text) : 60), (text).at

/* NULL gives the empty string. */
static inline Str str(const char *text)
{
    if (!text)
        text = "";
    return (Str){text, text + strlen(text)};
}

static inline size_t str_length(Str text)
{
    return (size_t)(text.end - text.at);
}

static inline bool str_is_empty(Str text)
{
    return text.at == text.end;
}

static inline bool char_is_space(char c)
{
    return c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\f';
}

static inline bool char_is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline char char_lower(char c)
{
    return (char)(c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c);
}

/* Control characters could drive a terminal, direction overrides could disguise a text, and XML
 * has no place for the last two of the basic plane. */
bool character_is_unsafe(uint32_t code_point);

bool str_equal(Str a, Str b);
bool str_is(Str text, const char *word);

/* These two ignore ASCII case, as CSS does. */
bool str_is_keyword(Str text, const char *word);
bool str_starts_with(Str text, const char *prefix);

/* The place of `text` among `words`, which are separated by "|", ignoring case; or -1. */
int str_keyword_index(Str text, const char *words);

/* Where `needle` first occurs, or NULL. */
const char *str_find(Str text, const char *needle);

Str str_trim(Str text);

/* A NUL-terminated copy. */
char *str_copy(Arena *arena, Str text);
char *str_format(Arena *arena, const char *format, ...) PRINTF_LIKE(2);

/* After either, the buffer has a NUL behind its last byte. */
void buffer_append(Arena *arena, Buffer *buffer, Str text);
void buffer_append_char(Arena *arena, Buffer *buffer, char c);
Str buffer_str(const Buffer *buffer);

#endif
