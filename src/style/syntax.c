#include "style/syntax.h"

/* Passes one character, escape or whole string. */
static void skip_atom(Str *text)
{
    char first = *text->at++;

    if (first == '\\' && !str_is_empty(*text)) {
        text->at++;
    } else if (first == '"' || first == '\'') {
        while (!str_is_empty(*text) && *text->at != '\n' && !scan_char(text, first))
            text->at += *text->at == '\\' && str_length(*text) > 1 ? 2 : 1;
    }
}

/* Inside url(...) without quotes, nothing is special but the closing bracket. */
static bool skip_bare_url(Str *text)
{
    if (char_lower(*text->at) != 'u' || !str_starts_with(*text, "url("))
        return false;

    Str rest = {text->at + strlen("url("), text->end};

    scan_space(&rest);
    if (scan_peek(&rest) == '"' || scan_peek(&rest) == '\'')
        return false;
    scan_until(&rest, ')');
    *text = rest;
    return true;
}

Str css_without_comments(Arena *arena, Str text)
{
    if (!str_find(text, "/*"))
        return text;

    char *copy = str_copy(arena, text);
    Str whole = {copy, copy + str_length(text)};

    for (Str rest = whole; !str_is_empty(rest);) {
        if (str_starts_with(rest, "/*")) {
            const char *close = str_find((Str){rest.at + 2, rest.end}, "*/");

            for (const char *end = close ? close + 2 : rest.end; rest.at < end; rest.at++)
                copy[rest.at - whole.at] = *rest.at == '\n' ? '\n' : ' ';
        } else if (!skip_bare_url(&rest)) {
            skip_atom(&rest);
        }
    }
    return whole;
}

Str css_scan_until(Str *text, const char *stops)
{
    const char *start = text->at;
    size_t depth = 0;

    while (!str_is_empty(*text)) {
        char c = *text->at;

        if (depth == 0 && !css_is_name_char(c) && c && strchr(stops, c))
            break;
        if (c == '(' || c == '[' || c == '{')
            depth++;
        else if ((c == ')' || c == ']' || c == '}') && depth > 0)
            depth--;
        if (!skip_bare_url(text))
            skip_atom(text);
    }
    return (Str){start, text->at};
}

Str css_scan_component(Str *text)
{
    scan_space(text);
    if (scan_char(text, '/') || scan_char(text, ','))
        return (Str){text->at - 1, text->at};
    return css_scan_until(text, " \t\r\n\f/,");
}
