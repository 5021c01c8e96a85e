/* Content that is drawn many times: stamped from small images on a raster surface, and recorded
 * once for a vector one. Which way is taken depends on the scene alone, never on the cache. */
#include "paint/painter.h"

enum {
    /* A stamp is made for each of so many places within a pixel, across and down. */
    PHASES = 16,
    USES_WORTH_STAMPING = 4 * PHASES * PHASES,
    LARGEST_STAMP = 64,
    MOST_STAMP_BYTES = 32 << 20,

    USES_WORTH_RECORDING = 4,

    /* Cairo rounds a recording's coordinates to 1/256. */
    RECORDED_SIZE = 256,
};

typedef struct {
    const Symbol *symbol;
    Matrix transform; /* its translation is the phase */
} StampKey;

typedef struct {
    cairo_surface_t *surface;
    Vec corner; /* from the pixel that holds the symbol's origin */
} Stamp;

static Stamp make_stamp(const Painter *painter, Arena *arena, StampKey key)
{
    Box box =
        box_round_out(box_grow(box_transform(key.symbol->content->bounds, &key.transform), 0.5));
    Painter owner = *painter;

    key.transform.e -= box.x0;
    key.transform.f -= box.y0;
    owner.scratch = arena;

    Layer layer = layer_create(&owner, (int)box_width(box), (int)box_height(box), key.transform);

    layer.painter.scratch = painter->scratch;
    draw_node(&layer.painter, key.symbol->content);
    layer_flush(&layer);
    return (Stamp){layer.surface, box_origin(box)};
}

static Stamp find_stamp(const Painter *painter, StampKey key)
{
    const size_t overhead = 4096;
    PaintCache *cache = painter->cache;
    const Stamp *known = table_get(&cache->stamps, TABLE_KEY(key));

    if (known)
        return *known;
    if (cache->stamp_bytes > MOST_STAMP_BYTES)
        return make_stamp(painter, painter->scratch, key);

    Stamp stamp = make_stamp(painter, &cache->arena, key);

    cache->stamp_bytes += overhead + (size_t)cairo_image_surface_get_stride(stamp.surface) *
                                         (size_t)cairo_image_surface_get_height(stamp.surface);
    table_put(&cache->arena, &cache->stamps, TABLE_KEY(key), ARENA_COPY(&cache->arena, &stamp));
    return stamp;
}

static void draw_stamped(const Painter *painter, const Symbol *symbol)
{
    StampKey key = {symbol, painter->transform};
    Vec place =
        vec(round(key.transform.e * PHASES) / PHASES, round(key.transform.f * PHASES) / PHASES);
    Vec pixel = vec(floor(place.x), floor(place.y));

    key.transform.e = place.x - pixel.x;
    key.transform.f = place.y - pixel.y;

    Stamp stamp = find_stamp(painter, key);

    painter_spend(painter, painter_visible_part(painter, symbol->content->bounds), 1);
    cairo_set_source_surface(painter->cr, stamp.surface, pixel.x + stamp.corner.x,
                             pixel.y + stamp.corner.y);
    cairo_paint(painter->cr);
}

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

    if (!painter_enter(painter, transform, &inner))
        return;

    Box box = box_transform(content->bounds, &inner.transform);
    double size = greater(box_width(box), box_height(box));
    bool stands_alone = !(content->holds & (HOLDS_BACKDROP_MIX | HOLDS_FILTER));

    if (stands_alone && painter->is_vector && symbol->uses >= USES_WORTH_RECORDING &&
        size <= RECORDED_SIZE && !(content->holds & HOLDS_TEXT))
        draw_recorded(&inner, symbol);
    else if (stands_alone && !painter->is_vector && painter->pixel_scale == 1 &&
             size <= LARGEST_STAMP && symbol->uses_alike >= USES_WORTH_STAMPING &&
             matrix_differs_by_translation(&symbol->first_use, &transform))
        draw_stamped(&inner, symbol);
    else
        draw_node(&inner, content);
    arena_release(painter->scratch, mark);
}
