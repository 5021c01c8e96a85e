#include "text/font.h"

#include "base/scan.h"

#include <hb-ot.h>
#include <pthread.h>

enum { MAX_VARIATIONS = 16 };

/* Pango's own fonts come from a font map, which is bound to one thread, chooses faces by other
 * rules than CSS and cannot take a font from memory. To shape, it needs only this much. */
typedef struct {
    PangoFont parent;
    hb_font_t *harfbuzz;
} ShapingFont;

static GType shaping_font_type;

static hb_font_t *shaping_font_harfbuzz(PangoFont *font)
{
    return hb_font_reference(((ShapingFont *)font)->harfbuzz);
}

/* Pango asks only about characters that the font lacks, which are drawn as its glyph 0. */
static void shaping_font_extents(PangoFont *font, PangoGlyph glyph G_GNUC_UNUSED,
                                 PangoRectangle *ink, PangoRectangle *logical)
{
    PangoRectangle box = {.width = hb_font_get_glyph_h_advance(((ShapingFont *)font)->harfbuzz, 0)};

    if (ink)
        *ink = box;
    if (logical)
        *logical = box;
}

static PangoFontDescription *shaping_font_describe(PangoFont *font G_GNUC_UNUSED)
{
    return pango.font_description_new();
}

static void shaping_font_class_init(gpointer class, gpointer data G_GNUC_UNUSED)
{
    PangoFontClass *font_class = class;

    font_class->create_hb_font = shaping_font_harfbuzz;
    font_class->get_glyph_extents = shaping_font_extents;
    font_class->describe = shaping_font_describe;
    font_class->describe_absolute = shaping_font_describe;
}

static void register_shaping_font(void)
{
    shaping_font_type = pango.type_register_static_simple(
        pango.font_get_type(), "BurinShapingFont", sizeof(PangoFontClass), shaping_font_class_init,
        sizeof(ShapingFont), NULL, 0);
}

static PangoFont *create_pango_font(Arena *arena, hb_font_t *harfbuzz)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;

    pthread_once(&once, register_shaping_font);

    ShapingFont *font =
        ARENA_OWN(arena, pango.object_new(shaping_font_type, NULL), pango.object_unref);

    font->harfbuzz = harfbuzz;
    return &font->parent;
}

/* Returns whether the font now differs from its default instance. */
static bool set_variations(hb_font_t *font, Str list)
{
    hb_variation_t variations[MAX_VARIATIONS];
    unsigned count = 0;

    while (!str_is_empty(list) && count < MAX_VARIATIONS) {
        Str item = scan_until(&list, ',');

        if (hb_variation_from_string(item.at, (int)str_length(item), &variations[count]))
            count++;
    }
    if (count)
        hb_font_set_variations(font, variations, count);

    const int *coordinates = hb_font_get_var_coords_normalized(font, &count);

    for (unsigned i = 0; i < count; i++) {
        if (coordinates[i])
            return true;
    }
    return false;
}

static double metric(hb_font_t *font, hb_ot_metrics_tag_t tag, double absent)
{
    hb_position_t position = 0;

    hb_ot_metrics_get_position(font, tag, &position);
    return position ? (double)position / FONT_UNITS : absent;
}

static double measure_x_height(hb_font_t *font)
{
    hb_codepoint_t x;
    hb_glyph_extents_t extents;

    if (hb_font_get_nominal_glyph(font, 'x', &x) && hb_font_get_glyph_extents(font, x, &extents) &&
        extents.y_bearing > 0)
        return (double)extents.y_bearing / FONT_UNITS;
    return 0.5;
}

static FontMetrics read_metrics(hb_font_t *font)
{
    double x_height = metric(font, HB_OT_METRICS_TAG_X_HEIGHT, measure_x_height(font));
    double thickness = fabs(metric(font, HB_OT_METRICS_TAG_UNDERLINE_SIZE, 0.05));
    double underline = metric(font, HB_OT_METRICS_TAG_UNDERLINE_OFFSET, -0.1);

    return (FontMetrics){
        .ascent = metric(font, HB_OT_METRICS_TAG_HORIZONTAL_ASCENDER, 0.8),
        .descent = -metric(font, HB_OT_METRICS_TAG_HORIZONTAL_DESCENDER, 0),
        .line_gap = metric(font, HB_OT_METRICS_TAG_HORIZONTAL_LINE_GAP, 0),
        .x_height = x_height,
        .underline_position = lesser(underline, -1.5 * thickness), /* clear of the letters */
        .strikeout_position = metric(font, HB_OT_METRICS_TAG_STRIKEOUT_OFFSET, x_height / 2),
        .line_thickness = thickness,
        .subscript_position = -metric(font, HB_OT_METRICS_TAG_SUBSCRIPT_EM_Y_OFFSET, 0.2),
        .superscript_position = metric(font, HB_OT_METRICS_TAG_SUPERSCRIPT_EM_Y_OFFSET, 0.4),
    };
}

static bool has_feature(hb_face_t *tables, hb_tag_t feature)
{
    hb_tag_t tags[64];
    unsigned count = COUNT_OF(tags);

    for (unsigned start = 0; count == COUNT_OF(tags); start += count) {
        hb_ot_layout_table_get_feature_tags(tables, HB_OT_TAG_GSUB, start, &count, tags);
        for (unsigned i = 0; i < count; i++) {
            if (tags[i] == feature)
                return true;
        }
    }
    return false;
}

static bool has_table(hb_face_t *tables, hb_tag_t tag)
{
    hb_blob_t *table = hb_face_reference_table(tables, tag);
    bool is_there = hb_blob_get_length(table) > 0;

    hb_blob_destroy(table);
    return is_there;
}

Font *font_create(Arena *arena, const Face *face, const FontOptions *options)
{
    hb_font_t *harfbuzz = ARENA_OWN(arena, hb_font_create(face->tables), hb_font_destroy);

    hb_font_set_scale(harfbuzz, FONT_UNITS, FONT_UNITS);

    bool is_varied = set_variations(harfbuzz, str(options->variations));
    Font font = {
        .arena = arena,
        .harfbuzz = harfbuzz,
        .pango = create_pango_font(arena, harfbuzz),
        .metrics = read_metrics(harfbuzz),
        .fakes_bold = options->fakes_bold,
        .fakes_italic = options->fakes_italic,
        .has_color = hb_ot_color_has_png(face->tables) || hb_ot_color_has_layers(face->tables),
        .has_vertical_metrics = has_table(face->tables, HB_TAG('v', 'm', 't', 'x')),
        .has_small_caps = has_feature(face->tables, HB_TAG('s', 'm', 'c', 'p')),
    };

    if (!is_varied && !font.fakes_bold && !font.has_color)
        font.embeddable = face->embeddable;
    return ARENA_COPY(arena, &font);
}

bool font_has(const Font *font, uint32_t character)
{
    hb_codepoint_t glyph;

    return hb_font_get_nominal_glyph(font->harfbuzz, character, &glyph);
}

double font_upright_correction(const Font *font, uint32_t id)
{
    hb_position_t x, y;

    if (font->has_vertical_metrics || !hb_font_get_glyph_v_origin(font->harfbuzz, id, &x, &y))
        return 0;
    return font->metrics.ascent - (double)y / FONT_UNITS;
}

Matrix font_matrix(const Font *font, double size)
{
    /* About 14 degrees, as in browsers. */
    return (Matrix){size, 0, font->fakes_italic ? -size / 4 : 0, size, 0, 0};
}
