/* Text on a vector surface, such that it can be selected and searched in logical order. */
#include "paint/text.h"

#include <glib.h>
#include <pthread.h>

/* In device units. Beyond these, FreeType and Cairo's fixed point are not to be trusted. */
static const double MIN_EM = 0.01, MAX_EM = 8000, MAX_COORDINATE = 1e6;

/* In ems. Readers of PDF take this width for granted when they guess the size of such a font. */
static const double BLANK_WIDTH = 0.5;

/* What writing one glyph costs, in steps of BURIN_LIMIT_PAINT_WORK. */
enum { GLYPH_WORK = 500 };

typedef struct {
    ARRAY(cairo_glyph_t) glyphs;
    ARRAY(cairo_text_cluster_t) clusters;
    Buffer text;
} Showing;

static bool is_drawable(Matrix font, Box device_bounds)
{
    Matrix inverse = matrix_is_invertible(&font) ? matrix_inverse(&font) : matrix_scaling(1e9, 1e9);

    return matrix_max_scale(&font) <= MAX_EM && matrix_max_scale(&inverse) <= 1 / MIN_EM &&
           box_contains(box_grow((Box){0}, MAX_COORDINATE), device_bounds);
}

static void add_glyph(Arena *arena, Showing *showing, uint32_t id, Vec at, Str text)
{
    ARRAY_PUSH(arena, &showing->glyphs, {id, at.x, at.y});
    if (!str_is_empty(text) || showing->clusters.count == 0)
        ARRAY_PUSH(arena, &showing->clusters, {(int)str_length(text), 0});
    ARRAY_LAST(&showing->clusters).num_glyphs++;
    buffer_append(arena, &showing->text, text);
}

static void show(const Painter *painter, const Showing *showing, cairo_font_face_t *face,
                 Matrix font)
{
    cairo_font_options_t *options =
        ARENA_OWN(painter->scratch, cairo_font_options_create(), cairo_font_options_destroy);
    cairo_matrix_t matrix = matrix_to_cairo((Matrix){font.a, font.b, font.c, font.d, 0, 0});

    job_spend(painter->scratch->job, BURIN_LIMIT_PAINT_WORK, GLYPH_WORK * showing->glyphs.count);
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_set_font_options(painter->cr, options);
    cairo_set_font_face(painter->cr, face);
    cairo_set_font_matrix(painter->cr, &matrix);
    cairo_show_text_glyphs(painter->cr, showing->text.items, (int)showing->text.count,
                           showing->glyphs.items, (int)showing->glyphs.count,
                           showing->clusters.items, (int)showing->clusters.count, 0);
}

/* Cairo refuses text with Unicode's noncharacters, and that would fail the whole document. */
static bool is_noncharacter(uint32_t character)
{
    return (character >= 0xFDD0 && character <= 0xFDEF) || (character & 0xFFFE) == 0xFFFE;
}

static bool has_plain_text(const TextRun *run)
{
    for (const char *at = run->text.at; at < run->text.end; at = g_utf8_next_char(at)) {
        if (is_noncharacter(g_utf8_get_char(at)))
            return false;
    }
    return true;
}

/* Readers turn right-to-left text round one character at a time, which garbles a cluster. */
static bool suits_font(const TextRun *run)
{
    ARRAY_EACH (placed, &run->glyphs) {
        bool is_one_character =
            !str_is_empty(placed->text) && g_utf8_next_char(placed->text.at) == placed->text.end;

        if (!vec_equal(placed->direction, run->glyphs.items[0].direction) ||
            placed->glyph->id == 0 || (run->is_right_to_left && !is_one_character))
            return false;
    }
    return run->face && run->fill && run->fill->color.alpha > 0 && !run->is_stacked &&
           has_plain_text(run);
}

static bool is_slanting(Vec direction)
{
    return lesser(fabs(direction.x), fabs(direction.y)) > 1e-3 * vec_length(direction);
}

