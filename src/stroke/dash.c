#include "stroke/dash.h"

DashCursor dash_cursor(Arena *arena, const DashPattern *pattern)
{
    double *marks = ARENA_ARRAY(arena, double, pattern->count + 1);

    /* Many shapes can inherit one enormous pattern. */
    job_spend(arena->job, BURIN_LIMIT_PAINT_WORK, pattern->count);
    for (size_t i = 0; i < pattern->count; i++)
        marks[i + 1] = marks[i] + pattern->lengths[i];

    DashCursor cursor = {
        .marks = marks, .count = pattern->count / 2, .period = marks[pattern->count]};
    double offset = fmod(pattern->offset, cursor.period);

    if (offset < 0)
        offset += cursor.period;
    cursor.offset = offset < cursor.period ? offset : 0;
    dash_seek(&cursor, 0);
    return cursor;
}

/* Each place comes from the pattern afresh, so that rounding does not add up. */
static void settle(DashCursor *cursor)
{
    if (cursor->index == cursor->count) {
        cursor->index = 0;
        cursor->cycle++;
    }

    double origin = (cursor->cycle > 0 ? cursor->cycle * cursor->period : 0) - cursor->offset;

    cursor->start = origin + cursor->marks[2 * cursor->index];
    cursor->end = origin + cursor->marks[2 * cursor->index + 1];
}

void dash_seek(DashCursor *cursor, double distance)
{
    double within = fmod(distance + cursor->offset, cursor->period);
    size_t low = 0, high = cursor->count;

    while (low < high) {
        size_t middle = low + (high - low) / 2;

        if (cursor->marks[2 * middle + 1] < within)
            low = middle + 1;
        else
            high = middle;
    }
    cursor->cycle = round((distance + cursor->offset - within) / cursor->period);
    cursor->index = low;
    settle(cursor);
}

void dash_advance(DashCursor *cursor)
{
    cursor->index++;
    settle(cursor);
}

bool dash_covers_start(const DashCursor *cursor)
{
    return cursor->start < 0 || cursor->offset == 0;
}

double dash_count_within(const DashCursor *cursor, double length)
{
    return floor(length / cursor->period) * (double)cursor->count;
}

static PathPosition position_in_path(const PathMeasure *measure, double distance, size_t first)
{
    PathPosition position = measure_at(measure, distance);

    position.segment += first;
    return position;
}

/* `first` is the index of the subpath's move, and `dash` holds its number. */
static void list_dashes(Arena *arena, Dashes *dashes, DashCursor cursor, const PathMeasure *measure,
                        size_t first, Dash dash)
{
    double length = measure_length(measure);

    job_check(arena->job, BURIN_LIMIT_DASHES, job_amount(dash_count_within(&cursor, length)));
    for (bool is_due = dash_covers_start(&cursor);
         is_due || cursor.start < length * (1 - DASH_SLACK); is_due = false) {
        job_spend(arena->job, BURIN_LIMIT_DASHES, 1);
        dash.start = greater(cursor.start, 0);
        dash.end = lesser(cursor.end, length);
        dash.from = position_in_path(measure, dash.start, first);
        dash.to = position_in_path(measure, dash.end, first);
        ARRAY_PUSH(arena, dashes, dash);
        dash_advance(&cursor);
    }
}

Dashes stroke_dashes(Arena *arena, Arena *scratch, const Path *path, const DashPattern *pattern)
{
    Dashes dashes = {0};

    if (pattern->count == 0)
        return dashes;

    ArenaMark mark = arena_mark(scratch);
    DashCursor cursor = dash_cursor(scratch, pattern);

    for (size_t start = 0, number = 0; start < path->count; number++) {
        Path subpath = path_subpath(path, start);

        if (subpath.count > 1)
            list_dashes(arena, &dashes, cursor, path_measure(scratch, &subpath), start,
                        (Dash){.subpath = number});
        start += subpath.count;
    }
    if (scratch != arena)
        arena_release(scratch, mark);
    return dashes;
}
