/* Converting each input to files of its own, under --output-dir. */
#ifndef BURIN_CLI_BATCH_H
#define BURIN_CLI_BATCH_H

#include "cli/inputs.h"

/* Returns the exit status. --shard drops some of the inputs. */
int batch_convert(const Arguments *arguments, Watch *watch, Inputs *inputs);

#endif
