#include "stroke/ribbon.h"

/* However thin the stroke, a step that turned further than this would make it thinner. */
static const double LONGEST_STEP_ANGLE = 0.5;
static const double LONGEST_STEP_COSINE = 0.969; /* of half that angle */

/* Round tips smaller than the tolerance are still octagons. */
static const double LONGEST_TIP_ANGLE = M_PI_4;

/* These bound the work on absurd numbers: the finest tolerance, as shares of the size of the
 * coordinates, of what is visible of a curve, and of the stroke's width. */
static const double COORDINATE_NOISE = 1e-13, FINEST_OF_CURVE = 1e-9, FINEST_OF_WIDTH = 1e-8;

enum { MAX_HALVINGS = 48, MAX_ARC_STEPS = 16384 };

typedef struct {
    double t;
    Vec point, velocity, direction;
} Sample;

/* One curve being followed. */
typedef struct {
    const Curve *curve;
    double tolerance;
    Box near;    /* where the curve has to be for its stroke to show */
    bool leaves; /* whether any of it may be outside that */
} Track;

static double half_width(const Ribbon *ribbon)
{
    return ribbon->style->width / 2;
}

static void add_point(Ribbon *ribbon, Points *side, Vec point)
{
    if (side->count == 0 || !vec_equal(ARRAY_LAST(side), point))
        ARRAY_PUSH(ribbon->arena, side, point);
}

static void add_cross_section(Ribbon *ribbon, Vec point, Vec direction)
{
    Vec offset = vec_scale(vec_perpendicular(direction), half_width(ribbon));

    add_point(ribbon, &ribbon->left, vec_sub(point, offset));
    add_point(ribbon, &ribbon->right, vec_add(point, offset));
    ribbon->point = point;
    ribbon->direction = direction;
}

void ribbon_begin(Ribbon *ribbon, Vec point, Vec direction)
{
    ribbon->left.count = ribbon->right.count = 0;
    ribbon->start = point;
    ribbon->start_direction = direction;
    add_cross_section(ribbon, point, direction);
}

/* Where a bend is tighter than the stroke is wide, two cross sections meet and the triangle beyond
 * would wind backwards, cutting a hole. Going around it the other way fills it. */
static void step_to(Ribbon *ribbon, Vec point, Vec direction)
{
    Vec chord = vec_sub(point, ribbon->point);
    double turn = vec_cross(ribbon->direction, direction);
    double fold = fabs(turn) * half_width(ribbon);

    if (fabs(vec_dot(chord, direction)) < fold && fabs(vec_dot(chord, ribbon->direction)) < fold) {
        Points *inner = turn > 0 ? &ribbon->right : &ribbon->left;
        Vec before = ARRAY_LAST(inner);
        Vec after = vec_add(
            point, vec_scale(vec_perpendicular(direction), copysign(half_width(ribbon), turn)));
        Vec crossing = vec_add(ribbon->point, vec_scale(vec_perpendicular(ribbon->direction),
                                                        vec_dot(chord, direction) / turn));

        add_point(ribbon, inner, crossing);
        add_point(ribbon, inner, after);
        add_point(ribbon, inner, before);
        add_point(ribbon, inner, crossing);
    }
    add_cross_section(ribbon, point, direction);
}

/* The chords that keep within the tolerance of a circular arc. */
static size_t count_arc_steps(double turn, double radius, double tolerance, double longest)
{
    double step = lesser(sqrt(8 * tolerance / radius), longest);

    return (size_t)clamp(ceil(fabs(turn) / step - 1e-9), 1, MAX_ARC_STEPS);
}

/* Turns on the spot, as at a cusp, sweeping both edges. */
static void pivot_to(Ribbon *ribbon, Vec direction, double tolerance)
{
    double turn =
        atan2(vec_cross(ribbon->direction, direction), vec_dot(ribbon->direction, direction));
    size_t steps = count_arc_steps(turn, half_width(ribbon), tolerance, LONGEST_STEP_ANGLE);
    Vec step = vec_from_angle(turn / (double)steps);

    for (size_t i = 1; i < steps; i++)
        step_to(ribbon, ribbon->point, vec_rotate(ribbon->direction, step));
}

static Sample sample_at(const Curve *curve, double t)
{
    return (Sample){t, curve_point(curve, t), curve_velocity(curve, t), curve_direction(curve, t)};
}

/* Judges by the cubic that has the samples' velocities. */
static bool is_flat(const Ribbon *ribbon, const Track *track, const Sample *a, const Sample *b)
{
    Vec chord = vec_sub(b->point, a->point);
    double length = vec_length(chord), span = b->t - a->t;
    Vec along = vec_scale(chord, 1 / length);
    double cosine = lesser(vec_dot(a->direction, along), vec_dot(b->direction, along));
    double bulge =
        greater(fabs(vec_cross(a->velocity, along)), fabs(vec_cross(b->velocity, along))) * span /
        4;
    bool doubles_back = vec_dot(vec_add(a->velocity, b->velocity), along) * span > 3.001 * length;

    return cosine >= LONGEST_STEP_COSINE && !doubles_back &&
           bulge + half_width(ribbon) * (1 - cosine) <= track->tolerance;
}

static bool is_speck(const Track *track, const Sample *a, const Sample *b)
{
    double handles = (vec_length(a->velocity) + vec_length(b->velocity)) * (b->t - a->t);

    return !(handles + vec_length(vec_sub(b->point, a->point)) > track->tolerance / 16);
}

