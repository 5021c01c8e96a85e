/* Joins are built around the origin with half the stroke's width as the unit, then put in place. */
#include "stroke/join.h"

#include "stroke/spine.h"

/* Directions whose cross product is smaller than this are parallel but for rounding. */
static const double PARALLEL = 1e-9;

/* Circles that meet only after more than this many radians meet behind the join, not at it. */
static const double LONGEST_TURN = 4;

/* Keeps the products of any limit finite. */
static const double HIGHEST_MITER_LIMIT = 1e9;

/* How much longer than its middle the outer edge of a curled join can be. */
static const double CURL_ALLOWANCE = 4;

Corner corner_between(const Curve *before, const Curve *after)
{
    return (Corner){after->from, curve_direction(before, 1), curve_direction(after, 0),
                    curve_curvature(before, 1), curve_curvature(after, 0)};
}

Vec extension_point(const Extension *extension, double distance)
{
    double half_turn = extension->curvature * distance / 2;

    if (half_turn == 0)
        return vec_add(extension->from, vec_scale(extension->direction, distance));

    Vec turn = vec_from_angle(half_turn);

    return vec_add(extension->from, vec_scale(vec_rotate(extension->direction, turn),
                                              distance * turn.y / half_turn));
}

Curve extension_curve(const Extension *extension)
{
    Curve curve = {.from = extension->from, .to = extension_point(extension, extension->length)};
    double sweep = extension->curvature * extension->length;

    if (fabs(sweep) > PARALLEL) {
        double radius = 1 / fabs(extension->curvature);

        curve.kind = CURVE_ARC;
        curve.arc =
            (Arc){vec(radius, radius), extension->direction, -copysign(M_PI_2, sweep), sweep};
    }
    return curve;
}

/* The arc that leaves `from` in `direction` and ends at `to`. */
static Extension extension_through(Vec from, Vec direction, Vec to)
{
    Vec chord = vec_sub(to, from);
    double along = vec_dot(direction, chord), across = vec_cross(direction, chord);

    if (across == 0)
        return (Extension){from, direction, 0, along >= 0 ? along : INFINITY};

    double curvature = 2 * across / vec_dot(chord, chord);

    return (Extension){from, direction, curvature, 2 * atan2(across, along) / curvature};
}

/* How far ahead a point of the extension's circle or line is; infinite if it is behind. */
static double distance_to(const Extension *extension, Vec point)
{
    Extension way = extension_through(extension->from, extension->direction, point);

    return fabs(way.curvature) * way.length <= LONGEST_TURN ? way.length : INFINITY;
}

/* The points that two circles or lines have in common. With d and n for a's direction and normal
 * and k for its curvature, a is from + 2 (u d + k u² n) / (1 + k² u²). That, put into b's
 * equation, is a quadratic in u which stays sound as either curvature goes to zero. */
static size_t intersect(const Extension *a, const Extension *b, Vec points[2])
{
    Vec normal = vec_perpendicular(a->direction), normal_b = vec_perpendicular(b->direction);
    Vec apart = vec_sub(a->from, b->from);
    Vec gradient = vec_scale(vec_sub(vec_scale(apart, b->curvature), normal_b), 2);
    double k = a->curvature;
    double constant = b->curvature * vec_dot(apart, apart) - 2 * vec_dot(normal_b, apart);
    double u[2];
    size_t count =
        solve_quadratic(constant * k * k + 2 * k * vec_dot(gradient, normal) + 4 * b->curvature,
                        2 * vec_dot(gradient, a->direction), constant, u);

    for (size_t i = 0; i < count; i++) {
        Vec local = vec_scale(vec(1, k * u[i]), 2 * u[i] / (1 + k * k * u[i] * u[i]));

        points[i] = vec_add(a->from, vec_rotate(local, a->direction));
    }
    return count;
}

