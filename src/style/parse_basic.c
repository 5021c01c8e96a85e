#include "style/parsers.h"

bool parse_any(Parser *parser, Value *value)
{
    value->string = str_copy(parser->arena, str_trim(parser->text));
    parser->text.at = parser->text.end;
    return *value->string;
}

bool parse_number(Parser *parser, Value *value)
{
    return read_number(parser, &value->number) && value->number >= 0;
}

bool parse_opacity(Parser *parser, Value *value)
{
    if (!read_number_or_percentage(parser, &value->number))
        return false;
    value->number = clamp(value->number, 0, 1);
    return true;
}

bool parse_angle(Parser *parser, Value *value)
{
    return read_angle(parser, &value->number);
}

bool parse_length(Parser *parser, Value *value)
{
    return read_length(parser, &value->length);
}

/* calc(50% - 1px) may turn out either way, and is clamped where it is used. */
bool read_size(Parser *parser, Length *length)
{
    Str start = parser->text;
    Length read;

    if (read_length(parser, &read) &&
        ((read.px >= 0 && read.percent >= 0) || read.px > 0 || read.percent > 0)) {
        *length = read;
        return true;
    }
    parser->text = start;
    return false;
}

bool parse_size(Parser *parser, Value *value)
{
    return read_size(parser, &value->length);
}

bool parse_color(Parser *parser, Value *value)
{
    return read_color(parser, &value->color);
}

bool parse_foreground(Parser *parser, Value *value)
{
    if (!parse_svg_color(parser, value))
        return false;
    if (value->color.is_current)
        value->color = (CssColor){parser_current_color(parser), false};
    return true;
}

/* Naming both schemes leaves the choice to the user, as "normal" does here. */
bool parse_color_scheme(Parser *parser, Value *value)
{
    bool light = false, dark = false;

    for (Str name; read_identifier(parser, &name);) {
        light |= str_is_keyword(name, "light");
        dark |= str_is_keyword(name, "dark");
    }
    return value_set_keyword(parser, value, light == dark ? "normal" : dark ? "dark" : "light");
}

bool parse_path_string(Parser *parser, Value *value)
{
    if (!read_function(parser, "path"))
        return read_string(parser, &value->string) &&
               parser_allows_draft(parser, "a bare string as the d property");
    return read_string(parser, &value->string) && read_char(parser, ')');
}

bool read_url_reference(Parser *parser, Reference *reference)
{
    const char *url;

    if (!read_url(parser, &url))
        return false;
    *reference = (Reference){.kind = REFERENCE_URL, .url = url, .base = parser->document};
    return true;
}
