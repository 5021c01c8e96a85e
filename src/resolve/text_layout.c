/* Places the clusters of a text element: chunks, textLength, anchors, baselines and paths.
 * The work is done in line space, where x runs along the line and y across it, toward the
 * underside of the letters. A vertical line is that space turned a quarter clockwise. */
#include "resolve/text.h"

#include "text/unicode.h"

/* Clusters that are anchored together. */
typedef struct {
    size_t start, end;
} Chunk;

typedef ARRAY(Chunk) Chunks;

typedef struct {
    SvgText *text;
    Arena *scratch;
    const Cluster *clusters;
    Placement *placements;
    uint32_t *order; /* the clusters of each chunk from left to right */
    uint32_t *ranks; /* where each cluster is in `order` */
    bool *is_fitted; /* an inner textLength has settled the cluster's advance */
    Vec pen;         /* in line space */
    const TextPath *path;
} Layouter;

static Vec to_line_space(const SvgText *text, Vec user)
{
    return text->is_vertical ? vec(user.y, -user.x) : user;
}

static Vec to_user_space(const SvgText *text, Vec line)
{
    return text->is_vertical ? vec_perpendicular(line) : line;
}

static const SvgSpan *span_at(const Layouter *layouter, size_t cluster)
{
    return svg_span_of_character(layouter->text, layouter->clusters[cluster].first_character);
}

static const CharacterPosition *position_at(const Layouter *layouter, size_t cluster)
{
    return &layouter->text->positions[layouter->clusters[cluster].first_character];
}

static bool is_right_to_left(const SvgSpan *span)
{
    return style_is(span->span.scope.style, PROP_DIRECTION, "rtl");
}

static bool starts_chunk(const SvgText *text, size_t index)
{
    const Character *characters = text->layout.text.characters.items;
    Vec absolute = text->positions[index].absolute;

    if (svg_span_of_character(text, index)->path != svg_span_of_character(text, index - 1)->path)
        return true;
    return !(isnan(absolute.x) && isnan(absolute.y)) &&
           !unicode_continues_grapheme(characters[index - 1].code, characters[index].code);
}

static Chunks shape_chunks(Arena *scratch, SvgText *text)
{
    ShapedText *shaped = &text->layout.text;
    ShapeOptions options = {is_right_to_left(text->root), text->is_vertical, false};
    size_t count = shaped->characters.count;
    Chunks chunks = {0};

    ARRAY_RESERVE(scratch, &shaped->clusters, count);
    ARRAY_RESERVE(scratch, &shaped->glyphs, count);
    for (size_t start = 0, end = 1; start < count; start = end++) {
        size_t first_cluster = shaped->clusters.count;

        while (end < count && !starts_chunk(text, end))
            end++;
        shape_paragraph(scratch, shaped, start, end, &options);
        ARRAY_PUSH(scratch, &chunks, {first_cluster, shaped->clusters.count});
    }
    return chunks;
}

