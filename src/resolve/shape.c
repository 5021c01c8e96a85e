#include "resolve/resolver.h"

static void resolve_painting(const Scope *scope, Shape *shape)
{
    const Style *style = scope->style;
    Stroke *stroke = resolve_stroke(scope, &shape->path, shape->fill_bounds);

    if (scope->element->tag != TAG_LINE)
        shape->fill = resolve_paint(scope, PROP_FILL, shape->fill_bounds);
    shape->stroke = stroke;
    shape->even_odd = style_is(style, scope->is_clip ? PROP_CLIP_RULE : PROP_FILL_RULE, "evenodd");
    shape->is_crisp = style_is(style, PROP_SHAPE_RENDERING, "crispEdges") ||
                      style_is(style, PROP_SHAPE_RENDERING, "optimizeSpeed");
    for (int i = 0; i < DRAW_STEP_COUNT; i++)
        shape->order[i] = (DrawStep)style->values[PROP_PAINT_ORDER]->order[i];
    if (!scope->is_clip)
        resolve_markers(scope, shape, stroke);
}

static PointerTarget pointer_target(const Style *style)
{
    /* In the order of the property's keywords. */
    static const struct {
        PointerTarget target;
        bool only_if_visible;
    } RULES[] = {
        {POINTER_PAINTED, true},  {POINTER_BOX, false},   {POINTER_PAINTED, true},
        {POINTER_FILL, true},     {POINTER_STROKE, true}, {POINTER_BOTH, true},
        {POINTER_PAINTED, false}, {POINTER_FILL, false},  {POINTER_STROKE, false},
        {POINTER_BOTH, false},    {POINTER_NONE, false},
    };
    int keyword = style_keyword(style, PROP_POINTER_EVENTS);

    if (RULES[keyword].only_if_visible && !style_is(style, PROP_VISIBILITY, "visible"))
        return POINTER_NONE;
    return RULES[keyword].target;
}

const Node *resolve_shape(const Scope *scope)
{
    const Element *element = scope->element;
    const char *error;
    Shape shape = shape_plain(resolve_geometry(scope, &error));

    if (shape.path.count == 0)
        return NULL;
    shape.source =
        (ShapeSource){element_attribute(element, "id"), element->name, element->line, error};
    shape.pointer = pointer_target(scope->style);
    if (style_is(scope->style, PROP_VISIBILITY, "visible"))
        resolve_painting(scope, &shape);
    return node_shape(scope->resolver->arena, &shape);
}
