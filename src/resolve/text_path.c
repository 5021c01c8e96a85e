/* The path that a textPath element follows. */
#include "resolve/text.h"

#include "path/parse.h"

static Path own_path(const Scope *scope)
{
    const char *data = element_attribute(scope->element, "path");
    PathReport report = {0};
    Path path =
        path_parse(scope->resolver->scratch, str(data), scope->resolver->settings->drafts, &report);

    if (report.failed)
        scope_warn(scope, "path data: %s", report.message);
    return path;
}

/* Also finds what pathLength does to distances along it. */
static Path referenced_path(const Scope *scope, double *scale)
{
    const Element *target = reference_follow_href(scope);
    Path path = {0};

    if (target && element_is_shape(target)) {
        Scope shape = scope_of_resource(scope, target);
        Path geometry = resolve_geometry(&shape, NULL);
        Shape plain = shape_plain(geometry);
        const Node *content =
            transform_needs_content(&shape) ? node_shape(scope->resolver->scratch, &plain) : NULL;
        Matrix transform = transform_of(&shape, "transform", content);

        *scale = resolve_path_scale(&shape, &geometry);
        if (matrix_is_invertible(&transform))
            path_append(scope->resolver->scratch, &path, &geometry, &transform);
    } else if (target) {
        scope_warn(scope, "<textPath> refers to a <%s>, which is not a shape", target->name);
    } else if (!element_attribute(scope->element, "href")) {
        scope_warn(scope, "<textPath> has no path to follow");
    }
    return path;
}

const TextPath *text_path_resolve(const Scope *scope)
{
    Arena *scratch = scope->resolver->scratch;
    double scale = 1;
    Path path = own_path(scope);
    Length offset = {0};

    if (path.count == 0)
        path = referenced_path(scope, &scale);
    if (path.count == 0)
        return NULL;

    TextPath text_path = {
        .measure = path_measure(scratch, ARENA_COPY(scratch, &path)),
        .is_reversed = attribute_keyword(scope, "side", "left|right", 0) == 1,
    };

    attribute_length(scope, "startOffset", AXIS_DIAGONAL, &offset);
    if (offset.px != 0)
        offset.px *= scale;
    text_path.start_offset = length_against(offset, measure_length(text_path.measure));
    text_path.end = text_path.is_reversed ? path.items[0].to : ARRAY_LAST(&path).to;
    return ARENA_COPY(scratch, &text_path);
}

bool text_path_locate(const TextPath *path, double distance, PathPosition *position)
{
    double length = measure_length(path->measure);

    distance += path->start_offset;
    if (!(distance >= 0 && distance <= length))
        return false;
    *position = measure_at(path->measure, path->is_reversed ? length - distance : distance);
    if (path->is_reversed)
        position->direction = vec_scale(position->direction, -1);
    return true;
}
