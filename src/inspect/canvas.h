/* A surface for the inspector's marks and labels, which thins them out where they crowd. Its units
 * are pixels of the page, so marks have one size at any zoom. It belongs to its arena. */
#ifndef BURIN_INSPECT_CANVAS_H
#define BURIN_INSPECT_CANVAS_H

#include "inspect/crowd.h"
#include "inspect/typesetter.h"

/* From the bottom up. */
typedef enum {
    MARK_KNOCKOUT,
    MARK_PATH,
    MARK_HANDLE,
    MARK_VIEWPORT,
    MARK_DASH_START,
    MARK_DASH_END,
    MARK_INCOMING,
    MARK_OUTGOING,
    MARK_MITER,
    MARK_MARKER,
    MARK_VERTEX,
    MARK_ERROR,
    MARK_COUNT,
} Mark;

/* How many marks of each kind lie in view, and how many of them found room. */
typedef struct {
    size_t wanted[MARK_COUNT], shown[MARK_COUNT];
} Tally;

typedef struct {
    Mark mark;
    Vec anchor;
    Vec away; /* the side that it had best go on */
    const char *text;
} Label;

typedef struct {
    Path lines, solids, hollows;
    NodeList outlines;
} Marks;

typedef struct {
    Arena *arena;
    Box area;
    Crowd crowd;
    Tally *tally;
    Marks marks[MARK_COUNT];
    ARRAY(Label) labels; /* the first have the first pick of places */
    double crowding;     /* 1 for a simple drawing; the higher, the sparser the marks and labels */
} Canvas;

#define INK_DARK 0x1e293b
#define INK_FAINT 0x64748b

Color color_of_rgb(uint32_t rgb, double alpha);

/* With round ends and corners. */
const Stroke *stroke_of_rgb(Arena *arena, uint32_t rgb, double width);

/* Adds its counts to `tally`. */
Canvas *canvas_create(Arena *arena, Box area, Tally *tally);

/* Whether a mark at `point` is in view, and as far from the others of its kind as they asked. */
bool canvas_admit(Canvas *canvas, Mark mark, Vec point, double spacing);

/* Counts a mark that is left out for a reason of the caller's. */
void canvas_omit(Canvas *canvas, Mark mark, Vec point);

/* Directions are unit vectors. */
void canvas_line(Canvas *canvas, Mark mark, Vec from, Vec to);
void canvas_arrow(Canvas *canvas, Mark mark, Vec from, Vec direction, double length);
void canvas_outline(Canvas *canvas, Mark mark, const Path *path, Matrix transform);

/* The figures that the legend explains. */
void canvas_vertex(Canvas *canvas, Vec point);
void canvas_handle(Canvas *canvas, Vec vertex, Vec control);
void canvas_marker(Canvas *canvas, Vec point, Vec axis, double length);
void canvas_bracket(Canvas *canvas, Mark mark, Vec point, Vec inwards, Vec half_width);
void canvas_miter(Canvas *canvas, Vec point);
void canvas_cross(Canvas *canvas, Vec point);

/* Labels keep off the box if they can. */
void canvas_avoid(Canvas *canvas, Box box);

/* The text is kept, not copied. */
void canvas_label(Canvas *canvas, Mark mark, Vec anchor, Vec away, const char *text);

/* All the marks, and over them the labels that find room. */
const Node *canvas_finish(Canvas *canvas, Typesetter *typesetter);

#endif
