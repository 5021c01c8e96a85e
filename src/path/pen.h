/* Carries out path commands: keeps the current point and bearing, and adds absolute segments. */
#ifndef BURIN_PATH_PEN_H
#define BURIN_PATH_PEN_H

#include "path/command.h"

/* Start one as (Pen){.arena = arena}. */
typedef struct {
    Arena *arena;
    Path path;
    Vec point;
    Vec start;           /* of the subpath */
    char previous;       /* the last command's letter, in lower case */
    double bearing;      /* degrees */
    Vec heading;         /* the bearing as a unit vector, unless the bearing is 0 */
    size_t bearing_from; /* the number of segments when the bearing was last set */
    Vec tangent;         /* at the end of that many segments; zero if there is none */
} Pen;

/* The first command must be a moveto. Returns false, having drawn nothing, if a coordinate
 * overflows. */
bool pen_draw(Pen *pen, const Command *command);

/* Scans one command and draws it. False at the end or at an error, which the scanner reports. */
bool pen_draw_next(Pen *pen, CommandScanner *scanner, Command *command);

#endif
