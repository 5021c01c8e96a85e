/* From a file's bytes to UTF-8 text. The result is in `arena`, or is part of the bytes. */
#ifndef BURIN_DOCUMENT_DECODE_H
#define BURIN_DOCUMENT_DECODE_H

#include "base/str.h"

/* Undoes gzip, whatever the file is called. */
Str decode_compression(Arena *arena, Str bytes, const char *file);

/* Goes by the byte-order mark, the bytes themselves and the XML declaration, in that order, and
 * warns when it has to guess. Removes the mark. */
Str decode_text(Arena *arena, Str bytes, const char *file);

/* The XML declaration, which may follow white space; or an empty range at the start. */
Str xml_declaration(Str text);

/* The value of name="value" in a declaration or processing instruction; empty if absent. */
Str xml_pseudo_attribute(Str text, const char *name);

#endif
