/* What a path's segments draw and enclose. */
#include "path/path.h"

enum { CROSSING_BISECTIONS = 52 };

static Curve segment_curve(Vec from, const Segment *segment)
{
    Curve curve = {.kind = CURVE_LINE, .from = from, .to = segment->to};

    switch (segment->kind) {
    case SEGMENT_QUADRATIC:
        curve.kind = CURVE_CUBIC;
        curve.control[0] = vec_lerp(from, segment->control[0], 2.0 / 3);
        curve.control[1] = vec_lerp(segment->to, segment->control[0], 2.0 / 3);
        break;
    case SEGMENT_CUBIC:
        curve.kind = CURVE_CUBIC;
        curve.control[0] = segment->control[0];
        curve.control[1] = segment->control[1];
        break;
    case SEGMENT_ARC:
        curve.kind = CURVE_ARC;
        curve.arc = arc_between(from, segment->to, segment->radii, segment_axis(segment),
                                segment->large_arc, segment->sweep);
        break;
    default:
        break;
    }
    return curve;
}

Curve path_curve(const Path *path, size_t index)
{
    const Segment *segment = &path->items[index];

    return segment_curve(segment->kind == SEGMENT_MOVE ? segment->to : segment[-1].to, segment);
}

bool path_segment_has_length(const Path *path, size_t index)
{
    const Segment *segment = &path->items[index];

    if (segment->kind == SEGMENT_MOVE)
        return false;
    if (!vec_equal(segment[-1].to, segment->to))
        return true;
    if (segment->kind == SEGMENT_CUBIC && !vec_equal(segment->control[1], segment->to))
        return true;
    return (segment->kind == SEGMENT_CUBIC || segment->kind == SEGMENT_QUADRATIC) &&
           !vec_equal(segment->control[0], segment->to);
}

Path path_subpath(const Path *path, size_t start)
{
    size_t end = start + 1;

    while (end < path->count && path->items[end].kind != SEGMENT_MOVE)
        end++;
    return (Path){path->items + start, end - start, end - start};
}

/* Whether a segment may leave a box that holds both of its ends. */
static bool may_bulge(const Segment *segment, Box box)
{
    if (segment->kind == SEGMENT_CUBIC && !box_contains_point(box, segment->control[1]))
        return true;
    if (segment->kind == SEGMENT_CUBIC || segment->kind == SEGMENT_QUADRATIC)
        return !box_contains_point(box, segment->control[0]);
    return segment->kind == SEGMENT_ARC;
}

Box path_bounds(const Path *path)
{
    Box box = BOX_EMPTY;

    /* With all the ends in the box first, few curves need solving. */
    ARRAY_EACH (segment, path) {
        if (segment->kind != SEGMENT_MOVE)
            box = box_add_point(box_add_point(box, segment[-1].to), segment->to);
    }
    for (size_t i = 0; i < path->count; i++) {
        if (may_bulge(&path->items[i], box)) {
            Curve curve = path_curve(path, i);

            box = box_union(box, curve_bounds(&curve));
        }
    }
    return box;
}

/* +1 or -1 if a part of the curve that only falls or only rises passes to the right of `point`. */
static int monotonic_winding(const Curve *curve, double t0, double t1, Vec point)
{
    bool starts_above = curve_point(curve, t0).y <= point.y;

    if (starts_above == (curve_point(curve, t1).y <= point.y))
        return 0;
    for (int i = 0; i < CROSSING_BISECTIONS; i++) {
        double middle = (t0 + t1) / 2;

        if ((curve_point(curve, middle).y <= point.y) == starts_above)
            t0 = middle;
        else
            t1 = middle;
    }
    if (!(curve_point(curve, t0).x > point.x))
        return 0;
    return starts_above ? 1 : -1;
}

static int curve_winding(const Curve *curve, Vec point)
{
    double t[CURVE_MAX_EXTREMA + 2] = {0};
    size_t parts = curve_extrema(curve, t + 1) + 1;
    int winding = 0;

    t[parts] = 1;
    for (size_t i = 0; i < parts; i++)
        winding += monotonic_winding(curve, t[i], t[i + 1], point);
    return winding;
}

bool path_contains(const Path *path, Vec point, bool even_odd)
{
    long winding = 0;

    for (size_t start = 0; start < path->count;) {
        Path subpath = path_subpath(path, start);
        Curve closing = {.from = ARRAY_LAST(&subpath).to, .to = subpath.items[0].to};

        for (size_t i = 1; i < subpath.count; i++) {
            Curve curve = path_curve(&subpath, i);

            winding += curve_winding(&curve, point);
        }
        winding += curve_winding(&closing, point);
        start += subpath.count;
    }
    return even_odd ? winding % 2 != 0 : winding != 0;
}

/* A cubic strays from an arc of `turn` radians by the radius times turn^6 / 55296, at most a
 * hundredth more up to a quarter turn. */
static size_t count_arc_cubics(const Arc *arc, double tolerance)
{
    double allowed = 54000 * tolerance / greater(arc->radii.x, arc->radii.y);
    double turn = allowed > 15.1 ? M_PI_2 : lesser(cbrt(sqrt(allowed)), M_PI_2);

    return (size_t)clamp(ceil(fabs(arc->sweep) / turn - 1e-9), 1, SEGMENT_MAX_CUBICS);
}

size_t segment_to_cubics(Vec from, const Segment *segment, double tolerance,
                         CubicPiece pieces[SEGMENT_MAX_CUBICS])
{
    Curve curve = segment_curve(from, segment);

    if (curve.kind != CURVE_ARC) {
        pieces[0] = (CubicPiece){curve.control[0], curve.control[1], curve.to};
        return 1;
    }

    size_t count = count_arc_cubics(&curve.arc, tolerance);
    double turn = curve.arc.sweep / (double)count;
    double handle = 4.0 / 3 * tan(turn / 4);
    Vec leaving = vec_scale(arc_tangent_at(&curve.arc, curve.arc.start), handle);

    for (size_t i = 0; i < count; i++) {
        double done = (double)(i + 1);
        Vec to = curve_point(&curve, done / (double)count);
        Vec arriving = vec_scale(arc_tangent_at(&curve.arc, curve.arc.start + done * turn), handle);

        pieces[i] = (CubicPiece){vec_add(from, leaving), vec_sub(to, arriving), to};
        from = to;
        leaving = arriving;
    }
    return count;
}
