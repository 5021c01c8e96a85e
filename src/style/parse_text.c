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

/* In the order of the keywords. */
static const double STRETCHES[] = {50, 62.5, 75, 87.5, 100, 112.5, 125, 150, 200};

bool read_font_stretch(Parser *parser, double *percent)
{
    int width = read_keyword_among(parser, "ultra-condensed|extra-condensed|condensed|"
                                           "semi-condensed|normal|semi-expanded|expanded|"
                                           "extra-expanded|ultra-expanded");

    if (width >= 0) {
        *percent = STRETCHES[width];
        return true;
    }
    if (!read_percentage(parser, percent))
        return false;
    *percent *= 100;
    return *percent >= 0 && isfinite(*percent);
}

/* SVG 1.1 also has narrower and wider, which go one keyword from the parent's. */
bool parse_font_stretch(Parser *parser, Value *value)
{
    int relative = read_keyword_among(parser, "narrower|wider");
    double parent = parser->style ? style_number(parser->style, PROP_FONT_STRETCH) : 100;
    size_t last = COUNT_OF(STRETCHES) - 1, step = relative == 0 ? last : 0;

    if (relative < 0)
        return read_font_stretch(parser, &value->number);
    while (relative == 0 && step > 0 && STRETCHES[step] >= parent)
        step--;
    while (relative == 1 && step < last && STRETCHES[step] <= parent)
        step++;
    parser->depends_on_element = true;
    value->number = STRETCHES[step];
    return true;
}

static bool is_font_tag(const char *text)
{
    size_t length = 0;

    while (char_is_digit(text[length]) ||
           (char_lower(text[length]) >= 'a' && char_lower(text[length]) <= 'z'))
        length++;
    return length == 4 && !text[length];
}

/* `"liga" off, "wght" 650` becomes HarfBuzz's `liga=0,wght=650,`. */
bool parse_font_settings(Parser *parser, Value *value)
{
    enum { MAX_SETTINGS = 24 }; /* Pango takes 32 features in all */
    Buffer settings = {0};
    int count = 0;

    do {
        const char *tag;
        double number = 1;

        if (!read_string(parser, &tag) || !is_font_tag(tag))
            return false;
        if (read_keyword(parser, "off"))
            number = 0;
        else if (!read_keyword(parser, "on"))
            read_number(parser, &number);

        long hundredths = lround(lesser(fabs(number), 1e6) * 100);
        const char *fraction =
            hundredths % 100 ? str_format(parser->arena, ".%02ld", hundredths % 100) : "";

        if (count++ < MAX_SETTINGS)
            buffer_append(parser->arena, &settings,
                          str(str_format(parser->arena, "%s=%s%ld%s,", tag, number < 0 ? "-" : "",
                                         hundredths / 100, fraction)));
    } while (read_char(parser, ','));
    value->string = settings.items;
    return true;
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
