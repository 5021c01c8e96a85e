/* Walks a path, deciding which stretches of it are inked and in sight, and has ribbons traced
 * along those. */
#include "geom/ruler.h"
#include "stroke/dash.h"
#include "stroke/ribbon.h"
#include "stroke/spine.h"

/* Up to this many dashes are cheaper to trace than to look at more closely. */
enum { FEW_DASHES = 8, MAX_HALVINGS = 64 };

/* A larger curve is left out, as its derivatives could overflow. */
static const double LARGEST_CURVE = 1e150;

/* The start of a closed subpath gets a join or a cap, depending on how the subpath ends. */
typedef enum {
    START_PLAIN,   /* it is open, in a gap or out of sight, and needs nothing more */
    START_TRACING, /* the ribbon being traced began there */
    START_BARE,    /* an earlier ribbon began there, and was given no cap */
} StartState;

typedef struct {
    Ribbon ribbon;
    const StrokeStyle *style;
    Box near; /* where the path has to be for its stroke to show */
    bool is_dashed;
    DashCursor dash; /* the first that is not finished */
    bool dash_is_stale;

    bool is_closed, is_tracing;
    StartState start;
    Curve previous, curve;
    bool is_first, is_last; /* of the subpath's curves */
    double distance;        /* along the subpath to the start of `curve` */
    Ruler ruler;
} Stroker;

static bool is_in_sight(const Stroker *stroker, Box hull)
{
    return box_overlaps(hull, stroker->near) && box_width(hull) + box_height(hull) < LARGEST_CURVE;
}

static void trace(Stroker *stroker, double t0, double t1)
{
    const Curve *curve = &stroker->curve;

    if (!stroker->is_tracing) {
        ribbon_begin(&stroker->ribbon, curve_point(curve, t0), curve_direction(curve, t0));
        stroker->is_tracing = true;
        if (stroker->is_closed && stroker->is_first && t0 == 0 && t1 > 0)
            stroker->start = START_TRACING;
    } else if (t0 == 0 && !stroker->is_first) {
        Corner corner = corner_between(&stroker->previous, curve);

        ribbon_join(&stroker->ribbon, &corner);
    }
    ribbon_follow(&stroker->ribbon, curve, t0, t1);
}

static void lift(Stroker *stroker)
{
    LineCap cap = stroker->style->cap;

    if (!stroker->is_tracing)
        return;
    ribbon_end(&stroker->ribbon, stroker->start == START_TRACING ? CAP_BUTT : cap, cap);
    stroker->is_tracing = false;
    if (stroker->start == START_TRACING)
        stroker->start = START_BARE;
}

static void skip(Stroker *stroker)
{
    lift(stroker);
    stroker->dash_is_stale = true;
}

/* The distances of `from` and `to` are along the subpath. */
static double parameter_at(const Stroker *stroker, double distance, RulerMark from, RulerMark to)
{
    double slack = to.distance * DASH_SLACK;

    if (distance <= from.distance + slack && distance < to.distance)
        return from.t;
    if (distance >= to.distance - slack)
        return to.t;
    return ruler_parameter(&stroker->ruler, &stroker->curve, distance - stroker->distance);
}

static void trace_dashes(Stroker *stroker, RulerMark from, RulerMark to)
{
    Job *job = stroker->ribbon.arena->job;
    DashCursor *dash = &stroker->dash;
    double slack = to.distance * DASH_SLACK;

    if (stroker->dash_is_stale)
        dash_seek(dash, from.distance);
    stroker->dash_is_stale = false;
    job_check(job, BURIN_LIMIT_DASHES,
              job_amount(dash_count_within(dash, to.distance - from.distance)));
    for (; dash->start < to.distance - slack; dash_advance(dash)) {
        if (!stroker->is_tracing)
            job_spend(job, BURIN_LIMIT_DASHES, 1);
        trace(stroker, parameter_at(stroker, dash->start, from, to),
              parameter_at(stroker, dash->end, from, to));

        /* One dash that just reaches all the way round is as good as a solid stroke. */
        bool comes_round = stroker->start == START_TRACING && stroker->is_last && to.t == 1;

        if (dash->end > to.distance + (comes_round ? -slack : slack))
            return;
        lift(stroker);
    }
}

