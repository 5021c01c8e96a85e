#include "style/parsers.h"

/* The offsets of the top, right, bottom and left edges; 100% stands for a far edge of auto. */
bool parse_clip_rect(Parser *parser, Value *value)
{
    if (!read_function(parser, "rect"))
        return false;
    for (int edge = 0; edge < 4; edge++) {
        Length offset = {0, edge == 1 || edge == 2 ? 100 : 0};

        if (!read_keyword(parser, "auto") && !read_length(parser, &offset))
            return false;
        ARRAY_PUSH(parser->arena, &value->lengths, offset);
        read_char(parser, ',');
    }
    return read_char(parser, ')');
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
    if (read_keyword(parser, "round")) {
        if (!read_size(parser, &shape->radii[0].length))
            return false;
        shape->radii[1] = shape->radii[0];
        return !read_char(parser, '/') || read_size(parser, &shape->radii[1].length);
    }
    return true;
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

bool parse_clip_path(Parser *parser, Value *value)
{
    if (read_url_reference(parser, &value->reference))
        return true;

    BasicShape shape = {.box = BOX_STROKE};
    bool has_box = read_reference_box(parser, &shape.box);

    shape.kind = (BasicShapeKind)(SHAPE_INSET +
                                  read_function_among(parser, "inset|circle|ellipse|polygon|path"));
    if (shape.kind != SHAPE_BOX) {
        bool read = shape.kind == SHAPE_INSET     ? read_inset(parser, &shape)
                    : shape.kind <= SHAPE_ELLIPSE ? read_round_shape(parser, &shape)
                                                  : read_outline(parser, &shape);

        if (!read || !read_char(parser, ')'))
            return false;
        has_box = has_box || read_reference_box(parser, &shape.box);
    }
    value->shape = ARENA_COPY(parser->arena, &shape);
    return has_box || shape.kind != SHAPE_BOX;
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

static bool read_drop_shadow(Parser *parser, FilterFunction *function)
{
    function->color.is_current = true;

    bool color_came_first = read_color(parser, &function->color);

    if (!read_pixels(parser, &function->offset.x) || !read_pixels(parser, &function->offset.y))
        return false;
    read_pixels(parser, &function->amount);
    if (!color_came_first)
        read_color(parser, &function->color);
    return function->amount >= 0;
}

static bool read_filter_arguments(Parser *parser, FilterFunction *function)
{
    switch (function->kind) {
    case FUNCTION_DROP_SHADOW:
        return read_drop_shadow(parser, function);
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
