/* How large a page is and where the drawing goes on it, by the rules of rsvg-convert.
 * Sizes are in the output's pixels. Nodes belong to the arena. */
#ifndef BURIN_OUTPUT_PAGE_H
#define BURIN_OUTPUT_PAGE_H

#include "output/settings.h"
#include "scene/scene.h"

typedef struct {
    Vec size;         /* whole pixels for PNG */
    Matrix transform; /* from the scene to the page */
    Box clip;         /* in the scene: what may show */
} PageLayout;

typedef struct {
    Vec size;
    Vec dpi;
    const Node *root;
    const char *title; /* or NULL */
    bool is_opaque;
} Page;

/* Fails with BURIN_ERROR_DRAW if the page would have no area. */
PageLayout page_layout(Arena *scratch, const burin_output_t *output, const Scene *scene);

/* `content`, which is in the scene's space, placed on the page and over the background. */
const Node *page_compose(Arena *arena, const burin_output_t *output, const PageLayout *layout,
                         const Node *content);

/* Both steps. */
Page page_make(Arena *arena, const burin_output_t *output, const Scene *scene, Vec dpi);

#endif
