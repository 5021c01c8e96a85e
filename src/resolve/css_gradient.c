/* A CSS gradient as paint: its box is the element's bounding box. */
#include "resolve/resolver.h"

/* Places the gradient line along the x axis, and returns its length. */
static double place_line(const CssGradient *css, Box box, Matrix *transform)
{
    Vec size = box_size(box);
    Vec direction = vec_is_zero(css->corner)
                        ? vec_from_degrees(css->angle - 90)
                        : vec_unit(vec(css->corner.x * size.y, css->corner.y * size.x));
    double length = fabs(size.x * direction.x) + fabs(size.y * direction.y);
    Vec centre = vec_add(box_origin(box), vec_scale(size, 0.5));

    *transform = matrix_frame(vec_sub(centre, vec_scale(direction, length / 2)), direction);
    return length;
}

static Vec ending_radii(const CssGradient *css, Box box, Vec centre)
{
    if (css->extent == EXTENT_GIVEN) {
        double x = length_against(css->radii.x, box_width(box));

        return vec(x, css->is_circle ? x : length_against(css->radii.y, box_height(box)));
    }

    bool is_closest = css->extent == EXTENT_CLOSEST_SIDE || css->extent == EXTENT_CLOSEST_CORNER;
    bool to_corner = css->extent >= EXTENT_CLOSEST_CORNER;
    Vec sides = (is_closest ? box_nearest_sides : box_farthest_sides)(box, centre);

    if (!css->is_circle)
        return to_corner ? vec_scale(sides, M_SQRT2) : sides;

    double radius =
        to_corner ? vec_length(sides) : (is_closest ? lesser : greater)(sides.x, sides.y);

    return vec(radius, radius);
}

/* Places a circle about the origin, and returns its radius. */
static double place_ellipse(const CssGradient *css, Box box, Matrix *transform)
{
    const double least_radius = 1e-6;
    Vec centre = box_point(box, css->centre);
    Vec radii = ending_radii(css, box, centre);

    radii = vec(greater(radii.x, least_radius), greater(radii.y, least_radius));
    *transform = (Matrix){1, 0, 0, radii.y / radii.x, centre.x, centre.y};
    return radii.x;
}

/* Positions never go back, and those not given are spread evenly. */
static double *stop_distances(Arena *scratch, const CssGradient *css, double length)
{
    size_t count = css->stops.count, last_placed = 0;
    double *distances = ARENA_ARRAY(scratch, double, count);

    for (size_t i = 0; i < count; i++) {
        const CssStop *stop = &css->stops.items[i];

        if (!stop->has_position && i > 0 && i + 1 < count)
            continue;
        distances[i] = stop->has_position ? length_against(stop->position, length) : i ? length : 0;
        distances[i] = greater(distances[i], distances[last_placed]);
        for (size_t j = last_placed + 1; j < i; j++)
            distances[j] = distances[last_placed] + (distances[i] - distances[last_placed]) *
                                                        (double)(j - last_placed) /
                                                        (double)(i - last_placed);
        last_placed = i;
    }
    return distances;
}

GradientStops css_gradient_stops(const Scope *user, const CssGradient *css, double length)
{
    const double *distances = stop_distances(user->resolver->scratch, css, length);
    StopMixing mixing = {style_is(user->style, PROP_COLOR_INTERPOLATION, "linearRGB"), true, 0.5};
    GradientStops stops = {0};

    for (size_t i = 0; i < css->stops.count; i++) {
        const CssStop *stop = &css->stops.items[i];

        if (stop->is_hint) {
            mixing.midpoint =
                (distances[i] - distances[i - 1]) / (distances[i + 1] - distances[i - 1]);
            continue;
        }
        stops_append(user->resolver->arena, &stops,
                     (GradientStop){distances[i], style_resolve_color(user->style, stop->color)},
                     mixing);
        mixing.midpoint = 0.5;
    }
    return stops;
}

/* A circle has no negative radius. */
static void cut_at_centre(GradientStops *stops)
{
    while (stops->count > 1 && stops->items[1].offset <= 0)
        stops->items++, stops->count--;

    GradientStop *first = stops->items;

    if (first->offset < 0 && stops->count > 1)
        first->color = color_lerp(first->color, first[1].color,
                                  first->offset / (first->offset - first[1].offset));
    first->offset = greater(first->offset, 0);
}

bool resolve_css_gradient(const Scope *user, const CssGradient *css, Box object_box, Paint *paint)
{
    if (!box_has_area(object_box))
        return false;

    bool is_radial = css->kind == CSS_RADIAL;
    double length = (is_radial ? place_ellipse : place_line)(css, object_box, &paint->transform);
    Gradient gradient = {.is_radial = is_radial,
                         .spread = css->repeats ? SPREAD_REPEAT : SPREAD_PAD,
                         .stops = css_gradient_stops(user, css, length)};

    if (is_radial && !css->repeats)
        cut_at_centre(&gradient.stops);

    double start = gradient.stops.items[0].offset;
    double period = ARRAY_LAST(&gradient.stops).offset - start;

    if (!(period > 0) && css->repeats) {
        paint->color = stops_average(&gradient.stops);
        return true;
    }
    period = period > 0 ? period : length;
    ARRAY_EACH (stop, &gradient.stops)
        stop->offset = (stop->offset - start) / period;
    if (is_radial) {
        gradient.start_radius = start < 0 ? start - period * floor(start / period) : start;
        gradient.end_radius = gradient.start_radius + period;
    } else {
        gradient.start.x = start;
        gradient.end.x = start + period;
    }
    paint->gradient = ARENA_COPY(user->resolver->arena, &gradient);
    return true;
}
