/* Seeing why a drawing looks as it does: a picture of its marker and stroke geometry, a report of
 * the same, or a sheet that compares values of a property. docs/inspect.md shows each. */
#ifndef BURIN_INSPECT_H
#define BURIN_INSPECT_H

#include <burin/output.h>

/* What to look at. Many threads may use one as long as nobody changes it meanwhile. Wherever a
 * const one is asked for, NULL stands for every layer of the whole document. */
typedef struct burin_inspection burin_inspection_t;

/* Bits, to be combined. */
typedef enum {
    BURIN_LAYER_PATHS = 1 << 0,
    BURIN_LAYER_VERTICES = 1 << 1,
    BURIN_LAYER_HANDLES = 1 << 2,
    BURIN_LAYER_DIRECTIONS = 1 << 3,
    BURIN_LAYER_MARKERS = 1 << 4,
    BURIN_LAYER_DASHES = 1 << 5,
    BURIN_LAYER_KNOCKOUTS = 1 << 6,
    BURIN_LAYER_JOINS = 1 << 7,
    BURIN_LAYER_ERRORS = 1 << 8,
} burin_layer_t;

/* Those of later versions too. */
#define BURIN_ALL_LAYERS (~0U)

typedef enum { BURIN_REPORT_TABLE, BURIN_REPORT_JSON } burin_report_format_t;

/* "markers", say. NULL unless `layer` is exactly one layer. */
BURIN_API const char *burin_layer_name(burin_layer_t layer);

/* Returns NULL when memory runs out. */
BURIN_API burin_inspection_t *burin_inspection_create(void);
BURIN_API void burin_inspection_destroy(burin_inspection_t *inspection);

/* The default is BURIN_ALL_LAYERS. With none, the drawing is not dimmed. */
BURIN_API void burin_inspection_set_layers(burin_inspection_t *inspection, unsigned layers);

/* Looks at one element, and frames it in the picture. NULL is the whole document. */
BURIN_API burin_status_t burin_inspection_set_element(burin_inspection_t *inspection,
                                                      const char *id);

/* Makes the picture a sheet, and adds to it the drawing with a CSS property set to `value`. The
 * values of the first property are its columns, and those of a second its rows.
 *
 * Fails with BURIN_ERROR_NOT_FOUND if Burin has no such property, BURIN_ERROR_SYNTAX if it cannot
 * take the value, and BURIN_ERROR_ARGUMENT for a third property or a seventeenth value. */
BURIN_API burin_status_t burin_inspection_add_variant(burin_inspection_t *inspection,
                                                      const char *property, const char *value);

/* Adds the picture as a page, as burin_writer_add_page does. A size in `output` is that of the
 * whole page and a zoom that of the drawing in it; with neither, the size is one that is easy to
 * read. The drawing keeps its proportions, and the element of `output` is ignored. */
BURIN_API burin_status_t burin_writer_add_inspection(burin_writer_t *writer,
                                                     burin_document_t *document,
                                                     const burin_output_t *output,
                                                     const burin_inspection_t *inspection);

/* Lists the shapes in UTF-8. Variants play no part. After a failure `func` may have had part. */
BURIN_API burin_status_t burin_document_write_report(burin_document_t *document,
                                                     const burin_inspection_t *inspection,
                                                     burin_report_format_t format,
                                                     burin_write_func_t *func, void *closure);

#endif
