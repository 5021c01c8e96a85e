/* The inspector's page: one drawing or a grid of them, with marks, headings and a legend. */
#ifndef BURIN_INSPECT_SHEET_H
#define BURIN_INSPECT_SHEET_H

#include "inspect/subject.h"
#include "inspect/typesetter.h"

/* The columns or the rows. */
typedef struct {
    const char *title; /* NULL for a single one without a heading */
    const char *const *headings;
    size_t count;
} SheetAxis;

typedef struct {
    SheetAxis columns, rows;
    const Subject *subjects; /* row by row */
    Box frame;               /* the part of each scene that is shown; it has area */
    Color background;        /* behind each drawing */
    unsigned layers;         /* bits of burin_layer_t */
    Vec size;                /* of the whole; a side that is 0 is free */
    double zoom;             /* of the drawings, where the size allows; 0 to choose one */
    Typesetter *typesetter;
} Sheet;

/* The scene is in `arena`, and points into those of the subjects. */
Scene sheet_make(Arena *arena, Arena *scratch, const Sheet *sheet);

#endif
