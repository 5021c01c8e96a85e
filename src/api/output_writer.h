/* Adding a page that is not just a document's drawing, such as an inspection of it. */
#ifndef BURIN_API_OUTPUT_WRITER_H
#define BURIN_API_OUTPUT_WRITER_H

#include "api/handles.h"
#include "output/page.h"

/* Runs inside JOB_RUN and builds in the document's scratch arena. `output` names its format. */
typedef Page PageMaker(burin_document_t *document, const burin_output_t *output,
                       const void *closure);

/* burin_writer_add_page, with the page that `make` returns. */
burin_status_t writer_add(burin_writer_t *writer, burin_document_t *document,
                          const burin_output_t *output, PageMaker *make, const void *closure);

#endif
