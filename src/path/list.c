#include "path/list.h"

#include "path/pen.h"

#include <glib.h>

/* How far the cubics of a normalised arc may stray, as a share of its larger radius. */
static const double ARC_TOLERANCE = 1e-6;

Command list_command(const CommandList *list, size_t index)
{
    static const double NONE[ARC_VALUES];
    const ListedCommand *listed = &list->commands.items[index];

    return (Command){listed->letter, listed->count,
                     list->values.count ? list->values.items + listed->first : NONE};
}

/* Changes how many values a command has. There must be room. */
static void resize_command(CommandList *list, size_t index, size_t count)
{
    ListedCommand *listed = &list->commands.items[index];
    size_t old_end = listed->first + listed->count;

    if (count == listed->count)
        return;
    memmove(list->values.items + listed->first + count, list->values.items + old_end,
            (list->values.count - old_end) * sizeof(double));
    list->values.count = list->values.count - listed->count + count;
    for (size_t i = index + 1; i < list->commands.count; i++)
        list->commands.items[i].first = list->commands.items[i].first - listed->count + count;
    listed->count = count;
}

void list_replace(Arena *arena, CommandList *list, size_t index, const Command *command)
{
    ListedCommand *listed = &list->commands.items[index];
    bool is_arc = char_lower(command->letter) == 'a';

    ARRAY_RESERVE(arena, &list->values, command->count);
    resize_command(list, index, command->count);
    listed->letter = command->letter;
    for (size_t i = 0; i < command->count; i++) {
        bool is_flag = is_arc && (i == ARC_LARGE_FLAG || i == ARC_SWEEP_FLAG);

        list->values.items[listed->first + i] =
            is_flag ? command->values[i] != 0 : command->values[i];
    }
}

void list_insert(Arena *arena, CommandList *list, size_t index, const Command *command)
{
    ARRAY_RESERVE(arena, &list->values, command->count);
    ARRAY_RESERVE(arena, &list->commands, 1);

    ListedCommand *place = &list->commands.items[index];
    size_t later = list->commands.count++ - index;

    memmove(place + 1, place, later * sizeof *place);
    *place = (ListedCommand){.first = later ? place[1].first : list->values.count};
    list_replace(arena, list, index, command);
}

void list_remove(CommandList *list, size_t index)
{
    ListedCommand *place = &list->commands.items[index];

    resize_command(list, index, 0);
    memmove(place, place + 1, (--list->commands.count - index) * sizeof *place);
}

static void append(Arena *arena, CommandList *list, Command command)
{
    list_insert(arena, list, list->commands.count, &command);
}

CommandList list_copy(Arena *arena, const CommandList *list)
{
    CommandList copy = {0};

    for (size_t i = 0; i < list->commands.count; i++)
        append(arena, &copy, list_command(list, i));
    return copy;
}

CommandList list_parse(Arena *arena, Arena *scratch, Str data, bool drafts, PathReport *report)
{
    CommandScanner scanner = command_scanner(scratch, data, drafts, report);
    Pen pen = {.arena = scratch};
    CommandList list = {0};
    Command command;

    while (pen_draw_next(&pen, &scanner, &command))
        append(arena, &list, command);
    return list;
}

static void write_number(Arena *arena, Buffer *buffer, double number)
{
    static const char *const FORMATS[] = {"%.15g", "%.16g", "%.17g"};
    char text[G_ASCII_DTOSTR_BUF_SIZE];

    for (size_t i = 0; i < COUNT_OF(FORMATS); i++) {
        g_ascii_formatd(text, sizeof text, FORMATS[i], number == 0 ? 0 : number);
        if (g_ascii_strtod(text, NULL) == number)
            break;
    }
    buffer_append_char(arena, buffer, ' ');
    buffer_append(arena, buffer, str(text));
}

static bool is_close(const CommandList *list, size_t index)
{
    return index < list->commands.count && char_lower(list->commands.items[index].letter) == 'z';
}

const char *list_write(Arena *arena, const CommandList *list)
{
    Buffer buffer = {0};

    for (size_t i = 0; i < list->commands.count; i++) {
        Command command = list_command(list, i);

        if (i > 0)
            buffer_append_char(arena, &buffer, ' ');
        buffer_append_char(arena, &buffer, command.letter);
        for (size_t v = 0; v < command.count; v++)
            write_number(arena, &buffer, command.values[v]);

        /* An edit may have taken away the Z that completes it. */
        if (command.count < (size_t)command_arity(command.letter) && !is_close(list, i + 1))
            buffer_append(arena, &buffer, str(" Z"));
    }
    return buffer.count ? buffer.items : "";
}

