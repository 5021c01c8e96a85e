/* CSS's colour keywords, as 0xRRGGBB. */
#ifndef BURIN_STYLE_COLOR_NAMES_H
#define BURIN_STYLE_COLOR_NAMES_H

#include "base/str.h"

bool color_named(Str name, uint32_t *rgb);
bool color_of_system(Str name, uint32_t *light, uint32_t *dark);

#endif