/* Extends both edges to where they first meet, if they do. */
static bool extend_to_meet(Extension edges[2])
{
    Vec points[2];
    size_t count = intersect(&edges[0], &edges[1], points);
    double shortest = INFINITY;

    for (size_t i = 0; i < count; i++) {
        double first = distance_to(&edges[0], points[i]),
               second = distance_to(&edges[1], points[i]);

        if (first + second < shortest) {
            shortest = first + second;
            edges[0].length = first;
            edges[1].length = second;
        }
    }
    return isfinite(shortest);
}

static void cut_extension(Extension *edge, const Extension *line)
{
    Vec points[2];
    size_t count = intersect(edge, line, points);

    for (size_t i = 0; i < count; i++)
        edge->length = lesser(distance_to(edge, points[i]), edge->length);
}

/* As in SVG 2, the length of an arcs join is that of the arc which leaves the vertex along the
 * bisector and ends at the tip, and the cut is square to that arc. */
static void limit_arcs(Tip *tip, double limit)
{
    Extension *edges = tip->extensions;
    Vec bisector = vec_unit(vec_add(vec_add(edges[0].from, edges[1].from),
                                    vec_add(edges[0].direction, edges[1].direction)));
    Extension spine =
        extension_through(vec(0, 0), bisector, extension_point(&edges[0], edges[0].length));
    Vec heading = vec_rotate(bisector, vec_from_angle(spine.curvature * limit));
    Extension cut = {.from = extension_point(&spine, limit),
                     .direction = vec_perpendicular(heading)};
    double longest = limit + CURL_ALLOWANCE;

    tip->ratio = spine.length;
    tip->exceeded = spine.length > limit;
    tip->meets = !tip->exceeded && greater(edges[0].length, edges[1].length) <= longest;
    for (int i = 0; i < 2; i++) {
        if (tip->exceeded)
            cut_extension(&edges[i], &cut);
        edges[i].length = lesser(edges[i].length, longest);
    }
}

static void make_round(Tip *tip, const Corner *corner)
{
    tip->meets = true;
    tip->extensions[0].curvature = tip->on_left ? 1 : -1;
    tip->extensions[0].length = atan2(fabs(vec_cross(corner->incoming, corner->outgoing)),
                                      vec_dot(corner->incoming, corner->outgoing));
}

static void make_miter(Tip *tip, const Corner *corner, double limit, bool clipped)
{
    double cosine = vec_length(vec_add(corner->incoming, corner->outgoing)) / 2;
    double sine = vec_length(vec_sub(corner->incoming, corner->outgoing)) / 2;
    double length = sine / cosine;

    /* A right angle is within a limit of √2, however the two were rounded. */
    tip->exceeded = !(limit * cosine >= 1 - 1e-12);
    tip->meets = !tip->exceeded;
    if (tip->exceeded)
        length = clipped && sine > 0 ? greater(limit - cosine, 0) / sine : 0;
    tip->extensions[0].length = tip->extensions[1].length = length;
}

/* Returns false, leaving the tip as it was, if the join is a miter after all. */
static bool make_arcs(Tip *tip, const Corner *corner, double half_width, double limit)
{
    double side = tip->on_left ? -1 : 1;
    double curvature[2] = {corner->incoming_curvature * half_width,
                           corner->outgoing_curvature * half_width};
    Tip arcs = *tip;

    if (curvature[0] == 0 && curvature[1] == 0)
        return false;

    /* An edge at or past the centre of curvature has no circle to follow. */
    if (!(curvature[0] * side < 1 && curvature[1] * side < 1)) {
        make_round(tip, corner);
        return true;
    }
    arcs.extensions[0].curvature = curvature[0] / (1 - curvature[0] * side);
    arcs.extensions[1].curvature = -curvature[1] / (1 - curvature[1] * side);
    if (!extend_to_meet(arcs.extensions))
        return false;
    limit_arcs(&arcs, limit);
    *tip = arcs;
    return true;
}

static bool turns_clockwise(const Corner *corner)
{
    double cross = vec_cross(corner->incoming, corner->outgoing);

    /* Where the path turns straight back, the way that its two parts bend apart decides. */
    if (fabs(cross) < PARALLEL && vec_dot(corner->incoming, corner->outgoing) < 0)
        return corner->incoming_curvature + corner->outgoing_curvature <= 0;
    return cross >= 0;
}