/* Halves the stretch until it is all in sight, all out of sight, or short. */
static void dash_stretch(Stroker *stroker, RulerMark from, RulerMark to, int halvings)
{
    Box hull = curve_hull(&stroker->curve, from.t, to.t);
    double length = to.distance - from.distance;

    /* So far along that a whole period is lost in rounding, no dash can be placed. */
    bool is_lost = from.distance + stroker->dash.period == from.distance;

    if (is_lost || !is_in_sight(stroker, hull)) {
        skip(stroker);
    } else if (box_contains(stroker->near, hull) || halvings == MAX_HALVINGS ||
               length / stroker->dash.period * (double)stroker->dash.count <= FEW_DASHES) {
        trace_dashes(stroker, from, to);
    } else {
        RulerMark middle = {.distance = from.distance + length / 2};

        middle.t =
            ruler_parameter(&stroker->ruler, &stroker->curve, middle.distance - stroker->distance);
        dash_stretch(stroker, from, middle, halvings + 1);
        dash_stretch(stroker, middle, to, halvings + 1);
    }
}

static void stroke_curve(Stroker *stroker)
{
    if (!stroker->is_dashed) {
        if (is_in_sight(stroker, curve_hull(&stroker->curve, 0, 1)))
            trace(stroker, 0, 1);
        else
            lift(stroker);
        return;
    }
    ruler_init(&stroker->ruler, &stroker->curve);

    double end = stroker->distance + ruler_length(&stroker->ruler);

    if (isfinite(end))
        dash_stretch(stroker, (RulerMark){0, stroker->distance}, (RulerMark){1, end}, 0);
    else
        skip(stroker);
    stroker->distance = end;
}

static void stroke_dot(Stroker *stroker, Vec point)
{
    LineCap cap = stroker->style->cap;

    if (!box_contains_point(stroker->near, point))
        return;
    if (stroker->is_dashed) {
        dash_seek(&stroker->dash, 0);
        if (!dash_covers_start(&stroker->dash))
            return;
    }
    ribbon_begin(&stroker->ribbon, point, vec(1, 0));
    ribbon_end(&stroker->ribbon, cap, cap);
}

static void finish_subpath(Stroker *stroker, const Curve *first)
{
    Ribbon *ribbon = &stroker->ribbon;

    if (stroker->is_tracing && stroker->is_last && stroker->start != START_PLAIN) {
        Corner corner = corner_between(&stroker->curve, first);

        if (stroker->start == START_TRACING)
            ribbon_end_as_loop(ribbon, &corner);
        else
            ribbon_end_at_join(ribbon, &corner, stroker->style->cap);
        stroker->is_tracing = false;
        return;
    }
    lift(stroker);
    if (stroker->start == START_BARE) {
        ribbon_begin(ribbon, first->from, curve_direction(first, 0));
        ribbon_end(ribbon, stroker->style->cap, CAP_BUTT);
    }
}

/* The index of the last segment in sight, or 0. Nothing after it needs to be measured. */
static size_t last_in_sight(const Stroker *stroker, const Path *subpath)
{
    size_t index = subpath->count - 1;

    for (; index > 0; index--) {
        Curve curve = path_curve(subpath, index);

        if (is_in_sight(stroker, curve_hull(&curve, 0, 1)))
            break;
    }
    return index;
}

static void stroke_subpath(Stroker *stroker, const Path *subpath)
{
    size_t last = last_in_sight(stroker, subpath), index = 0;
    Curve next;

    if (last == 0)
        return;
    if (!stroke_next_curve(subpath, stroker->style, &index, &next)) {
        stroke_dot(stroker, subpath->items[0].to);
        return;
    }

    Curve first = next;

    stroker->is_closed = ARRAY_LAST(subpath).closes;
    stroker->start = START_PLAIN;
    stroker->distance = 0;
    stroker->dash_is_stale = true;
    for (stroker->is_first = true; index <= last; stroker->is_first = false) {
        job_poll(stroker->ribbon.arena->job);
        stroker->previous = stroker->curve;
        stroker->curve = next;
        stroker->is_last = !stroke_next_curve(subpath, stroker->style, &index, &next);
        stroke_curve(stroker);
    }
    finish_subpath(stroker, &first);
}

Path stroke_outline(Arena *arena, const Path *path, const StrokeStyle *style, double tolerance,
                    Box visible)
{
    Stroker stroker = {
        .ribbon = {.arena = arena, .style = style, .tolerance = tolerance, .visible = visible},
        .style = style,
        .near = box_grow(visible, stroke_reach(style)),
        .is_dashed = style->dashes.count > 0,
    };

    if (stroker.is_dashed)
        stroker.dash = dash_cursor(arena, &style->dashes);
    for (size_t start = 0; start < path->count;) {
        Path subpath = path_subpath(path, start);

        stroke_subpath(&stroker, &subpath);
        start += subpath.count;
    }
    return stroker.ribbon.outline;
}
