/* Running a filter for some of its pixels. They come out the same however the result is divided
 * between runs. */
#ifndef BURIN_FILTER_RUN_H
#define BURIN_FILTER_RUN_H

#include "filter/bitmap.h"

typedef struct FilterRun FilterRun;

/* Returns, in `arena`, `picture` drawn through `transform` as rows of ARGB32 without padding.
 * A NULL picture stands for the filtered element. */
typedef uint32_t *FilterDraw(const FilterRun *run, Arena *arena, const Node *picture, int width,
                             int height, Matrix transform);

struct FilterRun {
    const Filter *filter;
    Box source_bounds; /* in user space */
    Grid grid;
    FilterDraw *draw;
};

/* What to multiply the grid's scale by so that far-reaching steps fit in memory: usually 1. */
double filter_affordable_scale(Arena *scratch, const FilterRun *run);

/* The part of `wanted` that can hold ink, in sRGB and without padding, in `scratch`. */
Bitmap filter_run(Arena *scratch, const FilterRun *run, Rect wanted);

#endif
