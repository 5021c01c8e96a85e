#include "style/parsers.h"
#include "style/style.h"

bool parse_font_size(Parser *parser, Value *value)
{
    static const double SIZES[] = {9, 10, 13, DEFAULT_FONT_SIZE, 18, 24, 32, 48};
    const double step = 1.2;
    int size = read_keyword_among(parser,
                                  "xx-small|x-small|small|medium|large|x-large|xx-large|xxx-large");
    Length length;

    if (size >= 0)
        value->number = SIZES[size];
    else if (read_keyword(parser, "larger"))
        value->number = parser_font_size(parser) * step;
    else if (read_keyword(parser, "smaller"))
        value->number = parser_font_size(parser) / step;
    else if (read_size(parser, &length))
        value->number = length.percent != 0
                            ? greater(length_against(length, parser_font_size(parser)), 0)
                            : length.px;
    else
        return false;
    return isfinite(value->number);
}

bool parse_font_weight(Parser *parser, Value *value)
{
    int relative = read_keyword_among(parser, "bolder|lighter");
    double parent = parser->style ? style_number(parser->style, PROP_FONT_WEIGHT) : 400;

    parser->depends_on_element |= relative >= 0;
    if (relative == 0)
        value->number = parent < 350 ? 400 : parent < 550 ? 700 : greater(parent, 900);
    else if (relative == 1)
        value->number = parent < 550 ? lesser(parent, 100) : parent < 750 ? 400 : 700;
    else if (read_keyword(parser, "normal"))
        value->number = 400;
    else if (read_keyword(parser, "bold"))
        value->number = 700;
    else
        return read_number(parser, &value->number) && value->number >= 1 && value->number <= 1000;
    return true;
}

bool parse_font_stretch(Parser *parser, Value *value)
{
    static const double PERCENTS[] = {50, 62.5, 75, 87.5, 100, 112.5, 125, 150, 200, 75, 125};
    int width = read_keyword_among(parser, "ultra-condensed|extra-condensed|condensed|"
                                           "semi-condensed|normal|semi-expanded|expanded|"
                                           "extra-expanded|ultra-expanded|narrower|wider");

    if (width >= 0) {
        value->number = PERCENTS[width];
        return true;
    }
    if (!read_percentage(parser, &value->number))
        return false;
    value->number *= 100;
    return value->number >= 0;
}

bool parse_oblique_angle(Parser *parser, Value *value)
{
    double angle;

    return read_keyword(parser, "oblique") && read_angle(parser, &angle) &&
           value_set_keyword(parser, value, angle == 0 ? "normal" : "oblique");
}

/* Unlike CSS, this lets a word start with a digit, as exporters do not quote "Source Sans 3". */
static bool read_family(Parser *parser, FontFamily *family)
{
    Buffer name = {0};
    Str word;

    *family = (FontFamily){0};
    if (read_string(parser, &family->name))
        return true;
    for (scan_space(&parser->text); read_name(parser, &word); scan_space(&parser->text)) {
        if (name.count)
            buffer_append_char(parser->arena, &name, ' ');
        buffer_append(parser->arena, &name, word);
    }
    family->name = name.items;
    family->is_generic =
        str_keyword_index(buffer_str(&name),
                          "serif|sans-serif|monospace|cursive|fantasy|system-ui|ui-serif|"
                          "ui-sans-serif|ui-monospace|ui-rounded|emoji|math|fangsong") >= 0;
    return name.count > 0;
}

bool parse_font_family(Parser *parser, Value *value)
{
    do {
        FontFamily family;

        if (!read_family(parser, &family))
            return false;
        ARRAY_PUSH(parser->arena, &value->families, family);
    } while (read_char(parser, ',') && !parser_is_done(parser));
    return true;
}

bool parse_line_height(Parser *parser, Value *value)
{
    Length length;

    if (read_number(parser, &value->line_height.factor))
        return value->line_height.factor >= 0;
    if (!read_size(parser, &length))
        return false;
    value->line_height.px =
        length.percent != 0 ? length_against(length, parser_font_size(parser)) : length.px;
    return true;
}

bool parse_decoration_line(Parser *parser, Value *value)
{
    int count = 0;

    if (read_keyword(parser, "none"))
        return true;
    for (int line;
         (line = read_keyword_among(parser, "underline|overline|line-through|blink")) >= 0; count++)
        value->flags |= line < 3 ? 1U << line : 0;
    return count > 0;
}

bool parse_alignment(Parser *parser, Value *value)
{
    read_keyword(parser, "safe|unsafe");
    if (read_keyword(parser, "start|flex-start|self-start|left"))
        return value_set_keyword(parser, value, "start");
    if (read_keyword(parser, "end|flex-end|self-end|right"))
        return value_set_keyword(parser, value, "end");
    return read_keyword(parser, "center") && value_set_keyword(parser, value, "center");
}
