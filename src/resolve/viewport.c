#include "resolve/resolver.h"

typedef struct {
    bool stretches, slices;
    Vec alignment; /* 0 for Min, 0.5 for Mid, 1 for Max */
} AspectRule;

bool viewport_parse_view_box(const char *text, Box *view_box)
{
    Str rest = str(text);
    double n[4];

    for (int i = 0; i < 4; i++) {
        scan_separator(&rest);
        if (!scan_number(&rest, &n[i]))
            return false;
    }
    *view_box = box_at(n[0], n[1], n[2], n[3]);
    return scan_is_done(&rest) && n[2] >= 0 && n[3] >= 0;
}

bool viewport_view_box(const Scope *scope, Box *view_box)
{
    const char *text = element_attribute(scope->element, "viewBox");
    Box read;

    if (!text)
        return false;
    if (!viewport_parse_view_box(text, &read)) {
        attribute_warn_invalid(scope, "viewBox");
        return false;
    }
    *view_box = read;
    return true;
}

static AspectRule aspect_rule(const Scope *scope)
{
    const AspectRule centred = {.alignment = {0.5, 0.5}};
    Parser parser;

    if (!attribute_parser(scope, "preserveAspectRatio", &parser))
        return centred;
    read_keyword(&parser, "defer");

    int place = read_keyword_among(&parser, "xMinYMin|xMidYMin|xMaxYMin|xMinYMid|xMidYMid|xMaxYMid|"
                                            "xMinYMax|xMidYMax|xMaxYMax|none");
    int column = place % 3, row = place / 3;
    bool slices = read_keyword_among(&parser, "meet|slice") == 1;

    if (place >= 0 && parser_is_done(&parser))
        return (AspectRule){row == 3, slices, {column / 2.0, row / 2.0}};
    attribute_warn_invalid(scope, "preserveAspectRatio");
    return centred;
}

Matrix viewport_fit(const Scope *scope, Box content, Box viewport)
{
    AspectRule rule = aspect_rule(scope);
    Vec scale =
        vec(box_width(viewport) / box_width(content), box_height(viewport) / box_height(content));
    Vec corner = box_origin(viewport);

    if (!rule.stretches) {
        scale.x = scale.y = (rule.slices ? greater : lesser)(scale.x, scale.y);
        corner.x += rule.alignment.x * (box_width(viewport) - scale.x * box_width(content));
        corner.y += rule.alignment.y * (box_height(viewport) - scale.y * box_height(content));
    }
    return (Matrix){
        scale.x, 0, 0, scale.y, corner.x - scale.x * content.x0, corner.y - scale.y * content.y0};
}

bool viewport_clips(const Scope *scope)
{
    return !style_is(scope->style, PROP_OVERFLOW, "visible") &&
           !style_is(scope->style, PROP_OVERFLOW, "auto");
}

double viewport_reference(const Scope *scope, Axis axis)
{
    const char *name = axis == AXIS_X ? "refX" : "refY";
    int side = str_keyword_index(str_trim(str(element_attribute(scope->element, name))),
                                 axis == AXIS_X ? "left|center|right" : "top|center|bottom");
    Box view_box = {0};

    if (side < 0)
        return attribute_distance(scope, name, axis, 0);
    viewport_view_box(scope, &view_box);
    return (axis == AXIS_X ? view_box.x0 : view_box.y0) +
           scope_length(scope, (Length){0, 50.0 * side}, axis);
}

static Box clip_rect(const Scope *scope, Box viewport)
{
    if (style_is(scope->style, PROP_CLIP, "auto"))
        return viewport;

    const Length *edges = scope->style->values[PROP_CLIP]->lengths.items;
    Vec size = box_size(viewport);
    Vec far = vec(length_against(edges[1], size.x), length_against(edges[2], size.y));
    Box box = {viewport.x0 + length_against(edges[3], size.x),
               viewport.y0 + length_against(edges[0], size.y), viewport.x0 + far.x,
               viewport.y0 + far.y};

    /* CSS 2.0, which SVG 1.1 cites, counted these two inwards from the far edges. */
    if (!box_has_area(box)) {
        box.x1 = viewport.x1 - far.x;
        box.y1 = viewport.y1 - far.y;
    }
    return box;
}

const Node *viewport_underlay(const Scope *scope, const Node *content, Box viewport, Color color)
{
    Arena *arena = scope->resolver->arena;
    Group group = GROUP_PLAIN;

    if (color.alpha == 0)
        return content;
    ARRAY_PUSH(arena, &group.children, node_filled_box(arena, viewport, paint_solid(arena, color)));
    if (content)
        ARRAY_PUSH(arena, &group.children, content);
    return node_group(arena, &group);
}

const Node *viewport_wrap(const Scope *scope, const Node *content, Matrix fit, Box viewport)
{
    Arena *arena = scope->resolver->arena;
    const Style *style = scope->style;

    if (content)
        content = node_transformed(arena, content, fit);
    if (content && viewport_clips(scope))
        content = node_cropped(arena, content, clip_rect(scope, viewport));
    if (style_is(style, PROP_VIEWPORT_FILL, "none"))
        return content;
    return viewport_underlay(scope, content, viewport,
                             color_faded(style_color(style, PROP_VIEWPORT_FILL),
                                         style_number(style, PROP_VIEWPORT_FILL_OPACITY)));
}

bool viewport_enter(const Scope *scope, Box viewport, Scope *inner, Matrix *fit)
{
    Box view_box;

    *inner = *scope;
    inner->viewport = box_size(viewport);
    *fit = matrix_translation(box_origin(viewport));
    if (viewport_view_box(scope, &view_box)) {
        inner->viewport = box_size(view_box);
        *fit = viewport_fit(scope, view_box, viewport);
    }
    inner->transform = matrix_multiply(scope->transform, *fit);
    return box_has_area(viewport) && matrix_is_invertible(fit);
}

/* Moves a symbol so that its refX and refY, if it has them, lie at the viewport's place. */
static Box placed_by_reference(const Scope *inner, Matrix fit, Box viewport)
{
    Vec reference = matrix_apply(
        &fit, vec(viewport_reference(inner, AXIS_X), viewport_reference(inner, AXIS_Y)));
    Vec shift = vec_sub(box_origin(viewport), reference);
    Matrix move = matrix_translation(vec(element_attribute(inner->element, "refX") ? shift.x : 0,
                                         element_attribute(inner->element, "refY") ? shift.y : 0));

    return box_transform(viewport, &move);
}

const Node *resolve_viewport(const Scope *scope)
{
    Vec size = scope->given_size;
    Box viewport = box_at(
        geometry_distance(scope, PROP_X, AXIS_X, 0), geometry_distance(scope, PROP_Y, AXIS_Y, 0),
        isnan(size.x) ? geometry_distance(scope, PROP_WIDTH, AXIS_X, scope->viewport.x) : size.x,
        isnan(size.y) ? geometry_distance(scope, PROP_HEIGHT, AXIS_Y, scope->viewport.y) : size.y);
    Scope inner;
    Matrix fit;

    if (!viewport_enter(scope, viewport, &inner, &fit))
        return NULL;
    if (scope->element->tag == TAG_SYMBOL) {
        viewport = placed_by_reference(&inner, fit, viewport);
        viewport_enter(scope, viewport, &inner, &fit);
    }
    return viewport_wrap(scope, resolve_children(&inner), fit, viewport);
}
