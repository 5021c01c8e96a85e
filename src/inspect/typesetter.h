/* Where labels come from. The inspector knows nothing of fonts, so its caller sets the type. */
#ifndef BURIN_INSPECT_TYPESETTER_H
#define BURIN_INSPECT_TYPESETTER_H

#include "scene/scene.h"

typedef struct {
    double size;
    uint32_t rgb;
    bool is_bold;
} Lettering;

typedef struct Typesetter Typesetter;

struct Typesetter {
    /* One line of printable text, whose baseline starts at the origin. Never NULL. The right side
     * of its object box is its width. */
    const Node *(*set)(Typesetter *typesetter, const char *text, Lettering lettering);
};

#endif
