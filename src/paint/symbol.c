/* Content that is drawn many times is recorded once for a vector surface. */
#include "paint/stamp.h"

enum {
    USES_WORTH_RECORDING = 4,

    /* Cairo rounds a recording's coordinates to 1/256. */
    RECORDED_SIZE = 256,
};

static void draw_recorded(const Painter *painter, const Symbol *symbol)
{
    PaintCache *cache = painter->cache;
    Box bounds = symbol->content->bounds;
    double scale = RECORDED_SIZE / greater(box_width(bounds), box_height(bounds));
    Matrix to_recording = {scale, 0, 0, scale, -scale * bounds.x0, -scale * bounds.y0};
    cairo_surface_t *surface = table_get(&cache->recordings, TABLE_KEY(symbol));

    if (!matrix_is_invertible(&to_recording))
        return;
    if (!surface) {
        Box extents =
            box_round_out(box_grow(box_transform(bounds, &to_recording), RECORDED_SIZE / 16.0));
        Painter recorder = painter_on_recording(painter, extents, to_recording);

        draw_node(&recorder, symbol->content);
        paint_check_status(painter->scratch->job, cairo_status(recorder.cr));
        surface = cairo_get_target(recorder.cr);
        table_put(&cache->arena, &cache->recordings, TABLE_KEY(symbol), surface);
    }
    painter_spend(painter, BOX_EMPTY, 0);
    if (painter_take_source(painter, cairo_pattern_create_for_surface(surface),
                            matrix_multiply(painter->transform, matrix_inverse(&to_recording))))
        cairo_paint(painter->cr);
}

void draw_symbol(const Painter *painter, const Symbol *symbol, Matrix transform)
{
    const Node *content = symbol->content;
    ArenaMark mark = arena_mark(painter->scratch);
    Painter inner;

    if (!painter_enter(painter, transform, &inner) || draw_stamped_symbol(&inner, symbol))
        return;

    Box box = box_transform(content->bounds, &inner.transform);
    double size = greater(box_width(box), box_height(box));
    bool stands_alone = !(content->holds & (HOLDS_BACKDROP_MIX | HOLDS_FILTER));

    if (stands_alone && painter->is_vector && symbol->uses >= USES_WORTH_RECORDING &&
        size <= RECORDED_SIZE && !(content->holds & HOLDS_TEXT))
        draw_recorded(&inner, symbol);
    else
        draw_node(&inner, content);
    arena_release(painter->scratch, mark);
}
