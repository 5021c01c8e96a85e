#include "style/parsers.h"

/* Edges go clockwise from the top. */
static bool is_far_edge(int edge)
{
    return edge == 1 || edge == 2;
}

/* Its offset from the top or the left of the box. */
static bool read_edge(Parser *parser, int edge, Length *offset)
{
    *offset = (Length){0, is_far_edge(edge) ? 100 : 0};
    return read_keyword(parser, "auto") || read_length(parser, offset);
}

bool parse_clip_rect(Parser *parser, Value *value)
{
    if (!read_function(parser, "rect"))
        return false;
    for (int edge = 0; edge < 4; edge++) {
        Length offset;

        if (!read_edge(parser, edge, &offset))
            return false;
        ARRAY_PUSH(parser->arena, &value->lengths, offset);
        read_char(parser, ',');
    }
    return read_char(parser, ')');
}

static bool read_corner_radii(Parser *parser, BasicShape *shape)
{
    if (!read_keyword(parser, "round"))
        return true;
    if (!read_size(parser, &shape->radii[0].length))
        return false;
    shape->radii[1] = shape->radii[0];
    return !read_char(parser, '/') || read_size(parser, &shape->radii[1].length);
}

static bool read_inset(Parser *parser, BasicShape *shape)
{
    LengthList *sides = &shape->lengths;

    for (Length side; sides->count < 4 && read_length(parser, &side);)
        ARRAY_PUSH(parser->arena, sides, side);
    if (sides->count == 0)
        return false;
    while (sides->count < 4)
        ARRAY_PUSH(parser->arena, sides, sides->items[sides->count == 3]);
    return read_corner_radii(parser, shape);
}

/* From the offset of the right or bottom edge to its inset. */
static Length from_far_side(Length offset)
{
    return (Length){-offset.px, 100 - offset.percent};
}

static bool read_rect(Parser *parser, BasicShape *shape)
{
    for (int edge = 0; edge < 4; edge++) {
        Length offset;

        if (!read_edge(parser, edge, &offset))
            return false;
        ARRAY_PUSH(parser->arena, &shape->lengths,
                   is_far_edge(edge) ? from_far_side(offset) : offset);
    }
    return read_corner_radii(parser, shape);
}

static bool read_xywh(Parser *parser, BasicShape *shape)
{
    Length x, y, width, height;

    if (!read_length(parser, &x) || !read_length(parser, &y) || !read_size(parser, &width) ||
        !read_size(parser, &height))
        return false;

    const Length sides[] = {y, from_far_side((Length){x.px + width.px, x.percent + width.percent}),
                            from_far_side((Length){y.px + height.px, y.percent + height.percent}),
                            x};

    for (size_t i = 0; i < COUNT_OF(sides); i++)
        ARRAY_PUSH(parser->arena, &shape->lengths, sides[i]);
    return read_corner_radii(parser, shape);
}

static bool read_round_shape(Parser *parser, BasicShape *shape)
{
    for (int i = 0; i < (shape->kind == SHAPE_CIRCLE ? 1 : 2); i++) {
        ShapeRadius *radius = &shape->radii[i];

        if (read_size(parser, &radius->length))
            radius->extent = EXTENT_GIVEN;
        else if (read_keyword_among(parser, "closest-side|farthest-side") == 1)
            radius->extent = EXTENT_FARTHEST_SIDE;
    }
    shape->centre = (LengthPair){{0, 50}, {0, 50}};
    return !read_keyword(parser, "at") || read_position(parser, &shape->centre);
}

static bool read_outline(Parser *parser, BasicShape *shape)
{
    int rule = read_keyword_among(parser, "nonzero|evenodd");

    shape->even_odd = rule == 1;
    if (rule >= 0 && !read_char(parser, ','))
        return false;
    if (shape->kind == SHAPE_PATH)
        return read_string(parser, &shape->path_data);
    do {
        Length x, y;

        if (!read_length(parser, &x) || !read_length(parser, &y))
            return false;
        ARRAY_PUSH(parser->arena, &shape->lengths, x);
        ARRAY_PUSH(parser->arena, &shape->lengths, y);
    } while (read_char(parser, ','));
    return true;
}

