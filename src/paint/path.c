/* The one gate between our geometry and Cairo's. Cairo's coordinates are 24.8 fixed point, and its
 * rasteriser goes wrong long before they overflow, so whatever lies far outside the visible part
 * is folded onto a frame around it. That changes no winding number inside. */
#include "paint/painter.h"

static const double SAFE_MARGIN = 8192; /* device units beyond the visible that Cairo can take */
static const double FRAME_MARGIN = 4;
static const double ARC_TOLERANCE = 0.01;

/* In the units of BURIN_LIMIT_PAINT_WORK: an edge costs for each row that it crosses, and for each
 * other edge that it has to be sorted past. */
static const double SEGMENT_COST = 100, ROW_COST = 40, CROSSING_COST = 20;

enum { MAX_HALVINGS = 48, RECORDED_SEGMENT_BYTES = 32, CULLING_COST = 8 };

typedef struct {
    cairo_t *cr;
    Job *job;
    const Matrix *transform;
    double tolerance; /* in user space */
    Box frame;
    bool folds;
    Vec start, at;        /* in device space, before folding */
    double rows, columns; /* that its edges cross */
    size_t segments;
} Pen;

bool painter_is_in_range(const Painter *painter, Box box)
{
    return box_contains(box_grow(painter->visible, SAFE_MARGIN), box);
}

static Vec folded(const Pen *pen, Vec point)
{
    return vec(clamp(point.x, pen->frame.x0, pen->frame.x1),
               clamp(point.y, pen->frame.y0, pen->frame.y1));
}

static void count_rows(Pen *pen, Vec from, Vec to)
{
    Vec span = vec_sub(folded(pen, to), folded(pen, from));

    pen->rows += fabs(span.y);
    pen->columns += span.y != 0 ? fabs(span.x) : 0;
}

typedef struct {
    double t;
    Vec point;
} Crossing;

/* Where the line crosses those of the frame's sides, in order. */
static size_t find_crossings(const Pen *pen, Vec from, Vec to, Crossing crossings[4])
{
    const double sides[] = {pen->frame.x0, pen->frame.x1, pen->frame.y0, pen->frame.y1};
    size_t count = 0;

    for (int i = 0; i < 4; i++) {
        double t =
            i < 2 ? (sides[i] - from.x) / (to.x - from.x) : (sides[i] - from.y) / (to.y - from.y);
        Vec point = vec_lerp(from, to, t);
        size_t place = count;

        if (!(t > 0 && t <= 1))
            continue;
        *(i < 2 ? &point.x : &point.y) = sides[i];
        for (count++; place > 0 && crossings[place - 1].t > t; place--)
            crossings[place] = crossings[place - 1];
        crossings[place] = (Crossing){t, point};
    }
    return count;
}

static void line_to(Pen *pen, Vec to)
{
    Vec from = pen->at;

    count_rows(pen, from, to);
    pen->at = to;
    if (pen->folds) {
        Crossing crossings[4];
        size_t count = find_crossings(pen, from, to, crossings);

        for (size_t i = 0; i < count; i++) {
            Vec point = folded(pen, crossings[i].point);

            cairo_line_to(pen->cr, point.x, point.y);
        }
        to = folded(pen, to);
    }
    cairo_line_to(pen->cr, to.x, to.y);
}

static void cubic_to(Pen *pen, Vec control1, Vec control2, Vec to, int halvings)
{
    Box hull = box_add_point(box_add_point(box_add_point(BOX_EMPTY, pen->at), control1), control2);

    hull = box_add_point(hull, to);
    if (!pen->folds || box_contains(pen->frame, hull)) {
        count_rows(pen, pen->at, control1);
        count_rows(pen, control2, to);
        count_rows(pen, control1, control2);
        cairo_curve_to(pen->cr, control1.x, control1.y, control2.x, control2.y, to.x, to.y);
        pen->at = to;
        return;
    }

    /* What is too small to reach from the frame into view may as well be straight. */
    if (!box_overlaps(pen->frame, hull) || halvings == MAX_HALVINGS ||
        !(box_width(hull) + box_height(hull) > FRAME_MARGIN / 2) ||
        !vec_is_finite(box_size(hull))) {
        line_to(pen, to);
        return;
    }

    Vec first = vec_lerp(pen->at, control1, 0.5), last = vec_lerp(control2, to, 0.5);
    Vec between = vec_lerp(control1, control2, 0.5);
    Vec before = vec_lerp(first, between, 0.5), after = vec_lerp(between, last, 0.5);

    job_spend(pen->job, BURIN_LIMIT_PAINT_WORK, job_amount(SEGMENT_COST));
    cubic_to(pen, first, before, vec_lerp(before, after, 0.5), halvings + 1);
    cubic_to(pen, after, last, to, halvings + 1);
}

