/* What a pointer would hit in a scene. */
#ifndef BURIN_SCENE_HIT_H
#define BURIN_SCENE_HIT_H

#include "scene/scene.h"

/* The topmost of the shape's markers with content at `point` of its user space, or NULL. */
const MarkerPlace *hit_marker(Arena *scratch, const Shape *shape, Vec point);

#endif
