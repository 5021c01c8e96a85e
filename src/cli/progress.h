/* What a batch tells as it goes: diagnostics, a bar on a terminal, --report and the summary. */
#ifndef BURIN_CLI_PROGRESS_H
#define BURIN_CLI_PROGRESS_H

#include "cli/pool.h"

typedef struct {
    size_t total, done;
    size_t verdicts[VERDICT_COUNT];
    gint64 start, last_drawn; /* microseconds */
    bool is_quiet, has_bar;
    const char *report_path;
    FILE *report;     /* or NULL */
    int report_error; /* a value of errno */
} Progress;

/* False, after a message, if the report cannot be written. */
bool progress_start(Progress *progress, const Arguments *arguments, size_t total);

void progress_add(Progress *progress, const Task *task);

/* Returns whether every input, and the report, went well. */
bool progress_finish(Progress *progress);

#endif
