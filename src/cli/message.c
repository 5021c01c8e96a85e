#include "cli/message.h"

#include "cli/commands.h"

#include <stdio.h>

bool message_is_unsafe(gunichar c)
{
    return g_unichar_iscntrl(c) || (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
}

char *message_printable(const char *text)
{
    GString *clean = g_string_new(NULL);

    while (*text) {
        gunichar c = g_utf8_get_char_validated(text, -1);
        bool is_valid = g_unichar_validate(c);

        g_string_append_unichar(clean, is_valid && !message_is_unsafe(c) ? c : '?');
        text = is_valid ? g_utf8_next_char(text) : text + 1;
    }
    return g_string_free(clean, false);
}

G_GNUC_PRINTF(1, 0) static void print_line(const char *format, va_list arguments)
{
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    g_autofree char *clean = message_printable(text);

    fprintf(stderr, "burin: %s\n", clean);
}

void message_print(const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    print_line(format, arguments);
    va_end(arguments);
}

void message_usage_error(const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    print_line(format, arguments);
    va_end(arguments);

    /* Nothing has been written yet, and half-made settings are not worth freeing. */
    _Exit(EXIT_USAGE);
}

void *message_need_memory(void *object)
{
    if (!object) {
        fputs("burin: out of memory\n", stderr);
        _Exit(EXIT_FAILURE);
    }
    return object;
}
