/* Finding a place for a label beside its mark. */
#ifndef BURIN_INSPECT_LABEL_H
#define BURIN_INSPECT_LABEL_H

#include "inspect/canvas.h"

/* The label in its place, which is then taken; or NULL if it has none. */
const Node *label_place(Canvas *canvas, Typesetter *typesetter, const Label *label, uint32_t rgb);

#endif
