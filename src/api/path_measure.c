/* The geometry of a burin_path_t, and of single arcs. */
#include "api/path.h"

const Path *path_drawn(burin_path_t *path)
{
    if (!path->drawn) {
        Path drawn = list_draw(&path->cache, &path->list, &path->sources);

        path->drawn = ARENA_COPY(&path->cache, &drawn);
    }
    return path->drawn;
}

JOB_BODY static void prepare(burin_path_t *path, bool measured)
{
    const Path *drawn = path_drawn(path);

    if (measured && !path->measure)
        path->measure = path_measure(&path->cache, drawn);
}

static burin_status_t try_to_prepare(burin_path_t *path, bool measured)
{
    JOB_RUN(&path->job, prepare(path, measured));
    return job_finish(&path->job);
}

static burin_point_t public_point(Vec point)
{
    return (burin_point_t){point.x, point.y};
}

burin_status_t burin_path_get_length(burin_path_t *path, double *length)
{
    burin_status_t status = try_to_prepare(path, true);

    if (status == BURIN_OK)
        *length = measure_length(path->measure);
    return status;
}

burin_status_t burin_path_get_position(burin_path_t *path, double distance,
                                       burin_path_position_t *position)
{
    burin_status_t status = isnan(distance) ? BURIN_ERROR_ARGUMENT : try_to_prepare(path, true);

    if (status != BURIN_OK)
        return status;

    PathPosition at = measure_at(path->measure, distance);

    *position = (burin_path_position_t){public_point(at.point), direction_degrees(at.direction),
                                        path->drawn->count ? path->sources.items[at.segment]
                                                           : BURIN_NO_INDEX};
    return BURIN_OK;
}

burin_status_t burin_path_get_bounds(burin_path_t *path, burin_rect_t *bounds)
{
    burin_status_t status = try_to_prepare(path, false);

    if (status != BURIN_OK)
        return status;

    Box box = path_bounds(path->drawn);

    *bounds = box_is_empty(box) ? (burin_rect_t){0}
                                : (burin_rect_t){box.x0, box.y0, box_width(box), box_height(box)};
    return BURIN_OK;
}

bool burin_arc_to_center(const burin_endpoint_arc_t *arc, burin_center_arc_t *result)
{
    Vec from = vec(arc->from.x, arc->from.y), to = vec(arc->to.x, arc->to.y);
    Vec axis = vec_from_degrees(arc->rotation);

    if (vec_equal(from, to) || arc->rx == 0 || arc->ry == 0)
        return false;

    Vec radii = arc_radii_to_reach(vec_sub(to, from), vec(fabs(arc->rx), fabs(arc->ry)), axis);
    Arc found = arc_between(from, to, radii, axis, arc->large_arc, arc->sweep);
    Vec centre = vec_sub(from, arc_radius_at(&found, found.start));
    double start = remainder(degrees(found.start), 360);

    if (!vec_is_finite(centre))
        return false;
    *result = (burin_center_arc_t){.center = public_point(centre),
                                   .rx = radii.x,
                                   .ry = radii.y,
                                   .rotation = fmod(arc->rotation, 360),
                                   .start_angle = start == -180 ? 180 : start,
                                   .sweep_angle = degrees(found.sweep)};
    return true;
}

static burin_point_t point_on_ellipse(const burin_center_arc_t *arc, double angle)
{
    Vec unit = vec_from_degrees(angle);
    Vec radius =
        vec_rotate(vec(arc->rx * unit.x, arc->ry * unit.y), vec_from_degrees(arc->rotation));

    return (burin_point_t){arc->center.x + radius.x, arc->center.y + radius.y};
}

void burin_arc_to_endpoints(const burin_center_arc_t *arc, burin_endpoint_arc_t *result)
{
    *result =
        (burin_endpoint_arc_t){.from = point_on_ellipse(arc, arc->start_angle),
                               .to = point_on_ellipse(arc, arc->start_angle + arc->sweep_angle),
                               .rx = arc->rx,
                               .ry = arc->ry,
                               .rotation = arc->rotation,
                               .large_arc = fabs(arc->sweep_angle) > 180,
                               .sweep = arc->sweep_angle > 0};
}
