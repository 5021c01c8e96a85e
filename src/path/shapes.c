#include "path/shapes.h"

static void add_quarter(Arena *arena, Path *path, Vec radii, Vec to)
{
    path_arc_to(arena, path, radii, 0, false, true, to);
}

/* The last arc ends at the start, so closing adds no segment. */
static void complete(Path *path)
{
    Segment *last = &ARRAY_LAST(path);

    last->closes = last->kind != SEGMENT_MOVE;
}

static void add_rounded_rect(Arena *arena, Path *path, Box box, Vec radii)
{
    Box inner = {box.x0 + radii.x, box.y0 + radii.y, box.x1 - radii.x, box.y1 - radii.y};

    /* Rounding must not leave a speck of a side that runs backwards. */
    if (radii.x == box_width(box) / 2)
        inner.x1 = inner.x0;
    if (radii.y == box_height(box) / 2)
        inner.y1 = inner.y0;
    ARRAY_RESERVE(arena, path, 9);
    path_move_to(arena, path, vec(inner.x0, box.y0));
    path_line_to(arena, path, vec(inner.x1, box.y0));
    add_quarter(arena, path, radii, vec(box.x1, inner.y0));
    path_line_to(arena, path, vec(box.x1, inner.y1));
    add_quarter(arena, path, radii, vec(inner.x1, box.y1));
    path_line_to(arena, path, vec(inner.x0, box.y1));
    add_quarter(arena, path, radii, vec(box.x0, inner.y1));
    path_line_to(arena, path, vec(box.x0, inner.y0));
    add_quarter(arena, path, radii, vec(inner.x0, box.y0));
    complete(path);
}

void path_add_rect(Arena *arena, Path *path, Box box, Vec radii)
{
    radii = vec(lesser(radii.x, box_width(box) / 2), lesser(radii.y, box_height(box) / 2));
    if (radii.x > 0 && radii.y > 0) {
        add_rounded_rect(arena, path, box, radii);
        return;
    }
    ARRAY_RESERVE(arena, path, 5);
    path_move_to(arena, path, vec(box.x0, box.y0));
    path_line_to(arena, path, vec(box.x1, box.y0));
    path_line_to(arena, path, vec(box.x1, box.y1));
    path_line_to(arena, path, vec(box.x0, box.y1));
    path_close(arena, path);
}

void path_add_ellipse(Arena *arena, Path *path, Vec centre, Vec radii)
{
    ARRAY_RESERVE(arena, path, 5);
    path_move_to(arena, path, vec(centre.x + radii.x, centre.y));
    add_quarter(arena, path, radii, vec(centre.x, centre.y + radii.y));
    add_quarter(arena, path, radii, vec(centre.x - radii.x, centre.y));
    add_quarter(arena, path, radii, vec(centre.x, centre.y - radii.y));
    add_quarter(arena, path, radii, vec(centre.x + radii.x, centre.y));
    complete(path);
}
