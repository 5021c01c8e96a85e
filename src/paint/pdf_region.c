/* Cairo keeps a region of what a PDF's page or group covers, and adds each object's box to it in
 * time that grows with the region's pieces. Drawing one large box first keeps it in one piece.
 *
 * Cairo 1.16 applies a recording's matrix to its box twice, which scatters the boxes of repeated
 * symbols far beyond the page. So the large box is a magnified recording's too. */
#include "paint/painter.h"

enum { MANY_OBJECTS = 1000, MAGNIFICATION = 32, LONGEST_DIAGONAL = 100000 };

void painter_prepare_for(const Painter *painter, uint64_t objects)
{
    Box area = painter->visible;

    if (objects <= MANY_OBJECTS || vec_length(box_size(area)) > LONGEST_DIAGONAL ||
        cairo_surface_get_type(cairo_get_target(painter->cr)) != CAIRO_SURFACE_TYPE_PDF)
        return;

    Vec shift =
        vec_scale(vec_lerp(box_origin(area), vec(area.x1, area.y1), 0.5), 1 - MAGNIFICATION);
    Matrix to_device = {MAGNIFICATION, 0, 0, MAGNIFICATION, shift.x, shift.y};
    Matrix to_recording = matrix_inverse(&to_device);
    Box corners = box_transform(box_grow(area, 2), &to_recording);
    Painter recorder = painter_on_recording(painter, box_round_out(corners), to_recording);
    const double speck = 0.01;

    /* Two specks just off opposite corners have the box, and paint nothing. */
    cairo_set_source_rgb(recorder.cr, 1, 1, 1);
    cairo_rectangle(recorder.cr, corners.x0, corners.y0, speck, speck);
    cairo_rectangle(recorder.cr, corners.x1, corners.y1, -speck, -speck);
    cairo_fill(recorder.cr);
    if (painter_take_source(
            painter, cairo_pattern_create_for_surface(cairo_get_target(recorder.cr)), to_device))
        cairo_paint(painter->cr);
}
