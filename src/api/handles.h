/* What is behind the handles that several public headers share.
 *
 * A public function on a document has this form, so that no failure jumps out of the library:
 *
 *     JOB_RUN(&document->job, do_the_work(document, ...));
 *     return document_finish(document);
 */
#ifndef BURIN_API_HANDLES_H
#define BURIN_API_HANDLES_H

#include "resolve/resolve.h"

#include <burin.h>

typedef struct {
    char *bytes; /* or NULL */
    size_t size; /* without the last NUL */
} OwnedText;

struct burin_options {
    JobSettings job;
    Vec dpi;
    bool prefers_dark, drafts, strict;
    OwnedText user_css, languages;
    OwnedText allowed_dirs; /* each ends with a NUL; an empty one ends the list */
    FontLibrary *fonts;
};

struct burin_document {
    burin_options_t *options;
    char *name;
    Job job;
    Arena tree_arena; /* holds `tree` and `sprite_ids` */
    Arena arena;      /* holds `files` and `scene` */
    Arena scratch;    /* emptied by document_finish */
    Document *tree;
    Files files;
    const Scene *scene;
    bool is_in_error;
    ARRAY(const char *) sprite_ids;
};

ResolveSettings document_settings(const burin_document_t *document);

/* A gate for the files that the document may load. */
Files document_files(const burin_document_t *document, Arena *arena);

/* Ends a call: frees the scratch arena, reports a failure and returns the status. */
burin_status_t document_finish(burin_document_t *document);

/* These three run inside JOB_RUN. The first fails with BURIN_ERROR_NOT_FOUND. */
Element *document_element(burin_document_t *document, const char *id);

/* The scene of one element alone, in the scratch arena; or the whole, if `id` is NULL. */
const Scene *document_scene(burin_document_t *document, const char *id);

/* Makes the scene again after a change to the tree. On failure the old one stays. */
void document_resolve(burin_document_t *document);

#endif
