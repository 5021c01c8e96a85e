#include "resolve/filter_builder.h"

#include <limits.h>

/* In the order of edgeMode's keywords. */
typedef enum { EDGE_NONE, EDGE_DUPLICATE, EDGE_WRAP } EdgeMode;

static Vec read_offset(const FilterBuilder *builder, const Scope *primitive, double absent)
{
    return filter_size(builder, vec(attribute_number(primitive, "dx", absent),
                                    attribute_number(primitive, "dy", absent)));
}

/* A negative number turns the effect off along its axis. */
static Vec read_unsigned_pair(const Scope *primitive, const char *name, double absent)
{
    Vec pair = filter_number_pair(primitive, name, vec(absent, absent));

    if (pair.x < 0 || pair.y < 0)
        attribute_warn_invalid(primitive, name);
    return vec(greater(pair.x, 0), greater(pair.y, 0));
}

/* `absent` unless both numbers are at least `least`. */
static Vec read_pair_from(const Scope *primitive, const char *name, double least, double absent)
{
    Vec pair = filter_number_pair(primitive, name, vec(absent, absent));

    if (pair.x >= least && pair.y >= least)
        return pair;
    attribute_warn_invalid(primitive, name);
    return vec(absent, absent);
}

static Color read_flood_color(const Scope *primitive)
{
    return color_faded(style_color(primitive->style, PROP_FLOOD_COLOR),
                       style_number(primitive->style, PROP_FLOOD_OPACITY));
}

/* The input, carried on past its region as edgeMode says. */
static size_t read_extended_input(FilterBuilder *builder, const Scope *primitive, EdgeMode absent)
{
    size_t input = filter_input(builder, primitive, "in");
    int mode = attribute_keyword(primitive, "edgeMode", "none|duplicate|wrap", (int)absent);

    if (mode == EDGE_NONE)
        return input;
    return filter_add(builder,
                      (FilterStep){.kind = mode == EDGE_WRAP ? FILTER_TILE : FILTER_DUPLICATE_EDGES,
                                   .inputs = {input}});
}

static void add_with_two_inputs(FilterBuilder *builder, const Scope *primitive, FilterStep step)
{
    step.inputs[0] = filter_input(builder, primitive, "in");
    step.inputs[1] = filter_input(builder, primitive, "in2");
    filter_add(builder, step);
}

static void add_blend(FilterBuilder *builder, const Scope *primitive)
{
    int mix = attribute_keyword(primitive, "mode", BLEND_MODES, MIX_NORMAL);
    CompositeMode mode = mix == MIX_NORMAL
                             ? COMPOSITE_OVER
                             : (CompositeMode)(COMPOSITE_MULTIPLY + mix - MIX_MULTIPLY);

    add_with_two_inputs(builder, primitive, (FilterStep){.kind = FILTER_COMPOSITE, .mode = mode});
}

static void add_composite(FilterBuilder *builder, const Scope *primitive)
{
    int mode = attribute_keyword(primitive, "operator", "over|in|out|atop|xor|lighter|arithmetic",
                                 COMPOSITE_OVER);
    FilterStep step = {.kind = FILTER_COMPOSITE, .mode = (CompositeMode)mode};

    if (mode > COMPOSITE_LIGHTER)
        step = (FilterStep){
            .kind = FILTER_ARITHMETIC,
            .k = {attribute_number(primitive, "k1", 0), attribute_number(primitive, "k2", 0),
                  attribute_number(primitive, "k3", 0), attribute_number(primitive, "k4", 0)},
        };
    add_with_two_inputs(builder, primitive, step);
}

static void add_merge(FilterBuilder *builder, const Scope *primitive)
{
    size_t merged = 0, count = 0;

    EACH_CHILD (child, primitive->element) {
        job_spend(builder->arena->job, BURIN_LIMIT_EXPANSION, 1);
        if (child->tag != TAG_OTHER || strcmp(child->name, "feMergeNode") != 0)
            continue;

        Scope node = scope_of_resource(primitive, child);
        size_t input = filter_input(builder, &node, "in");

        merged = count++ == 0 ? input
                              : filter_add(builder, (FilterStep){.kind = FILTER_COMPOSITE,
                                                                 .inputs = {input, merged},
                                                                 .mode = COMPOSITE_OVER});
    }
    if (count == 0)
        filter_add_transparent(builder);
    else if (count == 1)
        filter_add_copy(builder, merged);
}

