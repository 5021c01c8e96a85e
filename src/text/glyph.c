/* From a font's glyphs to outlines and pictures. */
#include "text/font.h"

#include <hb-ot.h>

/* How far a faked bold spreads to each side, in ems. */
static const double FAKE_BOLD_SPREAD = 1.0 / 56;

/* HarfBuzz's callbacks must not fail the job, so they cannot allocate. A glyph is drawn twice:
 * first to count its segments, then into a path that has the room. */
typedef struct {
    size_t count;
    Arena *arena;
    Path *path; /* NULL while counting */
} Pen;

#define PEN_CALLBACK(name, ...)                                           \
    static void name(hb_draw_funcs_t *funcs G_GNUC_UNUSED, void *data,    \
                     hb_draw_state_t *state G_GNUC_UNUSED, ##__VA_ARGS__, \
                     void *closure G_GNUC_UNUSED)

static Vec to_ems(double x, double y)
{
    return vec(x / FONT_UNITS, -y / FONT_UNITS);
}

static bool pen_is_down(Pen *pen)
{
    pen->count++;
    return pen->path && pen->path->count + 2 <= pen->path->capacity;
}

PEN_CALLBACK(pen_move, float x, float y)
{
    Pen *pen = data;

    if (pen_is_down(pen))
        path_move_to(pen->arena, pen->path, to_ems(x, y));
}

PEN_CALLBACK(pen_line, float x, float y)
{
    Pen *pen = data;

    if (pen_is_down(pen))
        path_line_to(pen->arena, pen->path, to_ems(x, y));
}

PEN_CALLBACK(pen_quadratic, float x1, float y1, float x, float y)
{
    Pen *pen = data;

    if (pen_is_down(pen))
        path_quadratic_to(pen->arena, pen->path, to_ems(x1, y1), to_ems(x, y));
}

PEN_CALLBACK(pen_cubic, float x1, float y1, float x2, float y2, float x, float y)
{
    Pen *pen = data;

    if (pen_is_down(pen))
        path_cubic_to(pen->arena, pen->path, to_ems(x1, y1), to_ems(x2, y2), to_ems(x, y));
}

PEN_CALLBACK(pen_close)
{
    Pen *pen = data;

    if (pen_is_down(pen))
        path_close(pen->arena, pen->path);
}

static void draw_glyph(const Font *font, uint32_t id, Pen *pen)
{
    hb_draw_funcs_t *funcs = hb_draw_funcs_create();

    hb_draw_funcs_set_move_to_func(funcs, pen_move, NULL, NULL);
    hb_draw_funcs_set_line_to_func(funcs, pen_line, NULL, NULL);
    hb_draw_funcs_set_quadratic_to_func(funcs, pen_quadratic, NULL, NULL);
    hb_draw_funcs_set_cubic_to_func(funcs, pen_cubic, NULL, NULL);
    hb_draw_funcs_set_close_path_func(funcs, pen_close, NULL, NULL);
#if HB_VERSION_ATLEAST(7, 0, 0)
    hb_font_draw_glyph(font->harfbuzz, id, funcs, pen);
#else
    hb_font_get_glyph_shape(font->harfbuzz, id, funcs, pen);
#endif
    hb_draw_funcs_destroy(funcs);
}

static Path read_outline(const Font *font, uint32_t id)
{
    Path path = {0};
    Pen pen = {.arena = font->arena};

    draw_glyph(font, id, &pen);
    ARRAY_RESERVE(font->arena, &path, pen.count + 2);
    pen.path = &path;
    draw_glyph(font, id, &pen);
    return path;
}

/* One point of an outline, on the curve or off it. */
typedef struct {
    Vec *target;
    Vec at;
    bool starts_contour;
} OutlinePoint;

typedef ARRAY(OutlinePoint) OutlinePoints;

static OutlinePoints list_points(Arena *arena, Path *path)
{
    OutlinePoints points = {0};

    ARRAY_EACH (segment, path) {
        int controls = segment->kind == SEGMENT_CUBIC ? 2 : segment->kind == SEGMENT_QUADRATIC;

        for (int i = 0; i < controls; i++)
            ARRAY_PUSH(arena, &points, {&segment->control[i], segment->control[i], false});
        ARRAY_PUSH(arena, &points, {&segment->to, segment->to, segment->kind == SEGMENT_MOVE});
    }
    return points;
}

/* From point `from` of a contour toward the next that differs from it, going round by `step`. */
static Vec toward_neighbour(const OutlinePoint *contour, size_t count, size_t from, size_t step)
{
    Vec offset = {0};

    for (size_t i = 1; i <= 4 && vec_is_zero(offset); i++)
        offset = vec_sub(contour[(from + i * step) % count].at, contour[from].at);
    return vec_unit(offset);
}

