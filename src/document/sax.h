/* libxml2, held to reading well-formed XML from memory: no DTDs, external entities or network. */
#ifndef BURIN_DOCUMENT_SAX_H
#define BURIN_DOCUMENT_SAX_H

#include "document/element.h"

typedef struct {
    Document *document; /* NULL if the text is malformed */
    const char *problem;
    Location location; /* of the problem, or of the root's end */
    Str rest;          /* what follows the root */
} SaxResult;

/* `text` is UTF-8 without an XML declaration, and starts at `start`. */
SaxResult sax_parse(Arena *arena, Arena *scratch, Str text, Location start);

#endif
