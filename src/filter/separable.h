/* Kernels that work down the columns and then along the rows. Many lines go through side by side,
 * so that a running sum along them is still vector arithmetic. */
#ifndef BURIN_FILTER_SEPARABLE_H
#define BURIN_FILTER_SEPARABLE_H

#include "filter/bitmap.h"

enum { LANE_COUNT = 64 };

/* One place on each of the lines: 16 pixels, or the alpha of 64. Values are times 256. */
typedef struct {
    uint16_t of[LANE_COUNT];
} Lanes;

typedef struct {
    int (*reach)(double size);

    /* `line` holds `count` places and the reach on either side, and `spare` as many. May change
     * both, and returns the `count` results in either. */
    const Lanes *(*apply)(Lanes *line, Lanes *spare, int count, double size);
} LineKernel;

void separable_apply(Arena *scratch, const Bitmap *in, const LineKernel *kernel, Vec size,
                     const Bitmap *out);

#endif
