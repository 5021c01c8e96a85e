#include "style/style.h"
#include "style/syntax.h"

#include <glib.h>

bool parser_is_done(Parser *parser)
{
    return scan_is_done(&parser->text);
}

bool parser_allows_draft(Parser *parser, const char *feature)
{
    parser->draft_feature = feature;
    return parser->environment->drafts;
}

double parser_font_size(Parser *parser)
{
    parser->depends_on_element = true;
    return parser->style ? style_number(parser->style, PROP_FONT_SIZE) : DEFAULT_FONT_SIZE;
}

double parser_line_height(Parser *parser)
{
    const double typical_factor = 1.2;
    double normal = typical_factor * parser_font_size(parser);

    return parser->style ? style_line_height(parser->style, normal) : normal;
}

Color parser_current_color(Parser *parser)
{
    parser->depends_on_element = true;
    return parser->style ? style_color(parser->style, PROP_COLOR) : COLOR_BLACK;
}

bool read_char(Parser *parser, char c)
{
    scan_space(&parser->text);
    return scan_char(&parser->text, c);
}

/* What follows a backslash. */
static void append_escape(Arena *arena, Buffer *buffer, Str *text)
{
    gunichar code = 0;
    int digits = 0;
    char utf8[8];

    for (; digits < 6 && g_ascii_isxdigit(scan_peek(text)); digits++)
        code = code * 16 + (gunichar)g_ascii_xdigit_value(*text->at++);
    if (digits > 0) {
        int length = g_unichar_to_utf8(code && g_unichar_validate(code) ? code : 0xfffd, utf8);

        buffer_append(arena, buffer, (Str){utf8, utf8 + length});
        text->at += char_is_space(scan_peek(text));
    } else if (!str_is_empty(*text) && !scan_char(text, '\n')) {
        buffer_append_char(arena, buffer, *text->at++);
    }
}

static void append_character(Arena *arena, Buffer *buffer, Str *text)
{
    if (scan_char(text, '\\'))
        append_escape(arena, buffer, text);
    else
        buffer_append_char(arena, buffer, *text->at++);
}

bool read_name(Parser *parser, Str *name)
{
    Str *text = &parser->text;
    const char *start = text->at;

    while (css_is_name_char(scan_peek(text)))
        text->at++;
    *name = (Str){start, text->at};
    if (scan_peek(text) == '\\') {
        Buffer unescaped = {0};

        buffer_append(parser->arena, &unescaped, *name);
        while (scan_peek(text) == '\\' || css_is_name_char(scan_peek(text)))
            append_character(parser->arena, &unescaped, text);
        *name = buffer_str(&unescaped);
    }
    return !str_is_empty(*name);
}

bool read_identifier(Parser *parser, Str *name)
{
    scan_space(&parser->text);

    Str start = parser->text;
    Str unsigned_start = start;

    scan_char(&unsigned_start, '-');
    if (!char_is_digit(scan_peek(&unsigned_start)) && read_name(parser, name) &&
        !str_is(*name, "-") && scan_peek(&parser->text) != '(')
        return true;
    parser->text = start;
    return false;
}

int read_keyword_among(Parser *parser, const char *words)
{
    Str start = parser->text, name;
    int index = read_identifier(parser, &name) ? str_keyword_index(name, words) : -1;

    if (index < 0)
        parser->text = start;
    return index;
}

bool read_keyword(Parser *parser, const char *word)
{
    return read_keyword_among(parser, word) >= 0;
}

int read_function_among(Parser *parser, const char *names)
{
    scan_space(&parser->text);

    Str rest = parser->text;

    while (css_is_name_char(scan_peek(&rest)))
        rest.at++;

    Str name = {parser->text.at, rest.at};
    int index = scan_char(&rest, '(') ? str_keyword_index(name, names) : -1;

    if (index >= 0)
        parser->text = rest;
    return index;
}

bool read_function(Parser *parser, const char *name)
{
    return read_function_among(parser, name) >= 0;
}

bool read_string(Parser *parser, const char **string)
{
    scan_space(&parser->text);

    Str text = parser->text;
    char quote = scan_peek(&text);
    Buffer content = {0};

    if (!scan_char(&text, '"') && !scan_char(&text, '\''))
        return false;
    while (!str_is_empty(text) && !scan_char(&text, quote)) {
        if (*text.at == '\n')
            return false;
        append_character(parser->arena, &content, &text);
    }
    *string = buffer_str(&content).at;
    parser->text = text;
    return true;
}

bool read_url(Parser *parser, const char **url)
{
    Str start = parser->text;

    if (!read_function(parser, "url"))
        return false;
    if (!read_string(parser, url)) {
        const char *end = str_find(parser->text, ")");
        Str inside = {parser->text.at, end ? end : parser->text.end};

        *url = str_copy(parser->arena, str_trim(inside));
        parser->text.at = inside.end;
    }
    if (read_char(parser, ')'))
        return true;
    parser->text = start;
    return false;
}
