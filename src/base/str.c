#include "base/str.h"

#include <stdarg.h>
#include <stdio.h>

bool character_is_unsafe(uint32_t code_point)
{
    uint32_t c = code_point;

    return c < ' ' || (c >= 0x7f && c <= 0x9f) || (c >= 0x2028 && c <= 0x202e) ||
           (c >= 0x2066 && c <= 0x2069) || c == 0xfffe || c == 0xffff;
}

bool str_equal(Str a, Str b)
{
    return str_length(a) == str_length(b) &&
           (str_is_empty(a) || memcmp(a.at, b.at, str_length(a)) == 0);
}

bool str_is(Str text, const char *word)
{
    return str_equal(text, str(word));
}

bool str_starts_with(Str text, const char *prefix)
{
    for (; *prefix; prefix++, text.at++) {
        if (str_is_empty(text) || char_lower(*text.at) != char_lower(*prefix))
            return false;
    }
    return true;
}

bool str_is_keyword(Str text, const char *word)
{
    return str_starts_with(text, word) && str_length(text) == strlen(word);
}

int str_keyword_index(Str text, const char *words)
{
    for (int index = 0;; index++) {
        const char *at = text.at;

        while (at != text.end && *words && *words != '|' && char_lower(*at) == char_lower(*words))
            at++, words++;
        if (at == text.end && (*words == '|' || !*words))
            return index;
        words = strchr(words, '|');
        if (!words)
            return -1;
        words++;
    }
}

const char *str_find(Str text, const char *needle)
{
    return str_is_empty(text) ? NULL : memmem(text.at, str_length(text), needle, strlen(needle));
}

Str str_trim(Str text)
{
    while (!str_is_empty(text) && char_is_space(*text.at))
        text.at++;
    while (!str_is_empty(text) && char_is_space(text.end[-1]))
        text.end--;
    return text;
}

char *str_copy(Arena *arena, Str text)
{
    char *copy = arena_alloc_raw(arena, str_length(text) + 1, 1);

    if (!str_is_empty(text))
        memcpy(copy, text.at, str_length(text));
    copy[str_length(text)] = '\0';
    return copy;
}

char *str_format(Arena *arena, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    int length = vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    if (length < 0)
        job_fail_memory(arena->job);

    char *text = arena_alloc_raw(arena, (size_t)length + 1, 1);

    va_start(arguments, format);
    vsnprintf(text, (size_t)length + 1, format, arguments);
    va_end(arguments);
    return text;
}

void buffer_append(Arena *arena, Buffer *buffer, Str text)
{
    ARRAY_RESERVE(arena, buffer, str_length(text) + 1);
    if (!str_is_empty(text))
        memcpy(buffer->items + buffer->count, text.at, str_length(text));
    buffer->count += str_length(text);
    buffer->items[buffer->count] = '\0';
}

void buffer_append_char(Arena *arena, Buffer *buffer, char c)
{
    buffer_append(arena, buffer, (Str){&c, &c + 1});
}

Str buffer_str(const Buffer *buffer)
{
    return buffer->items ? (Str){buffer->items, buffer->items + buffer->count} : str("");
}
