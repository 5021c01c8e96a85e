/* HTML's presentational attributes, such as <font color> and <td align>, which draw.io writes. */
#ifndef BURIN_STYLE_HTML_HINTS_H
#define BURIN_STYLE_HTML_HINTS_H

#include "document/element.h"

/* Appends the declarations that the element's attributes stand for, as in a style attribute. */
void html_hints_append(Arena *arena, Buffer *css, const Element *element);

#endif