static void follow_span(Ribbon *ribbon, const Track *track, const Sample *a, const Sample *b,
                        int halvings)
{
    if (is_flat(ribbon, track, a, b) ||
        (track->leaves && !box_overlaps(curve_hull(track->curve, a->t, b->t), track->near))) {
        step_to(ribbon, b->point, b->direction);
    } else if (halvings == MAX_HALVINGS || is_speck(track, a, b)) {
        pivot_to(ribbon, b->direction, track->tolerance);
        step_to(ribbon, b->point, b->direction);
    } else {
        Sample middle = sample_at(track->curve, (a->t + b->t) / 2);

        follow_span(ribbon, track, a, &middle, halvings + 1);
        follow_span(ribbon, track, &middle, b, halvings + 1);
    }
}

static Track make_track(const Ribbon *ribbon, const Curve *curve)
{
    Box hull = curve_hull(curve, 0, 1), near = box_grow(ribbon->visible, half_width(ribbon));
    Box shown = box_intersection(hull, near);
    double magnitude = fabs(hull.x0) + fabs(hull.x1) + fabs(hull.y0) + fabs(hull.y1);
    double finest = greater(magnitude * COORDINATE_NOISE, half_width(ribbon) * FINEST_OF_WIDTH);

    finest = greater(finest, (box_width(shown) + box_height(shown)) * FINEST_OF_CURVE);
    return (Track){curve, greater(ribbon->tolerance, finest), near, !box_contains(near, hull)};
}

void ribbon_follow(Ribbon *ribbon, const Curve *curve, double t0, double t1)
{
    if (!(t0 < t1))
        return;
    if (curve->kind == CURVE_LINE) {
        step_to(ribbon, curve_point(curve, t1), curve_direction(curve, t1));
        return;
    }

    Track track = make_track(ribbon, curve);
    Sample a = sample_at(curve, t0), b = sample_at(curve, t1);

    follow_span(ribbon, &track, &a, &b, 0);
}

static size_t count_extension_steps(const Ribbon *ribbon, const Extension *extension)
{
    if (extension->curvature == 0)
        return extension->length > 0;
    return count_arc_steps(extension->curvature * extension->length, 1 / fabs(extension->curvature),
                           ribbon->tolerance, LONGEST_TIP_ANGLE);
}

static Vec extension_step(const Extension *extension, size_t step, size_t steps)
{
    return extension_point(extension, extension->length * (double)step / (double)steps);
}

/* Adds the points between the tip's two bases. */
static void add_tip(Ribbon *ribbon, Points *side, const Tip *tip)
{
    const Extension *out = &tip->extensions[0], *back = &tip->extensions[1];
    size_t out_steps = count_extension_steps(ribbon, out);
    size_t back_steps = count_extension_steps(ribbon, back);

    /* Where the first extension ends on the second, that point comes with the second. */
    for (size_t i = 1; i + tip->meets <= out_steps; i++)
        add_point(ribbon, side, extension_step(out, i, out_steps));
    for (size_t i = back_steps; i > 0; i--)
        add_point(ribbon, side, extension_step(back, i, back_steps));
}

void ribbon_join(Ribbon *ribbon, const Corner *corner)
{
    double turn = vec_length(vec_sub(corner->outgoing, corner->incoming));

    if (turn < 0.01 && turn * half_width(ribbon) < ribbon->tolerance / 4)
        return;

    Tip tip = join_tip(corner, ribbon->style);

    /* The inner edge goes by way of the vertex, which is right however short the segments are. */
    add_tip(ribbon, tip.on_left ? &ribbon->left : &ribbon->right, &tip);
    add_point(ribbon, tip.on_left ? &ribbon->right : &ribbon->left, corner->point);
    add_cross_section(ribbon, corner->point, corner->outgoing);
}

static void add_cap(Ribbon *ribbon, Vec point, Vec direction, LineCap cap)
{
    if (cap != CAP_BUTT) {
        Tip tip = cap_tip(point, direction, cap, ribbon->style->width);

        add_tip(ribbon, &ribbon->left, &tip);
    }
}

/* Moves the polygon that is in `left` to the outline. */
static void emit_polygon(Ribbon *ribbon)
{
    const Points *polygon = &ribbon->left;
    Path *outline = &ribbon->outline;

    if (polygon->count < 3)
        return;
    ARRAY_RESERVE(ribbon->arena, outline, polygon->count + 1);

    Segment *segments = outline->items + outline->count;

    for (size_t i = 0; i < polygon->count; i++) {
        if (!vec_is_finite(polygon->items[i]))
            return;
        segments[i] = (Segment){.kind = i ? SEGMENT_LINE : SEGMENT_MOVE, .to = polygon->items[i]};
    }
    segments[polygon->count] = (Segment){.kind = SEGMENT_CLOSE, .closes = true, .to = segments->to};
    outline->count += polygon->count + 1;
}

static void add_right_edge_backwards(Ribbon *ribbon)
{
    while (ribbon->right.count)
        add_point(ribbon, &ribbon->left, ribbon->right.items[--ribbon->right.count]);
}

void ribbon_end(Ribbon *ribbon, LineCap start_cap, LineCap end_cap)
{
    add_cap(ribbon, ribbon->point, ribbon->direction, end_cap);
    add_right_edge_backwards(ribbon);
    add_cap(ribbon, ribbon->start, vec_scale(ribbon->start_direction, -1), start_cap);
    emit_polygon(ribbon);
}

void ribbon_end_at_join(Ribbon *ribbon, const Corner *corner, LineCap start_cap)
{
    ribbon_join(ribbon, corner);
    add_cross_section(ribbon, corner->point, corner->outgoing);
    ribbon_end(ribbon, start_cap, CAP_BUTT);
}

void ribbon_end_as_loop(Ribbon *ribbon, const Corner *corner)
{
    ribbon_join(ribbon, corner);
    emit_polygon(ribbon);
    ribbon->left.count = 0;
    add_right_edge_backwards(ribbon);
    emit_polygon(ribbon);
}
