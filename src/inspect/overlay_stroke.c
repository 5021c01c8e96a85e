/* The layers that show what is drawn along a path. Sizes are in pixels of the canvas. */
#include "inspect/overlay.h"

#include "inspect/words.h"
#include "path/shapes.h"

static const double AXIS_LENGTH = 30, CROWDED_MARKER_SPACING = 44, SMALLEST_VIEWPORT = 8;
static const double REPEATED_LABEL_SPACING = 150;
static const double SHORTEST_DASH_PERIOD = 9, DASH_SPACING = 4, MOST_DASHES = 200000;
static const double MITER_SPACING = 12, LONGEST_LOST_MITER = 240;

enum { LONGEST_ID = 24 };

static void draw_viewport(Overlay *overlay, const Sighting *sighting, const MarkerPlace *place)
{
    Matrix to_canvas = matrix_multiply(sighting->transform, marker_frame(place));
    Box viewport = place->marker->viewport;
    Vec point = sighting_point(sighting, place->point);
    Path outline = {0};

    if (vec_length(box_size(box_transform(viewport, &to_canvas))) < SMALLEST_VIEWPORT) {
        canvas_omit(overlay->canvas, MARK_VIEWPORT, point);
    } else if (canvas_admit(overlay->canvas, MARK_VIEWPORT, point, 0)) {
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

void overlay_markers(Overlay *overlay, const Sighting *sighting)
{
    Canvas *canvas = overlay->canvas;
    double spacing = overlay->has_many_markers ? CROWDED_MARKER_SPACING : 0;
    const MarkerPlace *labelled[MARKER_POSITIONED + 1] = {0}; /* the last of each kind */

    ARRAY_EACH (place, &sighting->shape->markers) {
        Vec point = sighting_point(sighting, place->point);
        const MarkerPlace *last = labelled[place->kind];
        bool is_repeat = last && last->marker->id && last->marker->id == place->marker->id;

        if (!canvas_admit(canvas, MARK_MARKER, point, spacing))
            continue;
        canvas_marker(canvas, point, sighting_direction(sighting, marker_axis(place)), AXIS_LENGTH);
        draw_viewport(overlay, sighting, place);
        if (is_repeat && vec_length(vec_sub(point, sighting_point(sighting, last->point))) <
                             REPEATED_LABEL_SPACING)
            continue;
        labelled[place->kind] = place;
        canvas_label(canvas, MARK_MARKER, point,
                     vec_perpendicular(sighting_direction(sighting, place->direction)),
                     marker_label(canvas->arena, place, is_repeat));
    }
}

void overlay_knockouts(Overlay *overlay, const Sighting *sighting)
{
    const Stroke *stroke = sighting->shape->stroke;
    double spacing = overlay->has_many_markers ? CROWDED_MARKER_SPACING / 2 : 0;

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

    if (canvas_admit(overlay->canvas, mark, point, DASH_SPACING * overlay->crowding))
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
            !canvas_admit(canvas, MARK_MITER, point, MITER_SPACING * overlay->crowding))
            continue;
        canvas_miter(canvas, point);
        draw_lost_miter(overlay, sighting, join);
        canvas_label(canvas, MARK_MITER, point, vec_unit(outside),
                     str_format(canvas->arena, "%s > %s",
                                words_number(canvas->arena, join->ratio, 2),
                                words_number(canvas->arena, stroke->style.miter_limit, 2)));
    }
}