bool fill_text_with_font(const Painter *painter, const TextRun *run)
{
    Matrix font = matrix_multiply(painter->transform, text_glyph_matrix(run, run->glyphs.items));
    Showing showing = {0};

    if (!suits_font(run) || !is_drawable(font, box_transform(run->bounds, &painter->transform)))
        return false;
    for (size_t i = 0; i < run->glyphs.count; i++) {
        const PlacedGlyph *placed =
            &run->glyphs.items[run->is_right_to_left ? run->glyphs.count - 1 - i : i];

        add_glyph(painter->scratch, &showing, placed->glyph->id,
                  matrix_apply(&painter->transform, placed->origin), placed->text);
    }

    /* Readers break a slanting line into single letters, unless it is all one cluster. */
    if (is_slanting(vec(font.a, font.b))) {
        showing.clusters.count = 1;
        showing.clusters.items[0] =
            (cairo_text_cluster_t){(int)showing.text.count, (int)showing.glyphs.count};
    }
    if (painter_set_source(painter, run->fill, run->bounds))
        show(painter, &showing, run->face, font);
    return true;
}

static cairo_font_face_t *blank_face;

static cairo_status_t render_blank_glyph(cairo_scaled_font_t *font G_GNUC_UNUSED,
                                         unsigned long glyph G_GNUC_UNUSED,
                                         cairo_t *cr G_GNUC_UNUSED, cairo_text_extents_t *extents)
{
    *extents = (cairo_text_extents_t){
        .y_bearing = -0.8, .width = BLANK_WIDTH, .height = 1, .x_advance = BLANK_WIDTH};
    return CAIRO_STATUS_SUCCESS;
}

static void create_blank_face(void)
{
    blank_face = cairo_user_font_face_create();
    cairo_user_font_face_set_render_glyph_func(blank_face, render_blank_glyph);
}

/* The matrix of a font whose one em of text would lie over the whole run: along its baseline if
 * that is straight and level or upright on the page, else across its box. */
static Matrix searchable_line(const Painter *painter, const TextRun *run, size_t length)
{
    Matrix font = matrix_multiply(painter->transform, run->font_matrix);
    Vec start = matrix_apply(&painter->transform, run->start);
    Vec line = vec_sub(matrix_apply(&painter->transform, run->end), start);
    Box box = box_transform(run->bounds, &painter->transform);
    double size = matrix_axis_scales(&font).y;

    if (is_slanting(line) || vec_length(line) < greater(box_width(box), box_height(box)) / 4) {
        start = vec(box.x0, (box.y0 + box.y1) / 2);
        line = vec(box_width(box), 0);
        size = lesser(size, line.x / ((double)length * BLANK_WIDTH));
    }

    /* Cairo writes such a font upside down, and then Poppler reads a turned line backwards. */
    bool runs_rightward = line.x > fabs(line.y);
    Vec down = vec_scale(vec_perpendicular(vec_unit(line)), runs_rightward ? size : -size);

    return (Matrix){line.x, line.y, down.x, down.y, start.x, start.y};
}

void draw_searchable_text(const Painter *painter, const TextRun *run)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    size_t length = (size_t)g_utf8_strlen(run->text.at, (gssize)str_length(run->text));
    Matrix line = searchable_line(painter, run, length);
    Matrix font = matrix_multiply(line, matrix_scaling(1 / ((double)length * BLANK_WIDTH), 1));
    const char *at = run->is_right_to_left ? g_utf8_prev_char(run->text.end) : run->text.at;
    Showing showing = {0};

    if (!is_drawable(font, box_transform((Box){0, 0, 1, 1}, &line)) || !has_plain_text(run))
        return;
    for (size_t i = 0; i < length; i++) {
        if (i > 0)
            at = run->is_right_to_left ? g_utf8_prev_char(at) : g_utf8_next_char(at);
        add_glyph(painter->scratch, &showing, g_utf8_get_char(at),
                  matrix_apply(&line, vec((double)i / (double)length, 0)),
                  (Str){at, g_utf8_next_char(at)});
    }
    pthread_once(&once, create_blank_face);
    cairo_set_source_rgb(painter->cr, 0, 0, 0);
    show(painter, &showing, blank_face, font);
}
