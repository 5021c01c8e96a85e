/* A PDF or PostScript file, written through Cairo a page at a time. */
#ifndef BURIN_OUTPUT_VECTOR_H
#define BURIN_OUTPUT_VECTOR_H

#include "output/page.h"
#include "output/pdf_repair.h"

/* Start one as (VectorFile){.sink = sink}. It must not move once it has a page. */
typedef struct {
    Sink *sink;
    cairo_surface_t *surface;
    PdfRepair *repair; /* or NULL */
    char date[32];     /* from SOURCE_DATE_EPOCH, or empty */

    /* Cairo has no setting for the date of PostScript, so its header is edited on the way out. */
    bool awaits_date_line;
    size_t line_length;
    char line[256];
} VectorFile;

/* The first page decides the format, which `output` must name, and the title. */
void vector_add_page(VectorFile *file, Arena *scratch, const burin_output_t *output,
                     const Page *page);

void vector_finish(VectorFile *file, Job *job);

/* Close the sink first: Cairo writes the end of the file as it goes. */
void vector_close(VectorFile *file);

#endif
