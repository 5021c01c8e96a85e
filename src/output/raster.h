/* Painting a PNG in bands, on several threads. The bands depend only on the picture, so the bytes
 * are the same for any number of threads. */
#ifndef BURIN_OUTPUT_RASTER_H
#define BURIN_OUTPUT_RASTER_H

#include "image/png_encode.h"
#include "scene/scene.h"

/* `root` is in the picture's pixels. Returns the file as pieces in `arena`, in order. */
typedef ARRAY(Str) FilePieces;

FilePieces raster_make_png(Arena *arena, const Node *root, const PngFormat *format,
                           unsigned threads);

#endif
