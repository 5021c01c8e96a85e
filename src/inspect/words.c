#include "inspect/words.h"

#include <glib.h>
#include <math.h>

const char *words_number(Arena *arena, double number, int decimals)
{
    const double noise = 1e-9;
    double scale = pow(10, decimals);
    double rounded = fabs(number) < 1e15 ? round(number * scale) / scale : number;
    char text[G_ASCII_DTOSTR_BUF_SIZE];

    if (isinf(number))
        return number > 0 ? "∞" : "-∞";
    if (rounded == 0 && (decimals < 2 || fabs(number) < noise))
        return "0";
    if (rounded == 0)
        g_ascii_formatd(text, sizeof text, "%.2g", number);
    else
        g_ascii_formatd(text, sizeof text, "%.12g", rounded);
    return str_copy(arena, str(text));
}

uint32_t words_next_character(Str *text)
{
    gunichar character = g_utf8_get_char_validated(text->at, (gssize)str_length(*text));
    bool is_valid = character <= 0x10ffff;

    text->at = is_valid ? g_utf8_next_char(text->at) : text->at + 1;
    return is_valid ? character : 0xfffd;
}

void words_append_character(Arena *arena, Buffer *buffer, uint32_t character)
{
    char bytes[6];

    buffer_append(arena, buffer, (Str){bytes, bytes + g_unichar_to_utf8(character, bytes)});
}

const char *words_printable(Arena *arena, const char *text, size_t longest)
{
    Str rest = str(text);
    Buffer printable = {0};

    for (size_t count = 1; count <= longest && !str_is_empty(rest); count++) {
        uint32_t character = words_next_character(&rest);

        if (count == longest && !str_is_empty(rest))
            character = 0x2026;
        words_append_character(arena, &printable, character_is_unsafe(character) ? '?' : character);
    }
    return buffer_str(&printable).at;
}
