#include "resolve/filter_builder.h"

FilterBuilder filter_begin(const Scope *user, Box object_box, Box region)
{
    FilterBuilder builder = {
        .user = user,
        .arena = user->resolver->arena,
        .scratch = user->resolver->scratch,
        .object_box = box_is_empty(object_box) ? box_at(0, 0, 0, 0) : object_box,
        .region = region,
    };

    filter_add(&builder, (FilterStep){.kind = FILTER_SOURCE});
    builder.filter.steps.items[STEP_SOURCE].region = region;
    return builder;
}

/* The scene does not look inside a filter, but painting will visit its pictures. */
static const Node *count_pictures(Arena *arena, const Node *group, const Filter *filter)
{
    Node node = *group;

    ARRAY_EACH (step, &filter->steps) {
        if (step->kind != FILTER_PICTURE)
            continue;
        node.weight += step->picture.node->weight;
        if (node.depth <= step->picture.node->depth)
            node.depth = (uint16_t)(step->picture.node->depth + 1);
        job_check(arena->job, BURIN_LIMIT_EXPANSION, node.weight);
        job_check(arena->job, BURIN_LIMIT_DEPTH, node.depth);
    }
    return node.weight == group->weight ? group : ARENA_COPY(arena, &node);
}

const Node *filter_finish(FilterBuilder *builder, const Node *content)
{
    Filter *filter = ARENA_COPY(builder->arena, &builder->filter);
    Group group = GROUP_PLAIN;

    filter->steps.items =
        arena_copy(builder->arena, filter->steps.items, filter->steps.count, sizeof(FilterStep));
    filter->steps.capacity = filter->steps.count;
    group.filter = filter;
    group.filter_bounds = filter_bounds(builder->scratch, filter, content->bounds);
    return count_pictures(builder->arena, node_wrap(builder->arena, group, content), filter);
}

size_t filter_add(FilterBuilder *builder, FilterStep step)
{
    job_spend(builder->arena->job, BURIN_LIMIT_EXPANSION, 1);
    step.region = BOX_EVERYTHING;
    step.is_linear = builder->is_linear;
    ARRAY_PUSH(builder->scratch, &builder->filter.steps, step);
    return builder->filter.steps.count - 1;
}

void filter_add_copy(FilterBuilder *builder, size_t input)
{
    filter_add(builder, (FilterStep){.kind = FILTER_OFFSET, .inputs = {input}});
}

size_t filter_add_transparent(FilterBuilder *builder)
{
    return filter_add(builder, (FilterStep){.kind = FILTER_FLOOD, .color = COLOR_TRANSPARENT});
}

size_t filter_add_picture(FilterBuilder *builder, const Node *picture)
{
    if (!picture)
        return filter_add_transparent(builder);
    return filter_add(builder,
                      (FilterStep){.kind = FILTER_PICTURE, .picture = {picture, picture->bounds}});
}

static size_t add_alpha(FilterBuilder *builder, size_t input)
{
    return filter_add(builder, (FilterStep){.kind = FILTER_ALPHA, .inputs = {input}});
}

void filter_add_shadow(FilterBuilder *builder, size_t input, Vec offset, Vec deviation, Color color)
{
    size_t shape = add_alpha(builder, input);
    size_t blurred = filter_add(
        builder, (FilterStep){.kind = FILTER_BLUR, .inputs = {shape}, .deviation = deviation});
    size_t moved = filter_add(
        builder, (FilterStep){.kind = FILTER_OFFSET, .inputs = {blurred}, .offset = offset});
    size_t ink = filter_add(builder, (FilterStep){.kind = FILTER_FLOOD, .color = color});
    size_t shadow = filter_add(
        builder,
        (FilterStep){.kind = FILTER_COMPOSITE, .inputs = {ink, moved}, .mode = COMPOSITE_IN});

    filter_add(
        builder,
        (FilterStep){.kind = FILTER_COMPOSITE, .inputs = {input, shadow}, .mode = COMPOSITE_OVER});
}

static size_t add_paint(FilterBuilder *builder, Property property)
{
    const Paint *paint = resolve_paint(builder->user, property, builder->object_box);

    return filter_add_picture(
        builder, paint ? node_filled_box(builder->arena, builder->region, paint) : NULL);
}

static size_t add_background(FilterBuilder *builder, const Scope *primitive)
{
    return filter_add_picture(builder, filter_background(builder, primitive));
}

