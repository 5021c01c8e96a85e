/* Pieces of a deflate stream that are packed apart and can be joined end to end: all but the last
 * finish on a byte, with no block marked final. Output buffers grow in `scratch`. */
#ifndef BURIN_IMAGE_DEFLATE_H
#define BURIN_IMAGE_DEFLATE_H

#include "base/str.h"

typedef enum {
    DEFLATE_MORE,      /* the piece goes on */
    DEFLATE_END_PIECE, /* another piece follows */
    DEFLATE_END_STREAM,
} DeflateEnd;

/* ISA-L: about ten times as fast as libdeflate, for a tenth more bytes. */
typedef struct QuickDeflater QuickDeflater;

QuickDeflater *quick_deflater_create(Arena *scratch);

/* Appends to `out`. After a piece's end the deflater is ready for an unrelated one. */
void deflate_quickly(QuickDeflater *deflater, Str bytes, DeflateEnd end, Buffer *out);

/* A whole piece from libdeflate, whose levels run from 1 to 12. */
Str deflate_tightly(Arena *scratch, Str bytes, int level, DeflateEnd end);

#endif
