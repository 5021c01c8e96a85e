#include "style/color_names.h"
#include "style/color_space.h"
#include "style/style.h"

#include <glib.h>

typedef struct {
    const char *names;
    ColorSpace space;
    double hundred_percent[3];
    const char *channels;
    bool takes_commas;
} Notation;

static const Notation NOTATIONS[] = {
    {"rgb|rgba", SPACE_SRGB, {255, 255, 255}, "r|g|b|alpha", true},
    {"hsl|hsla", SPACE_HSL, {0, 100, 100}, "h|s|l|alpha", true},
    {"hwb", SPACE_HWB, {0, 100, 100}, "h|w|b|alpha", false},
    {"lab", SPACE_LAB, {100, 125, 125}, "l|a|b|alpha", false},
    {"lch", SPACE_LCH, {100, 150, 0}, "l|c|h|alpha", false},
    {"oklab", SPACE_OKLAB, {1, 0.4, 0.4}, "l|a|b|alpha", false},
    {"oklch", SPACE_OKLCH, {1, 0.4, 0}, "l|c|h|alpha", false},
};

typedef enum { HUE_SHORTER, HUE_LONGER, HUE_INCREASING, HUE_DECREASING } HueMethod;

static bool read_unclamped(Parser *parser, CssColor *color);

static Color from_rgb(uint32_t rgb, double alpha)
{
    return (Color){(rgb >> 16 & 255) / 255.0, (rgb >> 8 & 255) / 255.0, (rgb & 255) / 255.0, alpha};
}

static bool read_hex(Parser *parser, Color *color)
{
    Str digits;
    uint32_t bits = 0;

    if (!read_name(parser, &digits))
        return false;

    size_t count = str_length(digits);

    for (; !str_is_empty(digits); digits.at++) {
        uint32_t digit = (uint32_t)g_ascii_xdigit_value(*digits.at);

        if (digit > 15)
            return false;
        bits = count <= 4 ? bits << 8 | digit * 17 : bits << 4 | digit;
    }
    *color = count % 4 == 0 ? from_rgb(bits >> 8, (bits & 255) / 255.0) : from_rgb(bits, 1);
    return count == 3 || count == 4 || count == 6 || count == 8;
}

static bool read_component(Parser *parser, double hundred_percent, double *value, int *percentages)
{
    *value = 0;
    if (hundred_percent == 0)
        return read_angle(parser, value) || read_keyword(parser, "none");
    if (read_percentage(parser, value)) {
        *value *= hundred_percent;
        ++*percentages;
        return true;
    }
    return read_number(parser, value) || read_keyword(parser, "none");
}

static bool read_components(Parser *parser, const Notation *notation, Color *color)
{
    Components components;
    bool has_commas = false;
    int percentages = 0;
    double alpha = parser->channels ? parser->channels->values[3] : 1;

    for (int i = 0; i < 3; i++) {
        if (i == 1)
            has_commas = notation->takes_commas && !parser->channels && read_char(parser, ',');
        if ((i == 2 && has_commas && !read_char(parser, ',')) ||
            !read_component(parser, notation->hundred_percent[i], &components.at[i], &percentages))
            return false;
        if (notation->hundred_percent[i] == 255)
            components.at[i] = clamp(components.at[i] / 255, 0, 1);
    }

    /* The older notation does not mix numbers and percentages. */
    if (has_commas && notation->space == SPACE_SRGB && percentages % 3 != 0)
        return false;
    if (read_char(parser, has_commas ? ',' : '/') &&
        !read_component(parser, 1, &alpha, &percentages))
        return false;
    *color = color_from_space(notation->space, components, clamp(alpha, 0, 1));
    return true;
}

static bool read_absolute(Parser *parser, Color *color)
{
    CssColor css;

    if (!read_unclamped(parser, &css))
        return false;
    *color = css.is_current ? parser_current_color(parser) : css.color;
    return true;
}

/* The space that color() names. */
static bool read_predefined(Parser *parser, Notation *notation)
{
    int space = read_keyword_among(parser, COLOR_SPACE_NAMES);

    if (space < 0 || space > SPACE_XYZ)
        return false;
    *notation = (Notation){.space = (ColorSpace)space,
                           .hundred_percent = {1, 1, 1},
                           .channels = space >= SPACE_XYZ_D50 ? "x|y|z|alpha" : "r|g|b|alpha"};
    return true;
}

static Channels channels_of(Color origin, const Notation *notation)
{
    Components components = color_to_space(notation->space, origin);
    Channels channels = {notation->channels, {[3] = origin.alpha}};

    for (int i = 0; i < 3; i++) {
        if (!isnan(components.at[i]))
            channels.values[i] = components.at[i] * (notation->hundred_percent[i] == 255 ? 255 : 1);
    }
    return channels;
}

/* `known` is NULL for color(). */
static bool read_notation(Parser *parser, const Notation *known, Color *color)
{
    bool is_relative = read_keyword(parser, "from");
    Notation notation = known ? *known : (Notation){0};
    Color origin = COLOR_BLACK;

    if ((is_relative && !read_absolute(parser, &origin)) ||
        (!known && !read_predefined(parser, &notation)))
        return false;
    if (!is_relative)
        return read_components(parser, &notation, color);

    Channels channels = channels_of(origin, &notation);

    parser->channels = &channels;

    bool read = read_components(parser, &notation, color);

    parser->channels = NULL;
    return read;
}