Path list_draw(Arena *arena, const CommandList *list, SegmentSources *sources)
{
    Pen pen = {.arena = arena};

    *sources = (SegmentSources){0};
    for (size_t i = 0; i < list->commands.count; i++) {
        Command command = list_command(list, i);

        if ((i == 0 && char_lower(command.letter) != 'm') || !pen_draw(&pen, &command))
            break;
        while (sources->count < pen.path.count)
            ARRAY_PUSH(arena, sources, i);
    }
    return pen.path;
}

static void append_cubics(Arena *arena, CommandList *list, const Segment *segment)
{
    CubicPiece pieces[SEGMENT_MAX_CUBICS];
    double radius = segment->kind == SEGMENT_ARC ? greater(segment->radii.x, segment->radii.y) : 0;
    size_t count = segment_to_cubics(segment[-1].to, segment, radius * ARC_TOLERANCE, pieces);

    for (const CubicPiece *piece = pieces; piece < pieces + count; piece++) {
        double values[] = {piece->control1.x, piece->control1.y, piece->control2.x,
                           piece->control2.y, piece->to.x,       piece->to.y};

        if (!vec_is_finite(piece->control1) || !vec_is_finite(piece->control2) ||
            !vec_is_finite(piece->to))
            job_fail(arena->job, BURIN_ERROR_ARGUMENT, "a coordinate is too large");
        append(arena, list, (Command){'C', COUNT_OF(values), values});
    }
}

static void append_arc(Arena *arena, CommandList *list, const Segment *arc)
{
    double values[] = {arc->radii.x, arc->radii.y, arc->rotation, arc->large_arc,
                       arc->sweep,   arc->to.x,    arc->to.y};

    append(arena, list, (Command){'A', COUNT_OF(values), values});
}

static CommandList list_segments(Arena *arena, const Path *path, bool keeps_arcs)
{
    CommandList list = {0};

    ARRAY_EACH (segment, path) {
        double end[] = {segment->to.x, segment->to.y};

        if (segment->kind == SEGMENT_LINE)
            append(arena, &list, (Command){'L', 2, end});
        else if (segment->kind == SEGMENT_MOVE && !segment->is_implied)
            append(arena, &list, (Command){'M', 2, end});
        else if (segment->kind == SEGMENT_ARC && keeps_arcs)
            append_arc(arena, &list, segment);
        else if (segment->kind != SEGMENT_MOVE && segment->kind != SEGMENT_CLOSE)
            append_cubics(arena, &list, segment);
        if (segment->closes)
            append(arena, &list, (Command){.letter = 'Z'});
    }
    return list;
}

CommandList list_normalized(Arena *arena, const Path *path)
{
    return list_segments(arena, path, false);
}

CommandList list_of_path(Arena *arena, const Path *path)
{
    return list_segments(arena, path, true);
}

bool list_can_interpolate(const CommandList *a, const CommandList *b)
{
    if (a->commands.count != b->commands.count)
        return false;
    for (size_t i = 0; i < a->commands.count; i++) {
        const ListedCommand *first = &a->commands.items[i], *second = &b->commands.items[i];

        if ((first->letter != second->letter || first->count != second->count) &&
            !(is_close(a, i) && is_close(b, i)))
            return false;
    }
    return true;
}

CommandList list_interpolate(Arena *arena, const CommandList *a, const CommandList *b, double t)
{
    if (!list_can_interpolate(a, b))
        return list_copy(arena, t < 0.5 ? a : b);

    CommandList mixed = {.commands = {a->commands.items, a->commands.count, 0}};

    for (size_t i = 0; i < a->values.count; i++) {
        double from = a->values.items[i], to = b->values.items[i];
        double value = from == to ? from : (1 - t) * from + t * to;

        if (!isfinite(value))
            job_fail(arena->job, BURIN_ERROR_ARGUMENT, "a coordinate is too large");
        ARRAY_PUSH(arena, &mixed.values, value);
    }

    /* Copying turns each flag that is not 0 into 1. */
    return list_copy(arena, &mixed);
}
