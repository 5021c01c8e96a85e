/* What lies behind the content of an HTML box: its background and its borders. */
#include "resolve/html.h"

#include "path/shapes.h"

enum { SIDE_COUNT = 4 }; /* clockwise from the top */

/* The element's box with its rounded corners, drawn `inset` inside. */
static Shape rounded_box(const HtmlSpan *span, Box box, double inset)
{
    Length radius = style_length(span->span.scope.style, PROP_BORDER_RADIUS);
    Vec radii =
        vec(length_against(radius, box_width(box)), length_against(radius, box_height(box)));
    double fit = lesser(lesser(box_width(box) / radii.x, box_height(box) / radii.y) / 2, 1);
    Path path = {0};

    radii = vec(greater(radii.x * fit - inset, 0), greater(radii.y * fit - inset, 0));
    path_add_rect(html_arena(span), &path, box_grow(box, -inset), radii);
    return shape_plain(path);
}

static void add_background(const HtmlSpan *span, Box box, NodeList *nodes)
{
    Arena *arena = html_arena(span);
    const Paint *paint = html_paint_of(span, PROP_BACKGROUND_COLOR);
    const Node *image = resolve_background_image(&span->span.scope, box);

    if (paint) {
        Shape shape = rounded_box(span, box, 0);

        shape.fill = paint;
        nodes_add(arena, nodes, node_shape(arena, &shape));
    }
    if (image) {
        Clip corners = {.path = rounded_box(span, box, 0).path, .bounds = box};
        Group group = GROUP_PLAIN;

        group.opacity = span->opacity;
        if (style_is_set(span->span.scope.style, PROP_BORDER_RADIUS))
            group.clip = ARENA_COPY(arena, &corners);
        nodes_add(arena, nodes, node_wrap(arena, group, image));
    }
}

static DashPattern border_dashes(Arena *arena, const Style *style, unsigned side, double width)
{
    Property line = (Property)(PROP_BORDER_TOP_STYLE + side);
    bool is_dotted = style_is(style, line, "dotted");
    double lengths[] = {is_dotted ? width : 3 * width, is_dotted ? width : 2 * width};

    if (!is_dotted && !style_is(style, line, "dashed"))
        return (DashPattern){0};
    return (DashPattern){arena_copy(arena, lengths, 2, sizeof *lengths), 2, 0};
}

/* NULL if the side has no border. */
static const Stroke *side_stroke(const HtmlBox *box, unsigned side, double width)
{
    Arena *arena = html_arena(box->element);
    Stroke stroke = {
        .paint = width > 0 ? html_paint_of(box->element, (Property)(PROP_BORDER_TOP_COLOR + side))
                           : NULL,
        .style = {width, CAP_BUTT, JOIN_MITER, 4,
                  border_dashes(arena, html_style(box), side, width)}};

    return stroke.paint ? ARENA_COPY(arena, &stroke) : NULL;
}

static bool strokes_agree(const Stroke *a, const Stroke *b)
{
    if (!a || !b)
        return false;

    Color p = a->paint->color, q = b->paint->color;
    const DashPattern *dashes = &a->style.dashes, *others = &b->style.dashes;

    return a->style.width == b->style.width && dashes->count == others->count &&
           (dashes->count == 0 || dashes->lengths[0] == others->lengths[0]) && p.red == q.red &&
           p.green == q.green && p.blue == q.blue && p.alpha == q.alpha;
}

/* The corner where a side starts. */
static Vec corner_of(Box box, unsigned side)
{
    side %= SIDE_COUNT;
    return vec(side == 1 || side == 2 ? box.x1 : box.x0, side >= 2 ? box.y1 : box.y0);
}

/* A solid side is mitred to its neighbours, and a dashed one runs along its middle. */
static Shape side_shape(Arena *arena, Box outer, Box inner, unsigned side, const Stroke *stroke)
{
    const Vec corners[] = {corner_of(outer, side), corner_of(outer, side + 1),
                           corner_of(inner, side + 1), corner_of(inner, side)};
    bool is_solid = stroke->style.dashes.count == 0;
    Path path = {0};

    if (is_solid) {
        for (size_t i = 0; i < COUNT_OF(corners); i++)
            (i ? path_line_to : path_move_to)(arena, &path, corners[i]);
        path_close(arena, &path);
    } else {
        path_move_to(arena, &path, vec_lerp(corners[0], corners[3], 0.5));
        path_line_to(arena, &path, vec_lerp(corners[1], corners[2], 0.5));
    }

    Shape shape = shape_plain(path);

    shape.fill = is_solid ? stroke->paint : NULL;
    shape.stroke = is_solid ? NULL : stroke;
    return shape;
}

/* Only a border that is the same all round follows rounded corners. */
static void add_borders(const HtmlBox *box, Box bounds, NodeList *nodes)
{
    Arena *arena = html_arena(box->element);
    Edges borders = html_borders(box);
    const double widths[SIDE_COUNT] = {borders.top, borders.right, borders.bottom, borders.left};
    const Stroke *strokes[SIDE_COUNT];
    bool is_even = true;

    for (unsigned side = 0; side < SIDE_COUNT; side++) {
        strokes[side] = side_stroke(box, side, widths[side]);
        is_even &= strokes_agree(strokes[side], strokes[0]);
    }
    if (is_even) {
        Shape shape = rounded_box(box->element, bounds, strokes[0]->style.width / 2);

        shape.stroke = strokes[0];
        nodes_add(arena, nodes, node_shape(arena, &shape));
        return;
    }
    for (unsigned side = 0; side < SIDE_COUNT; side++) {
        if (strokes[side]) {
            Shape shape =
                side_shape(arena, bounds, box_inside(bounds, borders), side, strokes[side]);

            nodes_add(arena, nodes, node_shape(arena, &shape));
        }
    }
}

void html_add_backdrop(const HtmlBox *box, Box bounds, NodeList *nodes)
{
    if (html_is_paintable(box->element, bounds)) {
        add_background(box->element, bounds, nodes);
        add_borders(box, bounds, nodes);
    }
}
