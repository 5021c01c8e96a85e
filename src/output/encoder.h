/* Turning pages into the bytes of one file, in any of the formats. */
#ifndef BURIN_OUTPUT_ENCODER_H
#define BURIN_OUTPUT_ENCODER_H

#include "output/vector.h"

/* Start one zeroed and ready its sink. It must not move. */
typedef struct {
    Sink sink;
    VectorFile vector;
    burin_format_t format; /* of the pages so far; BURIN_FORMAT_AUTO before the first */
} Encoder;

/* `output` must name a format. */
void encoder_add_page(Encoder *encoder, Arena *scratch, const burin_output_t *output,
                      const Page *page);

void encoder_finish(Encoder *encoder, Job *job);

/* Discards the file unless it was finished. */
void encoder_close(Encoder *encoder);

#endif
