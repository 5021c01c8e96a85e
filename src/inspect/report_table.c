/* The report as text: a heading for each shape, and under it a table for each kind of thing. */
#include "inspect/report.h"

#include "inspect/words.h"
#include "path/vertex.h"

#include <glib.h>

enum { MOST_ROWS = 40, MOST_COLUMNS = 8, LONGEST_ID = 60, LONGEST_ERROR = 200 };

typedef struct {
    const char *cells[MOST_COLUMNS];
} Row;

typedef struct {
    const char *alignment; /* "l" or "r" for each column */
    Row rows[MOST_ROWS + 1];
    size_t count; /* the first row is the heading */
} Listing;

static const char *length_text(const Report *report, double length)
{
    return words_number(report->scratch, length, 3);
}

static const char *count_text(const Report *report, size_t count)
{
    return str_format(report->scratch, "%zu", count);
}

static const char *angle_text(const Report *report, Vec direction)
{
    if (vec_is_zero(direction))
        return "-";
    return words_number(report->scratch, direction_degrees(direction), 1);
}

static const char *id_text(const Report *report, const char *id, const char *otherwise)
{
    if (!id)
        return otherwise;
    return str_format(report->scratch, "#%s", words_printable(report->scratch, id, LONGEST_ID));
}

static Listing *listing_create(const Report *report, const char *alignment, Row heading)
{
    Listing *listing = ARENA_NEW(report->scratch, Listing);

    listing->alignment = alignment;
    listing->rows[listing->count++] = heading;
    return listing;
}

static bool has_room(const Listing *listing)
{
    return listing->count < COUNT_OF(listing->rows);
}

static void put_spaces(Report *report, long count)
{
    while (count-- > 0)
        report_put(report, " ");
}

static void put_row(Report *report, const Row *row, const char *alignment, const long *widths)
{
    long owed = 0;

    for (size_t i = 0; alignment[i]; i++) {
        long spare = widths[i] - g_utf8_strlen(row->cells[i], -1);

        owed += 2 + (alignment[i] == 'r' ? spare : 0);
        if (*row->cells[i]) {
            put_spaces(report, owed);
            report_put(report, row->cells[i]);
            owed = 0;
        }
        owed += alignment[i] == 'l' ? spare : 0;
    }
    report_put(report, "\n");
}

/* `total` counts the rows that found no room too. */
static void put_listing(Report *report, const Listing *listing, size_t total)
{
    long widths[MOST_COLUMNS] = {0};

    if (total == 0)
        return;
    for (size_t row = 0; row < listing->count; row++) {
        for (size_t i = 0; listing->alignment[i]; i++)
            widths[i] = MAX(widths[i], g_utf8_strlen(listing->rows[row].cells[i], -1));
    }
    report_put(report, "\n");
    for (size_t row = 0; row < listing->count; row++)
        put_row(report, &listing->rows[row], listing->alignment, widths);
    if (total > MOST_ROWS)
        report_put(report, str_format(report->scratch, "  and %zu more, which the JSON lists\n",
                                      total - MOST_ROWS));
}

static void list_vertices(Report *report, const Path *path, const PathMeasure *measure)
{
    Vertices vertices = path_vertices(report->scratch, path);
    Listing *listing = listing_create(
        report, "rlrrrrr", (Row){{"vertex", "segment", "x", "y", "position", "in", "out"}});

    for (size_t i = 0; i < vertices.count && has_room(listing); i++) {
        const Vertex *vertex = &vertices.items[i];

        listing->rows[listing->count++] =
            (Row){{count_text(report, i), segment_kind_name(path->items[vertex->segment].kind),
                   length_text(report, vertex->point.x), length_text(report, vertex->point.y),
                   length_text(report, measure_to_segment_end(measure, vertex->segment)),
                   angle_text(report, vertex->incoming), angle_text(report, vertex->outgoing)}};
    }
    put_listing(report, listing, vertices.count);
}

static void list_markers(Report *report, const MarkerPlaces *places)
{
    Listing *listing = listing_create(
        report, "llrrrrl", (Row){{"marker", "kind", "x", "y", "position", "angle", "orient"}});

    for (size_t i = 0; i < places->count && has_room(listing); i++) {
        const MarkerPlace *place = &places->items[i];

        listing->rows[listing->count++] =
            (Row){{id_text(report, place->marker->id, "-"), marker_kind_name(place->kind),
                   length_text(report, place->point.x), length_text(report, place->point.y),
                   length_text(report, place->position), angle_text(report, marker_axis(place)),
                   orient_name(place->marker->orient)}};
    }
    put_listing(report, listing, places->count);
}

