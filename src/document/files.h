/* The one gate for everything that a document loads: data: URLs, and regular files in the
 * permitted folders. Nothing is ever fetched from a network. Results live in the gate's arena. */
#ifndef BURIN_DOCUMENT_FILES_H
#define BURIN_DOCUMENT_FILES_H

#include "document/element.h"

#include <stdio.h>

typedef struct {
    Arena *arena;
    ARRAY(const char *) allowed;      /* folders, with links resolved */
    ARRAY(const char *) dependencies; /* the files that were asked for */
    Table asked_for;                  /* the same, as a set */
    Table loaded;                     /* path to Resource */
} Files;

typedef struct {
    Str bytes;
    const char *path;   /* NULL for a data: URL */
    const char *folder; /* likewise */
} Resource;

/* Reads the input that the caller named, which may be a pipe. Fails with BURIN_ERROR_READ. */
Str files_read_stream(Arena *arena, FILE *stream);
Str files_read_path(Arena *arena, const char *path);

/* The folder that holds `path`, with links resolved; NULL if it is not a regular file. */
const char *files_folder_of(Arena *arena, const char *path);

void files_allow(Files *files, const char *folder);

/* Loads what `url` names, ignoring its fragment; or warns at `where` and returns NULL.
 * A relative URL starts from `folder`, or from the document's if that is NULL. */
const Resource *files_load(Files *files, const Document *document, const char *folder,
                           const char *url, Location where);

/* Decodes %XX. */
Str url_unescape(Arena *arena, Str text);

#endif
