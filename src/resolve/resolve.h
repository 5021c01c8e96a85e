/* From a document to a scene: every SVG rule is finished here. */
#ifndef BURIN_RESOLVE_RESOLVE_H
#define BURIN_RESOLVE_RESOLVE_H

#include "scene/scene.h"
#include "style/style.h"

typedef struct FontLibrary FontLibrary;

typedef struct {
    Vec dpi;
    bool prefers_dark, drafts, strict;
    const char *user_css;  /* or NULL */
    const char *languages; /* separated by commas */
    FontLibrary *fonts;
} ResolveSettings;

/* The scene lives in `arena`, which must be the arena of `files`, and points into `document`. */
const Scene *resolve_document(Arena *arena, Arena *scratch, Files *files, const Document *document,
                              const ResolveSettings *settings);

/* One element alone, with the style it inherits but without its ancestors' transforms and
 * effects. The scene is as large as its ink, or as a symbol's viewBox. */
const Scene *resolve_alone(Arena *arena, Arena *scratch, Files *files, const Element *element,
                           const ResolveSettings *settings);

#endif
