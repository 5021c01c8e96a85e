/* Small symbols that a raster shows hundreds of times are painted once, finely, and then copied.
 * Which ones is settled by a census of the whole scene, so that every thread decides alike. */
#ifndef BURIN_PAINT_STAMP_H
#define BURIN_PAINT_STAMP_H

#include "paint/painter.h"

/* Fills the painter's cache with the symbols under `root` that are worth stamping. */
void stamps_take_census(const Painter *painter, const Node *root);

/* False, with nothing drawn, if there is no stamp for it. */
bool draw_stamped_symbol(const Painter *painter, const Symbol *symbol);
bool draw_stamped_marker(const Painter *painter, const MarkerPlace *place);

#endif
