/* A loaded SVG document. Loading does all the reading and sends the warnings; after that the
 * document can be drawn any number of times. Strings it returns live as long as it does. */
#ifndef BURIN_DOCUMENT_H
#define BURIN_DOCUMENT_H

#include <burin/options.h>

#include <cairo.h>
#include <stdio.h>

typedef struct burin_document burin_document_t;

/* `options` may be NULL. On failure *document is NULL. The file may load others from its own
 * folder and below. */
BURIN_API burin_status_t burin_document_load_file(const burin_options_t *options, const char *path,
                                                  burin_document_t **document);

/* `name` is for diagnostics only and may be NULL. These documents have no folder of their own:
 * they load files only from allowed folders, and relative references start at the first. */
BURIN_API burin_status_t burin_document_load_memory(const burin_options_t *options,
                                                    const char *data, size_t size, const char *name,
                                                    burin_document_t **document);
BURIN_API burin_status_t burin_document_load_stream(const burin_options_t *options, FILE *stream,
                                                    const char *name, burin_document_t **document);

BURIN_API void burin_document_destroy(burin_document_t *document);

/* The natural size in pixels: width and height, else the viewBox, else the drawing's extent. */
BURIN_API void burin_document_get_size(const burin_document_t *document, double *width,
                                       double *height);

/* A box around all that is drawn, in pixels at the natural size. False if nothing is. */
BURIN_API bool burin_document_get_ink_box(const burin_document_t *document, burin_rect_t *box);

/* The text of the root's title element, or NULL. */
BURIN_API const char *burin_document_get_title(const burin_document_t *document);

/* Whether a strict document had an error, and so is drawn only in part. */
BURIN_API bool burin_document_is_in_error(const burin_document_t *document);

/* The other files that the document loaded or looked for, counting from 0; NULL past the last. */
BURIN_API const char *burin_document_get_dependency(const burin_document_t *document, size_t index);

/* The ids of the outermost symbols and drawable elements that have one, in document order: the
 * sprites of a sprite sheet. NULL past the last. */
BURIN_API const char *burin_document_get_sprite_id(const burin_document_t *document, size_t index);

/* Draws at the natural size, from the origin of cr's user space, and leaves cr's state as it
 * was. Scale cr for another size. */
BURIN_API burin_status_t burin_document_draw(burin_document_t *document, cairo_t *cr);

#endif
