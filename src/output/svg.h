/* Writing a page as plain SVG 1.1. Whatever that cannot say becomes ordinary geometry, or, for a
 * filter, an image. */
#ifndef BURIN_OUTPUT_SVG_H
#define BURIN_OUTPUT_SVG_H

#include "output/page.h"
#include "output/sink.h"

/* Writes nothing unless the whole file could be made. */
void svg_write_page(Sink *sink, Arena *arena, const burin_output_t *output, const Page *page);

#endif
