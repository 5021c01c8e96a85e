/* From placed clusters to the scene's text runs, and to pictures for colour glyphs. */
#include "resolve/text_span.h"

/* Short runs have small bounds, so that painting can pass over most of a long text. */
enum { MAX_RUN_CLUSTERS = 256 };

static bool continues_run(const TextLayout *layout, size_t first, size_t next)
{
    const Cluster *a = &layout->text.clusters.items[first], *b = &layout->text.clusters.items[next];

    return next - first < MAX_RUN_CLUSTERS && !layout->placements[next].is_hidden &&
           a->font == b->font && a->size == b->size && a->level == b->level &&
           a->is_upright == b->is_upright &&
           layout->placements[first].stretch == layout->placements[next].stretch;
}

/* The run's text is made in one piece; this adds one cluster's part and returns it. */
static Str append_text(TextRun *run, char *buffer, const ShapedText *text, const Cluster *cluster)
{
    const char *start = run->text.end;

    for (size_t i = 0; i < cluster->character_count; i++) {
        uint32_t code = text->characters.items[cluster->first_character + i].code;

        run->text.end += g_unichar_to_utf8(code, buffer + str_length(run->text));
    }
    return (Str){start, run->text.end};
}

static void append_glyphs(TextRun *run, const Fragment *part, size_t index, Str text)
{
    const Cluster *cluster = &part->layout->text.clusters.items[index];
    const Placement *place = &part->layout->placements[index];
    const FontMetrics *metrics = &part->span->metrics;
    double rise = cluster->is_upright ? (metrics->ascent - metrics->descent) / 2 : 0;

    for (size_t i = 0; i < cluster->glyph_count; i++) {
        const ShapedGlyph *shaped = &part->layout->text.glyphs.items[cluster->first_glyph + i];
        Vec offset =
            vec(shaped->x * cluster->size * place->stretch, shaped->y * cluster->size - rise);

        run->glyphs.items[run->glyphs.count++] = (PlacedGlyph){
            .glyph = font_glyph(cluster->font, shaped->id),
            .origin = vec_add(place->origin, vec_rotate(offset, place->direction)),
            .direction = vec_rotate(place->direction, cluster->is_upright ? vec(0, -1) : vec(1, 0)),
            .text = i == 0 ? text : (Str){text.end, text.end},
        };
    }
}

static void fill_run(Arena *arena, TextRun *run, const Fragment *part)
{
    const ShapedText *text = &part->layout->text;
    size_t glyph_count = 0, byte_count = 0;

    for (size_t i = part->start; i < part->end; i++) {
        const Cluster *cluster = &text->clusters.items[i];

        glyph_count += cluster->glyph_count;
        for (size_t k = 0; k < cluster->character_count; k++)
            byte_count += (size_t)g_unichar_to_utf8(
                text->characters.items[cluster->first_character + k].code, NULL);
    }

    char *buffer = ARENA_ARRAY(arena, char, byte_count + 1);

    run->text = (Str){buffer, buffer};
    ARRAY_RESERVE(arena, &run->glyphs, glyph_count);
    for (size_t i = part->start; i < part->end; i++) {
        if (text->clusters.items[i].glyph_count)
            append_glyphs(run, part, i, append_text(run, buffer, text, &text->clusters.items[i]));
    }
}

