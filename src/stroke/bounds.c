/* What can be known about a stroke without building it. */
#include "stroke/join.h"
#include "stroke/spine.h"

enum { CURVATURE_SAMPLES = 16 };

static Box box_around(Vec point, double radius)
{
    return box_grow((Box){point.x, point.y, point.x, point.y}, radius);
}

static Box add_cross_section(Box box, const Curve *curve, double t, double half_width)
{
    Vec point = curve_point(curve, t);
    Vec offset = vec_scale(vec_perpendicular(curve_direction(curve, t)), half_width);

    return box_add_point(box_add_point(box, vec_add(point, offset)), vec_sub(point, offset));
}

/* Whether the stroke's inner edge stays well clear of folding over itself. */
static bool bends_gently(const Curve *curve, double half_width)
{
    for (int i = 0; i <= CURVATURE_SAMPLES; i++) {
        if (!(fabs(curve_curvature(curve, (double)i / CURVATURE_SAMPLES)) * half_width < 0.5))
            return false;
    }
    return true;
}

/* An edge that does not fold turns back where its curve does. That is worth checking only at the
 * ends of a subpath; elsewhere the neighbours fill the rounder box anyway. */
static Box add_body(Box box, const Curve *curve, double half_width, bool is_end)
{
    if (box_contains(box, box_grow(curve_hull(curve, 0, 1), half_width)))
        return box;
    if (!curve_is_uniform(curve) && !(is_end && bends_gently(curve, half_width)))
        return box_union(box, box_grow(curve_bounds(curve), half_width));

    double t[CURVE_MAX_EXTREMA];
    size_t count = curve_extrema(curve, t);

    for (size_t i = 0; i < count; i++)
        box = add_cross_section(box, curve, t[i], half_width);
    return add_cross_section(add_cross_section(box, curve, 0, half_width), curve, 1, half_width);
}

static Box add_tip(Box box, Tip tip)
{
    for (int i = 0; i < 2; i++) {
        Curve edge = extension_curve(&tip.extensions[i]);

        box = box_union(box, curve_bounds(&edge));
    }
    return box;
}

static Box add_join(Box box, const Curve *before, const Curve *after, const StrokeStyle *style,
                    double reach)
{
    if (box_contains(box, box_around(after->from, reach)))
        return box;

    Corner corner = corner_between(before, after);

    return add_tip(box, join_tip(&corner, style));
}

static Box add_caps(Box box, Vec start, Vec leaving, Vec end, Vec arriving,
                    const StrokeStyle *style)
{
    if (style->cap == CAP_BUTT)
        return box;
    box = add_tip(box, cap_tip(start, vec_scale(leaving, -1), style->cap, style->width));
    return add_tip(box, cap_tip(end, arriving, style->cap, style->width));
}

static Box add_subpath(Box box, const Path *subpath, const StrokeStyle *style)
{
    bool closed = ARRAY_LAST(subpath).closes;
    size_t index = 0;
    Curve first, next;

    if (!stroke_next_curve(subpath, style, &index, &first)) {
        Vec point = subpath->items[0].to;

        return subpath->count > 1 ? add_caps(box, point, vec(1, 0), point, vec(1, 0), style) : box;
    }

    Curve curve = first;
    double reach = stroke_reach(style);

    for (bool is_first = true; stroke_next_curve(subpath, style, &index, &next); is_first = false) {
        box = add_body(box, &curve, style->width / 2, is_first && !closed);
        box = add_join(box, &curve, &next, style, reach);
        curve = next;
    }
    box = add_body(box, &curve, style->width / 2, !closed);
    if (closed)
        return add_join(box, &curve, &first, style, reach);
    return add_caps(box, first.from, curve_direction(&first, 0), curve.to,
                    curve_direction(&curve, 1), style);
}

Box stroke_bounds(const Path *path, const StrokeStyle *style)
{
    Box box = BOX_EMPTY;

    for (size_t start = 0; start < path->count;) {
        Path subpath = path_subpath(path, start);

        box = add_subpath(box, &subpath, style);
        start += subpath.count;
    }

    /* The cap of a dash can stick out of the solid stroke. */
    if (style->dashes.count && style->cap != CAP_BUTT) {
        double reach = style->width / 2 * (style->cap == CAP_SQUARE ? M_SQRT2 : 1);

        box = box_union(box, box_grow(path_bounds(path), reach));
    }
    return box;
}

bool stroke_needs_outline(const Path *path, const StrokeStyle *style)
{
    if (style->join == JOIN_ARCS || style->join == JOIN_MITER_CLIP)
        return true;
    ARRAY_EACH (segment, path) {
        if (stroke_ignores_a_handle(segment, style))
            return true;
    }
    for (size_t start = 0; style->cap == CAP_SQUARE && start < path->count;) {
        Path subpath = path_subpath(path, start);
        size_t index = 0;
        Curve curve;

        if (subpath.count > 1 && !stroke_next_curve(&subpath, style, &index, &curve))
            return true;
        start += subpath.count;
    }
    return false;
}
