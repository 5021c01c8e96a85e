/* A pattern is a tile that Cairo repeats; or, where few tiles show or they are huge, their content
 * drawn in place, which is exact. */
#include "paint/painter.h"

enum {
    MOST_TILE_PIXELS = 4 << 20,
    LONGEST_TILE_SIDE = 8192,
    MOST_CACHED_BYTES = 64 << 20,
    MOST_TILES_IN_PLACE = 64,
};

typedef struct {
    const Pattern *pattern;
    Vec size; /* in whole units of the surface */
    double opacity;
    size_t is_recorded;
} TileKey;

static void draw_tile(const Painter *painter, const Pattern *pattern, double opacity)
{
    ArenaMark mark = arena_mark(painter->scratch);
    Group faded = GROUP_PLAIN;

    faded.opacity = opacity;
    draw_node(painter, node_wrap(painter->scratch, faded, pattern->content));
    paint_check_status(painter->scratch->job, cairo_status(painter->cr));
    arena_release(painter->scratch, mark);
}

static cairo_surface_t *tile_surface(const Painter *painter, TileKey key)
{
    PaintCache *cache = painter->cache;
    cairo_surface_t *surface = table_get(&cache->tiles, TABLE_KEY(key));

    if (surface)
        return surface;

    Matrix scaling =
        matrix_scaling(key.size.x / key.pattern->size.x, key.size.y / key.pattern->size.y);
    bool is_kept = painter->is_vector || cache->tile_bytes < MOST_CACHED_BYTES;
    Painter tile = *painter;

    if (key.is_recorded) {
        tile = painter_on_recording(painter, box_at(0, 0, key.size.x, key.size.y), scaling);
    } else {
        tile.scratch = is_kept ? &cache->arena : painter->scratch;
        tile = layer_create(&tile, (int)key.size.x, (int)key.size.y, scaling).painter;
        tile.scratch = painter->scratch;
        cache->tile_bytes += sizeof(uint32_t) * (size_t)(key.size.x * key.size.y);
    }
    if (matrix_is_invertible(&scaling))
        draw_tile(&tile, key.pattern, key.opacity);
    surface = cairo_get_target(tile.cr);
    if (is_kept)
        table_put(&cache->arena, &cache->tiles, TABLE_KEY(key), surface);
    return surface;
}

/* A tile too small to record is all but a flat colour, and becomes pixels. */
static TileKey choose_tile(const Painter *painter, const Paint *paint,
                           const Matrix *tiles_to_device, bool may_record)
{
    Vec sides = matrix_axis_scales(tiles_to_device);
    Matrix slant = matrix_multiply(*tiles_to_device, matrix_scaling(1 / sides.x, 1 / sides.y));
    Vec recorded = vec_scale(sides, painter_least_scale(&slant) + 1e-9);
    Vec pixels = vec_scale(sides, painter->pixel_scale);
    TileKey key = {.pattern = paint->pattern,
                   .opacity = paint->color.alpha,
                   .is_recorded = may_record && recorded.x >= 1 && recorded.y >= 1};

    pixels = vec_scale(pixels, lesser(1, sqrt(MOST_TILE_PIXELS / (pixels.x * pixels.y))));
    key.size = key.is_recorded ? vec(floor(recorded.x), floor(recorded.y))
                               : vec(round(pixels.x), round(pixels.y));
    key.size =
        vec(clamp(key.size.x, 1, LONGEST_TILE_SIDE), clamp(key.size.y, 1, LONGEST_TILE_SIDE));
    return key;
}

static bool set_repeating(const Painter *painter, const Pattern *pattern, Matrix to_device,
                          Vec first, TileKey key)
{
    cairo_pattern_t *source = cairo_pattern_create_for_surface(tile_surface(painter, key));

    /* Counting from a tile nearby keeps the numbers small. */
    Matrix to_pattern = {
        pattern->size.x / key.size.x, 0, 0, pattern->size.y / key.size.y, first.x * pattern->size.x,
        first.y * pattern->size.y};

    cairo_pattern_set_extend(source, CAIRO_EXTEND_REPEAT);
    if (!painter->is_vector)
        cairo_pattern_set_filter(source, CAIRO_FILTER_BILINEAR);
    return painter_take_source(painter, source, matrix_multiply(to_device, to_pattern));
}

