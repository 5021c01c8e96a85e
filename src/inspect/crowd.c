#include "inspect/crowd.h"

static const double MOST_CELLS_A_SIDE = 2000;

/* From x0, y0 up to but without x1, y1. */
typedef struct {
    size_t x0, y0, x1, y1;
} CellRange;

Crowd crowd_create(Arena *arena, Box area, double cell_size)
{
    cell_size = greater(cell_size, greater(box_width(area), box_height(area)) / MOST_CELLS_A_SIDE);

    size_t columns = (size_t)clamp(box_width(area) / cell_size, 0, MOST_CELLS_A_SIDE) + 1;
    size_t rows = (size_t)clamp(box_height(area) / cell_size, 0, MOST_CELLS_A_SIDE) + 1;

    return (Crowd){area, cell_size, columns, rows, ARENA_ARRAY(arena, CrowdFlags, columns * rows)};
}

static size_t cell_index(const Crowd *crowd, double distance, size_t count)
{
    return (size_t)clamp(distance / crowd->cell_size, 0, (double)count - 1);
}

static CellRange cells_under(const Crowd *crowd, Box box)
{
    if (!box_overlaps(box, crowd->area))
        return (CellRange){0};
    return (CellRange){cell_index(crowd, box.x0 - crowd->area.x0, crowd->columns),
                       cell_index(crowd, box.y0 - crowd->area.y0, crowd->rows),
                       cell_index(crowd, box.x1 - crowd->area.x0, crowd->columns) + 1,
                       cell_index(crowd, box.y1 - crowd->area.y0, crowd->rows) + 1};
}

void crowd_fill(Crowd *crowd, Box box, CrowdFlags flags)
{
    CellRange range = cells_under(crowd, box);

    for (size_t y = range.y0; y < range.y1; y++) {
        for (size_t x = range.x0; x < range.x1; x++)
            crowd->cells[y * crowd->columns + x] |= flags;
    }
}

void crowd_fill_disc(Crowd *crowd, Vec centre, double radius, CrowdFlags flags)
{
    int rows = (int)(radius / crowd->cell_size);

    for (int row = -rows; row <= rows; row++) {
        double rise = row * crowd->cell_size;
        double reach = sqrt(greater(radius * radius - rise * rise, 0));

        crowd_fill(crowd, box_at(centre.x - reach, centre.y + rise, 2 * reach, 0), flags);
    }
}

void crowd_trace(Crowd *crowd, const Curve *curve, CrowdFlags flags)
{
    Box hull = curve_hull(curve, 0, 1);
    int steps = (int)clamp((box_width(hull) + box_height(hull)) / crowd->cell_size, 1,
                           (double)(crowd->columns + crowd->rows));

    for (int i = 0; i <= steps && box_overlaps(hull, crowd->area); i++) {
        Vec point = curve_point(curve, (double)i / steps);

        crowd_fill(crowd, box_at(point.x, point.y, 0, 0), flags);
    }
}

size_t crowd_count(const Crowd *crowd, Box box, CrowdFlags flags)
{
    CellRange range = cells_under(crowd, box);
    size_t count = 0;

    for (size_t y = range.y0; y < range.y1; y++) {
        for (size_t x = range.x0; x < range.x1; x++)
            count += (crowd->cells[y * crowd->columns + x] & flags) != 0;
    }
    return count;
}
