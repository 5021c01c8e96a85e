#include "style/shorthand.h"

#include "style/parsers.h"
#include "style/syntax.h"

static bool accepts(const Parser *parser, Property property, Str text)
{
    Parser trial = *parser;
    Value value;

    trial.text = text;
    trial.property = property;
    return !str_is_empty(text) && property_parse(&trial, &value);
}

/* Gives the component to the first of `count` longhands that is still free and accepts it. */
static bool assign(const Parser *parser, const Shorthand *shorthand, int count, Str component,
                   Str texts[])
{
    for (int i = 0; i < count; i++) {
        if (!texts[i].at && accepts(parser, shorthand->longhands[i], component)) {
            texts[i] = component;
            return true;
        }
    }
    return false;
}

static bool split_alias(Parser *parser, const Shorthand *shorthand, Str texts[])
{
    return assign(parser, shorthand, 1, parser->text, texts);
}

enum { BACKGROUND_IMAGE };

/* Only the last layer may have a colour. A gradient fills its box, so repeating it is moot. */
static bool split_background(Parser *parser, const Shorthand *shorthand, Str texts[])
{
    Str upper = {parser->text.at, parser->text.at};

    for (Str rest = parser->text; css_scan_until(&rest, ","), !str_is_empty(rest);) {
        upper.end = rest.at++;
        parser->text = rest;
    }
    while (!parser_is_done(parser)) {
        if (!read_keyword(parser, "repeat|no-repeat|repeat-x|repeat-y") &&
            !assign(parser, shorthand, shorthand->count, css_scan_component(&parser->text), texts))
            return false;
    }
    if (str_is_empty(upper))
        return true;

    Str lowest = texts[BACKGROUND_IMAGE];
    Buffer layers = {0};

    buffer_append(parser->arena, &layers, upper);
    if (lowest.at) {
        buffer_append_char(parser->arena, &layers, ',');
        buffer_append(parser->arena, &layers, lowest);
    }
    texts[BACKGROUND_IMAGE] = buffer_str(&layers);
    return accepts(parser, PROP_BACKGROUND_IMAGE, texts[BACKGROUND_IMAGE]);
}

static bool split_sides(Parser *parser, const Shorthand *shorthand, Str texts[])
{
    for (int side = 0; side < 4; side++) {
        texts[side] = side > 0 && parser_is_done(parser) ? texts[side == 3]
                                                         : css_scan_component(&parser->text);
        if (!accepts(parser, shorthand->longhands[side], texts[side]))
            return false;
    }
    return parser_is_done(parser);
}

/* The longhands are a width, a style and a colour for each side in turn. */
static bool split_border(Parser *parser, const Shorthand *shorthand, Str texts[])
{
    const int parts = 3;

    while (!parser_is_done(parser)) {
        if (!assign(parser, shorthand, parts, css_scan_component(&parser->text), texts))
            return false;
    }
    for (int i = parts; i < shorthand->count; i++)
        texts[i] = texts[i % parts];
    return true;
}

static bool split_decoration(Parser *parser, const Shorthand *shorthand, Str texts[])
{
    while (!parser_is_done(parser)) {
        Str component = css_scan_component(&parser->text);
        Str lines = {texts[0].at, component.end};

        if (lines.at && accepts(parser, PROP_TEXT_DECORATION_LINE, lines))
            texts[0] = lines;
        else if (!assign(parser, shorthand, shorthand->count, component, texts))
            return false;
    }
    return true;
}

enum { FONT_STYLE, FONT_WEIGHT, FONT_STRETCH, FONT_VARIANT, FONT_SIZE, FONT_LINE, FONT_FAMILY };

static bool split_font(Parser *parser, const Shorthand *shorthand, Str texts[])
{
    Str component = css_scan_component(&parser->text);

    for (;; component = css_scan_component(&parser->text)) {
        if (str_is_keyword(component, "small-caps"))
            texts[FONT_VARIANT] = component;
        else if (!str_is_keyword(component, "normal") &&
                 (str_find(component, "%") ||
                  !assign(parser, shorthand, FONT_VARIANT, component, texts)))
            break;
    }
    texts[FONT_SIZE] = component;
    if (read_char(parser, '/')) {
        texts[FONT_LINE] = css_scan_component(&parser->text);
        if (!accepts(parser, PROP_LINE_HEIGHT, texts[FONT_LINE]))
            return false;
    }
    texts[FONT_FAMILY] = parser->text;
    return accepts(parser, PROP_FONT_SIZE, component) &&
           accepts(parser, PROP_FONT_FAMILY, parser->text);
}

enum { START, MID, END, SEGMENT, PATTERN };

