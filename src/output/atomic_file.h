/* A file that appears whole or not at all. The bytes go to a draft, which has no name where the
 * file system allows that, so that not even a kill leaves anything behind.
 * Functions return 0 or a value of errno. */
#ifndef BURIN_OUTPUT_ATOMIC_FILE_H
#define BURIN_OUTPUT_ATOMIC_FILE_H

#include <limits.h>
#include <stddef.h>

typedef enum {
    DRAFT_NONE,      /* not open */
    DRAFT_DIRECT,    /* a device or a pipe, which cannot be replaced */
    DRAFT_NAMELESS,  /* in the target's folder */
    DRAFT_NAMED,     /* likewise, as `draft` */
    DRAFT_IN_MEMORY, /* the folder is closed to us, though the file is not */
} DraftKind;

/* A zeroed one is not open. */
typedef struct {
    DraftKind kind;
    int descriptor;
    char target[PATH_MAX]; /* with symbolic links followed */
    char draft[PATH_MAX];
} AtomicFile;

int atomic_file_open(AtomicFile *file, const char *path);
int atomic_file_write(const AtomicFile *file, const char *bytes, size_t size);
int atomic_file_commit(AtomicFile *file);

/* Discards the draft unless it was committed. */
void atomic_file_close(AtomicFile *file);

#endif
