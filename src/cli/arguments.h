/* A parsed command line. Strings point into argv. A function that meets a bad value reports wrong
 * usage and exits. */
#ifndef BURIN_CLI_ARGUMENTS_H
#define BURIN_CLI_ARGUMENTS_H

#include "cli/options.h"

#include <glib.h>
#include <stdbool.h>

typedef struct {
    GPtrArray *values[OPTION_COUNT]; /* NULL for an option that was not given */
    GPtrArray *operands;
} Arguments;

/* Returns false, with nothing to clear, if it has answered --help or the like by itself. */
bool arguments_parse(Arguments *arguments, Command command, int argc, char **argv);
void arguments_clear(Arguments *arguments);

bool arguments_has(const Arguments *arguments, Option option);

/* Each value of a repeated option, counting from 0; NULL past the last. */
const char *arguments_nth(const Arguments *arguments, Option option, unsigned index);

/* The rest take the last value. Without one they return NULL, `otherwise` or 0. */
const char *arguments_text(const Arguments *arguments, Option option);

/* Above zero. */
double arguments_number(const Arguments *arguments, Option option, double otherwise);

/* In pixels, of any sign. */
double arguments_length(const Arguments *arguments, Option option, double dpi);

/* The place of the value among the choices in the option's row. */
int arguments_choice(const Arguments *arguments, Option option, int otherwise);

/* Reads a finite decimal number from the front of *text. */
bool arguments_scan_number(const char **text, double *number);

_Noreturn void arguments_reject(Option option, const char *value, const char *expected);

/* Wrong usage if `option` is given without `needed`, or with `other`. */
void arguments_require(const Arguments *arguments, Option option, Option needed);
void arguments_exclude(const Arguments *arguments, Option option, Option other);

#endif