static bool split_marker(Parser *parser, const Shorthand *shorthand, Str texts[])
{
    /* Which of one to four references goes to start, mid, end and segment; -1 for none. */
    static const int SOURCES[4][4] = {{0, 0, 0, -1}, {0, -1, 1, -1}, {0, 1, 2, -1}, {0, 2, 3, 1}};
    Str whole = parser->text, references[4];
    int count = 0;

    for (Str rest = whole; count < 4; parser->text = rest, count++) {
        references[count] = css_scan_component(&rest);
        if (!accepts(parser, shorthand->longhands[START], references[count]))
            break;
    }
    if (count > 0 && read_char(parser, '/')) {
        texts[PATTERN] = parser->text;
    } else if (count == 0 || !parser_is_done(parser)) {
        texts[PATTERN] = whole;
        count = 0;
    }
    for (int i = START; count > 0 && i <= SEGMENT; i++) {
        if (SOURCES[count - 1][i] >= 0)
            texts[i] = references[SOURCES[count - 1][i]];
    }
    if ((count != 1 || texts[PATTERN].at) &&
        !parser_allows_draft(parser, "the extended marker shorthand"))
        return false;
    return !texts[PATTERN].at || accepts(parser, PROP_MARKER_PATTERN, texts[PATTERN]);
}

#define LONGHANDS(...)                                           \
    (int)(sizeof((Property[]){__VA_ARGS__}) / sizeof(Property)), \
    {                                                            \
        __VA_ARGS__                                              \
    }

#define BORDER(side) \
    PROP_BORDER_##side##_WIDTH, PROP_BORDER_##side##_STYLE, PROP_BORDER_##side##_COLOR
#define EACH_BORDER(part)                                                        \
    PROP_BORDER_TOP_##part, PROP_BORDER_RIGHT_##part, PROP_BORDER_BOTTOM_##part, \
        PROP_BORDER_LEFT_##part

static const Shorthand SHORTHANDS[] = {
    {"marker", true, split_marker,
     LONGHANDS(PROP_MARKER_START, PROP_MARKER_MID, PROP_MARKER_END, PROP_MARKER_SEGMENT,
               PROP_MARKER_PATTERN)},
    {"font", false, split_font,
     LONGHANDS(PROP_FONT_STYLE, PROP_FONT_WEIGHT, PROP_FONT_STRETCH, PROP_FONT_VARIANT,
               PROP_FONT_SIZE, PROP_LINE_HEIGHT, PROP_FONT_FAMILY, PROP_FONT_KERNING,
               PROP_FONT_SIZE_ADJUST, PROP_FONT_VARIANT_CAPS)},
    {"text-decoration", true, split_decoration,
     LONGHANDS(PROP_TEXT_DECORATION_LINE, PROP_TEXT_DECORATION_STYLE, PROP_TEXT_DECORATION_COLOR,
               PROP_TEXT_DECORATION_THICKNESS)},
    {"background", false, split_background,
     LONGHANDS(PROP_BACKGROUND_IMAGE, PROP_BACKGROUND_COLOR)},
    {"border", false, split_border,
     LONGHANDS(BORDER(TOP), BORDER(RIGHT), BORDER(BOTTOM), BORDER(LEFT))},
    {"border-top", false, split_border, LONGHANDS(BORDER(TOP))},
    {"border-right", false, split_border, LONGHANDS(BORDER(RIGHT))},
    {"border-bottom", false, split_border, LONGHANDS(BORDER(BOTTOM))},
    {"border-left", false, split_border, LONGHANDS(BORDER(LEFT))},
    {"border-width", false, split_sides, LONGHANDS(EACH_BORDER(WIDTH))},
    {"border-style", false, split_sides, LONGHANDS(EACH_BORDER(STYLE))},
    {"border-color", false, split_sides, LONGHANDS(EACH_BORDER(COLOR))},
    {"margin", false, split_sides,
     LONGHANDS(PROP_MARGIN_TOP, PROP_MARGIN_RIGHT, PROP_MARGIN_BOTTOM, PROP_MARGIN_LEFT)},
    {"padding", false, split_sides,
     LONGHANDS(PROP_PADDING_TOP, PROP_PADDING_RIGHT, PROP_PADDING_BOTTOM, PROP_PADDING_LEFT)},
    {"list-style", false, split_alias, LONGHANDS(PROP_LIST_STYLE_TYPE)},
    {"mask-image", false, split_alias, LONGHANDS(PROP_MASK)},
    {"word-wrap", false, split_alias, LONGHANDS(PROP_OVERFLOW_WRAP)},
};

const Shorthand *shorthand_at(size_t index)
{
    return index < COUNT_OF(SHORTHANDS) ? &SHORTHANDS[index] : NULL;
}

bool shorthand_split(Parser *parser, const Shorthand *shorthand, Str texts[MAX_LONGHANDS])
{
    memset(texts, 0, MAX_LONGHANDS * sizeof *texts);
    if (parser_is_done(parser) || !shorthand->split(parser, shorthand, texts))
        return false;
    for (int i = 0; i < shorthand->count; i++) {
        if (!texts[i].at)
            texts[i] = str("initial");
    }
    return true;
}
