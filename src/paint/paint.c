#include "paint/quirks.h"
#include "paint/stamp.h"

void paint_check_status(Job *job, cairo_status_t status)
{
    if (status == CAIRO_STATUS_NO_MEMORY)
        job_fail_memory(job);
    if (status != CAIRO_STATUS_SUCCESS)
        job_fail(job, BURIN_ERROR_DRAW, "cannot draw: %s", cairo_status_to_string(status));
}

static bool is_vector_surface(cairo_surface_t *surface)
{
    cairo_surface_type_t type = cairo_surface_get_type(surface);

    return type == CAIRO_SURFACE_TYPE_PDF || type == CAIRO_SURFACE_TYPE_PS ||
           type == CAIRO_SURFACE_TYPE_SVG || type == CAIRO_SURFACE_TYPE_RECORDING ||
           type == CAIRO_SURFACE_TYPE_SCRIPT || type == CAIRO_SURFACE_TYPE_WIN32_PRINTING;
}

/* An unbounded recording reports no real extents. */
static Box clip_extents(cairo_t *cr)
{
    const double reach = 4e6;
    Box box;

    cairo_clip_extents(cr, &box.x0, &box.y0, &box.x1, &box.y1);
    return box_intersection(box, (Box){-reach, -reach, reach, reach});
}

static void free_cache(PaintCache *cache)
{
    job_refund(cache->arena.job, BURIN_LIMIT_MEMORY, cache->recorded_bytes);
    arena_free(&cache->arena);
}

PaintCache *paint_cache_create(Arena *arena)
{
    PaintCache *cache = ARENA_NEW(arena, PaintCache);

    cache->arena.job = arena->job;
    return ARENA_OWN(arena, cache, free_cache);
}

static void draw_root(const Painter *painter, const Node *root)
{
    if (!painter->is_vector && painter->pixel_scale == 1 && !painter->cache->census)
        stamps_take_census(painter, root);
    draw_node(painter, root);
}

void paint_band(Arena *scratch, PaintCache *cache, const Node *root, uint32_t *pixels,
                size_t stride, Box area)
{
    ArenaMark mark = arena_mark(scratch);
    cairo_surface_t *surface = cairo_image_surface_create_for_data(
        (unsigned char *)pixels, CAIRO_FORMAT_ARGB32, (int)box_width(area), (int)box_height(area),
        (int)(stride * sizeof *pixels));

    ARENA_OWN(scratch, surface, cairo_surface_destroy);

    Painter painter = {.scratch = scratch,
                       .cache = cache,
                       .settings = &PAINT_DEFAULTS,
                       .cr = ARENA_OWN(scratch, cairo_create(surface), cairo_destroy),
                       .transform = matrix_translation(vec(-area.x0, -area.y0)),
                       .visible = box_at(0, 0, box_width(area), box_height(area)),
                       .pixel_scale = 1,
                       .bare_pixels = pixels,
                       .bare_stride = stride};

    draw_root(&painter, root);
    paint_check_status(scratch->job, cairo_status(painter.cr));
    cairo_surface_flush(surface);
    arena_release(scratch, mark);
}

void paint_node(Arena *scratch, cairo_t *cr, const Node *root, const PaintSettings *settings)
{
    ArenaMark mark = arena_mark(scratch);
    cairo_surface_t *target = cairo_get_group_target(cr);
    cairo_matrix_t m;
    Vec device_scale;

    paint_check_status(scratch->job, cairo_status(cr));
    cairo_get_matrix(cr, &m);
    cairo_surface_get_device_scale(target, &device_scale.x, &device_scale.y);

    Painter painter = {.scratch = scratch,
                       .cache = paint_cache_create(scratch),
                       .settings = settings,
                       .cr = cr,
                       .transform = {m.xx, m.yx, m.xy, m.yy, m.x0, m.y0},
                       .is_vector = is_vector_surface(cairo_get_target(cr)),
                       .target = cairo_surface_get_type(cairo_get_target(cr))};

    painter.pixel_scale = painter.is_vector ? settings->fallback_scale : fabs(device_scale.x);
    painter_save(&painter);
    cairo_identity_matrix(cr);
    cairo_new_path(cr);
    cairo_set_operator(cr, CAIRO_OPERATOR_OVER);
    cairo_set_antialias(cr, CAIRO_ANTIALIAS_DEFAULT);
    painter.visible = painter.extents = clip_extents(cr);
    if (painter.is_vector && (root->holds & HOLDS_LINEAR_MIX))
        job_warn_skipped(scratch->job, NOWHERE,
                         "this format cannot composite in linearRGB; using sRGB");
    quirks_expect_objects(&painter, root->weight);
    draw_root(&painter, root);
    if (painter.is_vector)
        draw_links(&painter, root);
    arena_release(scratch, mark);
    paint_check_status(scratch->job, cairo_status(cr));
}
