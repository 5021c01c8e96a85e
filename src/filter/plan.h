/* Which pixels of each step are worth working out: those that can hold ink, and that can reach the
 * part of the result that is wanted. Results are in `scratch`. */
#ifndef BURIN_FILTER_PLAN_H
#define BURIN_FILTER_PLAN_H

#include "filter/bitmap.h"

typedef struct {
    Rect rect;
    size_t last_reader; /* the step after which it can be freed */
} StepPlan;

/* For each step, the pixels that can hold ink. `source` is in user space. */
const Box *plan_ink(Arena *scratch, const Filter *filter, const Grid *grid, Box source);

const StepPlan *plan_steps(Arena *scratch, const Filter *filter, const Grid *grid, const Box *ink,
                           Rect wanted);

/* The size of the largest buffer that any `window` pixels of the result can need. */
Vec plan_largest_buffer(Arena *scratch, const Filter *filter, const Grid *grid, const Box *ink,
                        Vec window);

/* In whole pixels. */
Vec plan_offset(const FilterStep *step, const Grid *grid);

#endif
