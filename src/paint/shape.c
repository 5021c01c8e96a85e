#include "paint/stamp.h"

void painter_fill(const Painter *painter, const Path *path, Box bounds, bool even_odd)
{
    painter_add_path(painter, path, bounds);
    cairo_set_fill_rule(painter->cr, even_odd ? CAIRO_FILL_RULE_EVEN_ODD : CAIRO_FILL_RULE_WINDING);
    cairo_fill(painter->cr);
}

void draw_fill(const Painter *painter, const Path *path, Box bounds, const Paint *paint,
               bool even_odd)
{
    if (box_has_area(bounds) && painter_set_source(painter, paint, bounds))
        painter_fill(painter, path, bounds, even_odd);
}

static void draw_markers(const Painter *painter, const MarkerPlaces *markers)
{
    const uint64_t culling_cost = 16;

    job_spend(painter->scratch->job, BURIN_LIMIT_PAINT_WORK, culling_cost * markers->count);
    ARRAY_EACH (place, markers) {
        const Symbol *symbol = place->marker->symbol;

        if (!symbol || draw_stamped_marker(painter, place))
            continue;

        Matrix transform = marker_transform(place);

        if (box_has_area(
                painter_visible_part(painter, box_transform(symbol->content->bounds, &transform))))
            draw_symbol(painter, symbol, transform);
    }
}

void draw_shape(const Painter *painter, const Shape *shape, Box bounds)
{
    for (int i = 0; i < DRAW_STEP_COUNT; i++) {
        DrawStep step = shape->order[i];

        if (step == DRAW_MARKERS) {
            if (shape->markers.count)
                draw_markers(painter, &shape->markers);
            continue;
        }
        if (shape->is_crisp)
            cairo_set_antialias(painter->cr, CAIRO_ANTIALIAS_NONE);
        if (step == DRAW_FILL && shape->fill)
            draw_fill(painter, &shape->path, shape->fill_bounds, shape->fill, shape->even_odd);
        else if (step == DRAW_STROKE && shape->stroke)
            draw_stroke(painter, &shape->path, bounds, shape->stroke);
        if (shape->is_crisp)
            cairo_set_antialias(painter->cr, CAIRO_ANTIALIAS_DEFAULT);
    }
}
