#include "text/text_style.h"

#include "text/unicode.h"

enum {
    /* Unicode's algorithm stops at 125 levels, and each embedding can take two. */
    MAX_EMBEDDINGS = 60,

    /* No font-variant property has a use for more keywords than this. */
    MAX_VARIANTS = 8,
    MAX_LANGUAGE_LENGTH = 35,
};

static const struct {
    const char *keyword, *features;
} VARIANTS[] = {
    {"none", "liga=0,clig=0,calt=0,"},     {"no-common-ligatures", "liga=0,clig=0,"},
    {"no-contextual", "calt=0,"},          {"discretionary-ligatures", "dlig=1,"},
    {"historical-ligatures", "hlig=1,"},   {"small-caps", "smcp=1,"},
    {"all-small-caps", "smcp=1,c2sc=1,"},  {"petite-caps", "pcap=1,"},
    {"all-petite-caps", "pcap=1,c2pc=1,"}, {"unicase", "unic=1,"},
    {"titling-caps", "titl=1,"},           {"lining-nums", "lnum=1,"},
    {"oldstyle-nums", "onum=1,"},          {"proportional-nums", "pnum=1,"},
    {"tabular-nums", "tnum=1,"},           {"diagonal-fractions", "frac=1,"},
    {"stacked-fractions", "afrc=1,"},      {"ordinal", "ordn=1,"},
    {"slashed-zero", "zero=1,"},
};

static Str value_text(const Style *style, Property property)
{
    const Value *value = style->values[property];

    if (style_is(style, property, "normal"))
        return str("");
    return str(value->word ? value->word : value->string);
}

static void add_variants(Arena *arena, Buffer *features, Str keywords)
{
    for (int count = 0; count < MAX_VARIANTS && !scan_is_done(&keywords); count++) {
        Str word = scan_word(&keywords);

        for (size_t i = 0; i < COUNT_OF(VARIANTS); i++) {
            if (str_is_keyword(word, VARIANTS[i].keyword))
                buffer_append(arena, features, str(VARIANTS[i].features));
        }
    }
}

static const char *features_of(Arena *arena, const Style *style)
{
    Buffer features = {0};

    if (style_is(style, PROP_FONT_KERNING, "none") || !style_is(style, PROP_KERNING, "auto"))
        buffer_append(arena, &features, str("kern=0,"));
    if (style_length(style, PROP_LETTER_SPACING).px != 0)
        add_variants(arena, &features, str("no-common-ligatures"));
    add_variants(arena, &features, value_text(style, PROP_FONT_VARIANT));
    add_variants(arena, &features, value_text(style, PROP_FONT_VARIANT_CAPS));
    add_variants(arena, &features, value_text(style, PROP_FONT_VARIANT_LIGATURES));
    add_variants(arena, &features, value_text(style, PROP_FONT_VARIANT_NUMERIC));
    buffer_append(arena, &features, value_text(style, PROP_FONT_FEATURE_SETTINGS));
    return features.items;
}

static bool is_language_tag(const char *text)
{
    size_t length = 0;

    while (length < MAX_LANGUAGE_LENGTH && (g_ascii_isalnum(text[length]) || text[length] == '-'))
        length++;
    return length > 0 && !text[length];
}

static const char *language_of(const TextStyleContext *context)
{
    for (const Element *element = context->element; element; element = element->parent) {
        const char *language = element_attribute(element, "xml:lang");

        if (!language)
            language = element_attribute(element, "lang");
        if (language)
            return is_language_tag(language) ? language : NULL;
        if (context->outer)
            return context->outer->language;
    }
    return NULL;
}

static Orientation orientation_of(const Style *style)
{
    if (style_is(style, PROP_GLYPH_ORIENTATION_VERTICAL, "auto"))
        return (Orientation)style_keyword(style, PROP_TEXT_ORIENTATION);
    return fabs(remainder(style_number(style, PROP_GLYPH_ORIENTATION_VERTICAL), 180)) < 45
               ? ORIENTATION_UPRIGHT
               : ORIENTATION_SIDEWAYS;
}