static void add_flood(FilterBuilder *builder, const Scope *primitive)
{
    filter_add(builder, (FilterStep){.kind = FILTER_FLOOD, .color = read_flood_color(primitive)});
}

static void add_offset(FilterBuilder *builder, const Scope *primitive)
{
    size_t input = filter_input(builder, primitive, "in");

    filter_add(builder, (FilterStep){.kind = FILTER_OFFSET,
                                     .inputs = {input},
                                     .offset = read_offset(builder, primitive, 0)});
}

static void add_tile(FilterBuilder *builder, const Scope *primitive)
{
    size_t input = filter_input(builder, primitive, "in");

    builder->input_regions = builder->region;
    filter_add(builder, (FilterStep){.kind = FILTER_TILE, .inputs = {input}});
}

static void add_blur(FilterBuilder *builder, const Scope *primitive)
{
    size_t input = read_extended_input(builder, primitive, EDGE_NONE);
    Vec deviation = filter_size(builder, read_unsigned_pair(primitive, "stdDeviation", 0));

    filter_add(builder,
               (FilterStep){.kind = FILTER_BLUR, .inputs = {input}, .deviation = deviation});
}

static void add_drop_shadow(FilterBuilder *builder, const Scope *primitive)
{
    size_t input = filter_input(builder, primitive, "in");
    Vec offset = read_offset(builder, primitive, 2);
    Vec deviation = filter_size(builder, read_unsigned_pair(primitive, "stdDeviation", 2));

    filter_add_shadow(builder, input, offset, deviation, read_flood_color(primitive));
}

static void add_morphology(FilterBuilder *builder, const Scope *primitive)
{
    size_t input = filter_input(builder, primitive, "in");
    bool dilates = attribute_keyword(primitive, "operator", "erode|dilate", 0);
    Vec radius = filter_size(builder, read_unsigned_pair(primitive, "radius", 0));

    filter_add(builder, (FilterStep){.kind = dilates ? FILTER_DILATE : FILTER_ERODE,
                                     .inputs = {input},
                                     .radius = radius});
}

static void add_displacement_map(FilterBuilder *builder, const Scope *primitive)
{
    double scale = attribute_number(primitive, "scale", 0);
    Displacement displacement = {
        filter_size(builder, vec(scale, scale)),
        (Channel)attribute_keyword(primitive, "xChannelSelector", "R|G|B|A", CHANNEL_ALPHA),
        (Channel)attribute_keyword(primitive, "yChannelSelector", "R|G|B|A", CHANNEL_ALPHA),
    };

    add_with_two_inputs(builder, primitive,
                        (FilterStep){.kind = FILTER_DISPLACE, .displacement = displacement});
}

static int whole_part(double number)
{
    return (int)clamp(number, INT_MIN, INT_MAX);
}

static double default_divisor(const Numbers *weights)
{
    double sum = 0, size = 0;

    ARRAY_EACH (weight, weights) {
        sum += *weight;
        size += fabs(*weight);
    }
    /* Decimal weights that cancel leave a rounding error. */
    return fabs(sum) > size * 1e-12 ? sum : 1;
}

/* Warns and returns NULL if the attributes do not fit together. */
static const Convolution *read_convolution(const FilterBuilder *builder, const Scope *primitive)
{
    Vec order = read_pair_from(primitive, "order", 1, 3);
    Numbers weights = filter_numbers(primitive, "kernelMatrix");
    Convolution c = {.columns = whole_part(order.x), .rows = whole_part(order.y)};

    if ((double)c.columns * c.rows != (double)weights.count) {
        scope_warn(primitive, "kernelMatrix has %zu numbers, which does not fit order %d by %d",
                   weights.count, c.columns, c.rows);
        return NULL;
    }
    c.target_x = whole_part(attribute_number(primitive, "targetX", floor(c.columns / 2.0)));
    c.target_y = whole_part(attribute_number(primitive, "targetY", floor(c.rows / 2.0)));
    if (c.target_x < 0 || c.target_x >= c.columns || c.target_y < 0 || c.target_y >= c.rows) {
        scope_warn(primitive, "targetX and targetY must lie inside kernelMatrix");
        return NULL;
    }
    c.weights = arena_copy(builder->arena, weights.items, weights.count, sizeof(double));
    c.divisor = attribute_number(primitive, "divisor", 0);
    if (c.divisor == 0)
        c.divisor = default_divisor(&weights);
    c.bias = attribute_number(primitive, "bias", 0);
    c.unit = filter_kernel_unit(builder, primitive);
    c.preserves_alpha = attribute_keyword(primitive, "preserveAlpha", "false|true", 0);
    return ARENA_COPY(builder->arena, &c);
}

