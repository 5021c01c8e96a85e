/* The report as JSON, with a line for each segment, marker, dash and join. */
#include "inspect/report.h"

#include "inspect/words.h"
#include "path/vertex.h"

#include <glib.h>

/* JSON has no infinity. */
static void put_number(Report *report, double number)
{
    char text[G_ASCII_DTOSTR_BUF_SIZE];

    report_put(report, isfinite(number)
                           ? g_ascii_formatd(text, sizeof text, "%.15g", number == 0 ? 0 : number)
                           : "null");
}

static void put_string(Report *report, const char *text)
{
    Arena *scratch = report->scratch;
    ArenaMark mark = arena_mark(scratch);
    Buffer escaped = {0};

    for (Str rest = str(text); !str_is_empty(rest);) {
        uint32_t character = words_next_character(&rest);

        if (character == '"' || character == '\\')
            buffer_append_char(scratch, &escaped, '\\');
        if (character_is_unsafe(character))
            buffer_append(scratch, &escaped, str(str_format(scratch, "\\u%04x", character)));
        else
            words_append_character(scratch, &escaped, character);
    }
    report_put(report, text ? "\"" : "null");
    report_put(report, buffer_str(&escaped).at);
    report_put(report, text ? "\"" : "");
    arena_release(scratch, mark);
}

/* Any but an object's first. */
static void put_key(Report *report, const char *key)
{
    report_put(report, ", \"");
    report_put(report, key);
    report_put(report, "\": ");
}

static void number_field(Report *report, const char *key, double number)
{
    put_key(report, key);
    put_number(report, number);
}

static void string_field(Report *report, const char *key, const char *text)
{
    put_key(report, key);
    put_string(report, text);
}

static void point_fields(Report *report, const char *x, const char *y, Vec point)
{
    number_field(report, x, point.x);
    number_field(report, y, point.y);
}

static void angle_field(Report *report, const char *key, Vec direction)
{
    number_field(report, key, vec_is_zero(direction) ? NAN : direction_degrees(direction));
}

static void numbers_field(Report *report, const char *key, const double *numbers, size_t count)
{
    put_key(report, key);
    for (size_t i = 0; i < count; i++) {
        report_put(report, i == 0 ? "[" : ", ");
        put_number(report, numbers[i]);
    }
    report_put(report, "]");
}

static void open_list(Report *report, const char *key)
{
    report_put(report, ",\n   \"");
    report_put(report, key);
    report_put(report, "\": [");
}

static void open_item(Report *report, bool is_first, const char *first_key)
{
    report_put(report, is_first ? "\n    {\"" : ",\n    {\"");
    report_put(report, first_key);
    report_put(report, "\": ");
}

static void write_markers(Report *report, const MarkerPlaces *places)
{
    open_list(report, "markers");
    ARRAY_EACH (place, places) {
        open_item(report, place == places->items, "kind");
        put_string(report, marker_kind_name(place->kind));
        string_field(report, "marker", place->marker->id);
        number_field(report, "position", place->position);
        point_fields(report, "x", "y", place->point);
        angle_field(report, "angle", marker_axis(place));
        string_field(report, "orient", orient_name(place->marker->orient));
        report_put(report, "}");
    }
    report_put(report, "]");
}

static void write_segments(Report *report, const Path *path, const PathMeasure *measure)
{
    Vertices vertices = path_vertices(report->scratch, path);

    open_list(report, "segments");
    ARRAY_EACH (vertex, &vertices) {
        const Segment *segment = &path->items[vertex->segment];
        double end = measure_to_segment_end(measure, vertex->segment);
        double start = vertex->segment ? measure_to_segment_end(measure, vertex->segment - 1) : 0;

        open_item(report, vertex == vertices.items, "kind");
        put_string(report, segment_kind_name(segment->kind));
        point_fields(report, "x", "y", vertex->point);
        number_field(report, "length", end - start);
        number_field(report, "position", end);
        angle_field(report, "incoming", vertex->incoming);
        angle_field(report, "outgoing", vertex->outgoing);
        if (segment->kind == SEGMENT_QUADRATIC || segment->kind == SEGMENT_CUBIC)
            point_fields(report, "x1", "y1", segment->control[0]);
        if (segment->kind == SEGMENT_CUBIC)
            point_fields(report, "x2", "y2", segment->control[1]);
        if (segment->kind == SEGMENT_ARC) {
            point_fields(report, "rx", "ry", segment->radii);
            number_field(report, "rotation", segment->rotation);
        }
        report_put(report, "}");
    }
    report_put(report, "]");
}

