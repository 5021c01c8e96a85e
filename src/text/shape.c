#include "text/shape.h"

#include "text/unicode.h"

enum {
    /* A paragraph is shaped in blocks of about this many characters. That bounds what Pango
     * allocates and keeps its time linear; only kerning and bidi context across a cut are lost. */
    BLOCK_LENGTH = 4096,

    /* Only this many characters of a grapheme have a say in its font. */
    MAX_GRAPHEME_LENGTH = 16,
};

static const double FAKE_SMALL_CAPS_SCALE = 0.7;

/* How one character is to be shaped. Neighbours that agree on all of it are shaped together. */
typedef struct {
    Font *font;
    double size;
    PangoScript script;
    bool is_upright;
} Choice;

typedef struct {
    Arena *arena;
    ShapedText *text;
    const ShapeOptions *options;
    size_t start, count; /* of its characters in the text */
    const Character *characters;
    char *utf8;
    int *offsets; /* of each character in `utf8`, and of the end */
    uint8_t *levels;
    PangoLogAttr *breaks;
    Choice *choices;
    PangoGlyphString *glyphs;
} Block;

static void encode_character(Block *block, size_t index, uint32_t code)
{
    int offset = block->offsets[index];

    block->offsets[index + 1] = offset + g_unichar_to_utf8(code, block->utf8 + offset);
    block->utf8[block->offsets[index + 1]] = '\0';
}

static bool is_ascii(const Block *block)
{
    return (size_t)block->offsets[block->count] == block->count;
}

static void find_breaks(Block *block)
{
    if (is_ascii(block) && !block->options->finds_breaks) {
        for (size_t i = 0; i <= block->count; i++)
            block->breaks[i] = (PangoLogAttr){.is_cursor_position = TRUE};
        return;
    }
    pango.get_log_attrs(block->utf8, block->offsets[block->count], -1,
                        pango.language_from_string("en"), block->breaks, (int)block->count + 1);
    block->breaks[0].is_line_break = block->start > 0;
    block->breaks[0].is_cursor_position = block->breaks[block->count].is_cursor_position = TRUE;
}

static void find_scripts(Block *block)
{
    PangoScriptIter *runs = pango.script_iter_new(block->utf8, block->offsets[block->count]);
    size_t i = 0;

    do {
        const char *end;
        PangoScript script;

        pango.script_iter_get_range(runs, NULL, &end, &script);
        for (; i < block->count && block->utf8 + block->offsets[i] < end; i++)
            block->choices[i].script = script;
    } while (pango.script_iter_next(runs));
    pango.script_iter_free(runs);
}

static bool stands_upright(const Block *block, const Character *character)
{
    Orientation orientation = character->style->orientation;

    return block->options->is_vertical &&
           (orientation == ORIENTATION_UPRIGHT ||
            (orientation == ORIENTATION_MIXED && unicode_is_upright(character->code)));
}

/* Chooses the font of the grapheme from `start` up to `end`, and spells it as it is to be shaped:
 * in capitals, where small ones must be faked. */
static void choose_font(Block *block, size_t start, size_t end)
{
    const Character *first = &block->characters[start];
    const TextStyle *style = first->style;
    uint32_t grapheme[MAX_GRAPHEME_LENGTH] = {0};
    size_t length = MIN(end - start, MAX_GRAPHEME_LENGTH);

    for (size_t i = 0; i < length; i++)
        grapheme[i] = first[i].code;

    Font *font = font_set_choose(style->fonts, grapheme, length, style->location);
    Choice choice = {font, text_style_size(style, font), block->choices[start].script,
                     stands_upright(block, first)};
    uint32_t capital = style->has_small_caps ? g_unichar_toupper(first->code) : first->code;
    bool fakes_small_cap =
        capital != first->code && !font->has_small_caps && font_has(font, capital);

    if (fakes_small_cap)
        choice.size *= FAKE_SMALL_CAPS_SCALE;
    for (size_t i = start; i < end; i++) {
        block->choices[i] = choice;
        block->levels[i] = block->levels[start];
        encode_character(block, i,
                         i == start && fakes_small_cap ? capital : block->characters[i].code);
    }
}

