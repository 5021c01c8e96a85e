/* Finding, before a batch writes anything, the outputs that would destroy an input or each other.
 * Only hashes are kept, so this takes a few bytes a file. */
#ifndef BURIN_CLI_CLASHES_H
#define BURIN_CLI_CLASHES_H

#include "cli/targets.h"

/* Prints the first few, and returns whether there are any. */
bool clashes_report(const TargetRules *rules, const burin_options_t *options, const Inputs *inputs);

#endif
