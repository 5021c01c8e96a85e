#include "resolve/probe.h"

/* `outer` with the viewport and the scale that hold inside `element`. */
static Scope surroundings(Scope outer, const Element *element)
{
    if (element->parent)
        outer = surroundings(outer, element->parent);

    Scope scope = scope_of_resource(&outer, element), inner;
    Box viewport = box_at(0, 0, outer.viewport.x, outer.viewport.y);
    Matrix fit;

    outer.transform = matrix_multiply(outer.transform, transform_of(&scope, "transform", NULL));
    if (element->tag != TAG_SVG && element->tag != TAG_SYMBOL)
        return outer;
    if (element->parent)
        viewport = box_at(0, 0, geometry_distance(&scope, PROP_WIDTH, AXIS_X, outer.viewport.x),
                          geometry_distance(&scope, PROP_HEIGHT, AXIS_Y, outer.viewport.y));
    if (viewport_enter(&scope, viewport, &inner, &fit)) {
        outer.viewport = inner.viewport;
        outer.transform = matrix_multiply(outer.transform, fit);
    }
    return outer;
}

ProbedShape probe_shape(Resolver *resolver, const Element *element, Vec size)
{
    Scope page = {.resolver = resolver, .viewport = size, .transform = MATRIX_IDENTITY};
    Scope outer = surroundings(page, element);
    Scope scope = scope_of_resource(&outer, element);
    const Node *node = resolve_shape(&scope);

    return (ProbedShape){node ? *node->shape : shape_plain((Path){0}),
                         element->tag == TAG_PATH ? geometry_path_data(element, scope.style)
                                                  : NULL};
}
