/* The conditions of @media and @supports. The medium is a screen as large as the drawing. */
#ifndef BURIN_STYLE_CONDITION_H
#define BURIN_STYLE_CONDITION_H

#include "style/declaration.h"

bool condition_media(const Vocabulary *vocabulary, Str queries);
bool condition_supports(const Vocabulary *vocabulary, Str condition);

#endif