static double mix_hues(double from, double to, double t, HueMethod method)
{
    if (isnan(from) || isnan(to))
        return !isnan(from) ? from : !isnan(to) ? to : 0;

    double up = fmod(fmod(to - from, 360) + 360, 360);
    bool goes_up[] = {[HUE_SHORTER] = up <= 180,
                      [HUE_LONGER] = up >= 180,
                      [HUE_INCREASING] = true,
                      [HUE_DECREASING] = up == 0};

    return from + t * (goes_up[method] ? up : up - 360);
}

static Color mix_colors(Color from, Color to, double t, ColorSpace space, HueMethod method)
{
    Components a = color_to_space(space, from), b = color_to_space(space, to), mixed;
    double alpha = from.alpha + t * (to.alpha - from.alpha);
    double premultiplied_t = alpha > 0 ? t * to.alpha / alpha : t;

    for (int i = 0; i < 3; i++)
        mixed.at[i] = i == color_space_hue(space) ? mix_hues(a.at[i], b.at[i], t, method)
                                                  : a.at[i] + premultiplied_t * (b.at[i] - a.at[i]);
    return color_from_space(space, mixed, alpha);
}

/* The share is NaN if it is not given. */
static bool read_ingredient(Parser *parser, Color *color, double *share)
{
    *share = NAN;

    bool share_came_first = read_percentage(parser, share);

    if (!read_absolute(parser, color))
        return false;
    if (!share_came_first)
        read_percentage(parser, share);
    return !(*share < 0 || *share > 1);
}

static bool read_mix(Parser *parser, Color *color)
{
    int space = SPACE_OKLAB, method = -1;
    Color from, to;
    double from_share, to_share;

    if (read_keyword(parser, "in")) {
        space = read_keyword_among(parser, COLOR_SPACE_NAMES);
        method = read_keyword_among(parser, "shorter|longer|increasing|decreasing");
        if (space < 0 || (method >= 0 && !read_keyword(parser, "hue")) || !read_char(parser, ','))
            return false;
    }
    if (!read_ingredient(parser, &from, &from_share) || !read_char(parser, ',') ||
        !read_ingredient(parser, &to, &to_share))
        return false;
    if (isnan(from_share))
        from_share = isnan(to_share) ? 0.5 : 1 - to_share;
    if (isnan(to_share))
        to_share = 1 - from_share;

    double total = from_share + to_share;

    *color = mix_colors(from, to, total > 0 ? to_share / total : 0.5, (ColorSpace)space,
                        method < 0 ? HUE_SHORTER : (HueMethod)method);
    color->alpha *= lesser(total, 1);
    return true;
}

/* The user's choice, unless the element allows only one scheme. */
static bool is_dark(Parser *parser)
{
    parser->depends_on_element = true;
    if (parser->style && !style_is(parser->style, PROP_COLOR_SCHEME, "normal"))
        return style_is(parser->style, PROP_COLOR_SCHEME, "dark");
    return parser->environment->prefers_dark;
}

static bool read_light_dark(Parser *parser, CssColor *color)
{
    CssColor light, dark;

    if (!read_unclamped(parser, &light) || !read_char(parser, ',') ||
        !read_unclamped(parser, &dark))
        return false;
    *color = is_dark(parser) ? dark : light;
    return true;
}

static bool read_function_body(Parser *parser, CssColor *color)
{
    for (size_t i = 0; i < COUNT_OF(NOTATIONS); i++) {
        if (read_function(parser, NOTATIONS[i].names))
            return read_notation(parser, &NOTATIONS[i], &color->color);
    }
    if (read_function(parser, "color"))
        return read_notation(parser, NULL, &color->color);
    if (read_function(parser, "color-mix"))
        return read_mix(parser, &color->color);
    return read_function(parser, "light-dark") && read_light_dark(parser, color);
}

static bool look_up_keyword(Parser *parser, Str name, CssColor *color)
{
    uint32_t light, dark;

    if (color_named(name, &light))
        color->color = from_rgb(light, 1);
    else if (color_of_system(name, &light, &dark))
        color->color = from_rgb(is_dark(parser) ? dark : light, 1);
    else if (str_is_keyword(name, "currentColor"))
        color->is_current = true;
    else
        return str_is_keyword(name, "transparent");
    return true;
}

static bool read_unclamped(Parser *parser, CssColor *color)
{
    Str name;

    *color = (CssColor){COLOR_TRANSPARENT, false};
    if (read_char(parser, '#'))
        return read_hex(parser, &color->color);
    if (read_identifier(parser, &name))
        return look_up_keyword(parser, name, color);

    bool read = ++parser->nesting <= LIMIT_CSS_NESTING && read_function_body(parser, color);

    parser->nesting--;
    return read && read_char(parser, ')');
}

bool read_color(Parser *parser, CssColor *color)
{
    Str start = parser->text;
    CssColor read;

    if (!read_unclamped(parser, &read)) {
        parser->text = start;
        return false;
    }

    Color c = read.color;

    /* Browsers clip to the gamut too. */
    *color = (CssColor){
        {clamp(c.red, 0, 1), clamp(c.green, 0, 1), clamp(c.blue, 0, 1), clamp(c.alpha, 0, 1)},
        read.is_current};
    return true;
}
