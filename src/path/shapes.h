/* The equivalent paths of the basic shapes, with SVG 2's starting points and directions. */
#ifndef BURIN_PATH_SHAPES_H
#define BURIN_PATH_SHAPES_H

#include "path/path.h"

/* The radii are cut to half the sides; if either is zero the corners are square. */
void path_add_rect(Arena *arena, Path *path, Box box, Vec radii);
void path_add_ellipse(Arena *arena, Path *path, Vec centre, Vec radii);

#endif
