/* Mending two faults of Cairo 1.16 in the bytes on their way out. It lists a shared object in a
 * page's resources once for each use, and repeated keys are invalid. And for each link it puts an
 * object in the table of offsets that it never writes. */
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
