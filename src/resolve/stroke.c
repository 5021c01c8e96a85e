#include "resolve/resolver.h"

/* What pathLength="0" makes of a dash; finite, so that sums stay numbers. */
static const double ENDLESS = 1e30;

static double scaled_distance(const Scope *scope, Length length, double scale)
{
    double px = length.px == 0 ? 0 : length.px * scale;

    return clamp(px + scope_length(scope, (Length){0, length.percent}, AXIS_DIAGONAL), -ENDLESS,
                 ENDLESS);
}

static DashPattern resolve_dashes(const Scope *scope, const Path *path)
{
    const LengthList *given = &scope->style->values[PROP_STROKE_DASHARRAY]->lengths;

    if (given->count == 0)
        return (DashPattern){0};

    size_t count = given->count % 2 ? 2 * given->count : given->count;
    double *lengths = ARENA_ARRAY(scope->resolver->arena, double, count);
    double scale = path && element_is_shape(scope->element) ? resolve_path_scale(scope, path) : 1;
    double period = 0;

    for (size_t i = 0; i < count; i++) {
        lengths[i] = greater(scaled_distance(scope, given->items[i % given->count], scale), 0);
        period += lengths[i];
    }
    if (period == 0)
        return (DashPattern){0};
    return (DashPattern){
        lengths, count,
        scaled_distance(scope, style_length(scope->style, PROP_STROKE_DASHOFFSET), scale)};
}

Stroke *resolve_stroke(const Scope *scope, const Path *path, Box object_box)
{
    const Style *style = scope->style;
    Resolver *resolver = scope->resolver;
    double width = scope_length(scope, style_length(style, PROP_STROKE_WIDTH), AXIS_DIAGONAL);
    const Paint *paint = width > 0 ? resolve_paint(scope, PROP_STROKE, object_box) : NULL;

    if (!paint)
        return NULL;

    Stroke stroke = {.paint = paint,
                     .style = {.width = lesser(width, ENDLESS),
                               .cap = (LineCap)style_keyword(style, PROP_STROKE_LINECAP),
                               .join = (LineJoin)style_keyword(style, PROP_STROKE_LINEJOIN),
                               .miter_limit = style_number(style, PROP_STROKE_MITERLIMIT),
                               .dashes = resolve_dashes(scope, path)}};

    if (style_is(style, PROP_VECTOR_EFFECT, "non-scaling-stroke")) {
        resolver->used_transform = true;
        if (!matrix_is_invertible(&scope->transform))
            return NULL;
        stroke.to_host = ARENA_COPY(resolver->arena, &scope->transform);
    }
    stroke.needs_outline = stroke_needs_outline(path ? path : &(Path){0}, &stroke.style);
    return ARENA_COPY(resolver->arena, &stroke);
}
