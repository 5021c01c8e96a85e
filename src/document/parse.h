/* Bytes to an element tree, for files as people really save them: compressed, in any encoding,
 * or with the slips that browsers forgive in inline SVG. */
#ifndef BURIN_DOCUMENT_PARSE_H
#define BURIN_DOCUMENT_PARSE_H

#include "document/element.h"

/* `file` is for diagnostics, as in Document. Repairs are warned about, or refused if `strict`.
 * Fails the job with BURIN_ERROR_SYNTAX if this is not SVG. */
Document *document_parse(Arena *arena, Arena *scratch, Str bytes, const char *file, bool strict);

#endif
