/* Makes XML of markup that browsers accept inline: HTML's entities and void elements, attributes
 * without quotes or values, a bare "&" or "<". It never closes what a truncated file left open. */
#ifndef BURIN_DOCUMENT_REPAIR_H
#define BURIN_DOCUMENT_REPAIR_H

#include "base/str.h"

typedef struct {
    Location location;
    const char *message;
} Repair;

typedef struct {
    Str text;              /* with the same lines */
    ARRAY(Repair) repairs; /* the first of each kind */
} RepairedMarkup;

/* `start` is the location of the text's first byte. */
RepairedMarkup repair_markup(Arena *arena, Str text, Location start);

#endif
