/* Content that is drawn many times is recorded once for a vector surface. */
#include "paint/stamp.h"

enum { USES_WORTH_RECORDING = 4, LARGEST_RECORDING = 1024, MOST_STRETCH = 4 };

typedef struct {
    const Symbol *symbol;
    double scale;
} RecordingKey;

static bool suits_recording(const Painter *painter, const Symbol *symbol)
{
    const Matrix *m = &painter->transform;
    double scale = matrix_max_scale(m);

    /* PostScript would repeat the recording anyway. */
    if (painter_writes(painter, CAIRO_SURFACE_TYPE_PS))
        return false;
    return painter->is_vector && symbol->uses >= USES_WORTH_RECORDING &&
           !(symbol->content->holds & (HOLDS_BACKDROP_MIX | HOLDS_FILTER | HOLDS_TEXT)) &&
           scale * vec_length(box_size(symbol->content->bounds)) <= LARGEST_RECORDING &&
           scale <= MOST_STRETCH * painter_least_scale(m);
}

static void draw_recorded(const Painter *painter, const Symbol *symbol)
{
    PaintCache *cache = painter->cache;
    Box bounds = symbol->content->bounds;

    /* A power of two, so that uses of about one size share a recording. */
    RecordingKey key = {symbol, exp2(floor(log2(painter_least_scale(&painter->transform))))};
    Matrix to_recording = {
        key.scale, 0, 0, key.scale, -key.scale * bounds.x0, -key.scale * bounds.y0};
    cairo_surface_t *surface = table_get(&cache->recordings, TABLE_KEY(key));

    if (!matrix_is_invertible(&to_recording))
        return;
    if (!surface) {
        Box extents = box_round_out(box_grow(box_transform(bounds, &to_recording), 1));
        Painter recorder = painter_on_recording(painter, extents, to_recording);

        draw_node(&recorder, symbol->content);
        paint_check_status(painter->scratch->job, cairo_status(recorder.cr));
        surface = cairo_get_target(recorder.cr);
        table_put(&cache->arena, &cache->recordings, TABLE_KEY(key), surface);
    }

    /* Cairo goes through the whole recording again for each use. */
    job_spend(painter->scratch->job, BURIN_LIMIT_PAINT_WORK, 1000 * symbol->content->weight);
    painter_spend(painter, BOX_EMPTY, 0);
    if (painter_take_source(painter, cairo_pattern_create_for_surface(surface),
                            matrix_multiply(painter->transform, matrix_inverse(&to_recording))))
        cairo_paint(painter->cr);
}

void draw_symbol(const Painter *painter, const Symbol *symbol, Matrix transform)
{
    ArenaMark mark = arena_mark(painter->scratch);
    Painter inner;

    if (!painter_enter(painter, transform, &inner) || draw_stamped_symbol(&inner, symbol))
        return;
    if (suits_recording(&inner, symbol))
        draw_recorded(&inner, symbol);
    else
        draw_node(&inner, symbol->content);
    arena_release(painter->scratch, mark);
}
