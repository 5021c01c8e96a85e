#include "resolve/resolver.h"

static bool is_paint_server(const Element *element)
{
    return element->tag == TAG_LINEAR_GRADIENT || element->tag == TAG_RADIAL_GRADIENT ||
           element->tag == TAG_PATTERN || element->tag == TAG_SOLID_COLOR;
}

static bool resolve_solid_color(const Scope *user, const Element *element, Paint *paint)
{
    Scope scope = scope_of_resource(user, element);

    if (!scope_allows_draft(&scope, "<solidColor>"))
        return false;
    paint->color = color_faded(style_color(scope.style, PROP_SOLID_COLOR),
                               style_number(scope.style, PROP_SOLID_OPACITY));
    return true;
}

static bool resolve_server(const Scope *scope, const Reference *server, Box object_box,
                           Paint *paint)
{
    const Element *element = reference_follow(scope, server, is_paint_server, "paint server");

    if (!element)
        return false;
    if (element->tag == TAG_SOLID_COLOR)
        return resolve_solid_color(scope, element, paint);
    return (element->tag == TAG_PATTERN ? resolve_pattern : resolve_gradient)(scope, element,
                                                                              object_box, paint);
}

static bool resolve_unfaded(const Scope *scope, Property property, Box object_box, Paint *paint);

static bool resolve_context_paint(const Scope *scope, Property property, Paint *paint)
{
    const Scope *context = scope->context;

    scope->resolver->used_context = true;
    if (!context)
        return false;

    const CssPaint *value = &context->style->values[property]->paint;

    /* Anything but a plain colour depends on more than the context's own values. */
    if (value->server.kind != REFERENCE_NONE || value->kind > CSS_PAINT_COLOR)
        scope->resolver->used_transform = true;
    if (!matrix_is_invertible(&scope->transform) ||
        !resolve_unfaded(context, property, scope->context_box, paint))
        return false;
    if (paint->gradient || paint->pattern)
        paint->transform = matrix_multiply(matrix_inverse(&scope->transform),
                                           matrix_multiply(context->transform, paint->transform));
    return true;
}

static bool resolve_unfaded(const Scope *scope, Property property, Box object_box, Paint *paint)
{
    const CssPaint *value = &scope->style->values[property]->paint;

    *paint = (Paint){.color = COLOR_BLACK, .transform = MATRIX_IDENTITY};
    if (resolve_server(scope, &value->server, object_box, paint))
        return true;
    switch (value->kind) {
    case CSS_PAINT_COLOR:
        paint->color = style_resolve_color(scope->style, value->color);
        if (value->icc)
            resolve_icc_color(scope, value->icc, &paint->color);
        return true;
    case CSS_PAINT_GRADIENT:
        return resolve_css_gradient(scope, value->gradient, object_box, paint);
    case CSS_PAINT_CONTEXT_FILL:
        return resolve_context_paint(scope, PROP_FILL, paint);
    case CSS_PAINT_CONTEXT_STROKE:
        return resolve_context_paint(scope, PROP_STROKE, paint);
    default:
        return false;
    }
}

static const Paint *shared_solid(Resolver *resolver, Color color)
{
    const Paint *paint = table_get(&resolver->solids, TABLE_KEY(color));

    if (!paint) {
        paint = paint_solid(resolver->arena, color);
        table_put(resolver->arena, &resolver->solids, TABLE_KEY(color), paint);
    }
    return paint;
}

const Paint *resolve_paint(const Scope *scope, Property property, Box object_box)
{
    Resolver *resolver = scope->resolver;
    Paint paint;

    if (scope->is_clip)
        return property == PROP_FILL ? shared_solid(resolver, COLOR_BLACK) : NULL;
    if (!resolve_unfaded(scope, property, object_box, &paint))
        return NULL;
    paint.color.alpha *=
        style_number(scope->style, property == PROP_FILL ? PROP_FILL_OPACITY : PROP_STROKE_OPACITY);
    if (!paint.gradient && !paint.pattern)
        return shared_solid(resolver, paint.color);
    return matrix_is_invertible(&paint.transform) ? ARENA_COPY(resolver->arena, &paint) : NULL;
}
