/* Lines and columns of places in a text, found by moving forward through it once. */
#ifndef BURIN_DOCUMENT_CURSOR_H
#define BURIN_DOCUMENT_CURSOR_H

#include "base/job.h"

typedef struct {
    const char *at;
    Location location;
} Cursor;

/* A place behind the cursor gets the cursor's own location. */
static inline Location cursor_advance(Cursor *cursor, const char *place)
{
    Location location = cursor->location;
    const char *at = cursor->at;

    for (; at < place; at++) {
        if (*at == '\n') {
            location.line++;
            location.column = 1;
        } else {
            location.column += (*at & 0xc0) != 0x80;
        }
    }
    *cursor = (Cursor){at, location};
    return location;
}

#endif