static const Embedding *embed(Arena *arena, const Embedding *outer, uint32_t control)
{
    Embedding embedding = {control, outer ? outer->depth + 1 : 1, outer};

    return embedding.depth > MAX_EMBEDDINGS ? outer : ARENA_COPY(arena, &embedding);
}

static const Embedding *embedding_of(Arena *arena, const Style *style, const TextStyle *outer)
{
    const Embedding *embedding = outer ? outer->embedding : NULL;
    bool is_rtl = style_is(style, PROP_DIRECTION, "rtl");
    bool does_both = style_is(style, PROP_UNICODE_BIDI, "isolate-override");

    if (style_is(style, PROP_UNICODE_BIDI, "plaintext"))
        return embed(arena, embedding, FIRST_STRONG_ISOLATE);

    /* A block is isolated already, and its direction is that of the paragraph. */
    if (outer && style_is(style, PROP_UNICODE_BIDI, "embed"))
        return embed(arena, embedding, is_rtl ? RIGHT_TO_LEFT_EMBEDDING : LEFT_TO_RIGHT_EMBEDDING);
    if (outer && (does_both || style_is(style, PROP_UNICODE_BIDI, "isolate")))
        embedding = embed(arena, embedding, is_rtl ? RIGHT_TO_LEFT_ISOLATE : LEFT_TO_RIGHT_ISOLATE);
    if (does_both || style_is(style, PROP_UNICODE_BIDI, "bidi-override"))
        return embed(arena, embedding, is_rtl ? RIGHT_TO_LEFT_OVERRIDE : LEFT_TO_RIGHT_OVERRIDE);
    return embedding;
}

static double spacing(const Style *style, Property property, const TextStyleContext *context)
{
    return length_against(style_length(style, property), context->spacing_base);
}

TextStyle text_style_compute(Arena *arena, const Style *style, const TextStyleContext *context)
{
    const char *features = features_of(arena, style);
    FontRequest request = {
        .rules = context->rules,
        .families = style->values[PROP_FONT_FAMILY],
        .face = {style_number(style, PROP_FONT_WEIGHT), style_number(style, PROP_FONT_STRETCH),
                 !style_is(style, PROP_FONT_STYLE, "normal")},
        .variations = value_text(style, PROP_FONT_VARIATION_SETTINGS).at,
        .language = language_of(context),
    };
    Location location = element_location(context->element);

    return (TextStyle){
        .fonts = font_set_find(context->fonts, arena, &request, location),
        .size = style_number(style, PROP_FONT_SIZE),
        .size_adjust = style_number(style, PROP_FONT_SIZE_ADJUST),
        .features = features,
        .language = request.language,
        .letter_spacing =
            spacing(style, PROP_LETTER_SPACING, context) + spacing(style, PROP_KERNING, context),
        .word_spacing = spacing(style, PROP_WORD_SPACING, context),
        .has_small_caps = strstr(features, "smcp=1") != NULL,
        .orientation = orientation_of(style),
        .embedding = embedding_of(arena, style, context->outer),
        .location = location,
    };
}

double text_style_size(const TextStyle *style, const Font *font)
{
    if (style->size_adjust > 0 && font->metrics.x_height > 0)
        return style->size * style->size_adjust / font->metrics.x_height;
    return style->size;
}

FontMetrics text_style_metrics(const TextStyle *style)
{
    if (!style->fonts)
        return (FontMetrics){0};

    const Font *font = font_set_primary(style->fonts);
    const FontMetrics *ems = &font->metrics;
    double size = text_style_size(style, font);

    return (FontMetrics){
        .ascent = ems->ascent * size,
        .descent = ems->descent * size,
        .line_gap = ems->line_gap * size,
        .x_height = ems->x_height * size,
        .underline_position = ems->underline_position * size,
        .strikeout_position = ems->strikeout_position * size,
        .line_thickness = ems->line_thickness * size,
        .subscript_position = ems->subscript_position * size,
        .superscript_position = ems->superscript_position * size,
    };
}
