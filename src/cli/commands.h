/* The commands. Each takes its own word as argv[0] and returns the exit status. */
#ifndef BURIN_CLI_COMMANDS_H
#define BURIN_CLI_COMMANDS_H

#include <stdlib.h>

/* Beside EXIT_SUCCESS, and EXIT_FAILURE for an input that failed. */
enum { EXIT_USAGE = 2 };

int convert_command(int argc, char **argv);
int inspect_command(int argc, char **argv);
int check_command(int argc, char **argv);
int path_command(int argc, char **argv);

#endif