static void set_in_place(const Painter *painter, const Pattern *pattern, Matrix to_device, Box area,
                         Box tiles, double opacity)
{
    Painter outer = *painter;
    Capture *capture;

    outer.transform = to_device;

    Painter inner = capture_begin(&outer, area, &capture);
    Pattern cropped = {pattern->size, node_cropped(painter->scratch, pattern->content,
                                                   box_at(0, 0, pattern->size.x, pattern->size.y))};

    for (int row = 0; row < box_height(tiles); row++) {
        for (int column = 0; column < box_width(tiles); column++) {
            Vec corner =
                vec((tiles.x0 + column) * pattern->size.x, (tiles.y0 + row) * pattern->size.y);
            Painter tile;

            if (painter_enter(&inner, matrix_translation(corner), &tile))
                draw_tile(&tile, &cropped, opacity);
        }
    }
    cairo_set_source(painter->cr, capture_end(capture));
}

/* The tiles that a box touches, numbered from the pattern's origin. */
static Box tiles_under(Box box, Matrix tile_to_box)
{
    const double rounding = 1e-6;
    Matrix to_tiles = matrix_inverse(&tile_to_box);

    return box_round_out(box_grow(box_transform(box, &to_tiles), -rounding));
}

/* Cairo 1.16 studies a repeated recording only where its first tile meets the page, and then
 * leaves out the rest or aborts. This finds a tile that is wholly on the page, if it can. */
static bool find_whole_tile(const Painter *painter, const Matrix *tiles_to_device, Vec *tile)
{
    Box page = painter->extents;
    Matrix to_tiles = matrix_inverse(tiles_to_device);
    Vec middle = matrix_apply(&to_tiles, box_centre(page));

    *tile = vec(floor(middle.x), floor(middle.y));
    return box_contains(page, box_transform(box_at(tile->x, tile->y, 1, 1), tiles_to_device));
}

bool painter_set_pattern_source(const Painter *painter, const Paint *paint, Box bounds)
{
    const Pattern *pattern = paint->pattern;
    Matrix to_device = matrix_multiply(painter->transform, paint->transform);
    Matrix from_tiles = matrix_scaling(pattern->size.x, pattern->size.y);
    Matrix tiles_to_device = matrix_multiply(to_device, from_tiles);

    if (!matrix_is_invertible(&tiles_to_device))
        return false;

    Box area = painter_visible_part(painter, bounds);
    Box all = tiles_under(bounds, matrix_multiply(paint->transform, from_tiles));
    Box tiles = box_intersection(tiles_under(area, tiles_to_device), all);
    Vec wanted = vec_scale(matrix_axis_scales(&tiles_to_device),
                           painter->is_vector ? 1 : painter->pixel_scale);
    bool is_huge =
        wanted.x * wanted.y > MOST_TILE_PIXELS || greater(wanted.x, wanted.y) > LONGEST_TILE_SIDE;

    if (!box_has_area(tiles))
        return false;
    painter_spend(painter, area, 2);

    Vec first;
    bool may_record = painter->is_vector && find_whole_tile(painter, &tiles_to_device, &first);

    if (box_area(all) == 1 || ((is_huge || (painter->is_vector && !may_record)) &&
                               box_area(tiles) <= MOST_TILES_IN_PLACE)) {
        set_in_place(painter, pattern, to_device, area, tiles, paint->color.alpha);
        return true;
    }
    return set_repeating(painter, pattern, to_device, may_record ? first : box_origin(tiles),
                         choose_tile(painter, paint, &tiles_to_device, may_record));
}
