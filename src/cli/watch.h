/* --watch: doing the work again whenever a file that it read has changed. Paths are polled, which
 * also sees a save by rename, a file that is not there yet and a network file system. */
#ifndef BURIN_CLI_WATCH_H
#define BURIN_CLI_WATCH_H

#include "cli/arguments.h"

typedef struct Watch Watch;

/* One round of a command's work, which returns an exit status. `watch` is NULL without --watch. */
typedef int Round(const Arguments *arguments, Watch *watch);

/* Runs `round` once; or with --watch, until a signal comes. */
int watch_run(const Arguments *arguments, Round *round);

/* These are for any thread, and accept a NULL watch. A folder changes when its list of SVG files
 * and folders does. */
void watch_add(Watch *watch, const char *path);
bool watch_is_repeating(const Watch *watch);

/* Whether `path` is new in this round, or has changed since the last. */
bool watch_has_changed(Watch *watch, const char *path);

#endif