/* False if the name is not one of the keywords. */
static bool find_standard_input(FilterBuilder *builder, const Scope *primitive, Str name,
                                size_t *step)
{
    if (str_is(name, "SourceGraphic"))
        *step = STEP_SOURCE;
    else if (str_is(name, "SourceAlpha"))
        *step = add_alpha(builder, STEP_SOURCE);
    else if (str_is(name, "FillPaint"))
        *step = add_paint(builder, PROP_FILL);
    else if (str_is(name, "StrokePaint"))
        *step = add_paint(builder, PROP_STROKE);
    else if (str_is(name, "BackgroundImage"))
        *step = add_background(builder, primitive);
    else if (str_is(name, "BackgroundAlpha"))
        *step = add_alpha(builder, add_background(builder, primitive));
    else
        return false;
    builder->filter.steps.items[*step].region = builder->region;
    return true;
}

size_t filter_input(FilterBuilder *builder, const Scope *primitive, const char *attribute)
{
    Str name = str_trim(str(element_attribute(primitive->element, attribute)));
    size_t step = builder->previous;

    if (!str_is_empty(name) && !find_standard_input(builder, primitive, name, &step)) {
        const size_t *result = table_get(&builder->results, name);

        if (result)
            step = *result;
        else
            scope_warn_skipped(primitive, "%s: no earlier result is named \"%.*s\"", attribute,
                               STR_ARG(name));
    }
    builder->has_inputs = true;
    builder->input_regions =
        box_union(builder->input_regions, builder->filter.steps.items[step].region);
    return step;
}

Vec filter_size(const FilterBuilder *builder, Vec size)
{
    Matrix units = box_unit_matrix(builder->object_box);

    return builder->in_box_units ? matrix_apply_vector(&units, size) : size;
}

Point3 filter_point(const FilterBuilder *builder, Point3 point)
{
    if (!builder->in_box_units)
        return point;

    Matrix units = box_unit_matrix(builder->object_box);
    Vec place = matrix_apply(&units, vec(point.x, point.y));

    return (Point3){place.x, place.y,
                    point.z * vec_length(box_size(builder->object_box)) / M_SQRT2};
}

Box filter_read_box(const Scope *const scopes[4], bool in_box_units, Box object_box, Box box)
{
    static const char *const NAMES[] = {"x", "y", "width", "height"};
    Box base = box_is_empty(box) ? box_at(0, 0, 0, 0) : box;
    double values[] = {base.x0, base.y0, box_width(base), box_height(base)};
    const double origins[] = {object_box.x0, object_box.y0, 0, 0};
    const double sizes[] = {box_width(object_box), box_height(object_box)};

    for (size_t i = 0; i < COUNT_OF(NAMES); i++) {
        Axis axis = i % 2 ? AXIS_Y : AXIS_X;
        Length length;

        if (attribute_length(scopes[i], NAMES[i], axis, &length))
            values[i] = in_box_units ? origins[i] + length_against(length, 1) * sizes[i % 2]
                                     : scope_length(scopes[i], length, axis);
    }
    box = box_at(values[0], values[1], values[2], values[3]);
    return box_has_area(box) ? box : BOX_EMPTY;
}

Box filter_subregion(const FilterBuilder *builder, const Scope *primitive)
{
    return filter_read_box((const Scope *[]){primitive, primitive, primitive, primitive},
                           builder->in_box_units, builder->object_box,
                           builder->has_inputs ? builder->input_regions : builder->region);
}

Numbers filter_numbers(const Scope *scope, const char *name)
{
    Str text = str(element_attribute(scope->element, name));
    Numbers numbers = {0};
    double number;

    /* Each element that uses the filter reads the list again. */
    job_spend(scope->resolver->job, BURIN_LIMIT_STYLE_WORK, str_length(text));
    scan_space(&text);
    while (scan_number(&text, &number)) {
        ARRAY_PUSH(scope->resolver->scratch, &numbers, number);
        scan_separator(&text);
    }
    if (str_is_empty(text))
        return numbers;
    attribute_warn_invalid(scope, name);
    return (Numbers){0};
}

Vec filter_number_pair(const Scope *scope, const char *name, Vec absent)
{
    Numbers numbers = filter_numbers(scope, name);

    if (numbers.count == 1 || numbers.count == 2)
        return vec(numbers.items[0], ARRAY_LAST(&numbers));
    if (numbers.count > 2)
        attribute_warn_invalid(scope, name);
    return absent;
}

Vec filter_kernel_unit(const FilterBuilder *builder, const Scope *primitive)
{
    Vec unit = filter_number_pair(primitive, "kernelUnitLength", vec(0, 0));

    return unit.x > 0 && unit.y > 0 ? filter_size(builder, unit) : vec(0, 0);
}
