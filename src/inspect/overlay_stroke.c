/* The layers that show what is drawn along a path. Sizes are in pixels of the canvas. */
#include "inspect/overlay.h"

#include "inspect/words.h"
#include "path/shapes.h"

static const double SHORTEST_AXIS = 14, LONGEST_AXIS = 34, SMALLEST_VIEWPORT = 12;
static const double CROWDED_MARKER_SPACING = 32;
static const double REPEATED_LABEL_SPACING = 150;
static const double SHORTEST_DASH_PERIOD = 9, DASH_SPACING = 4, MOST_DASHES = 200000;
static const double MITER_SPACING = 12, LONGEST_LOST_MITER = 240;

enum { LONGEST_ID = 24, FEW_MARKERS = 4, REMEMBERED_LABELS = 32 };

/* The markers of one shape that were labelled last. */
typedef struct {
    const MarkerPlace *places[REMEMBERED_LABELS];
    size_t count;
} Labelled;

static double marker_spacing(const Overlay *overlay)
{
    return overlay->has_many_markers ? CROWDED_MARKER_SPACING * (1 + overlay->canvas->crowding / 2)
                                     : 0;
}

static void draw_viewport(Overlay *overlay, const Sighting *sighting, const MarkerPlace *place)
{
    Matrix to_canvas = matrix_multiply(sighting->transform, marker_frame(place));
    Box viewport = place->marker->viewport;
    Vec point = sighting_point(sighting, place->point);
    Path outline = {0};

    /* A smaller one would be lost under the ring. */
    if (vec_length(box_size(viewport)) * matrix_max_scale(&to_canvas) >= SMALLEST_VIEWPORT &&
        canvas_admit(overlay->canvas, MARK_VIEWPORT, point, 0)) {
        path_add_rect(overlay->scratch, &outline, viewport, vec(0, 0));
        canvas_outline(overlay->canvas, MARK_VIEWPORT, &outline, to_canvas);
    }
}

/* A marker that does not turn with its path is the commonest surprise, so the label says so. */
static const char *marker_label(Arena *arena, const MarkerPlace *place, bool is_repeat)
{
    const Marker *marker = place->marker;
    const char *id =
        marker->id && !is_repeat ? words_printable(arena, marker->id, LONGEST_ID) : NULL;

    return str_format(arena, "%s%s%s %s°%s", marker_kind_name(place->kind), id ? " #" : "",
                      id ? id : "", words_number(arena, direction_degrees(marker_axis(place)), 0),
                      marker->orient == ORIENT_ANGLE && !is_repeat ? " fixed" : "");
}

static double distance_between(const Sighting *sighting, const MarkerPlace *a, const MarkerPlace *b)
{
    return vec_length(matrix_apply_vector(&sighting->transform, vec_sub(a->point, b->point)));
}

/* Each marker is named once for each kind. After that its labels are short, and far apart. */
static void label_marker(Canvas *canvas, const Sighting *sighting, const MarkerPlace *place,
                         Labelled *labelled)
{
    bool is_few = sighting->shape->markers.count <= FEW_MARKERS;
    bool is_repeat = false, has_neighbour = false;

    for (size_t i = 0; i < labelled->count && i < REMEMBERED_LABELS; i++) {
        const MarkerPlace *other = labelled->places[i];

        if (other->kind != place->kind)
            continue;
        is_repeat |= other->marker->id == place->marker->id;
        has_neighbour |= distance_between(sighting, place, other) < REPEATED_LABEL_SPACING;
    }
    if (is_repeat && has_neighbour && !is_few)
        return;
    labelled->places[labelled->count++ % REMEMBERED_LABELS] = place;
    canvas_label(canvas, MARK_MARKER, sighting_point(sighting, place->point),
                 vec_perpendicular(sighting_direction(sighting, place->direction)),
                 marker_label(canvas->arena, place, is_repeat));
}

/* An axis stops short of the next marker in a row of them. */
static double axis_length(const Overlay *overlay, const Sighting *sighting,
                          const MarkerPlace *place)
{
    const double clearance = 7;
    const MarkerPlaces *places = &sighting->shape->markers;
    const MarkerPlace *other =
        place < &ARRAY_LAST(places) ? place + 1 : place - (places->count > 1);
    double room = distance_between(sighting, place, other) - clearance;

    return room < 0 || overlay->has_many_markers ? LONGEST_AXIS
                                                 : clamp(room, SHORTEST_AXIS, LONGEST_AXIS);
}

void overlay_markers(Overlay *overlay, const Sighting *sighting)
{
    Canvas *canvas = overlay->canvas;
    Labelled labelled = {.count = 0};

    ARRAY_EACH (place, &sighting->shape->markers) {
        Vec point = sighting_point(sighting, place->point);

        if (!canvas_admit(canvas, MARK_MARKER, point, marker_spacing(overlay)))
            continue;
        canvas_marker(canvas, point, sighting_direction(sighting, marker_axis(place)),
                      axis_length(overlay, sighting, place));
        draw_viewport(overlay, sighting, place);
        label_marker(canvas, sighting, place, &labelled);
    }
}

void overlay_knockouts(Overlay *overlay, const Sighting *sighting)
{
    const Stroke *stroke = sighting->shape->stroke;
    double spacing = marker_spacing(overlay);

    for (size_t i = 0; stroke && i < stroke->holes.count; i++) {
        const Path *layer = &stroke->holes.items[i];

        for (size_t start = 0; start < layer->count;) {
            Path hole = path_subpath(layer, start);

            if (canvas_admit(overlay->canvas, MARK_KNOCKOUT,
                             sighting_point(sighting, hole.items[0].to), spacing))
                canvas_outline(overlay->canvas, MARK_KNOCKOUT, &hole, sighting->transform);
            start += hole.count;
        }
    }
}

