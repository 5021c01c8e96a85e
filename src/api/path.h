/* What is behind burin_path_t. A path has a silent job of its own, with the default limits. */
#ifndef BURIN_API_PATH_H
#define BURIN_API_PATH_H

#include "path/list.h"
#include "path/measure.h"

#include <burin/path.h>

struct burin_path {
    Job job;
    Arena arena; /* holds `list` */
    Arena next;  /* holds a list being made to replace it */
    CommandList list;

    /* Worked out when first asked for, and dropped at any change. */
    Arena cache;
    const char *data;
    const Path *drawn;
    SegmentSources sources;
    const PathMeasure *measure;
};

/* Replaces the segments with a copy of `source`. */
burin_status_t path_set_list(burin_path_t *path, const CommandList *source);

/* What the list draws. Runs inside JOB_RUN. */
const Path *path_drawn(burin_path_t *path);

#endif
