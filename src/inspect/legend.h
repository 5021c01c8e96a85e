/* The key to the marks of a picture. */
#ifndef BURIN_INSPECT_LEGEND_H
#define BURIN_INSPECT_LEGEND_H

#include "inspect/canvas.h"

/* Explains the kinds of mark that were counted, in rows from the origin down, and says how many of
 * each were left out. */
const Node *legend_make(Arena *arena, Typesetter *typesetter, const Tally *tally, double width,
                        double *height);

#endif
