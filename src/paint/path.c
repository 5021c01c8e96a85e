/* The one gate between our geometry and Cairo's. Cairo's coordinates are 24.8 fixed point, and its
 * rasteriser goes wrong long before they overflow, so whatever lies far outside the visible part
 * is folded onto a frame around it. That changes no winding number inside. */
#include "paint/painter.h"

static const double SAFE_MARGIN = 8192; /* device units beyond the visible that Cairo can take */
static const double FRAME_MARGIN = 4;
static const double ARC_TOLERANCE = 0.01;

/* In the units of BURIN_LIMIT_PAINT_WORK: an edge costs for each row that it crosses. */
static const double SEGMENT_COST = 100, ROW_COST = 40;

enum { MAX_HALVINGS = 48 };

typedef struct {
    cairo_t *cr;
    Job *job;
    Box frame;
    bool folds;
    Vec start, at; /* in device space, before folding */
    double rows;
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
    pen->rows += fabs(folded(pen, to).y - folded(pen, from).y);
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

static void add_curve(Pen *pen, const Segment *segment, const Matrix *m, double tolerance)
{
    CubicPiece pieces[SEGMENT_MAX_CUBICS];
    size_t count = segment_to_cubics(segment[-1].to, segment, tolerance, pieces);

    for (size_t i = 0; i < count; i++)
        cubic_to(pen, matrix_apply(m, pieces[i].control1), matrix_apply(m, pieces[i].control2),
                 matrix_apply(m, pieces[i].to), 0);
}

void painter_add_path(const Painter *painter, const Path *path, Box bounds)
{
    const Matrix *m = &painter->transform;
    double tolerance = ARC_TOLERANCE / (matrix_max_scale(m) * painter->pixel_scale);
    Pen pen = {.cr = painter->cr,
               .job = painter->scratch->job,
               .frame = box_grow(painter->visible, FRAME_MARGIN),
               .folds = !painter_is_in_range(painter, box_transform(bounds, m))};

    job_spend(pen.job, BURIN_LIMIT_PAINT_WORK, job_amount(SEGMENT_COST * (double)path->count));
    ARRAY_EACH (segment, path) {
        if (segment->kind == SEGMENT_MOVE)
            move_to(&pen, matrix_apply(m, segment->to));
        else if (segment->kind == SEGMENT_LINE)
            line_to(&pen, matrix_apply(m, segment->to));
        else if (segment->kind != SEGMENT_CLOSE)
            add_curve(&pen, segment, m, tolerance);
        if (segment->closes) {
            end_subpath(&pen);
            cairo_close_path(pen.cr);
        }
    }
    end_subpath(&pen);
    if (!painter->is_vector)
        job_spend(pen.job, BURIN_LIMIT_PAINT_WORK, job_amount(ROW_COST * pen.rows));
}
