/* Loading documents one after another on one thread, with their diagnostics and their timeout. */
#ifndef BURIN_CLI_READER_H
#define BURIN_CLI_READER_H

#include "cli/arguments.h"
#include "cli/log.h"
#include "cli/watch.h"

/* It must not move. */
typedef struct {
    burin_options_t *options; /* its own copy, which reports to `log` */
    Log log;
    burin_cancel_t *cancel;
    double timeout;
    bool is_guarded;  /* a document stuck past its timeout may end the process */
    Watch *watch;     /* learns of the files that are read; or NULL */
    const char *name; /* of the open document */
} Reader;

/* For a command that works on one document at a time. False, with nothing to clear, if
 * settings_for_reading fails. */
bool reader_init(Reader *reader, const Arguments *arguments, Watch *watch);

/* For thread number `slot` of several. Its log holds the diagnostics. */
void reader_init_worker(Reader *reader, const burin_options_t *options, const Arguments *arguments,
                        Watch *watch, unsigned slot);

void reader_clear(Reader *reader);

/* Starts the timeout and loads `path`, or standard input for "-". NULL if that fails. */
burin_document_t *reader_open(Reader *reader, const char *path);

/* Whether `output`, which may be NULL, is none of the files that the document loaded, as logo.png
 * may be for logo.svg. If it is, the log hears. */
bool reader_may_write(Reader *reader, const burin_document_t *document, const char *output);

/* Ends the timeout and destroys the document. False if it was NULL, or in error under --strict. */
bool reader_close(Reader *reader, burin_document_t *document);

#endif
