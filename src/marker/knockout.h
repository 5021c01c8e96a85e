/* The holes that markers cut in the stroke they sit on. */
#ifndef BURIN_MARKER_KNOCKOUT_H
#define BURIN_MARKER_KNOCKOUT_H

#include "path/path.h"

typedef enum {
    KNOCKOUT_STRAIGHT, /* only an offset was given */
    KNOCKOUT_ELLIPSE,  /* a circle too */
    KNOCKOUT_RECTANGLE,
    KNOCKOUT_TRIANGLE,
} KnockoutShape;

/* Lengths are in the marker's content units. */
typedef struct {
    KnockoutShape shape;
    bool inverted;
    double offset;
    double width;  /* an ellipse's x radius */
    double height; /* twice an ellipse's y radius; negative for the stroke's width */
} KnockoutSide;

typedef struct {
    KnockoutSide left, right;
    double bleed; /* how far to cut past the stroke's edges, so that antialiasing leaves no trace */
} Knockout;

/* The hole, with the marker's position at the origin and its axis along x, in content units as
 * `stroke_width` is. Empty if the sides cross or enclose nothing. */
Path knockout_outline(Arena *arena, const Knockout *knockout, double stroke_width);

/* Holes sorted into layers so that those of one layer never overlap. Clipping to the even-odd
 * outside of each layer in turn then removes their union, and stays vector in a PDF. */
typedef ARRAY(Path) HoleLayers;

HoleLayers knockout_layers(Arena *arena, Arena *scratch, const Path *holes, size_t count);

#endif
