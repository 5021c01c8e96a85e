#include "inspect/canvas.h"

#include "inspect/label.h"
#include "path/shapes.h"

/* Room is no bound on a poster, and setting type is slow. */
enum { MOST_LABELS = 3000 };

typedef struct {
    uint32_t rgb;
    double width;
    double tint;    /* the opacity of an outline's fill */
    bool is_dashed; /* its outlines */
} MarkStyle;

/* Kinds whose colours some eyes confuse differ in shape too. */
static const MarkStyle STYLES[MARK_COUNT] = {
    [MARK_KNOCKOUT] = {.rgb = 0x7c3aed, .width = 1, .tint = 0.14},
    [MARK_PATH] = {.rgb = 0x334155, .width = 0.8},
    [MARK_HANDLE] = {.rgb = 0x7b8aa0, .width = 0.8},
    [MARK_VIEWPORT] = {.rgb = 0xc2187a, .width = 0.8, .is_dashed = true},
    [MARK_DASH_START] = {.rgb = 0x0e8f8a, .width = 1.2},
    [MARK_DASH_END] = {.rgb = 0x9a6a12, .width = 1.2},
    [MARK_INCOMING] = {.rgb = 0xe08600, .width = 1.3},
    [MARK_OUTGOING] = {.rgb = 0x1d6fd6, .width = 1.3},
    [MARK_MITER] = {.rgb = 0xd62828, .width = 1.2, .tint = 0.1, .is_dashed = true},
    [MARK_MARKER] = {.rgb = 0xc2187a, .width = 1.4},
    [MARK_VERTEX] = {.rgb = INK_DARK, .width = 1.1},
    [MARK_ERROR] = {.rgb = 0xd62828, .width = 2.2},
};

Color color_of_rgb(uint32_t rgb, double alpha)
{
    return (Color){(rgb >> 16) / 255.0, (rgb >> 8 & 255) / 255.0, (rgb & 255) / 255.0, alpha};
}

const Stroke *stroke_of_rgb(Arena *arena, uint32_t rgb, double width)
{
    Stroke stroke = {.paint = paint_solid(arena, color_of_rgb(rgb, 1)),
                     .style = {width, CAP_ROUND, JOIN_ROUND, .miter_limit = 4}};

    return ARENA_COPY(arena, &stroke);
}

Canvas *canvas_create(Arena *arena, Box area, Tally *tally)
{
    const double cell_size = 2;
    Canvas canvas = {arena, area, crowd_create(arena, area, cell_size), .tally = tally,
                     .crowding = 1};

    return ARENA_COPY(arena, &canvas);
}

bool canvas_admit(Canvas *canvas, Mark mark, Vec point, double spacing)
{
    CrowdFlags near = (CrowdFlags)(CROWD_FIRST_FREE_FLAG << mark);

    if (!box_contains_point(canvas->area, point))
        return false;
    canvas->tally->wanted[mark]++;
    if (spacing > 0 && crowd_count(&canvas->crowd, box_at(point.x, point.y, 0, 0), near))
        return false;
    crowd_fill_disc(&canvas->crowd, point, spacing, near);
    canvas->tally->shown[mark]++;
    return true;
}

void canvas_omit(Canvas *canvas, Mark mark, Vec point)
{
    canvas->tally->wanted[mark] += box_contains_point(canvas->area, point);
}

static Vec step(Vec from, Vec direction, double distance)
{
    return vec_add(from, vec_scale(direction, distance));
}

void canvas_line(Canvas *canvas, Mark mark, Vec from, Vec to)
{
    Curve line = {CURVE_LINE, .from = from, .to = to};

    if (!vec_is_finite(from) || !vec_is_finite(to))
        return;
    path_move_to(canvas->arena, &canvas->marks[mark].lines, from);
    path_line_to(canvas->arena, &canvas->marks[mark].lines, to);
    crowd_trace(&canvas->crowd, &line, mark == MARK_HANDLE ? CROWD_LINE : CROWD_MARK);
}

void canvas_arrow(Canvas *canvas, Mark mark, Vec from, Vec direction, double length)
{
    const double head_length = 7, half_head_width = 2.7;
    Path *solids = &canvas->marks[mark].solids;
    Vec tip = step(from, direction, length), base = step(tip, direction, -head_length);
    Vec across = vec_perpendicular(direction);

    if (!vec_is_finite(tip))
        return;
    canvas_line(canvas, mark, from, step(base, direction, 1.5));
    path_move_to(canvas->arena, solids, tip);
    path_line_to(canvas->arena, solids, step(base, across, half_head_width));
    path_line_to(canvas->arena, solids, step(base, direction, 1.2));
    path_line_to(canvas->arena, solids, step(base, across, -half_head_width));
    path_close(canvas->arena, solids);
    crowd_fill_disc(&canvas->crowd, vec_lerp(base, tip, 0.5), head_length / 2, CROWD_MARK);
}

static void add_shape(Arena *arena, NodeList *nodes, Path path, const Paint *fill,
                      const Stroke *stroke)
{
    Shape shape = shape_plain(path);

    shape.fill = fill;
    shape.stroke = stroke;
    if (path.count && vec_is_finite(box_size(shape.fill_bounds)))
        ARRAY_PUSH(arena, nodes, node_shape(arena, &shape));
}

