/* Finding the ink by painting it. A node's bounds only promise to hold the ink: they take in all of
 * a filter's region, what a mask hides and what is painted with nothing. */
#ifndef BURIN_OUTPUT_INK_H
#define BURIN_OUTPUT_INK_H

#include "scene/scene.h"

/* The box around what shows of `root` inside `area`, too large by at most a thousandth of the
 * node's bounds. Empty if nothing shows. */
Box ink_find(Arena *scratch, const Node *root, Box area);

#endif
