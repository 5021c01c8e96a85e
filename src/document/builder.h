/* Builds the element tree from a parser's events, and settles namespaces on the way. */
#ifndef BURIN_DOCUMENT_BUILDER_H
#define BURIN_DOCUMENT_BUILDER_H

#include "document/element.h"

typedef struct {
    const char *local, *prefix, *uri; /* the last two may be NULL */
} XmlName;

typedef struct {
    Arena *arena, *scratch;
    Document *document;
    Element *open;       /* the innermost unclosed element */
    Element *last_child; /* of that */
    unsigned depth;
    unsigned text_depth; /* of the outermost open element whose white space matters, or 0 */
    bool lacks_namespace;
    Buffer text;
    Location text_location;
    Table names;
} Builder;

Builder builder_start(Arena *arena, Arena *scratch, const char *file);

void builder_open(Builder *builder, XmlName name, size_t attribute_count, Location where);
void builder_attribute(Builder *builder, XmlName name, Str value);
void builder_text(Builder *builder, Str text);
void builder_close(Builder *builder);

static inline bool builder_is_done(const Builder *builder)
{
    return builder->document->root && !builder->open;
}

#endif