/* Filling closes each subpath with a straight line, which must be folded like any other. */
static void end_subpath(Pen *pen)
{
    if (pen->folds && !vec_equal(pen->at, pen->start))
        line_to(pen, pen->start);
}

static void move_to(Pen *pen, Vec to)
{
    end_subpath(pen);
    pen->start = pen->at = to;
    to = pen->folds ? folded(pen, to) : to;
    cairo_move_to(pen->cr, to.x, to.y);
}

static void add_segment(Pen *pen, const Segment *segment)
{
    const Matrix *m = pen->transform;
    CubicPiece pieces[SEGMENT_MAX_CUBICS];

    if (segment->kind == SEGMENT_MOVE) {
        move_to(pen, matrix_apply(m, segment->to));
    } else if (segment->kind == SEGMENT_LINE) {
        line_to(pen, matrix_apply(m, segment->to));
    } else if (segment->kind != SEGMENT_CLOSE) {
        size_t count = segment_to_cubics(segment[-1].to, segment, pen->tolerance, pieces);

        for (size_t i = 0; i < count; i++)
            cubic_to(pen, matrix_apply(m, pieces[i].control1), matrix_apply(m, pieces[i].control2),
                     matrix_apply(m, pieces[i].to), 0);
    }
    pen->segments++;
}

static Pen pen_start(const Painter *painter)
{
    return (Pen){.cr = painter->cr,
                 .job = painter->scratch->job,
                 .transform = &painter->transform,
                 .tolerance =
                     ARC_TOLERANCE / (matrix_max_scale(&painter->transform) * painter->pixel_scale),
                 .frame = box_grow(painter->visible, FRAME_MARGIN)};
}

/* Charges for rasterising, which has not begun yet and cannot be stopped once it has. */
static void pen_finish(const Pen *pen, const Painter *painter)
{
    double edges_to_a_row = pen->rows / box_height(pen->frame);
    double crossings = edges_to_a_row * pen->columns / box_width(pen->frame);
    double rows = painter->is_vector ? 0 : ROW_COST * pen->rows + CROSSING_COST * crossings;

    job_spend(pen->job, BURIN_LIMIT_PAINT_WORK,
              job_amount(SEGMENT_COST * (double)pen->segments + rows));
    painter_charge(painter, RECORDED_SEGMENT_BYTES * pen->segments);
}

void painter_add_path(const Painter *painter, const Path *path, Box bounds)
{
    Pen pen = pen_start(painter);

    pen.folds = !painter_is_in_range(painter, box_transform(bounds, pen.transform));
    ARRAY_EACH (segment, path) {
        add_segment(&pen, segment);
        if (segment->closes) {
            end_subpath(&pen);
            cairo_close_path(pen.cr);
        }
    }
    end_subpath(&pen);
    pen_finish(&pen, painter);
}

static bool may_show(const Segment *segment, Box near)
{
    Box hull = box_add_point(box_add_point(BOX_EMPTY, segment[-1].to), segment->to);

    if (segment->kind == SEGMENT_CUBIC)
        hull = box_add_point(box_add_point(hull, segment->control[0]), segment->control[1]);
    else if (segment->kind == SEGMENT_QUADRATIC)
        hull = box_add_point(hull, segment->control[0]);
    return segment->kind == SEGMENT_ARC || box_overlaps(hull, near);
}

/* Where it is broken off, its caps are out of sight too. */
static void add_visible_parts(Pen *pen, const Path *subpath, Box near)
{
    bool is_down = false;

    for (size_t i = 1; i < subpath->count; i++) {
        const Segment *segment = &subpath->items[i];
        bool shows = may_show(segment, near);

        if (shows && !is_down)
            move_to(pen, matrix_apply(pen->transform, segment[-1].to));
        if (shows && segment->kind == SEGMENT_CLOSE)
            line_to(pen, matrix_apply(pen->transform, segment->to));
        else if (shows)
            add_segment(pen, segment);
        is_down = shows;
    }
}

void painter_add_stroked_path(const Painter *painter, const Path *path, double reach)
{
    Matrix to_user = matrix_inverse(&painter->transform);
    Box near = box_transform(box_grow(painter->visible, reach + 1), &to_user);
    Pen pen = pen_start(painter);

    job_spend(pen.job, BURIN_LIMIT_PAINT_WORK, CULLING_COST * path->count);
    for (size_t start = 0; start < path->count;) {
        Path subpath = path_subpath(path, start);

        /* The join that closes it needs both its ends. */
        if (ARRAY_LAST(&subpath).closes && box_contains_point(near, subpath.items[0].to)) {
            ARRAY_EACH (segment, &subpath)
                add_segment(&pen, segment);
            cairo_close_path(pen.cr);
        } else {
            add_visible_parts(&pen, &subpath, near);
        }
        start += subpath.count;
    }

    /* A stroke has two sides. */
    pen.rows *= 2;
    pen.columns *= 2;
    pen.segments *= 2;
    pen_finish(&pen, painter);
}
