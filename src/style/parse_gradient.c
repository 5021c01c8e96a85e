/* linear-gradient() and its relatives, from CSS Images 3 and 4. */
#include "style/parsers.h"

static bool read_side(Parser *parser, Vec *corner)
{
    int side = read_keyword_among(parser, "left|right|top|bottom");
    double *component = side < 2 ? &corner->x : &corner->y;

    if (side < 0 || *component != 0)
        return false;
    *component = side % 2 ? 1 : -1;
    return true;
}

static bool read_linear_heading(Parser *parser, CssGradient *gradient)
{
    gradient->angle = 180;
    if (read_keyword(parser, "to"))
        return read_side(parser, &gradient->corner) &&
               (read_char(parser, ',') ||
                (read_side(parser, &gradient->corner) && read_char(parser, ',')));
    return !read_angle(parser, &gradient->angle) || read_char(parser, ',');
}

static bool read_radial_heading(Parser *parser, CssGradient *gradient)
{
    const char *start = str_trim(parser->text).at;
    int shape = read_keyword_among(parser, "circle|ellipse");
    int extent =
        read_keyword_among(parser, "closest-side|farthest-side|closest-corner|farthest-corner");
    int radius_count = 0;

    if (extent < 0 && read_size(parser, &gradient->radii.x))
        radius_count = read_size(parser, &gradient->radii.y) ? 2 : 1;
    if (shape < 0)
        shape = read_keyword_among(parser, "circle|ellipse");
    gradient->is_circle = shape < 0 ? radius_count == 1 : shape == 0;
    gradient->extent = radius_count ? EXTENT_GIVEN
                       : extent < 0 ? EXTENT_FARTHEST_CORNER
                                    : (RadialExtent)extent;
    gradient->centre = (LengthPair){{0, 50}, {0, 50}};
    if (radius_count && (gradient->is_circle != (radius_count == 1) ||
                         (gradient->is_circle && gradient->radii.x.percent != 0)))
        return false;
    if (read_keyword(parser, "at") && !read_position(parser, &gradient->centre))
        return false;
    return parser->text.at <= start || read_char(parser, ',');
}

static bool read_conic_heading(Parser *parser, CssGradient *gradient)
{
    bool is_turned = read_keyword(parser, "from");

    gradient->centre = (LengthPair){{0, 50}, {0, 50}};
    if (is_turned && !read_angle(parser, &gradient->angle))
        return false;
    if (read_keyword(parser, "at"))
        return read_position(parser, &gradient->centre) && read_char(parser, ',');
    return !is_turned || read_char(parser, ',');
}

static bool read_stop_position(Parser *parser, const CssGradient *gradient, Length *position)
{
    double turns;

    if (gradient->kind != CSS_CONIC)
        return read_length(parser, position);
    if (read_angle(parser, &turns))
        turns /= 360;
    else if (!read_percentage(parser, &turns))
        return false;
    *position = (Length){0, 100 * turns};
    return true;
}

static bool read_stop(Parser *parser, CssGradient *gradient)
{
    CssStop stop = {0};

    stop.is_hint = !read_color(parser, &stop.color);
    stop.has_position = read_stop_position(parser, gradient, &stop.position);
    if (stop.is_hint &&
        (!stop.has_position || gradient->stops.count == 0 || ARRAY_LAST(&gradient->stops).is_hint))
        return false;
    ARRAY_PUSH(parser->arena, &gradient->stops, stop);
    if (!stop.is_hint && read_stop_position(parser, gradient, &stop.position))
        ARRAY_PUSH(parser->arena, &gradient->stops, stop);
    return true;
}

static bool read_stops(Parser *parser, CssGradient *gradient)
{
    do {
        if (!read_stop(parser, gradient))
            return false;
    } while (read_char(parser, ','));
    return !ARRAY_LAST(&gradient->stops).is_hint && read_char(parser, ')');
}

bool read_css_gradient(Parser *parser, CssGradient *gradient)
{
    static bool (*const READ_HEADING[])(Parser *, CssGradient *) = {
        read_linear_heading, read_radial_heading, read_conic_heading};
    Str start = parser->text;
    int index = read_function_among(parser, "linear-gradient|repeating-linear-gradient|"
                                            "radial-gradient|repeating-radial-gradient|"
                                            "conic-gradient|repeating-conic-gradient");

    *gradient = (CssGradient){.kind = (CssGradientKind)(index / 2), .repeats = index % 2 == 1};
    if (index >= 0 && READ_HEADING[gradient->kind](parser, gradient) &&
        read_stops(parser, gradient))
        return true;
    parser->text = start;
    return false;
}

bool parse_layers(Parser *parser, Value *value)
{
    do {
        CssGradient gradient;

        if (!read_css_gradient(parser, &gradient))
            return false;
        ARRAY_PUSH(parser->arena, &value->layers, gradient);
    } while (read_char(parser, ','));
    return true;
}