static void write_dashes(Report *report, const Shape *shape)
{
    Dashes dashes = shape_dashes(report->scratch, shape);

    open_list(report, "dashes");
    ARRAY_EACH (dash, &dashes) {
        open_item(report, dash == dashes.items, "subpath");
        put_number(report, (double)dash->subpath);
        number_field(report, "start", dash->start);
        number_field(report, "end", dash->end);
        point_fields(report, "x1", "y1", dash->from.point);
        point_fields(report, "x2", "y2", dash->to.point);
        report_put(report, "}");
    }
    report_put(report, "]");
}

static void write_joins(Report *report, const Shape *shape)
{
    PathJoins joins = shape_joins(report->scratch, shape);
    const size_t *numbers = vertex_numbers(report->scratch, &shape->path);

    open_list(report, "joins");
    ARRAY_EACH (join, &joins) {
        open_item(report, join == joins.items, "vertex");
        put_number(report, (double)numbers[join->segment]);
        point_fields(report, "x", "y", join->corner.point);
        number_field(report, "ratio", join->ratio);
        put_key(report, "exceeded");
        report_put(report, join->exceeded ? "true}" : "false}");
    }
    report_put(report, "]");
}

static void write_stroke(Report *report, const Stroke *stroke)
{
    report_put(report, stroke ? ",\n   \"stroke\": {\"width\": " : ",\n   \"stroke\": null");
    if (!stroke)
        return;
    put_number(report, stroke->style.width);
    string_field(report, "linecap", line_cap_name(stroke->style.cap));
    string_field(report, "linejoin", line_join_name(stroke->style.join));
    number_field(report, "miterlimit", stroke->style.miter_limit);
    report_put(report, "}");
}

static void write_shape(Report *report, const Sighting *sighting)
{
    const Shape *shape = sighting->shape;
    const PathMeasure *measure = path_measure(report->scratch, &shape->path);
    Box box = box_is_empty(shape->fill_bounds) ? (Box){0} : shape->fill_bounds;
    Matrix m = sighting->transform;

    report_put(report, "\n  {\"id\": ");
    put_string(report, shape->source.id);
    string_field(report, "element", shape->source.element);
    number_field(report, "line", shape->source.line);
    number_field(report, "length", measure_length(measure));
    numbers_field(report, "bbox", (double[]){box.x0, box.y0, box_width(box), box_height(box)}, 4);
    numbers_field(report, "transform", (double[]){m.a, m.b, m.c, m.d, m.e, m.f}, 6);
    string_field(report, "error", shape->source.path_error);
    write_stroke(report, shape->stroke);
    if (report->layers & BURIN_LAYER_MARKERS)
        write_markers(report, &shape->markers);
    if (report->layers & LAYERS_OF_SEGMENTS)
        write_segments(report, &shape->path, measure);
    if (report->layers & BURIN_LAYER_DASHES)
        write_dashes(report, shape);
    if (report->layers & BURIN_LAYER_JOINS)
        write_joins(report, shape);
    report_put(report, "}");
}

void report_json(Report *report, const Sightings *sightings)
{
    report_put(report, "{\"shapes\": [");
    ARRAY_EACH (sighting, sightings) {
        ArenaMark mark = arena_mark(report->scratch);

        report_put(report, sighting == sightings->items ? "" : ",");
        write_shape(report, sighting);
        arena_release(report->scratch, mark);
    }
    report_put(report, "\n]}\n");
    report_flush(report);
}