/* An SVG element has no CSS boxes, so those stand for the nearest that it has. */
static bool read_reference_box(Parser *parser, ReferenceBox *box)
{
    if (read_keyword(parser, "fill-box|content-box|padding-box"))
        *box = BOX_FILL;
    else if (read_keyword(parser, "view-box"))
        *box = BOX_VIEW;
    else
        return read_keyword(parser, "stroke-box|border-box|margin-box");
    return true;
}

static const struct {
    const char *name;
    BasicShapeKind kind;
    bool (*read)(Parser *parser, BasicShape *shape);
} SHAPES[] = {
    {"inset", SHAPE_INSET, read_inset},
    {"rect", SHAPE_INSET, read_rect},
    {"xywh", SHAPE_INSET, read_xywh},
    {"circle", SHAPE_CIRCLE, read_round_shape},
    {"ellipse", SHAPE_ELLIPSE, read_round_shape},
    {"polygon", SHAPE_POLYGON, read_outline},
    {"path", SHAPE_PATH, read_outline},
};

bool parse_clip_path(Parser *parser, Value *value)
{
    if (read_url_reference(parser, &value->reference))
        return true;

    BasicShape *shape = ARENA_NEW(parser->arena, BasicShape);

    value->shape = shape;
    shape->box = BOX_STROKE;

    bool has_box = read_reference_box(parser, &shape->box);

    for (size_t i = 0; i < COUNT_OF(SHAPES); i++) {
        if (!read_function(parser, SHAPES[i].name))
            continue;
        shape->kind = SHAPES[i].kind;
        if (!SHAPES[i].read(parser, shape) || !read_char(parser, ')'))
            return false;
        if (!has_box)
            read_reference_box(parser, &shape->box);
        return true;
    }
    return has_box;
}

bool parse_mask(Parser *parser, Value *value)
{
    CssGradient gradient;

    if (!read_css_gradient(parser, &gradient))
        return read_url_reference(parser, &value->reference);
    value->gradient = ARENA_COPY(parser->arena, &gradient);
    return true;
}

static bool read_pixels(Parser *parser, double *px)
{
    Length length;
    Str start = parser->text;

    if (!read_length(parser, &length) || length.percent != 0) {
        parser->text = start;
        return false;
    }
    *px = length.px;
    return true;
}

static bool read_shadow(Parser *parser, CssShadow *shadow)
{
    *shadow = (CssShadow){.color.is_current = true};

    bool color_came_first = read_color(parser, &shadow->color);

    if (!read_pixels(parser, &shadow->offset.x) || !read_pixels(parser, &shadow->offset.y))
        return false;
    read_pixels(parser, &shadow->blur);
    if (!color_came_first)
        read_color(parser, &shadow->color);
    return shadow->blur >= 0;
}

bool parse_shadows(Parser *parser, Value *value)
{
    do {
        CssShadow shadow;

        if (!read_shadow(parser, &shadow))
            return false;
        ARRAY_PUSH(parser->arena, &value->shadows, shadow);
    } while (read_char(parser, ','));
    return true;
}

static bool read_filter_arguments(Parser *parser, FilterFunction *function)
{
    switch (function->kind) {
    case FUNCTION_DROP_SHADOW:
        return read_shadow(parser, &function->shadow);
    case FUNCTION_BLUR:
        read_pixels(parser, &function->amount);
        return function->amount >= 0;
    case FUNCTION_HUE_ROTATE: {
        double bare;

        /* Here an angle needs its unit. */
        if (read_number(parser, &bare))
            return bare == 0;
        read_angle(parser, &function->amount);
        return true;
    }
    default:
        function->amount = 1;
        read_number_or_percentage(parser, &function->amount);
        return function->amount >= 0;
    }
}

bool parse_filters(Parser *parser, Value *value)
{
    do {
        int index = read_function_among(parser, "blur|brightness|contrast|drop-shadow|grayscale|"
                                                "hue-rotate|invert|opacity|saturate|sepia");
        FilterFunction function = {.kind = (FilterFunctionKind)(FUNCTION_BLUR + index)};

        if (function.kind == FUNCTION_URL
                ? !read_url_reference(parser, &function.reference)
                : !read_filter_arguments(parser, &function) || !read_char(parser, ')'))
            return false;
        ARRAY_PUSH(parser->arena, &value->filters, function);
    } while (!parser_is_done(parser));
    return true;
}
