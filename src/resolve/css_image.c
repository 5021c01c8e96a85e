/* CSS gradients as pictures, for backgrounds and masks. Neither Cairo nor SVG has a conic gradient,
 * so that one is a fan of wedges, each of one colour. */
#include "resolve/resolver.h"

/* Bounds the work. A gradient that needs more is drawn in its average colour. */
enum { MOST_WEDGES = 2048 };

static const double WIDEST_WEDGE = 1.0 / 8; /* in turns */
static const double COLOR_STEP = 2.0 / 255;

typedef struct {
    double start, end; /* in turns */
    Color color;
} Wedge;

typedef struct {
    Arena *scratch;
    Box box;
    Vec centre;
    double angle;
    ARRAY(Wedge) wedges;
} Fan;

static double color_distance(Color a, Color b)
{
    return greater(greater(fabs(a.red - b.red), fabs(a.green - b.green)),
                   greater(fabs(a.blue - b.blue), fabs(a.alpha - b.alpha)));
}

/* Adds the wedges between two stops, which have been moved along by `shift`. */
static void add_wedges(Fan *fan, const GradientStop *from, const GradientStop *to, double shift)
{
    double near = from->offset + shift, far = to->offset + shift;
    double start = greater(near, 0), width = lesser(far, 1) - start;

    if (!(width > 0))
        return;

    int count = (int)ceil(
        greater(width / WIDEST_WEDGE, color_distance(from->color, to->color) / COLOR_STEP));
    double step = width / count;

    for (int i = 0; i < count && fan->wedges.count <= MOST_WEDGES; i++)
        ARRAY_PUSH(
            fan->scratch, &fan->wedges,
            {start + i * step, start + (i + 1) * step,
             color_lerp(from->color, to->color, (start + (i + 0.5) * step - near) / (far - near))});
}

static void add_period(Fan *fan, const GradientStops *stops, double shift)
{
    job_spend(fan->scratch->job, BURIN_LIMIT_EXPANSION, stops->count);
    for (size_t i = 1; i < stops->count; i++)
        add_wedges(fan, &stops->items[i - 1], &stops->items[i], shift);
}

/* False if there would be too many. */
static bool divide_turn(Fan *fan, const GradientStops *stops, bool repeats)
{
    GradientStop first = stops->items[0], last = ARRAY_LAST(stops);
    double period = last.offset - first.offset;

    if (!repeats) {
        add_wedges(fan, &(GradientStop){0, first.color}, &first, 0);
        add_period(fan, stops, 0);
        add_wedges(fan, &last, &(GradientStop){1, last.color}, 0);
    } else if (period * MOST_WEDGES >= 1) {
        double shift = -period * ceil(first.offset / period);

        for (int i = 0; (i - 1) * period < 1; i++)
            add_period(fan, stops, shift + i * period);
    }
    return fan->wedges.count > 0 && fan->wedges.count <= MOST_WEDGES;
}

static Color opaque(Color color)
{
    return (Color){color.red, color.green, color.blue, 1};
}

static Color alpha_as_grey(Color color)
{
    return (Color){color.alpha, color.alpha, color.alpha, 1};
}

static const Node *wedge_node(Arena *arena, const Fan *fan, double start, double end, Color color)
{
    double reach = 2 * vec_length(box_farthest_sides(fan->box, fan->centre));
    Path path = {0};

    path_move_to(arena, &path, fan->centre);
    for (int corner = 0; corner <= 2; corner++) {
        double turns = start + (end - start) * corner / 2;

        path_line_to(arena, &path,
                     vec_add(fan->centre,
                             vec_scale(vec_from_degrees(fan->angle - 90 + 360 * turns), reach)));
    }
    path_close(arena, &path);

    Shape shape = shape_plain(path);

    shape.fill = paint_solid(arena, color);
    return node_shape(arena, &shape);
}

/* Each wedge reaches on under the next, so that no seam shows. That is why they are opaque. */
static const Node *fan_node(Arena *arena, const Fan *fan, Color (*shade)(Color))
{
    const Wedge *wedges = fan->wedges.items;
    size_t count = fan->wedges.count;
    Group group = GROUP_PLAIN;

    ARRAY_PUSH(arena, &group.children,
               node_filled_box(arena, fan->box, paint_solid(arena, shade(wedges[0].color))));
    for (size_t i = 0; i < count; i++)
        ARRAY_PUSH(arena, &group.children,
                   wedge_node(arena, fan, wedges[i].start,
                              lesser(wedges[i].end + WIDEST_WEDGE / 8, 1), shade(wedges[i].color)));
    return node_cropped(arena, node_group(arena, &group), fan->box);
}

static const Node *conic_node(const Scope *scope, const CssGradient *css, Box box)
{
    Arena *arena = scope->resolver->arena;
    GradientStops stops = css_gradient_stops(scope, css, 1);
    Fan fan = {.scratch = scope->resolver->scratch,
               .box = box,
               .centre = box_point(box, css->centre),
               .angle = css->angle};
    Group group = GROUP_PLAIN;
    bool is_opaque = true;

    if (!divide_turn(&fan, &stops, css->repeats))
        return node_filled_box(arena, box, paint_solid(arena, stops_average(&stops)));
    job_spend(arena->job, BURIN_LIMIT_EXPANSION, fan.wedges.count);
    ARRAY_EACH (wedge, &fan.wedges)
        is_opaque &= wedge->color.alpha == 1;
    if (!is_opaque) {
        Mask alpha = {MASK_LUMINANCE, fan_node(arena, &fan, alpha_as_grey), NULL};

        group.mask = ARENA_COPY(arena, &alpha);
    }
    return node_wrap(arena, group, fan_node(arena, &fan, opaque));
}

const Node *resolve_css_image(const Scope *scope, const CssGradient *css, Box box)
{
    Arena *arena = scope->resolver->arena;
    Paint paint = {.color = COLOR_BLACK};

    if (!box_has_area(box))
        return NULL;
    if (css->kind == CSS_CONIC)
        return conic_node(scope, css, box);
    if (!resolve_css_gradient(scope, css, box, &paint) || !matrix_is_invertible(&paint.transform))
        return NULL;
    return node_filled_box(arena, box, ARENA_COPY(arena, &paint));
}

const Node *resolve_background_image(const Scope *scope, Box box)
{
    Arena *arena = scope->resolver->arena;
    const CssLayers *layers = &scope->style->values[PROP_BACKGROUND_IMAGE]->layers;
    NodeList nodes = {0};

    job_spend(arena->job, BURIN_LIMIT_EXPANSION, layers->count);
    for (size_t i = layers->count; i-- > 0;)
        nodes_add(arena, &nodes, resolve_css_image(scope, &layers->items[i], box));
    return nodes_joined(arena, nodes);
}
