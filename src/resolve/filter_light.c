/* feDiffuseLighting, feSpecularLighting and their lights. */
#include "resolve/filter_builder.h"

static Point3 read_point(const FilterBuilder *builder, const Scope *light, const char *x,
                         const char *y, const char *z)
{
    return filter_point(builder,
                        (Point3){attribute_number(light, x, 0), attribute_number(light, y, 0),
                                 attribute_number(light, z, 0)});
}

static Point3 read_direction(const Scope *light)
{
    Vec around = vec_from_degrees(attribute_number(light, "azimuth", 0));
    Vec up = vec_from_degrees(attribute_number(light, "elevation", 0));

    return (Point3){around.x * up.x, around.y * up.x, up.y};
}

static void read_spot(const FilterBuilder *builder, const Scope *light, Lighting *lighting)
{
    double exponent = attribute_number(light, "specularExponent", 1);
    double cone = fabs(attribute_number(light, "limitingConeAngle", 180));

    lighting->points_at = read_point(builder, light, "pointsAtX", "pointsAtY", "pointsAtZ");
    lighting->spot_exponent = exponent > 0 ? exponent : 1;
    lighting->cone_cosine = cos(radians(lesser(cone, 180)));
}

/* The first light counts. False if there is none. */
static bool read_light(const FilterBuilder *builder, const Scope *primitive, Lighting *lighting)
{
    EACH_CHILD (child, primitive->element) {
        job_spend(builder->arena->job, BURIN_LIMIT_STYLE_WORK, 1);
        if (child->tag != TAG_OTHER)
            continue;

        int kind = str_keyword_index(str(child->name), "feDistantLight|fePointLight|feSpotLight");

        if (kind < 0)
            continue;

        Scope light = scope_of_resource(primitive, child);

        lighting->kind = (LightKind)kind;
        lighting->position = kind == LIGHT_DISTANT ? read_direction(&light)
                                                   : read_point(builder, &light, "x", "y", "z");
        if (kind == LIGHT_SPOT)
            read_spot(builder, &light, lighting);
        return true;
    }
    scope_warn_skipped(primitive, "<%s> has no light", primitive->element->name);
    return false;
}

static void add_lighting(FilterBuilder *builder, const Scope *primitive, Lighting lighting)
{
    size_t input = filter_input(builder, primitive, "in");

    lighting.color = style_color(primitive->style, PROP_LIGHTING_COLOR);
    lighting.surface_scale = attribute_number(primitive, "surfaceScale", 1);
    lighting.unit = filter_kernel_unit(builder, primitive);
    if (lighting.is_specular && lighting.specular_exponent <= 0) {
        attribute_warn_invalid(primitive, "specularExponent");
        filter_add_transparent(builder);
        return;
    }
    lighting.specular_exponent = clamp(lighting.specular_exponent, 1, 128);
    if (read_light(builder, primitive, &lighting))
        filter_add(builder, (FilterStep){.kind = FILTER_LIGHTING,
                                         .inputs = {input},
                                         .lighting = ARENA_COPY(builder->arena, &lighting)});
    else
        filter_add_transparent(builder);
}

void filter_add_diffuse_lighting(FilterBuilder *builder, const Scope *primitive)
{
    add_lighting(builder, primitive,
                 (Lighting){.constant = attribute_number(primitive, "diffuseConstant", 1)});
}

void filter_add_specular_lighting(FilterBuilder *builder, const Scope *primitive)
{
    double constant = attribute_number(primitive, "specularConstant", 1);
    double exponent = attribute_number(primitive, "specularExponent", 1);

    add_lighting(
        builder, primitive,
        (Lighting){.is_specular = true, .constant = constant, .specular_exponent = exponent});
}
