#include "inspect/legend.h"

#include "path/shapes.h"

static const double ROW_HEIGHT = 22, SAMPLE_WIDTH = 24, SAMPLE_GAP = 6, ENTRY_GAP = 18;
static const Lettering LETTERING = {11, INK_DARK, false};

static const struct {
    Mark mark;
    const char *name;
} ENTRIES[] = {
    {MARK_PATH, "path"},
    {MARK_VERTEX, "vertex"},
    {MARK_HANDLE, "control handle"},
    {MARK_INCOMING, "incoming direction"},
    {MARK_OUTGOING, "outgoing direction"},
    {MARK_MARKER, "marker’s reference point and axis"},
    {MARK_VIEWPORT, "marker’s viewport"},
    {MARK_KNOCKOUT, "knockout"},
    {MARK_DASH_START, "dash start"},
    {MARK_DASH_END, "dash end"},
    {MARK_MITER, "join over the miter limit"},
    {MARK_ERROR, "error in the path data"},
};

static void draw_sample(Canvas *canvas, Mark mark, Vec left)
{
    Vec along = vec(1, 0), middle = vec(left.x + SAMPLE_WIDTH / 2, left.y);
    Vec right = vec(left.x + SAMPLE_WIDTH, left.y);
    Path box = {0};

    switch (mark) {
    case MARK_VERTEX:
        canvas_vertex(canvas, middle);
        break;
    case MARK_HANDLE:
        canvas_handle(canvas, left, vec(right.x - 2, right.y));
        break;
    case MARK_INCOMING:
    case MARK_OUTGOING:
        canvas_arrow(canvas, mark, left, along, SAMPLE_WIDTH);
        break;
    case MARK_MARKER:
        canvas_marker(canvas, vec(left.x + 4, left.y), along, SAMPLE_WIDTH - 4);
        break;
    case MARK_VIEWPORT:
    case MARK_KNOCKOUT:
        path_add_rect(canvas->arena, &box, (Box){-9, -5.5, 9, 5.5}, vec(0, 0));
        canvas_outline(canvas, mark, &box, matrix_translation(middle));
        break;
    case MARK_DASH_START:
    case MARK_DASH_END:
        canvas_bracket(canvas, mark, middle, vec(mark == MARK_DASH_START ? 1 : -1, 0), vec(0, 6));
        break;
    case MARK_MITER:
        canvas_miter(canvas, middle);
        break;
    case MARK_ERROR:
        canvas_cross(canvas, middle);
        break;
    default:
        canvas_line(canvas, mark, left, right);
    }
}

static const char *entry_text(Arena *arena, const char *name, size_t shown, size_t wanted)
{
    return shown < wanted ? str_format(arena, "%s (%zu of %zu)", name, shown, wanted) : name;
}

const Node *legend_make(Arena *arena, Typesetter *typesetter, const Tally *tally, double width,
                        double *height)
{
    size_t most_rows = COUNT_OF(ENTRIES);
    Box room = box_grow(box_at(0, 0, width, ROW_HEIGHT * (double)most_rows), 2);
    Canvas *canvas = canvas_create(arena, room, ARENA_NEW(arena, Tally));
    Group group = GROUP_PLAIN;
    Vec pen = {0, ROW_HEIGHT / 2};

    *height = 0;
    for (size_t i = 0; i < COUNT_OF(ENTRIES); i++) {
        Mark mark = ENTRIES[i].mark;

        if (tally->wanted[mark] == 0)
            continue;

        const Node *text = typesetter->set(
            typesetter, entry_text(arena, ENTRIES[i].name, tally->shown[mark], tally->wanted[mark]),
            LETTERING);
        double text_x = SAMPLE_WIDTH + SAMPLE_GAP,
               entry_width = text_x + greater(text->object_box.x1, 0);

        if (pen.x > 0 && pen.x + entry_width > width)
            pen = vec(0, pen.y + ROW_HEIGHT);
        draw_sample(canvas, mark, pen);
        ARRAY_PUSH(
            arena, &group.children,
            node_transformed(arena, text, matrix_translation(vec(pen.x + text_x, pen.y + 4))));
        pen.x += round(entry_width + ENTRY_GAP);
        *height = pen.y + ROW_HEIGHT / 2;
    }
    ARRAY_PUSH(arena, &group.children, canvas_finish(canvas, typesetter));
    return node_group(arena, &group);
}