size_t text_cluster_from(const SvgText *text, size_t character)
{
    size_t low = 0, high = text->layout.text.clusters.count;

    while (low < high) {
        size_t middle = low + (high - low) / 2;

        if (text->layout.text.clusters.items[middle].first_character < character)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* The room that dx (or dy in a column) leaves before a cluster, in reading order. */
static double gap_before(const Layouter *layouter, size_t cluster)
{
    double along = to_line_space(layouter->text, position_at(layouter, cluster)->relative).x;

    return layouter->clusters[cluster].level % 2 ? -along : along;
}

/* The letter spacing after a cluster, which does not count at the end of a line. */
static double trailing_space(const Layouter *layouter, size_t cluster)
{
    return layouter->clusters[cluster].spacing * layouter->placements[cluster].stretch;
}

static void fit_length(Layouter *layouter, size_t start, size_t end, double wanted, bool stretches)
{
    double length = 0, free_length = 0, free_gaps = 0;
    size_t last = start;

    for (size_t i = start; i < end; i++) {
        if (layouter->ranks[i] > layouter->ranks[last])
            last = i;
    }
    if (!layouter->is_fitted[last])
        layouter->placements[last].advance -= trailing_space(layouter, last);
    for (size_t i = start; i < end; i++) {
        length += layouter->placements[i].advance + (i > start ? gap_before(layouter, i) : 0);
        free_length += layouter->is_fitted[i] ? 0 : layouter->placements[i].advance;
        free_gaps += !layouter->is_fitted[i] && i != last;
    }
    for (size_t i = start; i < end; i++) {
        Placement *place = &layouter->placements[i];

        if (layouter->is_fitted[i])
            continue;
        if (stretches && free_length > 0) {
            place->stretch = greater(1 + (wanted - length) / free_length, 0);
            place->advance *= place->stretch;
        } else if (!stretches && i != last) {
            place->advance += (wanted - length) / free_gaps;
        }
        if (i == last)
            place->advance += trailing_space(layouter, last);
        layouter->is_fitted[i] = true;
    }
}

static void apply_text_lengths(Layouter *layouter, const SvgSpan *span)
{
    const Scope *scope = &span->span.scope;
    Axis axis = layouter->text->is_vertical ? AXIS_Y : AXIS_X;

    ARRAY_EACH (child, &span->children)
        apply_text_lengths(layouter, *child);

    double wanted = attribute_distance(scope, "textLength", axis, NAN);

    if (wanted < 0)
        attribute_warn_invalid(scope, "textLength");
    if (!(wanted >= 0))
        return;

    size_t start = text_cluster_from(layouter->text, span->start);
    size_t end = text_cluster_from(layouter->text, span->end);
    bool stretches = attribute_keyword(scope, "lengthAdjust", "spacing|spacingAndGlyphs", 0) == 1;

    job_poll(scope->resolver->job);
    if (start < end)
        fit_length(layouter, start, end, wanted, stretches);
}

/* How far a baseline lies above the alphabetic one. Few fonts have a table of them, so these are
 * the proportions that browsers assume. */
static double baseline_height(const SvgSpan *span)
{
    const FontMetrics *metrics = &span->span.metrics;
    Str name = str(span->baseline);

    if (str_is(name, "alphabetic"))
        return 0;
    if (str_is(name, "central"))
        return (metrics->ascent - metrics->descent) / 2;
    if (str_is(name, "middle"))
        return metrics->x_height / 2;
    if (str_is(name, "hanging"))
        return metrics->ascent * 0.8;
    if (str_is(name, "mathematical"))
        return metrics->ascent / 2;
    if (str_keyword_index(name, "before-edge|text-before-edge|text-top") >= 0)
        return metrics->ascent;
    return -metrics->descent;
}

/* Moves the pen to where a chunk starts. On a path it counts from the start offset; after
 * one it goes on from the path's end. */
static void move_pen(Layouter *layouter, size_t first)
{
    const TextPath *path = span_at(layouter, first)->path;
    const CharacterPosition *position = position_at(layouter, first);
    Vec absolute = to_line_space(layouter->text, position->absolute);

    if (path != layouter->path) {
        layouter->pen = path ? vec(0, 0) : to_line_space(layouter->text, layouter->path->end);
        layouter->path = path;
    }
    if (!isnan(absolute.x))
        layouter->pen.x = absolute.x;
    if (!isnan(absolute.y) && !path)
        layouter->pen.y = absolute.y;
    layouter->pen.x += to_line_space(layouter->text, position->relative).x;
}

/* Lines the clusters up from x = 0, and returns the length of that. */
static double line_up(Layouter *layouter, const Chunk *chunk)
{
    double x = 0;

    for (size_t rank = chunk->start; rank < chunk->end; rank++) {
        size_t i = layouter->order[rank];
        double gap = i == chunk->start ? 0 : gap_before(layouter, i);

        layouter->placements[i].origin.x = layouter->clusters[i].level % 2 ? x : x + gap;
        x += gap + layouter->placements[i].advance;
    }
    return x;
}

/* The part of a chunk's length that lies to the left of its anchor. */
static double anchor_fraction(const SvgSpan *span)
{
    double fraction = style_keyword(span->span.scope.style, PROP_TEXT_ANCHOR) / 2.0;

    return is_right_to_left(span) ? 1 - fraction : fraction;
}

/* Takes a place in line space to user space, by way of the path if there is one. */
static void map_to_user_space(Layouter *layouter, size_t cluster)
{
    Placement *place = &layouter->placements[cluster];
    double half = layouter->clusters[cluster].width * place->stretch / 2;
    PathPosition on_path;

    if (!layouter->path) {
        place->origin = to_user_space(layouter->text, place->origin);
        place->direction = to_user_space(layouter->text, vec(1, 0));
    } else if (text_path_locate(layouter->path, place->origin.x + half, &on_path)) {
        place->origin =
            vec_add(on_path.point, vec_rotate(vec(-half, place->origin.y), on_path.direction));
        place->direction = on_path.direction;
    } else {
        place->is_hidden = true;
    }
}

/* A glyph turns about its origin, which in a column is on the centre line. */
static void rotate_cluster(Layouter *layouter, size_t cluster, double angle)
{
    Placement *place = &layouter->placements[cluster];
    const FontMetrics *metrics = &span_at(layouter, cluster)->span.metrics;
    Vec arm = vec(0, layouter->text->is_vertical ? (metrics->ascent - metrics->descent) / 2 : 0);
    Vec pivot = vec_sub(place->origin, vec_rotate(arm, place->direction));

    place->direction = vec_rotate(place->direction, vec_from_degrees(angle));
    place->origin = vec_add(pivot, vec_rotate(arm, place->direction));
}

static void place_chunk(Layouter *layouter, const Chunk *chunk)
{
    const SvgSpan *first = span_at(layouter, chunk->start);
    double length = line_up(layouter, chunk);
    double inked_length = length - trailing_space(layouter, layouter->order[chunk->end - 1]);

    move_pen(layouter, chunk->start);

    double left = layouter->pen.x - anchor_fraction(first) * inked_length;

    for (size_t i = chunk->start; i < chunk->end; i++) {
        const SvgSpan *span = span_at(layouter, i);
        const CharacterPosition *position = position_at(layouter, i);
        Vec *origin = &layouter->placements[i].origin;

        layouter->pen.y += to_line_space(layouter->text, position->relative).y;
        *origin = vec(left + origin->x, layouter->pen.y + baseline_height(span) - span->shift);
        map_to_user_space(layouter, i);
        if (position->rotation != 0)
            rotate_cluster(layouter, i, position->rotation);
        job_poll(layouter->scratch->job);
    }
    layouter->pen.x += is_right_to_left(first) ? -length : length;
}

void text_lay_out(SvgText *text)
{
    Arena *scratch = text->root->span.scope.resolver->scratch;
    Chunks chunks = shape_chunks(scratch, text);
    size_t count = text->layout.text.clusters.count;

    text_layout_start(scratch, &text->layout);

    Layouter layouter = {
        .text = text,
        .scratch = scratch,
        .clusters = text->layout.text.clusters.items,
        .placements = text->layout.placements,
        .order = ARENA_ARRAY(scratch, uint32_t, count),
        .ranks = ARENA_ARRAY(scratch, uint32_t, count),
        .is_fitted = ARENA_ARRAY(scratch, bool, count),
    };

    ARRAY_EACH (chunk, &chunks)
        bidi_order(&text->layout.text, chunk->start, chunk->end, layouter.order + chunk->start);
    for (size_t rank = 0; rank < count; rank++)
        layouter.ranks[layouter.order[rank]] = (uint32_t)rank;
    apply_text_lengths(&layouter, text->root);
    ARRAY_EACH (chunk, &chunks)
        place_chunk(&layouter, chunk);
}
