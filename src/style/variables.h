/* Custom properties and var(). */
#ifndef BURIN_STYLE_VARIABLES_H
#define BURIN_STYLE_VARIABLES_H

#include "style/declaration.h"
#include "style/style.h"

/* Those that one element declares, over those that it inherits. */
Variables *variables_create(Arena *arena, const Variables *inherited);

/* Replaces an earlier one of that name. */
void variables_set(Arena *arena, Variables *variables, const Declaration *declaration);

/* `text` with each var() filled in, in `arena`. False if one has no value and no fallback.
 * `variables` may be NULL. */
bool variables_substitute(Arena *arena, const Variables *variables, Str text, Str *result);

#endif
