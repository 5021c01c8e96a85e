/* What is behind burin_inspection_t, and what the files that serve it share. */
#ifndef BURIN_API_INSPECT_H
#define BURIN_API_INSPECT_H

#include "api/handles.h"
#include "inspect/sheet.h"

enum { MOST_VARIED_PROPERTIES = 2, MOST_VARIANTS = 16 };

typedef struct {
    char *property;       /* NULL if nothing varies */
    const char *selector; /* for the elements that it is set on */
    char *values[MOST_VARIANTS];
    size_t count;
} Variation;

struct burin_inspection {
    unsigned layers;
    char *element;                                /* or NULL */
    Variation variations[MOST_VARIED_PROPERTIES]; /* the columns, then the rows */
};

/* The rest run inside JOB_RUN, and what they return belongs to the document's scratch arena. */

/* The document's user style sheet, with the rules for one cell of the sheet. */
const char *variant_css(burin_document_t *document, const burin_inspection_t *inspection,
                        size_t column, size_t row);

Typesetter *typesetter_create(burin_document_t *document);

#endif