static Tip place_tip(Tip tip, Vec point, double half_width)
{
    for (int i = 0; i < 2; i++) {
        Extension *extension = &tip.extensions[i];

        extension->from = vec_add(point, vec_scale(extension->from, half_width));
        extension->curvature /= half_width;
        extension->length *= half_width;
    }
    return tip;
}

static Tip bevel_tip(Vec incoming, Vec outgoing, bool on_left)
{
    double side = on_left ? -1 : 1;

    return (Tip){.extensions = {{vec_scale(vec_perpendicular(incoming), side), incoming, 0, 0},
                                {vec_scale(vec_perpendicular(outgoing), side),
                                 vec_scale(outgoing, -1), 0, 0}},
                 .on_left = on_left,
                 .ratio = 2 / vec_length(vec_add(incoming, outgoing))};
}

Tip join_tip(const Corner *corner, const StrokeStyle *style)
{
    Tip tip = bevel_tip(corner->incoming, corner->outgoing, turns_clockwise(corner));
    double limit = lesser(style->miter_limit, HIGHEST_MITER_LIMIT);

    switch (style->join) {
    case JOIN_ARCS:
        if (!make_arcs(&tip, corner, style->width / 2, limit))
            make_miter(&tip, corner, limit, true);
        break;
    case JOIN_MITER:
    case JOIN_MITER_CLIP:
        make_miter(&tip, corner, limit, style->join == JOIN_MITER_CLIP);
        break;
    case JOIN_ROUND:
        make_round(&tip, corner);
        break;
    case JOIN_BEVEL:
        break;
    }
    return place_tip(tip, corner->point, style->width / 2);
}

Tip cap_tip(Vec point, Vec direction, LineCap cap, double width)
{
    Tip tip = bevel_tip(direction, vec_scale(direction, -1), true);

    if (cap == CAP_ROUND) {
        tip.meets = true;
        tip.extensions[0].curvature = 1;
        tip.extensions[0].length = M_PI;
    } else if (cap == CAP_SQUARE) {
        tip.extensions[0].length = tip.extensions[1].length = 1;
    }
    return place_tip(tip, point, width / 2);
}

double stroke_reach(const StrokeStyle *style)
{
    double limit = clamp(style->miter_limit, 1, HIGHEST_MITER_LIMIT);
    double reach = 1;

    if (style->join == JOIN_MITER)
        reach = limit;
    else if (style->join == JOIN_MITER_CLIP)
        reach = limit + 1;
    else if (style->join == JOIN_ARCS)
        reach = limit + CURL_ALLOWANCE + 1;
    return greater(reach, style->cap == CAP_SQUARE ? M_SQRT2 : 1) * style->width / 2;
}

static void list_join(Arena *arena, PathJoins *joins, Corner corner, size_t segment,
                      const StrokeStyle *style)
{
    if (vec_length(vec_sub(corner.incoming, corner.outgoing)) < PARALLEL)
        return;

    Tip tip = join_tip(&corner, style);

    ARRAY_PUSH(arena, joins, (PathJoin){corner, segment, tip.ratio, tip.exceeded});
}

PathJoins stroke_joins(Arena *arena, const Path *path, const StrokeStyle *style)
{
    PathJoins joins = {0};

    for (size_t start = 0; start < path->count;) {
        Path subpath = path_subpath(path, start);
        size_t index = 0;
        Curve first, curve;

        if (stroke_next_curve(&subpath, style, &index, &first)) {
            Curve previous = first;
            size_t arriving = start + index;

            while (stroke_next_curve(&subpath, style, &index, &curve)) {
                list_join(arena, &joins, corner_between(&previous, &curve), arriving, style);
                previous = curve;
                arriving = start + index;
            }
            if (ARRAY_LAST(&subpath).closes)
                list_join(arena, &joins, corner_between(&previous, &first), arriving, style);
        }
        start += subpath.count;
    }
    return joins;
}
