/* Underlines, overlines and strike-throughs, as shapes. */
#include "resolve/text_span.h"

#include "path/shapes.h"

/* In the order of text-decoration-style's keywords. */
typedef enum { STYLE_SOLID, STYLE_DOUBLE, STYLE_DOTTED, STYLE_DASHED, STYLE_WAVY } LineStyle;

/* Past this, dots and waves are too fine to tell from a solid line. */
enum { MAX_REPEATS = 4096 };

/* A straight stretch of baseline. */
typedef struct {
    Vec origin, direction;
    double length;
} Stretch;

/* Lengthens the stretch if the cluster touches either end of it. */
static bool extend(Stretch *stretch, const Placement *place)
{
    Vec offset = vec_sub(place->origin, stretch->origin);
    double along = vec_dot(offset, stretch->direction);
    double tolerance = 1e-6 * (fabs(stretch->length) + fabs(place->advance));

    if (!vec_equal(place->direction, stretch->direction) ||
        fabs(vec_cross(offset, stretch->direction)) > tolerance)
        return false;
    if (fabs(along + place->advance) <= tolerance)
        stretch->origin = place->origin;
    else if (fabs(along - stretch->length) > tolerance)
        return false;
    stretch->length += place->advance;
    return true;
}

static void add_bar(Arena *arena, Path *path, double x0, double x1, double y, double thickness)
{
    path_add_rect(arena, path, (Box){x0, y - thickness / 2, x1, y + thickness / 2}, vec(0, 0));
}

/* A ribbon of `count` half waves. */
static void add_waves(Arena *arena, Path *path, double length, int count, double thickness)
{
    double step = length / count;

    path_move_to(arena, path, vec(0, -thickness / 2));
    for (int i = 0; i < count; i++)
        path_quadratic_to(arena, path, vec((i + 0.5) * step, (i % 2 ? 1.5 : -2.5) * thickness),
                          vec((i + 1) * step, -thickness / 2));
    path_line_to(arena, path, vec(length, thickness / 2));
    for (int i = count - 1; i >= 0; i--)
        path_quadratic_to(arena, path, vec((i + 0.5) * step, (i % 2 ? 2.5 : -1.5) * thickness),
                          vec(i * step, thickness / 2));
    path_close(arena, path);
}

/* The line along the x axis, from the origin. */
static Path line_path(Arena *arena, LineStyle style, double length, double thickness)
{
    double period = thickness * (style == STYLE_DOTTED ? 2 : style == STYLE_DASHED ? 5 : 3);
    int repeats = (int)clamp(ceil(length / period), 1, MAX_REPEATS);
    Path path = {0};

    if (style == STYLE_SOLID || style == STYLE_DOUBLE || repeats == MAX_REPEATS) {
        add_bar(arena, &path, 0, length, 0, thickness);
        if (style == STYLE_DOUBLE)
            add_bar(arena, &path, 0, length, 2 * thickness, thickness);
    } else if (style == STYLE_WAVY) {
        add_waves(arena, &path, length, repeats, thickness);
    } else {
        double dash = thickness * (style == STYLE_DOTTED ? 1 : 3);

        for (int i = 0; i < repeats; i++)
            add_bar(arena, &path, i * period, lesser(i * period + dash, length), 0, thickness);
    }
    return path;
}

/* Percentages are of the font's size. */
static double length_or(const Span *decorator, Property property, double automatic)
{
    const Style *style = decorator->scope.style;

    return style_keyword(style, property) >= 0
               ? automatic
               : length_against(style_length(style, property), decorator->style.size);
}

/* Of the line's middle, above the baseline. */
static double line_position(const Span *decorator, LineKind kind, double thickness)
{
    const FontMetrics *metrics = &decorator->metrics;
    double gap = -metrics->underline_position - metrics->line_thickness / 2;

    if (kind == LINE_UNDER)
        return -length_or(decorator, PROP_TEXT_UNDERLINE_OFFSET, gap) - thickness / 2;
    return kind == LINE_OVER ? metrics->ascent : metrics->strikeout_position;
}

static void add_stretch(Path *path, const Span *decorator, LineKind kind, const Stretch *stretch)
{
    const Resolver *resolver = decorator->scope.resolver;
    LineStyle style = (LineStyle)style_keyword(decorator->scope.style, PROP_TEXT_DECORATION_STYLE);
    double thickness =
        length_or(decorator, PROP_TEXT_DECORATION_THICKNESS, decorator->metrics.line_thickness);
    Matrix frame =
        matrix_multiply(matrix_frame(stretch->origin, stretch->direction),
                        matrix_translation(vec(0, -line_position(decorator, kind, thickness))));

    if (!(stretch->length > 0 && thickness > 0 && isfinite(stretch->length * thickness)) ||
        !matrix_is_invertible(&frame))
        return;

    Path line = line_path(resolver->scratch, style, stretch->length, thickness);

    path_append(resolver->arena, path, &line, &frame);
}

void fragment_add_line(const Fragment *fragment, LineKind kind, const TextPaint *paint,
                       NodeList *nodes)
{
    const Span *decorator = fragment->span->decorators[kind];
    Arena *arena = decorator->scope.resolver->arena;
    Stretch stretch = {0};
    Path path = {0};

    for (size_t i = fragment->start; i < fragment->end; i++) {
        const Placement *place = &fragment->layout->placements[i];

        if (!place->is_hidden && !extend(&stretch, place)) {
            add_stretch(&path, decorator, kind, &stretch);
            stretch = (Stretch){place->origin, place->direction, place->advance};
        }
    }
    add_stretch(&path, decorator, kind, &stretch);
    if (path.count == 0 || (!paint->fill && !paint->stroke))
        return;

    Shape shape = shape_plain(path);

    shape.fill = paint->fill;
    shape.stroke = paint->stroke;
    if (paint->strokes_first) {
        shape.order[0] = DRAW_STROKE;
        shape.order[1] = DRAW_FILL;
    }
    ARRAY_PUSH(arena, nodes, node_shape(arena, &shape));
}