/* The paths of a crowded drawing step back, so that the marks on them stand out. */
static const Stroke *outline_stroke(const Canvas *canvas, Mark mark)
{
    static const double DASHES[] = {2.5, 3};
    const MarkStyle *style = &STYLES[mark];
    double width =
        mark == MARK_PATH ? style->width / pow(canvas->crowding, 0.8) : lesser(style->width, 1);
    Stroke stroke = *stroke_of_rgb(canvas->arena, style->rgb, width);

    if (style->is_dashed)
        stroke.style.dashes = (DashPattern){DASHES, COUNT_OF(DASHES), 0};
    return ARENA_COPY(canvas->arena, &stroke);
}

void canvas_outline(Canvas *canvas, Mark mark, const Path *path, Matrix transform)
{
    Arena *arena = canvas->arena;
    const MarkStyle *style = &STYLES[mark];
    Path placed = {0};

    path_append(arena, &placed, path, &transform);
    for (size_t i = 1; i < placed.count; i++) {
        Curve curve = path_curve(&placed, i);

        crowd_trace(&canvas->crowd, &curve, CROWD_LINE);
    }
    add_shape(arena, &canvas->marks[mark].outlines, placed,
              style->tint > 0 ? paint_solid(arena, color_of_rgb(style->rgb, style->tint)) : NULL,
              outline_stroke(canvas, mark));
}

static void add_circle(Canvas *canvas, Path *path, Vec centre, double radius)
{
    path_add_ellipse(canvas->arena, path, centre, vec(radius, radius));
    crowd_fill_disc(&canvas->crowd, centre, radius, CROWD_MARK);
    crowd_fill(&canvas->crowd, box_at(centre.x, centre.y, 0, 0), CROWD_ANCHOR);
}

void canvas_vertex(Canvas *canvas, Vec point)
{
    add_circle(canvas, &canvas->marks[MARK_VERTEX].hollows, point, 2.4);
}

void canvas_handle(Canvas *canvas, Vec vertex, Vec control)
{
    Box knob = box_grow(box_at(control.x, control.y, 0, 0), 2);

    canvas_line(canvas, MARK_HANDLE, vertex, control);
    if (box_overlaps(knob, canvas->area))
        path_add_rect(canvas->arena, &canvas->marks[MARK_HANDLE].solids, knob, vec(0, 0));
    crowd_fill(&canvas->crowd, knob, CROWD_MARK);
}

void canvas_marker(Canvas *canvas, Vec point, Vec axis, double length)
{
    const double radius = 4.8;

    add_circle(canvas, &canvas->marks[MARK_MARKER].lines, point, radius);
    add_circle(canvas, &canvas->marks[MARK_MARKER].solids, point, 1.4);
    canvas_arrow(canvas, MARK_MARKER, step(point, axis, radius), axis, length - radius);
}

void canvas_bracket(Canvas *canvas, Mark mark, Vec point, Vec inwards, Vec half_width)
{
    const double serif = 2.5;
    Vec left = vec_sub(point, half_width), right = vec_add(point, half_width);

    canvas_line(canvas, mark, step(left, inwards, serif), left);
    canvas_line(canvas, mark, left, right);
    canvas_line(canvas, mark, right, step(right, inwards, serif));
}

void canvas_miter(Canvas *canvas, Vec point)
{
    add_circle(canvas, &canvas->marks[MARK_MITER].lines, point, 7.5);
}

void canvas_cross(Canvas *canvas, Vec point)
{
    const double reach = 5.5;

    canvas_line(canvas, MARK_ERROR, step(point, vec(1, 1), -reach), step(point, vec(1, 1), reach));
    canvas_line(canvas, MARK_ERROR, step(point, vec(1, -1), -reach),
                step(point, vec(1, -1), reach));
}

void canvas_avoid(Canvas *canvas, Box box)
{
    job_spend(canvas->arena->job, BURIN_LIMIT_PAINT_WORK,
              job_amount(box_area(box_intersection(box, canvas->area))));
    crowd_fill(&canvas->crowd, box, CROWD_LINE);
}

void canvas_label(Canvas *canvas, Mark mark, Vec anchor, Vec away, const char *text)
{
    ARRAY_PUSH(canvas->arena, &canvas->labels, (Label){mark, anchor, away, text});
}

static void add_marks(Arena *arena, NodeList *nodes, const Marks *marks, const MarkStyle *style)
{
    const Stroke *stroke = stroke_of_rgb(arena, style->rgb, style->width);

    ARRAY_EACH (outline, &marks->outlines)
        ARRAY_PUSH(arena, nodes, *outline);
    add_shape(arena, nodes, marks->lines, NULL, stroke);
    add_shape(arena, nodes, marks->solids, stroke->paint, NULL);
    add_shape(arena, nodes, marks->hollows, paint_solid(arena, color_of_rgb(0xffffff, 1)), stroke);
}

const Node *canvas_finish(Canvas *canvas, Typesetter *typesetter)
{
    Arena *arena = canvas->arena;
    Group group = GROUP_PLAIN;
    NodeList labels = {0};

    ARRAY_EACH (label, &canvas->labels) {
        const Node *node = labels.count < MOST_LABELS
                               ? label_place(canvas, typesetter, label, STYLES[label->mark].rgb)
                               : NULL;

        if (node)
            ARRAY_PUSH(arena, &labels, node);
    }
    for (Mark mark = 0; mark < MARK_COUNT; mark++)
        add_marks(arena, &group.children, &canvas->marks[mark], &STYLES[mark]);
    ARRAY_EACH (label, &labels)
        ARRAY_PUSH(arena, &group.children, *label);
    return node_cropped(arena, node_group(arena, &group), canvas->area);
}