/* Moves every side of the control polygon `distance` to its right. */
static void offset_contour(const OutlinePoint *contour, size_t count, double distance)
{
    for (size_t i = 0; i < count; i++) {
        Vec in = vec_scale(toward_neighbour(contour, count, i, count - 1), -1);
        Vec out = toward_neighbour(contour, count, i, 1);
        double reach = distance / greater(1 + vec_dot(in, out), 0.25);

        *contour[i].target =
            vec_add(contour[i].at, vec_scale(vec_perpendicular(vec_add(in, out)), reach));
    }
}

static void embolden(Arena *arena, Path *path)
{
    ArenaMark mark = arena_mark(arena);
    OutlinePoints points = list_points(arena, path);
    double area = 0;

    for (size_t i = 1; i < points.count; i++) {
        if (!points.items[i].starts_contour)
            area += vec_cross(points.items[i - 1].at, points.items[i].at);
    }
    for (size_t start = 0, end = 1; start < points.count; start = end++) {
        while (end < points.count && !points.items[end].starts_contour)
            end++;
        offset_contour(&points.items[start], end - start, copysign(FAKE_BOLD_SPREAD, -area));
    }
    arena_release(arena, mark);
}

const Glyph *font_glyph(Font *font, uint32_t id)
{
    Glyph *glyph = table_get(&font->glyphs, TABLE_KEY(id));

    if (!glyph) {
        glyph = ARENA_NEW(font->arena, Glyph);
        glyph->id = id;
        glyph->outline = read_outline(font, id);
        if (font->fakes_bold)
            embolden(font->arena, &glyph->outline);
        glyph->bounds = path_bounds(&glyph->outline);
        table_put(font->arena, &font->glyphs, TABLE_KEY(id), glyph);
    }
    return glyph;
}

JOB_BODY static void decode_bitmap(Arena *arena, hb_blob_t *png, const Image **image)
{
    unsigned length;
    const char *bytes = hb_blob_get_data(png, &length);

    if (length)
        *image = image_decode(arena, (Str){bytes, bytes + length});
}

static const Node *bitmap_picture(const Font *font, uint32_t id)
{
    Arena *arena = font->arena;
    hb_blob_t *png = hb_ot_color_glyph_reference_png(font->harfbuzz, id);
    PlacedImage placed = {0};
    hb_glyph_extents_t extents;

    ARENA_OWN(arena, png, hb_blob_destroy);
    JOB_RUN(arena->job, decode_bitmap(arena, png, &placed.image));
    if (job_recover(arena->job) || !placed.image ||
        !hb_font_get_glyph_extents(font->harfbuzz, id, &extents))
        return NULL;

    Vec corner = to_ems(extents.x_bearing, extents.y_bearing);
    Vec size = to_ems(extents.width, extents.height);

    placed.box = box_at(corner.x, corner.y, size.x, size.y);
    return box_has_area(placed.box) ? node_image(arena, &placed) : NULL;
}

static Color palette_color(hb_face_t *tables, unsigned index, Color absent)
{
    hb_color_t color;
    unsigned count = 1;

    hb_ot_color_palette_get_colors(tables, 0, index, &count, &color);
    if (count == 0)
        return absent;
    return (Color){hb_color_get_red(color) / 255.0, hb_color_get_green(color) / 255.0,
                   hb_color_get_blue(color) / 255.0, hb_color_get_alpha(color) / 255.0};
}

static const Node *layered_picture(Font *font, uint32_t id, Color text_color)
{
    hb_face_t *tables = hb_font_get_face(font->harfbuzz);
    unsigned layer_count = hb_ot_color_glyph_get_layers(tables, id, 0, NULL, NULL);
    Group group = GROUP_PLAIN;

    for (unsigned i = 0; i < layer_count; i++) {
        hb_ot_color_layer_t layer = {0};

        hb_ot_color_glyph_get_layers(tables, id, i, &(unsigned){1}, &layer);

        Shape shape = shape_plain(font_glyph(font, layer.glyph)->outline);

        shape.fill = paint_solid(font->arena, palette_color(tables, layer.color_index, text_color));
        if (shape.path.count)
            ARRAY_PUSH(font->arena, &group.children, node_shape(font->arena, &shape));
    }
    return group.children.count ? node_group(font->arena, &group) : NULL;
}

const Node *font_glyph_picture(Font *font, uint32_t id, Color text_color)
{
    if (!font->has_color)
        return NULL;

    bool has_layers = hb_ot_color_has_layers(hb_font_get_face(font->harfbuzz));
    struct {
        uint64_t id;
        Color color;
    } key = {id, has_layers ? text_color : COLOR_BLACK};
    const Node **picture = table_get(&font->pictures, TABLE_KEY(key));

    if (!picture) {
        picture = ARENA_NEW(font->arena, const Node *);
        *picture = has_layers ? layered_picture(font, id, text_color) : bitmap_picture(font, id);
        table_put(font->arena, &font->pictures, TABLE_KEY(key), picture);
    }
    return *picture;
}