static void list_dashes(Report *report, const Shape *shape)
{
    Dashes dashes = shape_dashes(report->scratch, shape);
    Listing *listing =
        listing_create(report, "rrrrrr", (Row){{"dash", "subpath", "x", "y", "start", "end"}});

    for (size_t i = 0; i < dashes.count && has_room(listing); i++) {
        const Dash *dash = &dashes.items[i];

        listing->rows[listing->count++] =
            (Row){{count_text(report, i), count_text(report, dash->subpath),
                   length_text(report, dash->from.point.x), length_text(report, dash->from.point.y),
                   length_text(report, dash->start), length_text(report, dash->end)}};
    }
    put_listing(report, listing, dashes.count);
}

static const char *verdict(const PathJoin *join, LineJoin kind)
{
    if (!join->exceeded)
        return "";
    return kind == JOIN_MITER ? "over the limit: bevelled" : "over the limit: cut off";
}

/* Where there is no room for all, those over the limit are the ones to see. */
static void list_joins(Report *report, const Shape *shape)
{
    PathJoins joins = shape_joins(report->scratch, shape);
    const size_t *numbers = vertex_numbers(report->scratch, &shape->path);
    Listing *listing = listing_create(report, "rrrrl", (Row){{"join at", "x", "y", "ratio", ""}});
    size_t room_for_others = MOST_ROWS;

    ARRAY_EACH (join, &joins)
        room_for_others -= join->exceeded && room_for_others > 0;
    for (size_t i = 0; i < joins.count && has_room(listing); i++) {
        const PathJoin *join = &joins.items[i];
        Vec point = join->corner.point;

        if (!join->exceeded && room_for_others == 0)
            continue;
        room_for_others -= !join->exceeded;
        listing->rows[listing->count++] =
            (Row){{count_text(report, numbers[join->segment]), length_text(report, point.x),
                   length_text(report, point.y), words_number(report->scratch, join->ratio, 2),
                   verdict(join, shape->stroke->style.join)}};
    }
    put_listing(report, listing, joins.count);
}

static bool has_miter_limit(const Shape *shape)
{
    return shape->stroke && shape->stroke->style.join != JOIN_ROUND &&
           shape->stroke->style.join != JOIN_BEVEL;
}

static void describe_stroke(Report *report, const Shape *shape)
{
    const StrokeStyle *style = &shape->stroke->style;

    report_put(report, str_format(report->scratch, "  stroke %s wide, %s caps, %s joins",
                                  length_text(report, style->width), line_cap_name(style->cap),
                                  line_join_name(style->join)));
    if (has_miter_limit(shape)) {
        report_put(report, ", miter limit ");
        report_put(report, length_text(report, style->miter_limit));
    }
    report_put(report, "\n");
}

static void describe_shape(Report *report, const Shape *shape, const PathMeasure *measure)
{
    Arena *scratch = report->scratch;
    const ShapeSource *source = &shape->source;
    Box box = box_is_empty(shape->fill_bounds) ? (Box){0} : shape->fill_bounds;

    report_put(report,
               str_format(scratch, "%s%s, line %u\n  length %s, box %s by %s at %s, %s\n",
                          source->element, id_text(report, source->id, ""), source->line,
                          length_text(report, measure_length(measure)),
                          length_text(report, box_width(box)), length_text(report, box_height(box)),
                          length_text(report, box.x0), length_text(report, box.y0)));
    if (shape->stroke)
        describe_stroke(report, shape);
    if (source->path_error)
        report_put(report, str_format(scratch, "  stops early: %s\n",
                                      words_printable(scratch, source->path_error, LONGEST_ERROR)));
}

static void list_shape(Report *report, const Shape *shape)
{
    const PathMeasure *measure = path_measure(report->scratch, &shape->path);

    describe_shape(report, shape, measure);
    if (report->layers & LAYERS_OF_SEGMENTS)
        list_vertices(report, &shape->path, measure);
    if (report->layers & BURIN_LAYER_MARKERS)
        list_markers(report, &shape->markers);
    if (report->layers & BURIN_LAYER_DASHES)
        list_dashes(report, shape);
    if ((report->layers & BURIN_LAYER_JOINS) && has_miter_limit(shape))
        list_joins(report, shape);
}

void report_table(Report *report, const Sightings *sightings)
{
    ARRAY_EACH (sighting, sightings) {
        ArenaMark mark = arena_mark(report->scratch);

        report_put(report, sighting == sightings->items ? "" : "\n");
        list_shape(report, sighting->shape);
        arena_release(report->scratch, mark);
    }
    if (sightings->count == 0)
        report_put(report, "no shapes\n");
    report_flush(report);
}
