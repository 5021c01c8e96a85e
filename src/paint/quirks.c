#include "paint/quirks.h"

enum {
    MANY_OBJECTS = 1000,
    MAGNIFICATION = 32,
    LONGEST_DIAGONAL = 100000, /* magnified, it must fit Cairo's fixed point */
    SPECK_DISTANCE = 2,

    /* Tools repeat corners, and Cairo merges what lies in line. */
    MOST_RECTANGLE_SEGMENTS = 16,
};

/* To Cairo this covers `box`, yet all its ink is at two opposite corners. */
static void fill_specks(cairo_t *cr, Box box)
{
    const double side = 0.01;

    cairo_save(cr);
    cairo_set_operator(cr, CAIRO_OPERATOR_OVER);
    cairo_set_source_rgb(cr, 1, 1, 1);
    cairo_rectangle(cr, box.x0, box.y0, side, side);
    cairo_rectangle(cr, box.x1, box.y1, -side, -side);
    cairo_fill(cr);
    cairo_restore(cr);
}

static Box beyond_sight(const Painter *painter)
{
    return box_grow(painter->visible, SPECK_DISTANCE);
}

/* Cairo keeps a region of what a PDF's page or group covers, and adds each object's box to it in
 * time that grows with the region's pieces. One large box keeps it in one piece. Cairo applies a
 * recording's matrix to its box twice, which scatters the boxes of repeated symbols far beyond the
 * page, so the large box is a magnified recording's too. */
void quirks_expect_objects(const Painter *painter, uint64_t objects)
{
    Box area = painter->visible;

    if (!painter_writes(painter, CAIRO_SURFACE_TYPE_PDF) || objects <= MANY_OBJECTS ||
        vec_length(box_size(area)) > LONGEST_DIAGONAL)
        return;

    Vec middle = box_centre(area);
    Vec shift = vec_scale(middle, 1 - MAGNIFICATION);
    Matrix to_device = {MAGNIFICATION, 0, 0, MAGNIFICATION, shift.x, shift.y};
    Matrix to_recording = matrix_inverse(&to_device);
    Box corners = box_transform(beyond_sight(painter), &to_recording);
    Painter recorder = painter_on_recording(painter, box_round_out(corners), to_recording);

    fill_specks(recorder.cr, corners);
    if (painter_take_source(
            painter, cairo_pattern_create_for_surface(cairo_get_target(recorder.cr)), to_device))
        cairo_paint(painter->cr);
}

/* In PostScript, Cairo mixes a translucent colour with white where it sees nothing beneath, and
 * from inside a recording it does not see the page. */
void quirks_begin_recording(const Painter *painter)
{
    if (painter_writes(painter, CAIRO_SURFACE_TYPE_PS))
        fill_specks(painter->cr, beyond_sight(painter));
}

/* A change of clip resets a PDF's blend mode, and Cairo then fails to set the same mode again. */
void quirks_end_blend(const Painter *painter)
{
    if (painter_writes(painter, CAIRO_SURFACE_TYPE_PDF))
        fill_specks(painter->cr, beyond_sight(painter));
}

static bool is_along_an_axis(const Painter *painter, Vec line)
{
    const double rounding = 1.0 / 256;
    Vec v = matrix_apply_vector(&painter->transform, line);

    return (fabs(v.x) < rounding) != (fabs(v.y) < rounding);
}

/* Cairo writes any rectangle as a closed one that runs clockwise from its top left. It does not
 * know one with a side that is a straight curve. */
Path quirks_stroked_path(const Painter *painter, const Path *path, const StrokeStyle *style)
{
    if (!painter->is_vector || path->count < 5 || path->count > MOST_RECTANGLE_SEGMENTS ||
        (style->dashes.count == 0 && ARRAY_LAST(path).closes))
        return *path;

    Path copy = {arena_copy(painter->scratch, path->items, path->count, sizeof(Segment)),
                 path->count, path->count};

    for (Segment *side = copy.items + 1; side < copy.items + copy.count; side++) {
        Vec from = side[-1].to;

        if (side->kind == SEGMENT_LINE && is_along_an_axis(painter, vec_sub(side->to, from))) {
            side->kind = SEGMENT_CUBIC;
            side->control[0] = vec_lerp(from, side->to, 1.0 / 3);
            side->control[1] = vec_lerp(from, side->to, 2.0 / 3);
            break;
        }
    }
    return copy;
}
