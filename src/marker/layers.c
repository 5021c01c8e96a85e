/* Sorts holes into layers by sweeping over their boxes. */
#include "marker/knockout.h"

#include <stdlib.h>

/* Comparing two boxes costs about as much as blending this many pixels. */
enum { WORK_PER_COMPARISON = 16 };

typedef struct {
    Box box; /* with x and y exchanged if the sweep runs downwards */
    size_t index, layer;
} Hole;

static int compare_holes(const void *first, const void *second)
{
    const Hole *a = first, *b = second;

    if (a->box.x0 != b->box.x0)
        return a->box.x0 < b->box.x0 ? -1 : 1;
    return (a->index > b->index) - (a->index < b->index);
}

/* Sorts the holes along the longer side of the area that they cover. Returns their number. */
static size_t sort_holes(const Path *paths, size_t count, Hole *holes)
{
    Box all = BOX_EMPTY;
    size_t kept = 0;

    for (size_t i = 0; i < count; i++) {
        Box box = path_bounds(&paths[i]);

        if (box_has_area(box)) {
            holes[kept++] = (Hole){.box = box, .index = i};
            all = box_union(all, box);
        }
    }
    for (size_t i = 0; box_height(all) > box_width(all) && i < kept; i++) {
        Box box = holes[i].box;

        holes[i].box = (Box){box.y0, box.x0, box.y1, box.x1};
    }
    qsort(holes, kept, sizeof *holes, compare_holes);
    return kept;
}

/* Gives each hole the lowest layer in which it overlaps nothing. */
static void assign_layers(Arena *scratch, Hole *holes, size_t count)
{
    const Hole **open = ARENA_ARRAY(scratch, const Hole *, count);   /* not yet swept past */
    const Hole **barred = ARENA_ARRAY(scratch, const Hole *, count); /* from each layer */
    size_t open_count = 0;

    for (Hole *hole = holes; hole < holes + count; hole++) {
        size_t still_open = 0;

        job_spend(scratch->job, BURIN_LIMIT_PAINT_WORK, open_count * WORK_PER_COMPARISON);
        for (size_t i = 0; i < open_count; i++) {
            if (box_overlaps(open[i]->box, hole->box))
                barred[open[i]->layer] = hole;
            if (open[i]->box.x1 >= hole->box.x0)
                open[still_open++] = open[i];
        }
        while (barred[hole->layer] == hole)
            hole->layer++;
        open[still_open] = hole;
        open_count = still_open + 1;
    }
}

HoleLayers knockout_layers(Arena *arena, Arena *scratch, const Path *holes, size_t count)
{
    ArenaMark mark = arena_mark(scratch);
    Hole *sorted = ARENA_ARRAY(scratch, Hole, count);
    HoleLayers layers = {0};

    count = sort_holes(holes, count, sorted);
    assign_layers(scratch, sorted, count);
    for (size_t i = 0; i < count; i++) {
        if (sorted[i].layer == layers.count)
            ARRAY_PUSH(arena, &layers, (Path){0});
        path_append(arena, &layers.items[sorted[i].layer], &holes[sorted[i].index],
                    &MATRIX_IDENTITY);
    }
    if (scratch != arena)
        arena_release(scratch, mark);
    return layers;
}
