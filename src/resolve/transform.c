#include "resolve/resolver.h"

static ReferenceBox transform_box(const Style *style)
{
    if (style_is(style, PROP_TRANSFORM_BOX, "view-box"))
        return BOX_VIEW;
    return style_is(style, PROP_TRANSFORM_BOX, "fill-box") ||
                   style_is(style, PROP_TRANSFORM_BOX, "content-box")
               ? BOX_FILL
               : BOX_STROKE;
}

bool transform_needs_content(const Scope *scope)
{
    return transform_box(scope->style) != BOX_VIEW;
}

Box reference_box(const Scope *scope, ReferenceBox box, const Node *content)
{
    if (box == BOX_VIEW || !content || box_is_empty(content->object_box))
        return box_at(0, 0, scope->viewport.x, scope->viewport.y);
    return box == BOX_FILL ? content->object_box : box_union(content->object_box, content->bounds);
}

static Matrix property_matrix(const Style *style, Property property, Box box)
{
    if (style_keyword(style, property) >= 0)
        return MATRIX_IDENTITY;

    const CssTransform *transform = &style->values[property]->transform;
    Vec shift = vec_add(vec_scale(transform->per_width, box_width(box)),
                        vec_scale(transform->per_height, box_height(box)));

    return matrix_multiply(matrix_translation(shift), transform->matrix);
}

static Matrix attribute_matrix(const Scope *scope, const char *name)
{
    Parser parser;
    Matrix matrix;

    if (!attribute_parser(scope, name, &parser))
        return MATRIX_IDENTITY;
    if (read_transform_list(&parser, &matrix))
        return matrix;
    attribute_warn_invalid(scope, name);
    return MATRIX_IDENTITY;
}

Matrix transform_of(const Scope *scope, const char *attribute, const Node *content)
{
    static const Property INNERMOST_FIRST[] = {PROP_SCALE, PROP_ROTATE, PROP_TRANSLATE};
    const Style *style = scope->style;
    Box box = reference_box(scope, transform_box(style), content);
    Matrix matrix = style_is_set(style, PROP_TRANSFORM)
                        ? property_matrix(style, PROP_TRANSFORM, box)
                        : attribute_matrix(scope, attribute);

    for (size_t i = 0; i < COUNT_OF(INNERMOST_FIRST); i++) {
        if (style_is_set(style, INNERMOST_FIRST[i]))
            matrix = matrix_multiply(property_matrix(style, INNERMOST_FIRST[i], box), matrix);
    }

    Vec origin = box_point(box, style->values[PROP_TRANSFORM_ORIGIN]->pair);

    if (vec_is_zero(origin) || matrix_is_identity(&matrix))
        return matrix;
    return matrix_multiply(matrix_multiply(matrix_translation(origin), matrix),
                           matrix_translation(vec_scale(origin, -1)));
}
