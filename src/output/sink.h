/* Where the bytes of an output go: a file, a stream or the caller's function. Writing never fails
 * the job, so Cairo can call it; the first error is kept for sink_check. */
#ifndef BURIN_OUTPUT_SINK_H
#define BURIN_OUTPUT_SINK_H

#include "base/str.h"
#include "output/atomic_file.h"

#include <burin/output.h>

enum { SINK_BUFFER_SIZE = 32 * 1024 };

/* Start one zeroed, then set `stream` or `func`, or call sink_open_file. */
typedef struct {
    FILE *stream;
    burin_write_func_t *func;
    void *closure;
    const char *path;
    AtomicFile file;

    int error; /* a value of errno; once it is set nothing more is written */
    size_t buffered;
    char buffer[SINK_BUFFER_SIZE];
} Sink;

/* `path` must outlive the sink. */
void sink_open_file(Sink *sink, Job *job, const char *path);

void sink_write(Sink *sink, Str bytes);

/* Fails with BURIN_ERROR_WRITE if anything has gone wrong. */
void sink_check(const Sink *sink, Job *job);

/* Sends the last bytes, puts a file in place and checks. */
void sink_commit(Sink *sink, Job *job);

/* Drops whatever was not committed, and whatever is written from now on. */
void sink_close(Sink *sink);

#endif
