/* Small text on a raster. Each glyph is rasterised once for each of a few positions within a
 * pixel; a run is then the sum of such masks. Cairo's own glyph cache would do the same, but it
 * snaps glyphs to whole pixels. */
#include "paint/text.h"

enum {
    /* Positions to the pixel, so that no glyph is more than an eighth of one from its place. */
    PHASES = 4,

    /* In pixels. Larger glyphs seldom repeat enough to pay for their masks. */
    MAX_EM = 48,
    MAX_STAMP_SIDE = 256,

    /* In pixels, for each glyph. Scattered glyphs would need a mask that is mostly empty. */
    MAX_MASK_AREA = 8192,
    MAX_CACHED_BYTES = 8 << 20,

    /* In steps of BURIN_LIMIT_PAINT_WORK, for each glyph and for each segment rasterised. */
    GLYPH_WORK = 100,
    SEGMENT_WORK = 200,
};

/* Keeps round coordinates from falling on the edge between two phases, where the rounding errors
 * of different bands could choose differently. */
static const double PHASE_BIAS = 0.500123;

/* Coverage, one byte to the pixel. */
typedef struct {
    uint8_t *bytes;
    int x, y, width, height, stride;
} Coverage;

typedef struct {
    const Glyph *glyph;
    Matrix matrix; /* from ems to pixels, with the phase as its translation */
} StampKey;

/* `box` is in whole pixels. */
static Coverage coverage_create(Arena *arena, Box box)
{
    Coverage coverage = {NULL, (int)box.x0, (int)box.y0, (int)box_width(box), (int)box_height(box),
                         0};

    coverage.stride = cairo_format_stride_for_width(CAIRO_FORMAT_A8, coverage.width);
    coverage.bytes = arena_alloc(arena, (size_t)coverage.height, (size_t)coverage.stride);
    return coverage;
}

static cairo_surface_t *coverage_surface(Arena *arena, const Coverage *coverage)
{
    return ARENA_OWN(arena,
                     cairo_image_surface_create_for_data(coverage->bytes, CAIRO_FORMAT_A8,
                                                         coverage->width, coverage->height,
                                                         coverage->stride),
                     cairo_surface_destroy);
}

static void rasterise(const Painter *painter, const StampKey *key, const Coverage *stamp)
{
    ArenaMark mark = arena_mark(painter->scratch);
    cairo_surface_t *surface = coverage_surface(painter->scratch, stamp);
    Painter inner = *painter;

    job_spend(painter->scratch->job, BURIN_LIMIT_PAINT_WORK,
              SEGMENT_WORK * key->glyph->outline.count);
    inner.cr = ARENA_OWN(painter->scratch, cairo_create(surface), cairo_destroy);
    inner.transform = matrix_multiply(matrix_translation(vec(-stamp->x, -stamp->y)), key->matrix);
    inner.visible = box_at(0, 0, stamp->width, stamp->height);
    painter_add_path(&inner, &key->glyph->outline, key->glyph->bounds);
    cairo_fill(inner.cr);
    cairo_surface_flush(surface);
    paint_check_status(painter->scratch->job, cairo_status(inner.cr));
    arena_release(painter->scratch, mark);
}

/* Once the cache is full a stamp lasts only for this run, which changes nothing but the time. */
static const Coverage *find_stamp(const Painter *painter, const StampKey *key)
{
    PaintCache *cache = painter->cache;
    Coverage *stamp = table_get(&cache->glyphs, TABLE_KEY(*key));

    if (stamp)
        return stamp;

    bool is_kept = cache->glyph_bytes < MAX_CACHED_BYTES;
    Arena *arena = is_kept ? &cache->arena : painter->scratch;

    stamp = ARENA_NEW(arena, Coverage);
    *stamp = coverage_create(arena, box_round_out(box_transform(key->glyph->bounds, &key->matrix)));
    rasterise(painter, key, stamp);
    if (is_kept) {
        cache->glyph_bytes += (size_t)(stamp->stride * stamp->height) + 2 * sizeof *key;
        table_put(arena, &cache->glyphs, TABLE_KEY(*key), stamp);
    }
    return stamp;
}

static void add_coverage(const Coverage *sum, const Coverage *stamp, int x, int y)
{
    int left = x + stamp->x - sum->x, top = y + stamp->y - sum->y;
    int first = left < 0 ? -left : 0;
    int end = left + stamp->width > sum->width ? sum->width - left : stamp->width;

    for (int row = top < 0 ? -top : 0; row < stamp->height && top + row < sum->height; row++) {
        const uint8_t *from = stamp->bytes + row * stamp->stride;
        uint8_t *to = sum->bytes + (top + row) * sum->stride;

        for (int i = first; i < end; i++) {
            int total = to[left + i] + from[i];

            to[left + i] = (uint8_t)(total < 255 ? total : 255);
        }
    }
}

static void add_glyph(const Painter *painter, const Coverage *sum, const Glyph *glyph,
                      Matrix matrix)
{
    Box ink = box_grow(box_transform(glyph->bounds, &matrix), 1);

    if (!box_has_area(glyph->bounds) ||
        !box_overlaps(ink, box_at(sum->x, sum->y, sum->width, sum->height)))
        return;

    double x = floor(matrix.e * PHASES + PHASE_BIAS) / PHASES;
    double y = floor(matrix.f * PHASES + PHASE_BIAS) / PHASES;
    StampKey key = {glyph, {matrix.a, matrix.b, matrix.c, matrix.d, x - floor(x), y - floor(y)}};

    add_coverage(sum, find_stamp(painter, &key), (int)floor(x), (int)floor(y));
}

/* This must not depend on what is visible, or bands would disagree. */
static bool suits_stamps(const Painter *painter, const TextRun *run)
{
    Matrix font = matrix_multiply(painter->transform, run->font_matrix);
    double em = matrix_max_scale(&font), reach = MAX_STAMP_SIDE / 3.0 / em;
    Box ink = box_transform(run->fill_bounds, &painter->transform);

    if (run->is_crisp || painter->pixel_scale != 1 || !(em <= MAX_EM) ||
        !((box_width(ink) + 2) * (box_height(ink) + 2) <=
          (double)run->glyphs.count * MAX_MASK_AREA))
        return false;
    ARRAY_EACH (placed, &run->glyphs) {
        if (!vec_equal(placed->direction, run->glyphs.items[0].direction) ||
            !box_contains((Box){-reach, -reach, reach, reach}, placed->glyph->bounds))
            return false;
    }
    return true;
}

bool fill_text_with_stamps(const Painter *painter, const TextRun *run)
{
    if (!suits_stamps(painter, run))
        return false;

    Box ink = box_grow(box_transform(run->fill_bounds, &painter->transform), 1.0 / PHASES);
    Box area = box_round_out(box_intersection(ink, painter->visible));

    if (!box_has_area(area) || !painter_set_source(painter, run->fill, run->fill_bounds))
        return true;
    job_spend(painter->scratch->job, BURIN_LIMIT_PAINT_WORK,
              job_amount(box_area(area)) + GLYPH_WORK * run->glyphs.count);

    Coverage sum = coverage_create(painter->scratch, area);

    ARRAY_EACH (placed, &run->glyphs)
        add_glyph(painter, &sum, placed->glyph,
                  matrix_multiply(painter->transform, text_glyph_matrix(run, placed)));
    cairo_mask_surface(painter->cr, coverage_surface(painter->scratch, &sum), sum.x, sum.y);
    return true;
}
