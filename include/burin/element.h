/* Single elements of a document, by id: their attributes, their paths and their markers.
 *
 * Points and distances are in the element's own user space, and angles in degrees clockwise from
 * its x axis. Each function fails with BURIN_ERROR_NOT_FOUND if no element has the id, and with
 * BURIN_ERROR_ARGUMENT if the element is of the wrong kind. */
#ifndef BURIN_PUBLIC_ELEMENT_H
#define BURIN_PUBLIC_ELEMENT_H

#include <burin/document.h>
#include <burin/path.h>

/* *value is NULL if the attribute is absent, and lives as long as the document. xlink:href goes
 * by the name "href". */
BURIN_API burin_status_t burin_element_get_attribute(burin_document_t *document, const char *id,
                                                     const char *name, const char **value);

/* Sets any attribute but the id. This works the whole drawing out again, sending any new warnings
 * and ending the life of the document's title and dependency strings. A failure changes nothing. */
BURIN_API burin_status_t burin_element_set_attribute(burin_document_t *document, const char *id,
                                                     const char *name, const char *value);

/* Sets `path` to the data of a path element as it was written, up to any error; or to the
 * equivalent path of a basic shape. */
BURIN_API burin_status_t burin_element_get_path(burin_document_t *document, const char *id,
                                                burin_path_t *path);

/* Sets the d attribute of a path element. A d property in a style sheet still overrides it. */
BURIN_API burin_status_t burin_element_set_path(burin_document_t *document, const char *id,
                                                const burin_path_t *path);

typedef enum {
    BURIN_MARKER_START,
    BURIN_MARKER_MID,
    BURIN_MARKER_SEGMENT,
    BURIN_MARKER_PATTERN,
    BURIN_MARKER_END,
    BURIN_MARKER_POSITIONED,
} burin_marker_kind_t;

/* One marker on a shape. Later versions may add fields at the end. */
typedef struct {
    burin_marker_kind_t kind;
    const char *id;  /* of the marker element with the content; NULL if none, or in another file */
    double position; /* the distance along the path */
    burin_point_t point;
    double angle; /* of the marker's x axis, from -180 to 180 */
} burin_marker_t;

typedef struct burin_marker_list burin_marker_list_t;

/* The markers that are painted on a shape, from bottom to top. The list is a copy, which later
 * changes to the document leave alone. On failure *list is NULL. */
BURIN_API burin_status_t burin_element_get_markers(burin_document_t *document, const char *id,
                                                   burin_marker_list_t **list);

BURIN_API size_t burin_marker_list_get_count(const burin_marker_list_t *list);

/* NULL past the last. The marker lives as long as the list, and its id as long as the document. */
BURIN_API const burin_marker_t *burin_marker_list_get(const burin_marker_list_t *list,
                                                      size_t index);
BURIN_API void burin_marker_list_destroy(burin_marker_list_t *list);

/* The index in that list of the topmost marker with content at `point`, or BURIN_NO_INDEX. As for
 * a pointer, clipping and pointer-events count, and opacity, masks and filters do not. */
BURIN_API burin_status_t burin_element_find_marker(burin_document_t *document, const char *id,
                                                   burin_point_t point, size_t *index);

#endif
