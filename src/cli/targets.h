/* What a batch makes of each input: a file for each element, format and size, and its name. */
#ifndef BURIN_CLI_TARGETS_H
#define BURIN_CLI_TARGETS_H

#include "cli/inputs.h"

#include <burin.h>

typedef struct {
    char *path;
    const burin_output_t *output; /* all but the element */
    const char *id;               /* or NULL */
} Target;

typedef struct {
    const Arguments *arguments;
    GArray *variants; /* each format at each size */
} TargetRules;

/* `threads` is for each picture. A bad size, format or template exits as wrong usage. */
void targets_init(TargetRules *rules, const Arguments *arguments, unsigned threads);
void targets_clear(TargetRules *rules);

/* An array of Target, which points into the rules and the document. Only --all-ids needs one. */
GArray *targets_list(const TargetRules *rules, const Input *input,
                     const burin_document_t *document);

#endif
