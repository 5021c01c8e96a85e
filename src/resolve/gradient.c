#include "resolve/resolver.h"

/* All that a gradient element says, before it meets a bounding box. */
typedef struct {
    Gradient gradient;
    Matrix transform;
    bool box_units;
} Definition;

static bool is_gradient(const Element *element)
{
    return element->tag == TAG_LINEAR_GRADIENT || element->tag == TAG_RADIAL_GRADIENT;
}

static double stop_offset(const Scope *stop)
{
    Parser parser;
    double offset;

    if (!attribute_parser(stop, "offset", &parser))
        return 0;
    if (read_number_or_percentage(&parser, &offset) && parser_is_done(&parser))
        return offset;
    attribute_warn_invalid(stop, "offset");
    return 0;
}

static GradientStops read_stops(const Scope *scope, StopMixing mixing)
{
    Resolver *resolver = scope->resolver;
    GradientStops stops = {0};

    EACH_CHILD (child, scope->element) {
        if (child->tag != TAG_STOP)
            continue;

        ArenaMark mark = arena_mark(resolver->scratch);
        Scope stop = scope_of_child(scope, child);
        double offset = clamp(stop_offset(&stop), stops.count ? ARRAY_LAST(&stops).offset : 0, 1);
        Color color = color_faded(style_color(stop.style, PROP_STOP_COLOR),
                                  style_number(stop.style, PROP_STOP_OPACITY));

        stops_append(resolver->arena, &stops, (GradientStop){offset, color}, mixing);
        arena_release(resolver->scratch, mark);
    }
    return stops;
}

/* Coordinates pass only between gradients of one kind. */
static double coordinate(const Templates *templates, const char *name, Axis axis, bool box_units,
                         double absent_percent)
{
    const Scope *source = templates->items;

    ARRAY_EACH (template, templates) {
        if (template->element->tag == source->element->tag &&
            element_attribute(template->element, name)) {
            source = template;
            break;
        }
    }
    return attribute_in_units(source, name, axis, box_units, absent_percent);
}

static void read_geometry(const Templates *templates, bool box_units, Gradient *gradient)
{
    if (!gradient->is_radial) {
        gradient->start = vec(coordinate(templates, "x1", AXIS_X, box_units, 0),
                              coordinate(templates, "y1", AXIS_Y, box_units, 0));
        gradient->end = vec(coordinate(templates, "x2", AXIS_X, box_units, 100),
                            coordinate(templates, "y2", AXIS_Y, box_units, 0));
        return;
    }

    Vec focus = vec(coordinate(templates, "fx", AXIS_X, box_units, NAN),
                    coordinate(templates, "fy", AXIS_Y, box_units, NAN));

    gradient->end = vec(coordinate(templates, "cx", AXIS_X, box_units, 50),
                        coordinate(templates, "cy", AXIS_Y, box_units, 50));
    gradient->start =
        vec(isnan(focus.x) ? gradient->end.x : focus.x, isnan(focus.y) ? gradient->end.y : focus.y);
    gradient->end_radius = coordinate(templates, "r", AXIS_DIAGONAL, box_units, 50);
    gradient->start_radius = coordinate(templates, "fr", AXIS_DIAGONAL, box_units, 0);
    if (gradient->end_radius < 0 || gradient->start_radius < 0)
        scope_warn(templates->items, "the radius of a gradient may not be negative");
    gradient->start_radius = greater(gradient->start_radius, 0);
}

static Definition read_definition(const Scope *scope)
{
    Templates templates = templates_of(scope, is_gradient);
    StopMixing mixing = {.in_linear_rgb =
                             style_is(scope->style, PROP_COLOR_INTERPOLATION, "linearRGB"),
                         .midpoint = 0.5};
    Definition definition = {
        .gradient.is_radial = scope->element->tag == TAG_RADIAL_GRADIENT,
        .gradient.spread =
            (Spread)attribute_keyword(templates_with(&templates, "spreadMethod"), "spreadMethod",
                                      "pad|reflect|repeat", SPREAD_PAD),
        .transform = transform_of(templates_with(&templates, "gradientTransform"),
                                  "gradientTransform", NULL),
        .box_units = attribute_is_box_units(templates_with(&templates, "gradientUnits"),
                                            "gradientUnits", true)};

    read_geometry(&templates, definition.box_units, &definition.gradient);
    for (size_t i = 0; i < templates.count && definition.gradient.stops.count == 0; i++)
        definition.gradient.stops = read_stops(&templates.items[i], mixing);
    return definition;
}

static const Definition *find_definition(const Scope *user, const Element *element)
{
    Resolver *resolver = user->resolver;
    struct {
        const Element *element;
        Vec viewport;
    } key = {element, user->viewport};
    const Definition *known = table_get(&resolver->gradients, TABLE_KEY(key));

    if (!known) {
        Scope scope = scope_of_resource(user, element);
        Definition definition = read_definition(&scope);

        known = ARENA_COPY(resolver->arena, &definition);
        table_put(resolver->arena, &resolver->gradients, TABLE_KEY(key), known);
    }
    return known;
}

bool resolve_gradient(const Scope *user, const Element *element, Box object_box, Paint *paint)
{
    const Definition *definition = find_definition(user, element);
    const Gradient *gradient = &definition->gradient;
    bool has_extent =
        gradient->is_radial ? gradient->end_radius > 0 : !vec_equal(gradient->start, gradient->end);

    if (gradient->stops.count == 0 || (definition->box_units && !box_has_area(object_box)))
        return false;
    if (gradient->stops.count == 1 || !has_extent) {
        paint->color = ARRAY_LAST(&gradient->stops).color;
        return true;
    }
    paint->gradient = gradient;
    paint->transform = definition->box_units
                           ? matrix_multiply(box_unit_matrix(object_box), definition->transform)
                           : definition->transform;
    return true;
}
