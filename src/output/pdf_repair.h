/* Cairo 1.16 lists a shared object in a page's resources once for each use. Repeated keys are
 * invalid PDF, and 50,000 markers would add half a megabyte of them. This drops the repeats from
 * the bytes on their way out, and corrects the table of offsets at the end. */
#ifndef BURIN_OUTPUT_PDF_REPAIR_H
#define BURIN_OUTPUT_PDF_REPAIR_H

#include "output/sink.h"

typedef struct PdfRepair PdfRepair;

/* NULL if this version of Cairo lays its files out in some other way. */
PdfRepair *pdf_repair_create(Sink *sink);
void pdf_repair_destroy(PdfRepair *repair);

/* Takes each of Cairo's writes as it came. */
void pdf_repair_write(PdfRepair *repair, Str bytes);

#endif
