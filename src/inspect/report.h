/* Listing shapes with their segments, markers, dashes and joins, for people or for programs. */
#ifndef BURIN_INSPECT_REPORT_H
#define BURIN_INSPECT_REPORT_H

#include "inspect/subject.h"

#include <burin/inspect.h>

enum {
    REPORT_BUFFER_SIZE = 8192,
    LAYERS_OF_SEGMENTS =
        BURIN_LAYER_PATHS | BURIN_LAYER_VERTICES | BURIN_LAYER_HANDLES | BURIN_LAYER_DIRECTIONS,
};

/* Start one with its first four fields. */
typedef struct {
    Arena *scratch;
    unsigned layers;
    burin_write_func_t *func;
    void *closure;
    size_t buffered;
    char buffer[REPORT_BUFFER_SIZE];
} Report;

/* These fail the job with BURIN_ERROR_WRITE if the function refuses. */
void report_table(Report *report, const Sightings *sightings);
void report_json(Report *report, const Sightings *sightings);

void report_put(Report *report, const char *text);
void report_flush(Report *report);

#endif
