#include "resolve/resolver.h"

static bool is_mask(const Element *element)
{
    return element->tag == TAG_MASK;
}

static Box mask_region(const Scope *scope, Box object_box)
{
    bool box_units = attribute_is_box_units(scope, "maskUnits", true);
    Box region = box_at(attribute_in_units(scope, "x", AXIS_X, box_units, -10),
                        attribute_in_units(scope, "y", AXIS_Y, box_units, -10),
                        attribute_in_units(scope, "width", AXIS_X, box_units, 120),
                        attribute_in_units(scope, "height", AXIS_Y, box_units, 120));
    Matrix to_user = box_unit_matrix(object_box);

    return box_units ? box_transform(region, &to_user) : region;
}

static MaskKind mask_kind(const Style *user, const Style *style)
{
    if (style_is(user, PROP_MASK_MODE, "match-source") ? style_is(style, PROP_MASK_TYPE, "alpha")
                                                       : style_is(user, PROP_MASK_MODE, "alpha"))
        return MASK_ALPHA;
    return style_is(style, PROP_COLOR_INTERPOLATION, "linearRGB") ? MASK_LINEAR_LUMINANCE
                                                                  : MASK_LUMINANCE;
}

static bool add_mask_element(const Scope *scope, MaskKind kind, Box object_box, Group *group)
{
    Arena *arena = scope->resolver->arena;
    Box region = mask_region(scope, object_box);
    Matrix transform = attribute_is_box_units(scope, "maskContentUnits", false)
                           ? box_unit_matrix(object_box)
                           : MATRIX_IDENTITY;
    Scope inner = *scope;

    if (!box_has_area(region) || !matrix_is_invertible(&transform))
        return false;
    inner.transform = matrix_multiply(scope->transform, transform);

    const Symbol *symbol = share_content(&inner, NULL, resolve_children);

    if (!symbol)
        return false;

    Mask mask = {kind,
                 node_cropped(arena, node_transformed(arena, symbol->content, transform), region),
                 group->mask};

    group->mask = ARENA_COPY(arena, &mask);
    return true;
}

static bool add_gradient(const Scope *scope, const CssGradient *gradient, Box box, Group *group)
{
    Mask mask = {style_is(scope->style, PROP_MASK_MODE, "luminance") ? MASK_LUMINANCE : MASK_ALPHA,
                 resolve_css_image(scope, gradient, box), group->mask};

    if (mask.content)
        group->mask = ARENA_COPY(scope->resolver->arena, &mask);
    return mask.content;
}

bool resolve_mask(const Scope *scope, Box object_box, Group *group)
{
    const Value *value = scope->style->values[PROP_MASK];

    if (value->gradient)
        return add_gradient(scope, value->gradient, object_box, group);

    const Element *element = reference_follow(scope, &value->reference, is_mask, "mask");

    if (!element)
        return true;

    Scope mask = scope_of_resource(scope, element);

    return !scope_visit(&mask) ||
           (add_mask_element(&mask, mask_kind(scope->style, mask.style), object_box, group) &&
            resolve_mask(&mask, object_box, group));
}
