#include "inspect/label.h"

#include "path/shapes.h"

#include <glib.h>

enum { DIRECTIONS = 12 };

static const double TEXT_SIZE = 11, NUMBER_SIZE = 10;
static const Vec PADDING = {2, 1.5};
static const double CAP_HEIGHT = 0.73, NARROWEST_AVERAGE_LETTER = 0.45; /* in ems */

/* How far from its anchor a label may go. Only the first is near enough without a leader line. */
static const double DISTANCES[] = {10, 24, 40};
static const double NUMBER_DISTANCE = 6;

static const double GAP_OF_CROWDING = 10;

/* Costs, in cells of line covered. */
static const double MOST_LINE_UNDER_A_NUMBER = 20;
static const double COST_OF_TURNING = 2, COST_OF_DISTANCE = 0.8, COST_OF_A_MARK = 20,
                    COST_OF_DOUBT = 60;

typedef struct {
    Box box;
    double distance;
    double cost; /* infinite where it may not go */
} Place;

static Vec nearest_point(Box box, Vec point)
{
    return vec(clamp(point.x, box.x0, box.x1), clamp(point.y, box.y0, box.y1));
}

/* Slides along `direction` until its nearest point is about `distance` away. */
static Box box_beside(Vec anchor, Vec direction, double distance, Vec size)
{
    double longest = greater(fabs(direction.x), fabs(direction.y));
    Vec side =
        vec(clamp(2 * direction.x / longest, -1, 1), clamp(2 * direction.y / longest, -1, 1));
    Vec centre = vec_add(anchor, vec_scale(direction, distance));

    return box_at(centre.x + (side.x - 1) * size.x / 2, centre.y + (side.y - 1) * size.y / 2,
                  size.x, size.y);
}

static Box moved_inside(Box box, Box area)
{
    Vec size = box_size(box);

    return box_at(greater(lesser(box.x0, area.x1 - size.x), area.x0),
                  greater(lesser(box.y0, area.y1 - size.y), area.y0), size.x, size.y);
}

/* Whether the label is about as near another mark as its own. */
static bool is_doubtful(const Canvas *canvas, const Label *label, Box box, double distance)
{
    Box around = box_grow(box, lesser(distance, DISTANCES[0]) + 1);

    return crowd_count(&canvas->crowd, around, CROWD_ANCHOR) >
           box_contains_point(box_grow(around, canvas->crowd.cell_size), label->anchor);
}

/* An error is told even if it has to cover something. */
static double cost_of_covering(const Canvas *canvas, const Label *label, Box box, double distance)
{
    const Crowd *crowd = &canvas->crowd;
    bool is_number = label->mark == MARK_VERTEX;
    double gap = 1 + GAP_OF_CROWDING * (canvas->crowding - 1);
    double marks = (double)crowd_count(crowd, box_grow(box, -1), CROWD_MARK);

    if (label->mark == MARK_ERROR)
        return crowd_count(crowd, box, CROWD_LABEL) ? INFINITY : COST_OF_A_MARK * marks;
    if (marks > 0 || crowd_count(crowd, box_grow(box, gap), CROWD_LABEL))
        return INFINITY;

    double lines = (double)crowd_count(crowd, box, CROWD_LINE);

    if (is_number && lines * canvas->crowding > MOST_LINE_UNDER_A_NUMBER)
        return INFINITY;
    if (!is_doubtful(canvas, label, box, distance))
        return lines;
    if (is_number && canvas->crowding > 1)
        return INFINITY;
    return lines + (distance > DISTANCES[0] ? COST_OF_DOUBT / 4 : COST_OF_DOUBT);
}

static Place best_place(const Canvas *canvas, const Label *label, Vec size)
{
    bool is_number = label->mark == MARK_VERTEX;
    Vec away = vec_length(label->away) > 1e-6 ? vec_unit(label->away) : vec(0, -1);
    Place best = {.cost = INFINITY};

    for (size_t ring = 0; ring < (is_number ? 2 : COUNT_OF(DISTANCES)); ring++) {
        double distance = is_number ? NUMBER_DISTANCE + 3.0 * (double)ring : DISTANCES[ring];

        for (int i = 0; i < DIRECTIONS; i++) {
            Vec direction = vec_rotate(away, vec_from_degrees(i * 360.0 / DIRECTIONS));
            Box box =
                moved_inside(box_beside(label->anchor, direction, distance, size), canvas->area);
            double cost =
                COST_OF_DISTANCE * distance + COST_OF_TURNING * (1 - vec_dot(direction, away));

            if (cost < best.cost)
                cost += cost_of_covering(canvas, label, box, distance);
            if (cost < best.cost)
                best = (Place){box, distance, cost};
        }
    }
    return best;
}

static const Node *leader(Canvas *canvas, const Label *label, Box box, uint32_t rgb)
{
    const double clearance = 6;
    Vec end = nearest_point(box, label->anchor);
    Vec start = vec_add(label->anchor, vec_scale(vec_unit(vec_sub(end, label->anchor)), clearance));
    Path path = {0};

    path_move_to(canvas->arena, &path, start);
    path_line_to(canvas->arena, &path, end);
    crowd_trace(&canvas->crowd, &(Curve){CURVE_LINE, .from = start, .to = end}, CROWD_MARK);

    Shape line = shape_plain(path);

    line.stroke = stroke_of_rgb(canvas->arena, rgb, 0.6);
    return node_shape(canvas->arena, &line);
}

static const Node *plate(Arena *arena, Box box)
{
    Path outline = {0};

    path_add_rect(arena, &outline, box, vec(3, 3));

    Shape shape = shape_plain(outline);

    shape.fill = paint_solid(arena, color_of_rgb(0xffffff, 0.72));
    return node_shape(arena, &shape);
}

static const Node *assemble(Canvas *canvas, const Label *label, const Node *text, Place place,
                            Lettering lettering)
{
    Arena *arena = canvas->arena;
    Box box = place.box;
    Vec baseline =
        vec(box.x0 + PADDING.x, round((box.y0 + box.y1 + CAP_HEIGHT * lettering.size) / 2));
    Group group = GROUP_PLAIN;

    if (place.distance > DISTANCES[0])
        ARRAY_PUSH(arena, &group.children, leader(canvas, label, box, lettering.rgb));
    ARRAY_PUSH(arena, &group.children, plate(arena, box));
    ARRAY_PUSH(arena, &group.children, node_transformed(arena, text, matrix_translation(baseline)));
    return node_group(arena, &group);
}

const Node *label_place(Canvas *canvas, Typesetter *typesetter, const Label *label, uint32_t rgb)
{
    Lettering lettering = {label->mark == MARK_VERTEX ? NUMBER_SIZE : TEXT_SIZE, rgb, false};
    double letters = (double)g_utf8_strlen(label->text, -1);
    Vec size = vec(letters * NARROWEST_AVERAGE_LETTER * lettering.size + 2 * PADDING.x,
                   0.85 * lettering.size + 2 * PADDING.y);

    /* Setting type is slow, so a label must first find room at its narrowest. */
    job_spend(canvas->arena->job, BURIN_LIMIT_PAINT_WORK, 20000);
    if (isinf(best_place(canvas, label, size).cost))
        return NULL;

    const Node *text = typesetter->set(typesetter, label->text, lettering);
    Place place = best_place(canvas, label, vec(text->object_box.x1 + 2 * PADDING.x, size.y));

    if (box_is_empty(text->object_box) || isinf(place.cost))
        return NULL;
    crowd_fill(&canvas->crowd, place.box, CROWD_LABEL);
    return assemble(canvas, label, text, place, lettering);
}