static size_t grapheme_end(const Block *block, size_t start)
{
    size_t end = start + 1;

    while (!block->breaks[end].is_cursor_position)
        end++;
    return end;
}

static bool same_text(const char *a, const char *b)
{
    return a == b || str_equal(str(a), str(b));
}

static bool shapes_with(const Block *block, size_t first, size_t other)
{
    const Choice *a = &block->choices[first], *b = &block->choices[other];
    const TextStyle *a_style = block->characters[first].style;
    const TextStyle *b_style = block->characters[other].style;

    return a->font == b->font && a->size == b->size && a->script == b->script &&
           a->is_upright == b->is_upright && block->levels[first] == block->levels[other] &&
           same_text(a_style->features, b_style->features) &&
           same_text(a_style->language, b_style->language);
}

/* Pango keeps every language it is told of for ever, so it is told only of plausible ones, and
 * without their regions, except where those choose among Chinese glyphs. */
static PangoLanguage *language_for_shaping(const char *tag)
{
    Str rest = str(tag);
    Str primary = scan_until(&rest, '-');
    char name[4] = "und";

    if (str_keyword_index(str(tag), "zh-tw|zh-hk|zh-hant") >= 0)
        return pango.language_from_string(tag);
    if (str_length(primary) == 2 || str_length(primary) == 3)
        g_strlcpy(name, primary.at, str_length(primary) + 1);
    return pango.language_from_string(name);
}

static void run_shaper(const Block *block, size_t start, size_t end, bool allows_ligatures)
{
    const Choice *choice = &block->choices[start];
    const TextStyle *style = block->characters[start].style;
    char *features = g_strconcat(style->features, allows_ligatures ? "" : "liga=0,clig=0", NULL);
    GSList attributes = {.data = pango.attr_font_features_new(features)};
    PangoAnalysis analysis = {
        .font = choice->font->pango,
        .level = choice->is_upright ? 0 : block->levels[start],
        .gravity = choice->is_upright ? PANGO_GRAVITY_EAST : PANGO_GRAVITY_SOUTH,
        .script = (guint8)choice->script,
        .language = language_for_shaping(style->language),
        .extra_attrs = &attributes,
    };

    pango.shape_with_flags(
        block->utf8 + block->offsets[start], block->offsets[end] - block->offsets[start],
        block->utf8, block->offsets[block->count], &analysis, block->glyphs, PANGO_SHAPE_NONE);
    pango.attribute_destroy(attributes.data);
    g_free(features);
}

static void add_glyph(Block *block, Cluster *cluster, const PangoGlyphInfo *info, double pen)
{
    ShapedGlyph glyph = {
        .id = info->glyph & PANGO_GLYPH_UNKNOWN_FLAG ? 0 : info->glyph,
        .x = (float)((pen + info->geometry.x_offset) / FONT_UNITS),
        .y = (float)((double)info->geometry.y_offset / FONT_UNITS),
    };

    if (info->glyph == PANGO_GLYPH_EMPTY)
        return;
    if (cluster->is_upright)
        glyph.x += (float)font_upright_correction(cluster->font, glyph.id);
    ARRAY_PUSH(block->arena, &block->text->glyphs, glyph);
    cluster->glyph_count++;
}

/* Makes a cluster of the characters from `start` up to `end` and of `count` glyphs. */
static void add_cluster(Block *block, size_t start, size_t end, const PangoGlyphInfo *glyphs,
                        int count)
{
    const Character *first = &block->characters[start];
    const Choice *choice = &block->choices[start];
    bool is_invisible = end == start + 1 && first->code > '~' && unicode_is_invisible(first->code);
    Cluster cluster = {
        .first_character = (uint32_t)(block->start + start),
        .character_count = (uint32_t)(end - start),
        .first_glyph = (uint32_t)block->text->glyphs.count,
        .font = choice->font,
        .size = choice->size,
        .level = block->levels[start],
        .is_upright = choice->is_upright,
        .may_start_line = block->breaks[start].is_line_break,
    };
    double pen = 0;

    for (int i = 0; i < count && !is_invisible && first->code >= ' '; i++) {
        add_glyph(block, &cluster, &glyphs[i], pen);
        pen += glyphs[i].geometry.width;
    }
    if (cluster.glyph_count && !unicode_is_cursive(first->code))
        cluster.spacing = first->style->letter_spacing;
    cluster.width = pen / FONT_UNITS * choice->size;
    cluster.advance = cluster.width + cluster.spacing;
    if (first->code == ' ' || first->code == NO_BREAK_SPACE)
        cluster.advance += first->style->word_spacing;
    ARRAY_PUSH(block->arena, &block->text->clusters, cluster);
}