/* From the space that the stroke is made in. */
static Matrix pen_to_canvas(const Sighting *sighting)
{
    const Matrix *to_host = sighting->shape->stroke->to_host;

    return to_host ? matrix_multiply(sighting->transform, matrix_inverse(to_host))
                   : sighting->transform;
}

static void draw_bracket(Overlay *overlay, const Sighting *sighting, Mark mark,
                         PathPosition position)
{
    Matrix from_pen = pen_to_canvas(sighting);
    Vec point = sighting_point(sighting, position.point);
    Vec along = sighting_direction(sighting, position.direction);
    double half_width = sighting->shape->stroke->style.width / 2 * matrix_max_scale(&from_pen);

    if (canvas_admit(overlay->canvas, mark, point,
                     DASH_SPACING * pow(overlay->canvas->crowding, 2)))
        canvas_bracket(overlay->canvas, mark, point,
                       vec_scale(along, mark == MARK_DASH_START ? 1 : -1),
                       vec_scale(vec_perpendicular(along), clamp(half_width + 2, 4, 60)));
}

void overlay_dashes(Overlay *overlay, const Sighting *sighting)
{
    const Shape *shape = sighting->shape;

    if (!shape->stroke || !shape->stroke->style.dashes.count)
        return;

    Matrix from_pen = pen_to_canvas(sighting), to_user;
    Path path = shape_stroked_path(overlay->scratch, shape, &to_user);
    DashCursor cursor = dash_cursor(overlay->scratch, &shape->stroke->style.dashes);
    double count =
        dash_count_within(&cursor, measure_length(path_measure(overlay->scratch, &path)));
    double period = cursor.period / (double)cursor.count * matrix_max_scale(&from_pen);
    Tally *tally = overlay->canvas->tally;

    if (period < SHORTEST_DASH_PERIOD || !(count + overlay->dash_count <= MOST_DASHES)) {
        tally->wanted[MARK_DASH_START] += (size_t)clamp(count, 1, 1e9);
        tally->wanted[MARK_DASH_END] += (size_t)clamp(count, 1, 1e9);
        return;
    }

    Dashes dashes = shape_dashes(overlay->scratch, shape);

    overlay->dash_count += count;
    ARRAY_EACH (dash, &dashes) {
        draw_bracket(overlay, sighting, MARK_DASH_START, dash->from);
        draw_bracket(overlay, sighting, MARK_DASH_END, dash->to);
    }
}

static void add_extension(Arena *arena, Path *path, const Extension *extension, double longest,
                          bool backwards)
{
    const int steps = 16;

    for (int i = 0; i <= steps; i++) {
        double share = (double)(backwards ? steps - i : i) / steps;
        Vec point = extension_point(extension, share * lesser(extension->length, longest));

        (path->count ? path_line_to : path_move_to)(arena, path, point);
    }
}

/* The point that the join would have had without a limit. */
static void draw_lost_miter(Overlay *overlay, const Sighting *sighting, const PathJoin *join)
{
    Matrix from_pen = pen_to_canvas(sighting);
    StrokeStyle unlimited = sighting->shape->stroke->style;
    double longest = LONGEST_LOST_MITER / matrix_max_scale(&from_pen);
    Path outline = {0};

    unlimited.miter_limit = lesser(2 * join->ratio, 1e6);

    Tip tip = join_tip(&join->corner, &unlimited);

    if (tip.exceeded || unlimited.width * matrix_max_scale(&from_pen) < 2)
        return;
    add_extension(overlay->scratch, &outline, &tip.extensions[0], longest, false);
    add_extension(overlay->scratch, &outline, &tip.extensions[1], longest, true);
    canvas_outline(overlay->canvas, MARK_MITER, &outline, from_pen);
}

/* With enough digits to show that the one is more than the other. */
static const char *ratio_label(Arena *arena, double ratio, double limit)
{
    int decimals = ratio - limit < 0.01 ? 6 : 2;

    return str_format(arena, "ratio %s > %s", words_number(arena, ratio, decimals),
                      words_number(arena, limit, decimals));
}

void overlay_joins(Overlay *overlay, const Sighting *sighting)
{
    Canvas *canvas = overlay->canvas;
    const Stroke *stroke = sighting->shape->stroke;

    if (!stroke)
        return;

    Matrix from_pen = pen_to_canvas(sighting), to_user;
    Path path = shape_stroked_path(overlay->scratch, sighting->shape, &to_user);
    PathJoins joins = stroke_joins(overlay->scratch, &path, &stroke->style);

    ARRAY_EACH (join, &joins) {
        const Corner *corner = &join->corner;
        Vec point = matrix_apply(&from_pen, corner->point);
        Vec outside = matrix_apply_vector(&from_pen, vec_sub(corner->incoming, corner->outgoing));

        if (!join->exceeded ||
            !canvas_admit(canvas, MARK_MITER, point, MITER_SPACING * overlay->canvas->crowding))
            continue;
        canvas_miter(canvas, point);
        draw_lost_miter(overlay, sighting, join);
        canvas_label(canvas, MARK_MITER, point, vec_unit(outside),
                     ratio_label(canvas->arena, join->ratio, stroke->style.miter_limit));
    }
}
