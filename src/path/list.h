/* Path data as an editable list of commands, and the ways into and out of that form. */
#ifndef BURIN_PATH_LIST_H
#define BURIN_PATH_LIST_H

#include "path/command.h"

typedef struct {
    char letter;
    size_t first, count; /* of its values */
} ListedCommand;

/* A zeroed list is empty. */
typedef struct {
    ARRAY(ListedCommand) commands;
    ARRAY(double) values;
} CommandList;

/* The values last until the list changes. */
Command list_command(const CommandList *list, size_t index);

/* The command's values must not be the list's own. A failure leaves the list as it was. */
void list_insert(Arena *arena, CommandList *list, size_t index, const Command *command);
void list_replace(Arena *arena, CommandList *list, size_t index, const Command *command);
void list_remove(CommandList *list, size_t index);

CommandList list_copy(Arena *arena, const CommandList *list);

/* The commands before the first error. */
CommandList list_parse(Arena *arena, Arena *scratch, Str data, bool drafts, PathReport *report);

/* Path data with the fewest digits that read back exactly. */
const char *list_write(Arena *arena, const CommandList *list);

/* For each segment of a path, the index of the command that drew it. */
typedef ARRAY(size_t) SegmentSources;

/* What the list draws, up to its first error. */
Path list_draw(Arena *arena, const CommandList *list, SegmentSources *sources);

/* The path in absolute M, L, C and Z. */
CommandList list_normalized(Arena *arena, const Path *path);

/* The same, but with arcs as A. */
CommandList list_of_path(Arena *arena, const Path *path);

bool list_can_interpolate(const CommandList *a, const CommandList *b);

/* 9.3.2. Fails with BURIN_ERROR_ARGUMENT if a number overflows. */
CommandList list_interpolate(Arena *arena, const CommandList *a, const CommandList *b, double t);

#endif