/* Groups the shaper's glyphs by grapheme. Returns false if a ligature took in a character that is
 * to stay separate. */
static bool add_clusters(Block *block, size_t start, size_t end)
{
    const PangoGlyphString *glyphs = block->glyphs;
    int count = glyphs->num_glyphs, done = 0;
    bool is_reversed = block->levels[start] % 2 && !block->choices[start].is_upright;
    bool kept_apart = true;

    for (size_t first = start, after; first < end; first = after) {
        int taken = done;

        after = grapheme_end(block, first);
        for (; after < end || taken < count;) {
            int next = taken == count
                           ? block->offsets[end]
                           : block->offsets[start] +
                                 glyphs->log_clusters[is_reversed ? count - 1 - taken : taken];

            if (next < block->offsets[after] || after == end) {
                taken++;
            } else if (next >= block->offsets[grapheme_end(block, after)]) {
                kept_apart &= !block->characters[after].is_separate;
                after = grapheme_end(block, after);
            } else {
                break;
            }
        }
        add_cluster(block, first, after, glyphs->glyphs + (is_reversed ? count - taken : done),
                    taken - done);
        done = taken;
    }
    return kept_apart;
}

static void shape_item(Block *block, size_t start, size_t end)
{
    ShapedText *text = block->text;
    size_t cluster_count = text->clusters.count, glyph_count = text->glyphs.count;

    run_shaper(block, start, end, true);
    if (add_clusters(block, start, end))
        return;
    text->clusters.count = cluster_count;
    text->glyphs.count = glyph_count;
    run_shaper(block, start, end, false);
    add_clusters(block, start, end);
}

static void shape_block(Block *block)
{
    for (size_t i = 0; i < block->count; i++)
        encode_character(block, i, block->characters[i].code);
    bidi_levels(block->characters, block->count, block->options->is_right_to_left, block->levels);
    find_breaks(block);
    find_scripts(block);
    for (size_t start = 0; start < block->count; start = grapheme_end(block, start))
        choose_font(block, start, grapheme_end(block, start));
    for (size_t start = 0, end; start < block->count; start = end) {
        end = grapheme_end(block, start);
        while (end < block->count && shapes_with(block, start, end))
            end = grapheme_end(block, end);
        shape_item(block, start, end);
        job_poll(block->arena->job);
    }
}

/* Ends after a space, if there is one near. */
static size_t block_length(const Character *characters, size_t count)
{
    if (count <= BLOCK_LENGTH)
        return count;
    for (size_t length = BLOCK_LENGTH; length > BLOCK_LENGTH / 2; length--) {
        if (characters[length - 1].code == ' ')
            return length;
    }
    return BLOCK_LENGTH;
}

void shape_paragraph(Arena *arena, ShapedText *text, size_t start, size_t end,
                     const ShapeOptions *options)
{
    size_t room = MIN(end - start, BLOCK_LENGTH) + 1;
    Block block = {
        .arena = arena,
        .text = text,
        .options = options,
        .utf8 = ARENA_ARRAY(arena, char, 4 * room),
        .offsets = ARENA_ARRAY(arena, int, room),
        .levels = ARENA_ARRAY(arena, uint8_t, room),
        .breaks = ARENA_ARRAY(arena, PangoLogAttr, room),
        .choices = ARENA_ARRAY(arena, Choice, room),
        .glyphs = ARENA_OWN(arena, pango.glyph_string_new(), pango.glyph_string_free),
    };

    job_spend(arena->job, BURIN_LIMIT_EXPANSION, end - start);
    for (block.start = start; block.start < end; block.start += block.count) {
        block.characters = &text->characters.items[block.start];
        block.count = block_length(block.characters, end - block.start);
        shape_block(&block);
    }
}
