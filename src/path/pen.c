#include "path/pen.h"

static bool is_relative(const Command *command)
{
    return command->letter >= 'a';
}

static Vec step_from_point(const Pen *pen, Vec step)
{
    return vec_add(pen->point, pen->bearing == 0 ? step : vec_rotate(step, pen->heading));
}

/* The pair that starts at `index`. A missing one is the subpath's initial point. */
static Vec pair_at(const Pen *pen, const Command *command, size_t index)
{
    if (index >= command->count)
        return pen->start;

    Vec pair = vec(command->values[index], command->values[index + 1]);

    return is_relative(command) ? step_from_point(pen, pair) : pair;
}

static Vec axis_line_end(const Pen *pen, const Command *command, bool horizontal)
{
    double value = command->values[0];

    if (is_relative(command))
        return step_from_point(pen, horizontal ? vec(value, 0) : vec(0, value));
    return horizontal ? vec(value, pen->point.y) : vec(pen->point.x, value);
}

/* The first control point of a smooth curve, which continues only a curve of its own kind. */
static Vec reflected_control(const Pen *pen, char full, char smooth, size_t control)
{
    if (pen->previous != full && pen->previous != smooth)
        return pen->point;
    return vec_add(pen->point, vec_sub(pen->point, ARRAY_LAST(&pen->path).control[control]));
}

static void move_to(Pen *pen, Vec to)
{
    path_move_to(pen->arena, &pen->path, to);
    pen->start = to;
}

static void draw_arc(Pen *pen, const Command *command)
{
    const double *values = command->values;
    double rotation = fmod(values[2], 360) + (is_relative(command) ? pen->bearing : 0);

    path_arc_to(pen->arena, &pen->path, vec(values[0], values[1]), rotation,
                values[ARC_LARGE_FLAG] != 0, values[ARC_SWEEP_FLAG] != 0, pair_at(pen, command, 5));
}

static void draw_catmull_rom(Pen *pen, const Command *command)
{
    Vec before = pen->point, from = pair_at(pen, command, 0), to = pair_at(pen, command, 2);

    if (!vec_equal(from, pen->point))
        move_to(pen, from);
    for (size_t i = 4; i < command->count; i += 2) {
        Vec after = pair_at(pen, command, i);

        path_cubic_to(pen->arena, &pen->path,
                      vec_add(from, vec_scale(vec_sub(to, before), 1.0 / 6)),
                      vec_sub(to, vec_scale(vec_sub(after, from), 1.0 / 6)), to);
        before = from;
        from = to;
        to = after;
    }
}

/* Looks back past segments without length, but no further than the last call did. */
static Vec end_tangent(const Pen *pen)
{
    for (size_t i = pen->path.count; i-- > pen->bearing_from;) {
        if (pen->path.items[i].kind == SEGMENT_MOVE)
            return vec(0, 0);
        if (path_segment_has_length(&pen->path, i)) {
            Curve curve = path_curve(&pen->path, i);

            return curve_direction(&curve, 1);
        }
    }
    return pen->tangent;
}

static void set_bearing(Pen *pen, const Command *command)
{
    bool has_drawn = pen->path.count > pen->bearing_from;
    double base = 0;

    pen->tangent = end_tangent(pen);
    pen->bearing_from = pen->path.count;
    if (is_relative(command))
        base = has_drawn && !vec_is_zero(pen->tangent) ? degrees(vec_angle(pen->tangent))
                                                       : pen->bearing;
    pen->bearing = fmod(base + fmod(command->values[0], 360), 360);
    pen->heading = vec_from_degrees(pen->bearing);
}

static void add_segments(Pen *pen, const Command *command, char kind)
{
    Arena *arena = pen->arena;
    Path *path = &pen->path;

    switch (kind) {
    case 'm':
        move_to(pen, pair_at(pen, command, 0));
        break;
    case 'l':
        path_line_to(arena, path, pair_at(pen, command, 0));
        break;
    case 'h':
    case 'v':
        path_line_to(arena, path, axis_line_end(pen, command, kind == 'h'));
        break;
    case 'c':
        path_cubic_to(arena, path, pair_at(pen, command, 0), pair_at(pen, command, 2),
                      pair_at(pen, command, 4));
        break;
    case 's':
        path_cubic_to(arena, path, reflected_control(pen, 'c', 's', 1), pair_at(pen, command, 0),
                      pair_at(pen, command, 2));
        break;
    case 'q':
        path_quadratic_to(arena, path, pair_at(pen, command, 0), pair_at(pen, command, 2));
        break;
    case 't':
        path_quadratic_to(arena, path, reflected_control(pen, 'q', 't', 0),
                          pair_at(pen, command, 0));
        break;
    case 'a':
        draw_arc(pen, command);
        break;
    case 'r':
        draw_catmull_rom(pen, command);
        break;
    case 'b':
        set_bearing(pen, command);
        break;
    default:
        path_close(arena, path);
    }
}

static bool is_finite_from(const Path *path, size_t first)
{
    for (size_t i = first; i < path->count; i++) {
        const Segment *segment = &path->items[i];

        if (!vec_is_finite(segment->to) || !vec_is_finite(segment->control[0]) ||
            !vec_is_finite(segment->control[1]))
            return false;
    }
    return true;
}

bool pen_draw(Pen *pen, const Command *command)
{
    char kind = char_lower(command->letter);
    size_t first = pen->path.count;

    add_segments(pen, command, kind);
    if (!is_finite_from(&pen->path, first)) {
        pen->path.count = first;
        return false;
    }
    if (pen->path.count > first && command->count < (size_t)command_arity(kind))
        ARRAY_LAST(&pen->path).closes = true;
    pen->point = ARRAY_LAST(&pen->path).to;
    pen->previous = kind;
    return true;
}

bool pen_draw_next(Pen *pen, CommandScanner *scanner, Command *command)
{
    if (!command_scan(scanner, command))
        return false;
    return pen_draw(pen, command) || command_fail(scanner, "a coordinate is too large");
}
