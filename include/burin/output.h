/* Writing documents as PNG, PDF, PostScript or plain SVG. Lengths are in pixels, at the resolution
 * that the document was loaded with; a page of PDF measures pixels x 72 / dpi points.
 *
 * With SOURCE_DATE_EPOCH in the environment, the same input always gives the same bytes. */
#ifndef BURIN_OUTPUT_H
#define BURIN_OUTPUT_H

#include <burin/document.h>

/* What to write, and how large. Many threads may use one as long as nobody changes it meanwhile.
 * Wherever a const one is asked for, NULL stands for the defaults. */
typedef struct burin_output burin_output_t;

/* One file in the making, which takes a page at a time. */
typedef struct burin_writer burin_writer_t;

typedef enum {
    BURIN_FORMAT_AUTO, /* what the file's extension says, or else PNG */
    BURIN_FORMAT_PNG,
    BURIN_FORMAT_PDF,
    BURIN_FORMAT_PS,
    BURIN_FORMAT_EPS,
    BURIN_FORMAT_SVG,
} burin_format_t;

typedef enum {
    BURIN_COMPRESSION_NORMAL,
    BURIN_COMPRESSION_FAST,
    BURIN_COMPRESSION_SMALL,
} burin_compression_t;

/* Takes the next bytes of the file. Returning false fails the call with BURIN_ERROR_WRITE. */
typedef bool burin_write_func_t(const char *bytes, size_t size, void *closure);

/* "png", say, which is also the extension. NULL for BURIN_FORMAT_AUTO and past the last one. */
BURIN_API const char *burin_format_name(burin_format_t format);

/* The format that a file's extension names, or BURIN_FORMAT_AUTO if it names none. */
BURIN_API burin_format_t burin_format_from_path(const char *path);

/* Both return NULL when memory runs out. */
BURIN_API burin_output_t *burin_output_create(void);
BURIN_API burin_output_t *burin_output_copy(const burin_output_t *output);
BURIN_API void burin_output_destroy(burin_output_t *output);

BURIN_API burin_status_t burin_output_set_format(burin_output_t *output, burin_format_t format);

/* Writes one element alone, as large as its ink. NULL is the whole document. */
BURIN_API burin_status_t burin_output_set_element(burin_output_t *output, const char *id);

/* Scales the drawing to this size, margin included. A side that is 0 follows the other in
 * proportion. Together with a zoom other than 1, the sides are maximums. */
BURIN_API burin_status_t burin_output_set_size(burin_output_t *output, double width, double height);

/* Fits the drawing inside the size instead of stretching it. The output shrinks to match. */
BURIN_API void burin_output_set_keep_aspect_ratio(burin_output_t *output, bool keep);

BURIN_API burin_status_t burin_output_set_zoom(burin_output_t *output, double x, double y);

/* Cuts away the blank space around the ink, before any scaling. */
BURIN_API void burin_output_set_crop(burin_output_t *output, bool crop);

/* Blank space on each side of the scaled drawing. */
BURIN_API burin_status_t burin_output_set_margin(burin_output_t *output, double margin);

/* A page never scales the drawing. 0 by 0, the default, makes it as large as the drawing. */
BURIN_API burin_status_t burin_output_set_page_size(burin_output_t *output, double width,
                                                    double height);

/* Moves the drawing from the page's top left corner. */
BURIN_API burin_status_t burin_output_set_offset(burin_output_t *output, double left, double top);

/* Fills the page. The default is transparent. */
BURIN_API burin_status_t burin_output_set_background(burin_output_t *output, burin_color_t color);

/* How hard a PNG is packed. The pixels are the same. */
BURIN_API burin_status_t burin_output_set_compression(burin_output_t *output,
                                                      burin_compression_t compression);

/* How many threads may paint a PNG. The default is 1, and the bytes are the same for any number. */
BURIN_API burin_status_t burin_output_set_threads(burin_output_t *output, unsigned threads);

/* The resolution of what a vector format can hold only as an image, such as a filtered element.
 * The default is 300. */
BURIN_API burin_status_t burin_output_set_filter_dpi(burin_output_t *output, double dpi);

/* Whether PDF and PostScript embed JPEG files unchanged. They do by default. */
BURIN_API void burin_output_set_keep_image_data(burin_output_t *output, bool keep);

/* The newest version of PDF that may be written, from 1.4. */
BURIN_API burin_status_t burin_output_set_pdf_version(burin_output_t *output, unsigned major,
                                                      unsigned minor);

/* The size of the page that would be written: whole pixels, unless a vector format is set. */
BURIN_API burin_status_t burin_document_get_output_size(burin_document_t *document,
                                                        const burin_output_t *output, double *width,
                                                        double *height);

/* The file appears whole or not at all, and a failure leaves the previous one in place. Symbolic
 * links are followed. Devices and pipes are written to directly. */
BURIN_API burin_status_t burin_document_write_file(burin_document_t *document,
                                                   const burin_output_t *output, const char *path);

/* The stream is flushed and left open. After a failure these may have had part of the file. */
BURIN_API burin_status_t burin_document_write_stream(burin_document_t *document,
                                                     const burin_output_t *output, FILE *stream);
BURIN_API burin_status_t burin_document_write_func(burin_document_t *document,
                                                   const burin_output_t *output,
                                                   burin_write_func_t *func, void *closure);

/* The same three destinations, for several pages. `options` may be NULL; its diagnostic function
 * hears why opening or finishing failed. On failure *writer is NULL. */
BURIN_API burin_status_t burin_writer_open_file(const burin_options_t *options, const char *path,
                                                burin_writer_t **writer);
BURIN_API burin_status_t burin_writer_open_stream(const burin_options_t *options, FILE *stream,
                                                  burin_writer_t **writer);
BURIN_API burin_status_t burin_writer_open_func(const burin_options_t *options,
                                                burin_write_func_t *func, void *closure,
                                                burin_writer_t **writer);

/* Adds a page at its own size; the document is not needed afterwards. The first page gives the file
 * its format and title. PNG and SVG hold only one. After a failure the file cannot be finished. */
BURIN_API burin_status_t burin_writer_add_page(burin_writer_t *writer, burin_document_t *document,
                                               const burin_output_t *output);

/* Completes the file and puts it in place. */
BURIN_API burin_status_t burin_writer_finish(burin_writer_t *writer);

/* Discards the file unless it was finished. */
BURIN_API void burin_writer_destroy(burin_writer_t *writer);

#endif
