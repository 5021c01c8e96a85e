/* What --help prints. */
#ifndef BURIN_CLI_HELP_H
#define BURIN_CLI_HELP_H

#include "cli/options.h"

void help_print(Command command);

/* "burin check", say. */
const char *help_command_name(Command command);

#endif