static void add_convolve_matrix(FilterBuilder *builder, const Scope *primitive)
{
    size_t input = read_extended_input(builder, primitive, EDGE_DUPLICATE);
    const Convolution *convolution = read_convolution(builder, primitive);

    if (convolution)
        filter_add(
            builder,
            (FilterStep){.kind = FILTER_CONVOLVE, .inputs = {input}, .convolution = convolution});
    else
        filter_add_transparent(builder);
}

static void add_turbulence(FilterBuilder *builder, const Scope *primitive)
{
    Turbulence *turbulence = ARENA_NEW(builder->arena, Turbulence);

    turbulence->frequency = read_pair_from(primitive, "baseFrequency", 0, 0);
    turbulence->octaves = whole_part(attribute_number(primitive, "numOctaves", 1));
    turbulence->seed = attribute_number(primitive, "seed", 0);
    turbulence->is_fractal = attribute_keyword(primitive, "type", "turbulence|fractalNoise", 0);
    turbulence->stitches = attribute_keyword(primitive, "stitchTiles", "noStitch|stitch", 0);
    turbulence->tile = filter_subregion(builder, primitive);
    filter_add(builder, (FilterStep){.kind = FILTER_TURBULENCE, .turbulence = turbulence});
}

/* An element is drawn as a `use` at the subregion's corner would draw it. */
static const Node *read_image_element(const Scope *primitive, Box subregion)
{
    const Element *element = reference_follow_href(primitive);
    Matrix placement = matrix_translation(box_origin(subregion));

    if (!element)
        return NULL;

    Scope scope = scope_of_resource(primitive, element);

    scope.transform = matrix_multiply(scope.transform, placement);

    const Node *node = resolve_element(&scope);

    return node ? node_transformed(primitive->resolver->arena, node, placement) : NULL;
}

static const Node *read_image(const Scope *primitive, Box subregion)
{
    const char *url = element_attribute(primitive->element, "href");

    if (!url || !box_has_area(subregion))
        return NULL;
    if (!str_starts_with(str_trim(str(url)), "data:") && strchr(url, '#'))
        return read_image_element(primitive, subregion);

    const Picture *picture = resolve_picture(primitive, url);

    return picture ? resolve_picture_in(primitive, picture, subregion) : NULL;
}

static void add_image(FilterBuilder *builder, const Scope *primitive)
{
    filter_add_picture(builder, read_image(primitive, filter_subregion(builder, primitive)));
}

bool filter_add_primitive(FilterBuilder *builder, const Scope *primitive)
{
    static const struct {
        const char *name;
        void (*add)(FilterBuilder *builder, const Scope *primitive);
    } PRIMITIVES[] = {
        {"feBlend", add_blend},
        {"feColorMatrix", filter_add_color_matrix},
        {"feComponentTransfer", filter_add_component_transfer},
        {"feComposite", add_composite},
        {"feConvolveMatrix", add_convolve_matrix},
        {"feDiffuseLighting", filter_add_diffuse_lighting},
        {"feDisplacementMap", add_displacement_map},
        {"feDropShadow", add_drop_shadow},
        {"feFlood", add_flood},
        {"feGaussianBlur", add_blur},
        {"feImage", add_image},
        {"feMerge", add_merge},
        {"feMorphology", add_morphology},
        {"feOffset", add_offset},
        {"feSpecularLighting", filter_add_specular_lighting},
        {"feTile", add_tile},
        {"feTurbulence", add_turbulence},
    };

    for (size_t i = 0; i < COUNT_OF(PRIMITIVES); i++) {
        if (strcmp(PRIMITIVES[i].name, primitive->element->name) == 0) {
            PRIMITIVES[i].add(builder, primitive);
            return true;
        }
    }
    return false;
}
