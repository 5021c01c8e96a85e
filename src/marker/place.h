/* Where the markers of a path go, in what order and which way the path points there. */
#ifndef BURIN_MARKER_PLACE_H
#define BURIN_MARKER_PLACE_H

#include "path/path.h"

/* What a marker looks like is the scene's business. */
typedef struct Marker Marker;

typedef enum {
    MARKER_START,
    MARKER_MID,
    MARKER_SEGMENT,
    MARKER_PATTERN,
    MARKER_END,
    MARKER_POSITIONED,
} MarkerKind;

/* A marker (or NULL), and a distance: user_units + fraction times the path's length. */
typedef struct {
    const Marker *marker;
    double user_units; /* with pathLength applied, so possibly infinite */
    double fraction;
} MarkerStep;

typedef ARRAY(MarkerStep) MarkerSteps;

typedef struct {
    const Marker *start, *mid, *segment, *end; /* each may be NULL */
    MarkerSteps pattern;                       /* each step: go the distance, then mark */
    MarkerSteps positioned;                    /* each distance is from the start */
} MarkerSet;

typedef struct {
    const Marker *marker;
    MarkerKind kind;
    double position; /* the distance along the path */
    Vec point;
    Vec direction; /* a unit vector: where orient="auto" points */
} MarkerPlace;

typedef ARRAY(MarkerPlace) MarkerPlaces;

/* The places in paint order, in `arena`; spends from BURIN_LIMIT_MARKERS. */
MarkerPlaces marker_place_all(Arena *arena, Arena *scratch, const Path *path, const MarkerSet *set);

#endif
