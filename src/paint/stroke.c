#include "paint/quirks.h"

#include "path/shapes.h"

static const double OUTLINE_TOLERANCE = 0.1; /* in pixels */

/* Cairo samples 15 rows to the pixel, and drops the thinnest lines altogether. A line thinner than
 * this is drawn this wide, and fainter by as much. */
static const double THINNEST_LINE = 0.5;

/* A dash pattern that repeats within this many pixels is drawn as the tone that it averages to. */
static const double FINEST_DASH_PERIOD = 0.1;

enum { TANGLE_SEGMENTS = 4096, PIECE_SEGMENTS = 128 };

static const cairo_line_cap_t CAPS[] = {[CAP_BUTT] = CAIRO_LINE_CAP_BUTT,
                                        [CAP_ROUND] = CAIRO_LINE_CAP_ROUND,
                                        [CAP_SQUARE] = CAIRO_LINE_CAP_SQUARE};
static const cairo_line_join_t JOINS[] = {[JOIN_MITER] = CAIRO_LINE_JOIN_MITER,
                                          [JOIN_ROUND] = CAIRO_LINE_JOIN_ROUND,
                                          [JOIN_BEVEL] = CAIRO_LINE_JOIN_BEVEL};

static double dash_period(const DashPattern *dashes)
{
    double period = 0;

    for (size_t i = 0; i < dashes->count; i++)
        period += dashes->lengths[i];
    return period;
}

static double dash_coverage(const StrokeStyle *style)
{
    double covered = 0;

    for (size_t i = 0; i < style->dashes.count; i++) {
        double length = style->dashes.lengths[i];

        covered += i % 2 == 0 ? length : style->cap == CAP_BUTT ? 0 : lesser(length, style->width);
    }
    return covered / dash_period(&style->dashes);
}

/* Trades detail that no pixel can show for opacity, which it returns. */
static double simplify(const Painter *painter, StrokeStyle *style, double scale)
{
    double pixels = scale * painter->pixel_scale;
    double opacity = 1;

    if (style->dashes.count && dash_period(&style->dashes) * pixels < FINEST_DASH_PERIOD) {
        opacity = dash_coverage(style);
        style->dashes.count = 0;
    }
    if (!painter->is_vector && style->width * pixels < THINNEST_LINE &&
        cairo_get_antialias(painter->cr) != CAIRO_ANTIALIAS_NONE) {
        opacity *= style->width * pixels / THINNEST_LINE;
        style->width = THINNEST_LINE / pixels;
    }
    return opacity;
}

/* No less than the path's length. */
static double length_estimate(const Path *path)
{
    double length = 0;

    for (size_t i = 1; i < path->count; i++) {
        Curve curve = path_curve(path, i);

        length += 2 * vec_length(box_size(curve_hull(&curve, 0, 1)));
    }
    return length;
}

/* Cairo is given lengths in units about as large as the device's: it misjudges tiny dashes. */
static void set_dashes(const Painter *painter, const Path *path, const DashPattern *dashes,
                       double scale)
{
    double *lengths = ARENA_ARRAY(painter->scratch, double, dashes->count);
    double period = dash_period(dashes);

    for (size_t i = 0; i < dashes->count; i++)
        lengths[i] = dashes->lengths[i] * scale;
    job_spend(painter->scratch->job, BURIN_LIMIT_DASHES,
              job_amount(length_estimate(path) / period * (double)dashes->count / 4));
    cairo_set_dash(painter->cr, lengths, (int)dashes->count,
                   (dashes->offset - period * floor(dashes->offset / period)) * scale);
}

static void stroke_with_cairo(const Painter *painter, const Path *path, Box bounds,
                              const StrokeStyle *style, double scale)
{
    cairo_t *cr = painter->cr;
    const Matrix *m = &painter->transform;
    cairo_matrix_t pen_space = {m->a / scale, m->b / scale, m->c / scale, m->d / scale, 0, 0};

    if (style->dashes.count)
        set_dashes(painter, path, &style->dashes, scale);
    else
        cairo_set_dash(cr, NULL, 0, 0);
    if (painter->is_vector) {
        Path faithful = quirks_stroked_path(painter, path, style);

        painter_add_path(painter, &faithful, bounds);
    } else {
        painter_add_stroked_path(painter, path, stroke_reach(style) * scale);
    }
    cairo_set_matrix(cr, &pen_space);
    cairo_set_line_width(cr, style->width * scale);
    cairo_set_line_cap(cr, CAPS[style->cap]);
    cairo_set_line_join(cr, JOINS[style->join]);
    cairo_set_miter_limit(cr, style->miter_limit);
    cairo_stroke(cr);
    cairo_identity_matrix(cr);
}

static void stroke_as_outline(const Painter *painter, const Path *path, const StrokeStyle *style,
                              double scale)
{
    Matrix to_user = matrix_inverse(&painter->transform);
    Path outline = stroke_outline(painter->scratch, path, style,
                                  OUTLINE_TOLERANCE / (scale * painter->pixel_scale),
                                  box_transform(box_grow(painter->visible, 1), &to_user));

    painter_fill(painter, &outline, path_bounds(&outline), false);
}

static bool has_curves(const Path *path)
{
    ARRAY_EACH (segment, path) {
        if (segment->kind >= SEGMENT_QUADRATIC && segment->kind <= SEGMENT_ARC)
            return true;
    }
    return false;
}

static bool distorts_angles(const Matrix *m)
{
    const double tolerance = 1.001;

    return matrix_max_scale(m) > tolerance * painter_least_scale(m);
}

/* A vector file is better off with a real stroke wherever that comes out right. On a raster our
 * outline is quicker for dashes, while Cairo's leaves holes where a wide stroke bends tightly, and
 * applies the miter limit to the angles in device space. */
