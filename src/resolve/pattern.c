#include "resolve/resolver.h"

static bool is_pattern(const Element *element)
{
    return element->tag == TAG_PATTERN;
}

static double coordinate(const Templates *templates, const char *name, Axis axis, bool box_units)
{
    return attribute_in_units(templates_with(templates, name), name, axis, box_units, 0);
}

static bool has_box_units(const Templates *templates, const char *name, bool absent)
{
    return attribute_is_box_units(templates_with(templates, name), name, absent);
}

static Box tile_of(const Templates *templates, Box object_box)
{
    bool box_units = has_box_units(templates, "patternUnits", true);
    Box tile = box_at(coordinate(templates, "x", AXIS_X, box_units),
                      coordinate(templates, "y", AXIS_Y, box_units),
                      coordinate(templates, "width", AXIS_X, box_units),
                      coordinate(templates, "height", AXIS_Y, box_units));
    Matrix to_user = box_unit_matrix(object_box);

    if (box_is_empty(tile))
        scope_warn(templates->items, "the size of a pattern may not be negative");
    return box_units ? box_transform(tile, &to_user) : tile;
}

static Matrix content_to_tile(const Templates *templates, Vec size, Box object_box)
{
    Box view_box;

    if (viewport_view_box(templates_with(templates, "viewBox"), &view_box))
        return viewport_fit(templates_with(templates, "preserveAspectRatio"), view_box,
                            box_at(0, 0, size.x, size.y));
    if (has_box_units(templates, "patternContentUnits", false))
        return matrix_scaling(box_width(object_box), box_height(object_box));
    return MATRIX_IDENTITY;
}

static Scope content_source(const Templates *templates)
{
    ARRAY_EACH (template, templates) {
        EACH_CHILD (child, template->element) {
            if (element_is_drawable(child))
                return *template;
        }
    }
    return templates->items[0];
}

/* The same tile is the same Pattern, so that it is painted once. */
static const Pattern *shared_pattern(Resolver *resolver, const Node *content, Matrix fit, Vec size)
{
    struct {
        const Node *content;
        Matrix fit;
        Vec size;
    } key = {content, fit, size};
    const Pattern *known = table_get(&resolver->patterns, TABLE_KEY(key));

    if (!known) {
        Pattern pattern = {size, node_transformed(resolver->arena, content, fit)};

        known = ARENA_COPY(resolver->arena, &pattern);
        table_put(resolver->arena, &resolver->patterns, TABLE_KEY(key), known);
    }
    return known;
}

bool resolve_pattern(const Scope *user, const Element *element, Box object_box, Paint *paint)
{
    Scope scope = scope_of_resource(user, element);

    if (!scope_visit(&scope))
        return false;

    Templates templates = templates_of(&scope, is_pattern);
    Box tile = tile_of(&templates, object_box);
    Matrix fit = content_to_tile(&templates, box_size(tile), object_box);

    if (!box_has_area(tile) || !matrix_is_invertible(&fit))
        return false;

    Scope inner = content_source(&templates);
    Matrix transform = matrix_multiply(
        transform_of(templates_with(&templates, "patternTransform"), "patternTransform", NULL),
        matrix_translation(box_origin(tile)));

    inner.transform = matrix_multiply(user->transform, matrix_multiply(transform, fit));

    const Symbol *symbol = share_content(&inner, NULL, resolve_children);

    if (!symbol)
        return false;
    paint->pattern = shared_pattern(user->resolver, symbol->content, fit, box_size(tile));
    paint->transform = transform;
    return true;
}
