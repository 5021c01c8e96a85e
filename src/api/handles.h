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

struct burin_options {
    JobSettings job;
    Vec dpi;
    bool prefers_dark, drafts, strict;
    char *user_css;     /* or NULL */
    char *languages;    /* or NULL */
    char *allowed_dirs; /* each ends with a NUL; an empty one ends the list. Or NULL. */
    size_t allowed_dirs_size;
    FontLibrary *fonts;
};

struct burin_document {
    burin_options_t *options;
    char *name;
    Job job;
    Arena tree_arena; /* holds `tree` */
    Arena arena;      /* holds `files`, `scene` and `sprite_ids` */
    Arena scratch;    /* emptied by document_finish */
    Document *tree;
    Files files;
    const Scene *scene;
    ARRAY(const char *) sprite_ids;
};

/* Ends a call: frees the scratch arena, reports a failure and returns the status. */
burin_status_t document_finish(burin_document_t *document);

/* These three run inside JOB_RUN. The first fails with BURIN_ERROR_NOT_FOUND. */
Element *document_element(burin_document_t *document, const char *id);

/* The scene of one element alone, in the scratch arena; or the whole, if `id` is NULL. */
const Scene *document_scene(burin_document_t *document, const char *id);

/* Makes the scene again after a change to the tree. On failure the old one stays. */
void document_resolve(burin_document_t *document);

#endif