static bool suits_cairo(const Painter *painter, const Path *path, Box bounds,
                        const StrokeStyle *style, double scale)
{
    const double longest_period = 1e6, wide = 4;
    Box reach = box_grow(box_transform(bounds, &painter->transform), style->width * scale);

    if (!painter_is_in_range(painter, reach))
        return false;
    if (painter->is_vector)
        return dash_period(&style->dashes) * scale < longest_period;
    if (style->join == JOIN_MITER && distorts_angles(&painter->transform))
        return false;
    return !style->dashes.count && !(style->width * scale > wide && has_curves(path));
}

static void stroke_path(const Painter *painter, const Path *path, Box bounds,
                        const StrokeStyle *style, bool needs_outline)
{
    double scale = matrix_max_scale(&painter->transform);

    if (!needs_outline && suits_cairo(painter, path, bounds, style, scale))
        stroke_with_cairo(painter, path, bounds, style, scale);
    else
        stroke_as_outline(painter, path, style, scale);
}

/* Whether the path goes over the same rows so often that Cairo would take far too long to keep
 * its edges in order, as a plot of a million noisy samples does. */
static bool is_tangled(const Painter *painter, const Path *path, Box bounds)
{
    const double many_passes = 200;
    double rows = 0;

    if (painter->is_vector || path->count < TANGLE_SEGMENTS)
        return false;
    for (size_t i = 1; i < path->count; i++) {
        if (path->items[i].kind != SEGMENT_MOVE)
            rows += fabs(matrix_apply_vector(&painter->transform,
                                             vec_sub(path->items[i].to, path->items[i - 1].to))
                             .y);
    }
    return rows > many_passes * box_height(box_transform(bounds, &painter->transform));
}

/* The segments from `first` on, as an open path. */
static Path piece_of(Arena *scratch, const Path *path, size_t first)
{
    size_t count =
        path->count - first + 1 < PIECE_SEGMENTS ? path->count - first + 1 : PIECE_SEGMENTS;
    Path piece = {arena_copy(scratch, path->items + first - 1, count, sizeof(Segment)), count,
                  count};

    piece.items[0] = (Segment){.kind = SEGMENT_MOVE, .to = piece.items[0].to};
    for (size_t i = 1; i < count && piece.items[i].kind != SEGMENT_MOVE; i++) {
        piece.items[i].closes = false;
        if (piece.items[i].kind == SEGMENT_CLOSE)
            piece.items[i].kind = SEGMENT_LINE;
    }
    return piece;
}

/* The pieces make a mask, so that the paint is still laid on once. Each shares a segment with the
 * one before, for the join. */
static void stroke_in_pieces(const Painter *painter, const Path *path, Box area,
                             const StrokeStyle *style, bool needs_outline)
{
    Capture *capture;
    Painter mask = capture_begin(painter, area, &capture);

    cairo_set_antialias(mask.cr, cairo_get_antialias(painter->cr));
    for (size_t first = 1; first < path->count; first += PIECE_SEGMENTS - 2) {
        ArenaMark mark = arena_mark(painter->scratch);
        Path piece = piece_of(painter->scratch, path, first);
        Box bounds = box_grow(path_bounds(&piece), stroke_reach(style));

        job_spend(painter->scratch->job, BURIN_LIMIT_PAINT_WORK, 16 * piece.count);
        if (box_has_area(painter_visible_part(&mask, bounds)))
            stroke_path(&mask, &piece, bounds, style, needs_outline);
        arena_release(painter->scratch, mark);
    }
    cairo_mask(painter->cr, capture_end(capture));
}

static void clip_out_holes(const Painter *painter, const HoleLayers *holes, Box bounds)
{
    ARRAY_EACH (layer, holes) {
        Box around = box_union(bounds, path_bounds(layer));
        Clip clip = {.even_odd = true,
                     .bounds = box_grow(around, vec_length(box_size(around)) / 16)};
        Painter clipped = *painter;

        path_add_rect(painter->scratch, &clip.path, clip.bounds, vec(0, 0));
        path_append(painter->scratch, &clip.path, layer, &MATRIX_IDENTITY);
        painter_clip(&clipped, &clip);
    }
}

void draw_stroke(const Painter *painter, const Path *path, Box bounds, const Stroke *stroke)
{
    ArenaMark mark = arena_mark(painter->scratch);
    Painter pen = *painter;
    Path pen_path = *path;
    Box pen_bounds = bounds;

    if (stroke->to_host) {
        if (!painter_enter(painter, matrix_inverse(stroke->to_host), &pen))
            return;
        pen_path = (Path){0};
        path_append(painter->scratch, &pen_path, path, stroke->to_host);
        pen_bounds = box_transform(bounds, stroke->to_host);
    }

    double scale = matrix_max_scale(&pen.transform);
    StrokeStyle style = stroke->style;
    Paint paint = *stroke->paint;

    /* Poppler's Cairo back end, which Evince uses, paints some patterned strokes solid. */
    bool needs_outline = stroke->needs_outline || (painter->is_vector && paint.pattern);

    paint.color.alpha *= simplify(painter, &style, scale);
    clip_out_holes(painter, &stroke->holes, bounds);
    if (painter_set_source(painter, &paint, bounds)) {
        if (!style.dashes.count && is_tangled(&pen, &pen_path, pen_bounds))
            stroke_in_pieces(&pen, &pen_path, painter_visible_part(painter, bounds), &style,
                             needs_outline);
        else
            stroke_path(&pen, &pen_path, pen_bounds, &style, needs_outline);
    }
    arena_release(painter->scratch, mark);
}
