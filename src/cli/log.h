/* The diagnostics of one input: printed as they come, or held so that threads do not mix them. */
#ifndef BURIN_CLI_LOG_H
#define BURIN_CLI_LOG_H

#include <burin.h>

#include <glib.h>

/* A zeroed one prints to standard error. */
typedef struct {
    bool is_quiet; /* only errors are printed */
    bool holds;
    GArray *held; /* of burin_diagnostic_t, or NULL */
} Log;

/* A burin_diagnostic_func_t, whose closure is a Log. */
void log_receive(const burin_diagnostic_t *diagnostic, void *closure);

/* A diagnostic of the command's own, about a whole file. */
void log_add(Log *log, burin_severity_t severity, const char *file, const char *format, ...)
    G_GNUC_PRINTF(4, 5);

/* The rest are for what is held. */
unsigned log_count(const Log *log);
void log_print(const Log *log, FILE *stream);
void log_clear(Log *log);

/* JSON objects, with `separator` between them. */
void log_print_json(const Log *log, FILE *stream, const char *separator);

#endif
