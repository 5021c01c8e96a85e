/* Path data and point lists, read up to their first error. */
#ifndef BURIN_PATH_PARSE_H
#define BURIN_PATH_PARSE_H

#include "base/str.h"
#include "path/path.h"

typedef struct {
    bool failed;
    size_t offset;             /* of the error, in bytes */
    char message[128];         /* say: expected a number after "L 20,20,30" */
    const char *draft_feature; /* the first one met, as in "the bearing command"; or NULL */
} PathReport;

/* Without `drafts`, B, R and a completing Z are errors. */
Path path_parse(Arena *arena, Str data, bool drafts, PathReport *report);

/* The `points` of a polyline, or of a polygon if `closed`. */
Path path_parse_points(Arena *arena, Str points, bool closed, PathReport *report);

#endif
