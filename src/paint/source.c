/* Paints as Cairo sources. Gradients are handed over in units like the device's, as Cairo and
 * pixman keep their coordinates in fixed point. */
#include "paint/painter.h"

/* In the units of BURIN_LIMIT_PAINT_WORK. Cairo files each stop in time that grows with their
 * number. */
static const double SOLID_COST = 0.25, GRADIENT_COST = 8;

static const cairo_extend_t EXTENDS[] = {[SPREAD_PAD] = CAIRO_EXTEND_PAD,
                                         [SPREAD_REFLECT] = CAIRO_EXTEND_REFLECT,
                                         [SPREAD_REPEAT] = CAIRO_EXTEND_REPEAT};

/* pixman has 16 bits on each side of the point, and Cairo gives up on a matrix that does not fit.
 */
static bool pixman_can_follow(const Painter *painter, const Matrix *from_device)
{
    const double most = 16000;

    return matrix_is_invertible(from_device) &&
           (painter->is_vector || matrix_max_scale(from_device) < most);
}

bool painter_take_source(const Painter *painter, cairo_pattern_t *pattern, Matrix to_device)
{
    Matrix from_device = matrix_inverse(&to_device);
    cairo_matrix_t matrix = matrix_to_cairo(from_device);
    bool is_usable = pixman_can_follow(painter, &from_device);

    if (is_usable) {
        cairo_pattern_set_matrix(pattern, &matrix);
        cairo_set_source(painter->cr, pattern);
    }
    cairo_pattern_destroy(pattern);
    return is_usable;
}

/* Under any affine map a linear gradient is still one, so it needs no matrix. It is slid along its
 * bands to pass through the middle of `area`. */
static cairo_pattern_t *linear_pattern(const Gradient *gradient, Matrix *to_device, Box area)
{
    Vec along = vec_sub(gradient->end, gradient->start);
    Vec band = vec_unit(matrix_apply_vector(to_device, vec_perpendicular(along)));
    Vec across = vec_perpendicular(band);
    Vec middle = box_centre(area);
    double from = vec_dot(vec_sub(matrix_apply(to_device, gradient->start), middle), across);
    double length = vec_dot(matrix_apply_vector(to_device, along), across);

    *to_device = matrix_translation(vec(round(middle.x), round(middle.y)));

    Vec start =
        vec_add(vec(middle.x - to_device->e, middle.y - to_device->f), vec_scale(across, from));
    Vec end = vec_add(start, vec_scale(across, length));

    if (!vec_is_finite(start) || !vec_is_finite(end))
        return NULL;
    return cairo_pattern_create_linear(start.x, start.y, end.x, end.y);
}

static cairo_pattern_t *radial_pattern(const Gradient *gradient, Matrix *to_device)
{
    double scale = sqrt(fabs(matrix_determinant(to_device)));
    Vec focus = vec_scale(vec_sub(gradient->start, gradient->end), scale);
    Vec radii = vec_scale(vec(gradient->start_radius, gradient->end_radius), scale);

    *to_device = matrix_multiply(
        *to_device, (Matrix){1 / scale, 0, 0, 1 / scale, gradient->end.x, gradient->end.y});
    if (!vec_is_finite(focus) || !vec_is_finite(radii))
        return NULL;
    return cairo_pattern_create_radial(focus.x, focus.y, radii.x, 0, 0, radii.y);
}

static void add_stop(cairo_pattern_t *pattern, double offset, Color color, double opacity)
{
    cairo_pattern_add_color_stop_rgba(pattern, offset, color.red, color.green, color.blue,
                                      color.alpha * opacity);
}

/* The end colours are spelt out at 0 and 1, as Cairo would mix them across the seam of a repeat.
 * In a PDF, stops at one offset are set a little apart, as readers lose a step at either end. */
static void add_stops(const Painter *painter, cairo_pattern_t *pattern, const GradientStops *stops,
                      double opacity)
{
    double spacing = painter->is_vector ? lesser(1e-4, 1e-3 / (double)stops->count) : 0;
    double room = 1 - spacing * (double)(stops->count + 1);

    add_stop(pattern, 0, stops->items[0].color, opacity);
    for (size_t i = 0; i < stops->count; i++)
        add_stop(pattern, clamp(stops->items[i].offset, 0, 1) * room + spacing * (double)(i + 1),
                 stops->items[i].color, opacity);
    add_stop(pattern, 1, ARRAY_LAST(stops).color, opacity);
}

static bool set_gradient_source(const Painter *painter, const Gradient *gradient, Matrix to_device,
                                Box area, double opacity)
{
    double stop_count = (double)gradient->stops.count;

    painter_charge(painter, 2 * sizeof(GradientStop) * gradient->stops.count);
    painter_spend(painter, area, GRADIENT_COST + stop_count / 16);
    job_spend(painter->scratch->job, BURIN_LIMIT_PAINT_WORK, job_amount(stop_count * stop_count));

    cairo_pattern_t *pattern = gradient->is_radial ? radial_pattern(gradient, &to_device)
                                                   : linear_pattern(gradient, &to_device, area);

    if (!pattern)
        return false;
    add_stops(painter, pattern, &gradient->stops, opacity);
    cairo_pattern_set_extend(pattern, EXTENDS[gradient->spread]);
    return painter_take_source(painter, pattern, to_device);
}

bool painter_set_source(const Painter *painter, const Paint *paint, Box bounds)
{
    Box area = painter_visible_part(painter, bounds);
    Color color = paint->color;
    Painter server;

    if (color.alpha == 0 || !box_has_area(area))
        return false;
    if (!paint->gradient && !paint->pattern) {
        painter_spend(painter, area, SOLID_COST);
        cairo_set_source_rgba(painter->cr, color.red, color.green, color.blue, color.alpha);
        return true;
    }
    if (!painter_enter(painter, paint->transform, &server))
        return false;
    return paint->gradient
               ? set_gradient_source(painter, paint->gradient, server.transform, area, color.alpha)
               : painter_set_pattern_source(painter, paint, bounds);
}
