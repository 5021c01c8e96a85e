/* From the command line to the library's settings. The caller destroys what these return, and a
 * bad value exits as wrong usage. */
#ifndef BURIN_CLI_SETTINGS_H
#define BURIN_CLI_SETTINGS_H

#include "cli/arguments.h"

#include <burin.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(burin_options_t, burin_options_destroy)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(burin_output_t, burin_output_destroy)

/* NULL, after a message, if a style sheet or a folder cannot be read. */
burin_options_t *settings_for_reading(const Arguments *arguments);

/* Everything but the format and the element. */
burin_output_t *settings_for_page(const Arguments *arguments);

/* Sets the format that one word of -f names, and returns it. */
burin_format_t settings_apply_format(burin_output_t *output, const char *word);

/* The value of -i without the "#" that rsvg-convert allows; NULL stays NULL. */
const char *settings_id(const char *value);

unsigned settings_threads(const Arguments *arguments);

#endif
