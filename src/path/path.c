/* Building paths. */
#include "path/path.h"

/* Points this close, for the size of their coordinates, differ only by rounding. */
static const double SAME_POINT = 1e-12;

static Vec current_point(const Path *path)
{
    return path->count ? ARRAY_LAST(path).to : vec(0, 0);
}

/* Returns a new segment, after the move that it needs if no subpath is open. */
static Segment *add_segment(Arena *arena, Path *path, SegmentKind kind, Vec to)
{
    if (kind != SEGMENT_MOVE && (path->count == 0 || ARRAY_LAST(path).closes))
        add_segment(arena, path, SEGMENT_MOVE, current_point(path))->is_implied = true;
    ARRAY_RESERVE(arena, path, 1);

    Segment *segment = &path->items[path->count++];

    *segment = (Segment){.kind = kind, .to = to};
    return segment;
}

void path_move_to(Arena *arena, Path *path, Vec to)
{
    add_segment(arena, path, SEGMENT_MOVE, to);
}

void path_line_to(Arena *arena, Path *path, Vec to)
{
    add_segment(arena, path, SEGMENT_LINE, to);
}

void path_quadratic_to(Arena *arena, Path *path, Vec control, Vec to)
{
    add_segment(arena, path, SEGMENT_QUADRATIC, to)->control[0] = control;
}

void path_cubic_to(Arena *arena, Path *path, Vec control1, Vec control2, Vec to)
{
    Segment *segment = add_segment(arena, path, SEGMENT_CUBIC, to);

    segment->control[0] = control1;
    segment->control[1] = control2;
}

/* Makes the radii reach, or turns the arc into a line if they cannot. */
static void correct_arc(Vec from, Segment *arc)
{
    Vec chord = vec_sub(arc->to, from);

    if (arc->radii.x > 0 && arc->radii.y > 0)
        arc->radii = arc_radii_to_reach(chord, arc->radii, segment_axis(arc));
    if (!(arc->radii.x > 0 && arc->radii.y > 0) || !vec_is_finite(arc->radii) || vec_is_zero(chord))
        *arc = (Segment){.kind = SEGMENT_LINE, .closes = arc->closes, .to = arc->to};
}

void path_arc_to(Arena *arena, Path *path, Vec radii, double rotation, bool large_arc, bool sweep,
                 Vec to)
{
    Vec from = current_point(path);

    if (vec_equal(from, to))
        return;

    Segment *arc = add_segment(arena, path, SEGMENT_ARC, to);

    arc->radii = vec(fabs(radii.x), fabs(radii.y));
    arc->rotation = fmod(rotation, 360);
    arc->large_arc = large_arc;
    arc->sweep = sweep;
    correct_arc(from, arc);
}

/* Relative commands that lead back to the start miss it by rounding. The speck of a closing line
 * would point anywhere, and its joins and markers with it. */
static void snap_to_start(Segment *last, Vec start)
{
    Vec from = last[-1].to;
    double noise = SAME_POINT * (vec_length(start) + vec_length(from));

    if (vec_length(vec_sub(last->to, start)) <= noise && vec_length(vec_sub(from, start)) > noise)
        last->to = start;
}

void path_close(Arena *arena, Path *path)
{
    if (path->count == 0 || ARRAY_LAST(path).closes)
        return;

    Segment *last = &ARRAY_LAST(path);
    const Segment *move = last;

    while (move->kind != SEGMENT_MOVE)
        move--;
    if (move != last)
        snap_to_start(last, move->to);
    add_segment(arena, path, SEGMENT_CLOSE, move->to)->closes = true;
}

static void transform_arc(Vec from, Segment *arc, const Matrix *transform)
{
    Vec axis = segment_axis(arc);

    ellipse_transform(&arc->radii, &axis, transform);
    arc->rotation = degrees(vec_angle(axis));
    arc->sweep ^= matrix_determinant(transform) < 0;
    correct_arc(from, arc);
}

void path_append(Arena *arena, Path *path, const Path *source, const Matrix *transform)
{
    ARRAY_RESERVE(arena, path, source->count);
    ARRAY_EACH (original, source) {
        Segment segment = *original;

        segment.to = matrix_apply(transform, segment.to);
        if (segment.kind == SEGMENT_QUADRATIC || segment.kind == SEGMENT_CUBIC)
            segment.control[0] = matrix_apply(transform, segment.control[0]);
        if (segment.kind == SEGMENT_CUBIC)
            segment.control[1] = matrix_apply(transform, segment.control[1]);
        if (segment.kind == SEGMENT_ARC)
            transform_arc(current_point(path), &segment, transform);
        path->items[path->count++] = segment;
    }
}
