/* The files that a command line names, with folders searched and lists read. Each path is stored
 * as its difference from the one before, so a million of them take a few megabytes. */
#ifndef BURIN_CLI_INPUTS_H
#define BURIN_CLI_INPUTS_H

#include "cli/arguments.h"
#include "cli/watch.h"

typedef struct {
    char *path; /* "-" for standard input */
    char *name; /* below the folder it was found in or --base-dir; else the last part alone */
} Input;

typedef struct {
    GString *records;
    GString *last_path;
    char *base; /* --base-dir, absolute and with a final slash; or NULL */
    size_t count;
} Inputs;

/* Start one as (InputCursor){.inputs = inputs}. It holds memory until the end or its clearing. */
typedef struct {
    const Inputs *inputs;
    size_t offset;
    GString *path;
} InputCursor;

/* False, after a message and with nothing to clear, if a list cannot be read. A file or folder that
 * cannot be read is an input like any other, and fails when its turn comes. */
bool inputs_collect(Inputs *inputs, const Arguments *arguments, Watch *watch);
void inputs_clear(Inputs *inputs);

/* Drops those that --shard gives to others. */
void inputs_keep_shard(Inputs *inputs, const Arguments *arguments);

/* Replaces *input, which starts zeroed. At the end, clears both and returns false. */
bool inputs_next(InputCursor *cursor, Input *input);
void inputs_stop(InputCursor *cursor, Input *input);

bool inputs_use_stdin(const Arguments *arguments);

/* Where the .svg, .svgz or .svg.gz of a file's name starts, or NULL. */
const char *inputs_svg_suffix(const char *name);

#endif
