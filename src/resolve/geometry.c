#include "resolve/resolver.h"

#include "path/measure.h"
#include "path/parse.h"
#include "path/shapes.h"

typedef struct {
    Path path;
    const char *error;
} Parsed;

static Vec point_of(const Scope *scope, Property x, Property y)
{
    return vec(geometry_distance(scope, x, AXIS_X, 0), geometry_distance(scope, y, AXIS_Y, 0));
}

/* A radius that is not given is the same as the other. */
static Vec radii_of(const Scope *scope)
{
    double x = geometry_distance(scope, PROP_RX, AXIS_X, NAN);
    double y = geometry_distance(scope, PROP_RY, AXIS_Y, NAN);

    if (isnan(x) && isnan(y))
        return vec(0, 0);
    return vec(isnan(x) ? y : x, isnan(y) ? x : y);
}

static Path basic_shape(const Scope *scope)
{
    Arena *arena = scope->resolver->arena;
    Tag tag = scope->element->tag;
    Path path = {0};

    if (tag == TAG_LINE) {
        path_move_to(arena, &path,
                     vec(attribute_distance(scope, "x1", AXIS_X, 0),
                         attribute_distance(scope, "y1", AXIS_Y, 0)));
        path_line_to(arena, &path,
                     vec(attribute_distance(scope, "x2", AXIS_X, 0),
                         attribute_distance(scope, "y2", AXIS_Y, 0)));
    } else if (tag == TAG_RECT) {
        Vec corner = point_of(scope, PROP_X, PROP_Y),
            size = point_of(scope, PROP_WIDTH, PROP_HEIGHT);

        if (size.x > 0 && size.y > 0)
            path_add_rect(arena, &path, box_at(corner.x, corner.y, size.x, size.y),
                          radii_of(scope));
    } else {
        double r = tag == TAG_CIRCLE ? geometry_distance(scope, PROP_R, AXIS_DIAGONAL, 0) : 0;
        Vec radii = tag == TAG_CIRCLE ? vec(r, r) : radii_of(scope);

        if (radii.x > 0 && radii.y > 0)
            path_add_ellipse(arena, &path, point_of(scope, PROP_CX, PROP_CY), radii);
    }
    ARRAY_TRIM(arena, &path);
    return path;
}

static Parsed parse_data(const Scope *scope, const char *data)
{
    Resolver *resolver = scope->resolver;
    Tag tag = scope->element->tag;
    PathReport report = {0};
    Parsed parsed = {0};

    if (tag != TAG_PATH)
        parsed.path = path_parse_points(resolver->arena, str(data), tag == TAG_POLYGON, &report);
    else if (strcmp(data, "none") != 0)
        parsed.path = path_parse(resolver->arena, str(data), resolver->settings->drafts, &report);
    if (report.draft_feature && resolver->settings->drafts)
        scope_allows_draft(scope, report.draft_feature);
    if (report.failed) {
        scope_warn(scope, "%s: %s", tag == TAG_PATH ? "path data" : "points", report.message);
        parsed.error = str_copy(resolver->arena, str(report.message));
    }
    return parsed;
}

/* What is reached by reference may be reached many times, and is parsed once. */
static Parsed shared_data(const Scope *scope, const char *data)
{
    Resolver *resolver = scope->resolver;
    const Parsed *known = table_get(&resolver->paths, TABLE_KEY(data));

    if (known)
        return *known;

    Parsed parsed = parse_data(scope, data);

    if (scope->visits)
        table_put(resolver->arena, &resolver->paths, TABLE_KEY(data),
                  ARENA_COPY(resolver->arena, &parsed));
    return parsed;
}

const char *geometry_path_data(const Element *path, const Style *style)
{
    return style_is_set(style, PROP_D) ? style->values[PROP_D]->string
                                       : element_attribute(path, "d");
}

Path resolve_geometry(const Scope *scope, const char **error)
{
    const Element *element = scope->element;
    Parsed parsed = {0};

    if (element->tag == TAG_PATH || element->tag == TAG_POLYGON || element->tag == TAG_POLYLINE) {
        const char *data = element->tag == TAG_PATH ? geometry_path_data(element, scope->style)
                                                    : element_attribute(element, "points");

        if (data)
            parsed = shared_data(scope, data);
    } else if (element_is_shape(element)) {
        parsed.path = basic_shape(scope);
    }

    /* Each use of a path walks it again, for its bounds at least. */
    if (scope->visits)
        job_spend(scope->resolver->job, BURIN_LIMIT_PAINT_WORK, 64 * parsed.path.count);
    if (error)
        *error = parsed.error;
    return parsed.path;
}

double resolve_path_scale(const Scope *scope, const Path *path)
{
    double claimed = attribute_number(scope, "pathLength", NAN);

    if (claimed < 0)
        scope_warn(scope, "pathLength may not be negative");
    if (!(claimed >= 0))
        return 1;
    return claimed > 0 ? measure_length(path_measure(scope->resolver->scratch, path)) / claimed
                       : INFINITY;
}
