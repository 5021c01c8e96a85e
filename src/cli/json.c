#include "cli/json.h"

#include "cli/message.h"

#include <math.h>

void json_write_string(FILE *stream, const char *text)
{
    if (!text) {
        fputs("null", stream);
        return;
    }

    g_autofree char *valid = g_utf8_make_valid(text, -1);

    fputc('"', stream);
    for (const char *at = valid; *at; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);

        if (c == '"' || c == '\\')
            fprintf(stream, "\\%c", *at);
        else if (message_is_unsafe(c))
            fprintf(stream, "\\u%04x", c);
        else
            fwrite(at, 1, (size_t)(g_utf8_next_char(at) - at), stream);
    }
    fputc('"', stream);
}

void json_write_number(FILE *stream, double number)
{
    if (isfinite(number))
        fprintf(stream, "%.15g", number == 0 ? 0 : number);
    else
        fputs("null", stream);
}
