/* Colours, gradients and patterns. */
#include "output/svg_writer.h"

enum { OPACITY_DECIMALS = 4, OFFSET_DECIMALS = 6 };

static const char *const SPREAD_NAMES[] = {
    [SPREAD_PAD] = "pad", [SPREAD_REFLECT] = "reflect", [SPREAD_REPEAT] = "repeat"};

static void write_color(const SvgWriter *writer, const char *property, Color color)
{
    const double channels[] = {color.red, color.green, color.blue};
    char text[] = "#ffffff";

    for (size_t i = 0; i < COUNT_OF(channels) && !writer->is_white; i++) {
        long byte = lround(255 * clamp(channels[i], 0, 1));

        text[1 + 2 * i] = "0123456789abcdef"[byte >> 4];
        text[2 + 2 * i] = "0123456789abcdef"[byte & 15];
    }
    svg_attribute(writer->file, property, text);
}

/* `first` is the offset that the gradient's own 0 has in the file. */
static void write_stops(const SvgWriter *writer, const GradientStops *stops, double first)
{
    ARRAY_EACH (stop, stops) {
        svg_start(writer->file, "stop");
        svg_number(writer->file, "offset", first + (1 - first) * clamp(stop->offset, 0, 1),
                   OFFSET_DECIMALS);
        write_color(writer, "stop-color", stop->color);
        if (stop->color.alpha < 1)
            svg_number(writer->file, "stop-opacity", stop->color.alpha, OPACITY_DECIMALS);
        svg_end_empty(writer->file);
    }
}

static void write_point(const SvgWriter *writer, const char *x, const char *y, Vec point)
{
    svg_length(writer, x, point.x);
    svg_length(writer, y, point.y);
}

/* SVG 1.1 has no focal radius, but the circles can be followed back to where they are a point.
 * Returns the offset of the focal circle from there. */
static double write_circles(const SvgWriter *writer, const Gradient *gradient)
{
    bool can_go_back =
        gradient->spread == SPREAD_PAD && gradient->start_radius < gradient->end_radius;
    double first = can_go_back ? gradient->start_radius / gradient->end_radius : 0;

    write_point(writer, "cx", "cy", gradient->end);
    svg_length(writer, "r", gradient->end_radius);
    if (!vec_equal(gradient->start, gradient->end))
        write_point(writer, "fx", "fy", vec_lerp(gradient->end, gradient->start, 1 / (1 - first)));
    if (!can_go_back && gradient->start_radius > 0)
        svg_length(writer, "fr", gradient->start_radius);
    return first;
}

/* A repeat multiplies the error of the one before it, and a line tilts by that of its ends. */
static bool enter_server(const SvgWriter *writer, const Paint *paint, SvgWriter *inner)
{
    bool is_usable = svg_enter(writer, paint->transform, inner);

    inner->decimals += 2;
    return is_usable;
}

static const char *define_gradient(const SvgWriter *writer, const Paint *paint)
{
    SvgFile *file = writer->file;
    const Gradient *gradient = paint->gradient;
    const char *element = gradient->is_radial ? "radialGradient" : "linearGradient";
    SvgWriter inner;
    double first = 0;

    if (!enter_server(writer, paint, &inner))
        return NULL;

    SvgDefinition definition = svg_begin_definition(file, element);

    svg_attribute(file, "gradientUnits", "userSpaceOnUse");
    if (gradient->is_radial) {
        first = write_circles(&inner, gradient);
    } else {
        write_point(&inner, "x1", "y1", gradient->start);
        write_point(&inner, "x2", "y2", gradient->end);
    }
    if (gradient->spread != SPREAD_PAD)
        svg_attribute(file, "spreadMethod", SPREAD_NAMES[gradient->spread]);
    svg_transform(writer, "gradientTransform", paint->transform, inner.visible);
    svg_open(file);
    write_stops(writer, &gradient->stops, first);
    svg_close(file, element);
    return svg_end_definition(file, definition);
}

static const char *define_tile(const SvgWriter *writer, const void *object)
{
    SvgFile *file = writer->file;
    const Pattern *pattern = object;
    SvgDefinition definition = svg_begin_definition(file, "pattern");
    SvgWriter tile = *writer;

    tile.visible = box_at(0, 0, pattern->size.x, pattern->size.y);
    svg_attribute(file, "patternUnits", "userSpaceOnUse");
    svg_number(file, "width", pattern->size.x, writer->decimals + 3);
    svg_number(file, "height", pattern->size.y, writer->decimals + 3);
    svg_open(file);
    svg_write_shared(&tile, pattern->content, MATRIX_IDENTITY);
    svg_close(file, "pattern");
    return svg_end_definition(file, definition);
}

static const char *define_pattern(const SvgWriter *writer, const Paint *paint)
{
    SvgFile *file = writer->file;
    SvgWriter inner;

    if (!enter_server(writer, paint, &inner))
        return NULL;

    const char *tile = svg_define_once(&inner, define_tile, paint->pattern,
                                       paint->pattern->content->holds & HOLDS_FILTER);

    if (matrix_is_identity(&paint->transform))
        return tile;

    SvgDefinition definition = svg_begin_definition(file, "pattern");

    svg_href(file, tile);
    svg_transform(writer, "patternTransform", paint->transform, inner.visible);
    svg_end_empty(file);
    return svg_end_definition(file, definition);
}

void svg_paint(const SvgWriter *writer, const char *property, const Paint *paint)
{
    SvgFile *file = writer->file;
    const char *server = !paint            ? NULL
                         : paint->gradient ? define_gradient(writer, paint)
                         : paint->pattern  ? define_pattern(writer, paint)
                                           : NULL;

    if (server)
        svg_url(file, property, server);
    else if (paint && !paint->gradient && !paint->pattern)
        write_color(writer, property, paint->color);
    else
        svg_attribute(file, property, "none");
    if (paint && paint->color.alpha < 1)
        svg_number(file, str_format(file->scratch, "%s-opacity", property), paint->color.alpha,
                   OPACITY_DECIMALS);
}
