/* Whether an output needs writing again, for --update and the later rounds of --watch. */
#ifndef BURIN_CLI_UPDATE_H
#define BURIN_CLI_UPDATE_H

#include "cli/watch.h"

#include <burin.h>

/* Whether `output` is newer than `input`, the style sheets and the files that `document` loaded.
 * Always false unless skipping was asked for. Without a document, the answer is a first sieve. */
bool update_can_skip(const Arguments *arguments, Watch *watch, const char *output,
                     const char *input, const burin_document_t *document);

#endif
