/* Path data as it is written: a scanner that yields one command at a time. */
#ifndef BURIN_PATH_COMMAND_H
#define BURIN_PATH_COMMAND_H

#include "path/parse.h"

/* A letter with one set of numbers; a repeated set is a command of its own. A Catmull-Rom command
 * has all of its pairs. One that lacks trailing pairs is completed by the Z that follows. */
typedef struct {
    char letter;
    size_t count;
    const double *values;
} Command;

enum { ARC_VALUES = 7, ARC_LARGE_FLAG = 3, ARC_SWEEP_FLAG = 4 };

/* How many numbers the letter takes (for R, the fewest), or -1 if it is not a command. */
int command_arity(char letter);

/* Whether the letter can take that many numbers. */
bool command_accepts(char letter, size_t count);

typedef struct {
    Arena *arena; /* for the pairs of Catmull-Rom commands */
    Str data, rest;
    bool drafts;
    PathReport *report;
    char letter;           /* what further numbers would mean; 0 at the start */
    const char *letter_at; /* where the last letter was written */
    double values[ARC_VALUES];
    ARRAY(double) spline;
} CommandScanner;

/* Clears the report. */
CommandScanner command_scanner(Arena *arena, Str data, bool drafts, PathReport *report);

/* False at the end or at an error. The values last until the next call. */
bool command_scan(CommandScanner *scanner, Command *command);

/* Reports `problem` at the scanner's place, quoting what came before. Returns false. */
bool command_fail(CommandScanner *scanner, const char *problem);

#endif
