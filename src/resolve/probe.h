/* One shape resolved on its own, for questions about it, whether or not anything draws it. */
#ifndef BURIN_RESOLVE_PROBE_H
#define BURIN_RESOLVE_PROBE_H

#include "resolve/resolver.h"

typedef struct {
    Shape shape;      /* in the resolver's arena; its path is empty if it has no geometry */
    const char *data; /* a path element's data as written, or NULL */
} ProbedShape;

/* `element` is a shape, and `size` the natural size of its document. */
ProbedShape probe_shape(Resolver *resolver, const Element *element, Vec size);

#endif
