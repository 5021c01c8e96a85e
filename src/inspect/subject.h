/* The shapes under inspection, and the facts about them that pictures and reports share. */
#ifndef BURIN_INSPECT_SUBJECT_H
#define BURIN_INSPECT_SUBJECT_H

#include "scene/scene.h"
#include "stroke/dash.h"
#include "stroke/join.h"

typedef struct {
    const Scene *scene;
    const char *id; /* only the shapes with this id; NULL for all */
} Subject;

/* A shape in one of the places where it is drawn. */
typedef struct {
    const Shape *shape;
    Box bounds;       /* around its ink and its path, in user space */
    Matrix transform; /* from there to the scene */
} Sighting;

typedef ARRAY(Sighting) Sightings;

/* In paint order. What is inside markers, patterns, clips and masks is left out. */
Sightings subject_sightings(Arena *arena, const Subject *subject);

/* Around the sightings, in the scene. */
Box sightings_bounds(const Sightings *sightings);

/* For each segment, the number of the vertex where it ends. */
const size_t *vertex_numbers(Arena *arena, const Path *path);

/* These have their points and directions in user space, also for a non-scaling stroke. */
Dashes shape_dashes(Arena *arena, const Shape *shape);
PathJoins shape_joins(Arena *arena, const Shape *shape);

/* The path in the space that its stroke is made in, and the way back to user space. */
Path shape_stroked_path(Arena *arena, const Shape *shape, Matrix *to_user);

/* The words that SVG and the reports use. */
const char *marker_kind_name(MarkerKind kind);
const char *segment_kind_name(SegmentKind kind);
const char *line_cap_name(LineCap cap);
const char *line_join_name(LineJoin join);
const char *orient_name(Orient orient);

#endif
