#include "path/parse.h"

#include "base/scan.h"
#include "path/pen.h"

static Path trimmed(Arena *arena, Path path)
{
    if (path.items)
        ARRAY_TRIM(arena, &path);
    return path;
}

Path path_parse(Arena *arena, Str data, bool drafts, PathReport *report)
{
    CommandScanner scanner = command_scanner(arena, data, drafts, report);
    Pen pen = {.arena = arena};
    Command command;

    while (pen_draw_next(&pen, &scanner, &command))
        continue;
    return trimmed(arena, pen.path);
}

static bool scan_pair(Str *text, Vec *pair)
{
    if (!scan_number(text, &pair->x))
        return false;
    scan_separator(text);
    return scan_number(text, &pair->y);
}

Path path_parse_points(Arena *arena, Str points, bool closed, PathReport *report)
{
    CommandScanner scanner = command_scanner(arena, points, false, report);
    Path path = {0};
    Vec point;

    while (!scan_is_done(&scanner.rest)) {
        if (!scan_pair(&scanner.rest, &point)) {
            command_fail(&scanner, "expected a number");
            break;
        }
        if (path.count == 0)
            path_move_to(arena, &path, point);
        else
            path_line_to(arena, &path, point);
        scan_separator(&scanner.rest);
    }
    if (closed)
        path_close(arena, &path);
    return trimmed(arena, path);
}
