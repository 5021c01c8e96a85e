#include "stroke/spine.h"

/* A stray handle is this short beside the stroke's width and beside the next leg of its curve,
 * and its direction differs from that leg's by more than the angle with this cosine. */
static const double SHARE_OF_WIDTH = 1.0 / 16, SHARE_OF_LEG = 0.003, ALIGNED = 0.98;

static bool is_stray(Vec end, Vec control, Vec next, const StrokeStyle *style)
{
    Vec handle = vec_sub(control, end), leg = vec_sub(next, end);
    double longest = style->width * SHARE_OF_WIDTH;

    if (vec_is_zero(handle) || !(vec_dot(handle, handle) < longest * longest))
        return false;
    return vec_length(handle) < vec_length(leg) * SHARE_OF_LEG &&
           vec_dot(vec_unit(handle), vec_unit(leg)) < ALIGNED;
}

bool stroke_ignores_a_handle(const Segment *segment, const StrokeStyle *style)
{
    return segment->kind == SEGMENT_CUBIC &&
           (is_stray(segment[-1].to, segment->control[0], segment->control[1], style) ||
            is_stray(segment->to, segment->control[1], segment->control[0], style));
}

bool stroke_next_curve(const Path *subpath, const StrokeStyle *style, size_t *index, Curve *curve)
{
    do {
        if (++*index >= subpath->count)
            return false;
    } while (!path_segment_has_length(subpath, *index));
    *curve = path_curve(subpath, *index);
    if (subpath->items[*index].kind != SEGMENT_CUBIC)
        return true;
    if (is_stray(curve->from, curve->control[0], curve->control[1], style))
        curve->control[0] = curve->from;
    if (is_stray(curve->to, curve->control[1], curve->control[0], style))
        curve->control[1] = curve->to;
    return true;
}
