/* The filter property: filter elements with their regions and results, and the CSS functions. */
#include "resolve/filter_builder.h"

static bool is_filter(const Element *element)
{
    return element->tag == TAG_FILTER;
}

static bool has_primitives(const Element *filter)
{
    EACH_CHILD (child, filter) {
        if (child->tag == TAG_OTHER && str_starts_with(str(child->name), "fe"))
            return true;
    }
    return false;
}

static const Scope *template_with_primitives(const Templates *templates)
{
    ARRAY_EACH (scope, templates) {
        if (has_primitives(scope->element))
            return scope;
    }
    return NULL;
}

static Box default_region(const Scope *user, bool in_box_units, Box object_box)
{
    Box whole = in_box_units ? object_box : box_at(0, 0, user->viewport.x, user->viewport.y);
    Vec margin = vec_scale(box_size(whole), 0.1);

    return (Box){whole.x0 - margin.x, whole.y0 - margin.y, whole.x1 + margin.x,
                 whole.y1 + margin.y};
}

static Box read_region(const Scope *user, const Templates *templates, bool in_box_units,
                       Box object_box)
{
    const Scope *scopes[] = {templates_with(templates, "x"), templates_with(templates, "y"),
                             templates_with(templates, "width"),
                             templates_with(templates, "height")};

    return filter_read_box(scopes, in_box_units, object_box,
                           default_region(user, in_box_units, object_box));
}

static void add_primitive(FilterBuilder *builder, const Scope *primitive)
{
    Str name = str_trim(str(element_attribute(primitive->element, "result")));

    builder->is_linear = style_is(primitive->style, PROP_COLOR_INTERPOLATION_FILTERS, "linearRGB");
    builder->input_regions = BOX_EMPTY;
    builder->has_inputs = false;
    if (!filter_add_primitive(builder, primitive)) {
        scope_warn_skipped(primitive, "<%.40s> is not a filter primitive",
                           primitive->element->name);
        return;
    }
    builder->previous = builder->filter.steps.count - 1;
    ARRAY_LAST(&builder->filter.steps).region =
        box_intersection(filter_subregion(builder, primitive), builder->region);
    if (!str_is_empty(name))
        table_put(builder->scratch, &builder->results, name,
                  ARENA_COPY(builder->scratch, &builder->previous));
}

static void add_primitives(FilterBuilder *builder, const Scope *filter)
{
    EACH_CHILD (child, filter->element) {
        job_spend(builder->arena->job, BURIN_LIMIT_EXPANSION, 1);
        if (child->tag == TAG_OTHER && str_starts_with(str(child->name), "fe")) {
            Scope primitive = scope_of_resource(filter, child);

            add_primitive(builder, &primitive);
        }
    }
    if (builder->previous == STEP_SOURCE)
        filter_add_transparent(builder);
}

static const Node *apply_element(const Scope *user, const Element *element, const Node *content,
                                 Box object_box)
{
    Scope filter = scope_of_resource(user, element);

    if (!scope_visit(&filter))
        return NULL;

    Templates templates = templates_of(&filter, is_filter);
    const Scope *holder = template_with_primitives(&templates);
    bool region_in_box_units =
        attribute_is_box_units(templates_with(&templates, "filterUnits"), "filterUnits", true);
    bool in_box_units = attribute_is_box_units(templates_with(&templates, "primitiveUnits"),
                                               "primitiveUnits", false);

    if (region_in_box_units && !box_has_area(object_box)) {
        if (box_has_area(content->bounds))
            scope_warn_skipped(user, "not drawn: its filter is in objectBoundingBox units, and its "
                                     "bounding box has no area");
        return NULL;
    }

    Box region = read_region(user, &templates, region_in_box_units, object_box);

    if (!holder || !box_has_area(region))
        return NULL;

    FilterBuilder builder = filter_begin(user, object_box, region);

    builder.in_box_units = in_box_units;
    add_primitives(&builder, holder);
    return filter_finish(&builder, content);
}

static void add_function(FilterBuilder *builder, const FilterFunction *function)
{
    size_t input = builder->filter.steps.count - 1;
    const CssShadow *shadow = &function->shadow;
    Vec deviation = vec(function->amount, function->amount);

    if (function->kind == FUNCTION_BLUR)
        filter_add(builder,
                   (FilterStep){.kind = FILTER_BLUR, .inputs = {input}, .deviation = deviation});
    else if (function->kind == FUNCTION_DROP_SHADOW)
        filter_add_shadow(builder, input, shadow->offset, vec(shadow->blur, shadow->blur),
                          style_resolve_color(builder->user->style, shadow->color));
    else
        filter_add_color_function(builder, input, function);
}

/* Functions work in sRGB and have no region. Those in a row make one filter. */
static const Node *apply_functions(const Scope *user, const FilterFunction **next,
                                   const FilterFunction *end, const Node *content)
{
    FilterBuilder builder = filter_begin(user, BOX_EMPTY, BOX_EVERYTHING);

    for (; *next < end && (*next)->kind != FUNCTION_URL; ++*next)
        add_function(&builder, *next);
    return filter_finish(&builder, content);
}

const Node *resolve_filters(const Scope *scope, const Node *content, Box object_box)
{
    const Value *value = scope->style->values[PROP_FILTER];

    if (value->word || value->filters.count == 0)
        return content;

    const FilterFunction *next = value->filters.items, *end = next + value->filters.count;

    while (content && next < end) {
        if (next->kind != FUNCTION_URL) {
            content = apply_functions(scope, &next, end, content);
            continue;
        }

        /* As in browsers, a broken reference is passed over. */
        const Element *element = reference_follow(scope, &next++->reference, is_filter, "filter");

        if (element)
            content = apply_element(scope, element, content, object_box);
    }
    return content;
}
