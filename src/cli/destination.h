/* The one output of a run that is not a batch: -o, or standard output. */
#ifndef BURIN_CLI_DESTINATION_H
#define BURIN_CLI_DESTINATION_H

#include "cli/reader.h"

/* NULL for standard output. */
const char *destination_path(const Arguments *arguments);

/* The settings of its pages, for the caller to destroy. `format` may be NULL. Writing to a terminal
 * exits as wrong usage. */
burin_output_t *destination_settings(const Arguments *arguments, burin_format_t *format);

/* Says so and returns true if the output is the file `input`. */
bool destination_overwrites(const Arguments *arguments, const char *input);

/* NULL if that fails, which the reader's log hears. */
burin_writer_t *destination_open(const Arguments *arguments, const Reader *reader);

#endif