static TextRun describe_run(const Fragment *part, const TextPaint *paint)
{
    const Cluster *cluster = &part->layout->text.clusters.items[part->start];
    bool is_right_to_left = cluster->level % 2;
    size_t last = is_right_to_left ? part->start : part->end - 1;
    const Placement *left =
        &part->layout->placements[is_right_to_left ? part->end - 1 : part->start];
    const Placement *right = &part->layout->placements[last];
    double last_width = part->layout->text.clusters.items[last].width * right->stretch;
    Matrix stretch =
        cluster->is_upright ? matrix_scaling(1, left->stretch) : matrix_scaling(left->stretch, 1);

    return (TextRun){
        .start = left->origin,
        .end = vec_add(right->origin, vec_scale(right->direction, last_width)),
        .font_matrix = matrix_multiply(stretch, font_matrix(cluster->font, cluster->size)),
        .face = cluster->font->embeddable,
        .fill = paint->fill,
        .stroke = paint->stroke,
        .strokes_first = paint->strokes_first,
        .is_right_to_left = is_right_to_left,
        .is_stacked = cluster->is_upright,
        .is_crisp = style_is(part->span->scope.style, PROP_TEXT_RENDERING, "optimizeSpeed"),
    };
}

/* Adds the colour glyphs as pictures, and leaves blanks that carry their text in the run. */
static void take_pictures(TextRun *run, const Fragment *part, NodeList *nodes)
{
    static const Glyph BLANK = {.bounds = {INFINITY, INFINITY, -INFINITY, -INFINITY}};
    Font *font = part->layout->text.clusters.items[part->start].font;
    Arena *arena = part->span->scope.resolver->arena;

    if (!font->has_color || !run->fill || part->span->scope.is_clip)
        return;

    Color opaque = run->fill->color;
    Group group = GROUP_PLAIN;

    opaque.alpha = 1;
    group.opacity = run->fill->color.alpha;
    ARRAY_EACH (placed, &run->glyphs) {
        const Node *picture = font_glyph_picture(font, placed->glyph->id, opaque);

        group.transform = text_glyph_matrix(run, placed);
        if (picture && matrix_is_invertible(&group.transform)) {
            ARRAY_PUSH(arena, nodes, node_wrap(arena, group, picture));
            placed->glyph = &BLANK;
        }
    }
}

/* False if the numbers have grown beyond what doubles hold. */
static bool measure_ink(TextRun *run)
{
    run->fill_bounds = BOX_EMPTY;
    ARRAY_EACH (placed, &run->glyphs) {
        Matrix matrix = text_glyph_matrix(run, placed);

        if (!matrix_is_invertible(&matrix))
            return false;
        run->fill_bounds =
            box_union(run->fill_bounds, box_transform(placed->glyph->bounds, &matrix));
    }
    return box_contains(BOX_EVERYTHING, run->fill_bounds);
}

static Box ink_bounds(const TextRun *run)
{
    const Stroke *stroke = run->stroke;

    if (!stroke)
        return run->fill_bounds;

    Matrix from_host = stroke->to_host ? matrix_inverse(stroke->to_host) : MATRIX_IDENTITY;

    return box_grow(run->fill_bounds, stroke_reach(&stroke->style) * matrix_max_scale(&from_host));
}

static void add_run(const Fragment *part, const TextPaint *paint, NodeList *nodes)
{
    Arena *arena = part->span->scope.resolver->arena;
    TextRun run = describe_run(part, paint);
    Box cells = fragment_cells(part);

    fill_run(arena, &run, part);
    take_pictures(&run, part, nodes);
    if (run.glyphs.count == 0 || !measure_ink(&run))
        return;

    /* Text without ink of its own must still be reached by the painter, to be put in a PDF. */
    run.bounds = box_is_empty(run.fill_bounds) ? cells : ink_bounds(&run);

    ARRAY_PUSH(arena, nodes,
               node_text(arena, ARENA_COPY(arena, &run), run.bounds, cells, run.fill,
                         run.stroke ? run.stroke->paint : NULL));
}

void fragment_add_glyphs(const Fragment *fragment, const TextPaint *paint, NodeList *nodes)
{
    Fragment part = *fragment;

    for (; part.start < fragment->end; part.start = part.end) {
        part.end = part.start + 1;
        if (fragment->layout->placements[part.start].is_hidden)
            continue;
        while (part.end < fragment->end && continues_run(fragment->layout, part.start, part.end))
            part.end++;
        add_run(&part, paint, nodes);
    }
}
