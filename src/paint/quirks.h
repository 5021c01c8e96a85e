/* Ways round faults in the PDF and PostScript of Cairo 1.16. None of them changes the picture, and
 * on a raster they do nothing. */
#ifndef BURIN_PAINT_QUIRKS_H
#define BURIN_PAINT_QUIRKS_H

#include "paint/painter.h"

/* Call on a new page or group that will hold this many objects. */
void quirks_expect_objects(const Painter *painter, uint64_t objects);

/* Call on a new group or recording. */
void quirks_begin_recording(const Painter *painter);

/* Call after drawing with another operator than OVER. */
void quirks_end_blend(const Painter *painter);

/* The same path, in a form that keeps its start, its direction and its ends. */
Path quirks_stroked_path(const Painter *painter, const Path *path, const StrokeStyle *style);

#endif
