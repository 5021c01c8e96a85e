/* Statuses, diagnostics, limits and the small value types that the other headers share.
 *
 * The library never prints, exits or changes process-wide settings. An object may be used by one
 * thread at a time, unless its header says more. Every destroy function accepts NULL. */
#ifndef BURIN_COMMON_H
#define BURIN_COMMON_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
#define BURIN_API extern "C" __attribute__((visibility("default")))
#else
#define BURIN_API __attribute__((visibility("default")))
#endif

typedef enum {
    BURIN_OK,
    BURIN_ERROR_ARGUMENT,  /* the caller passed something that makes no sense */
    BURIN_ERROR_READ,      /* the input could not be read */
    BURIN_ERROR_SYNTAX,    /* the input is not SVG, or not path data */
    BURIN_ERROR_WRITE,     /* the output could not be written */
    BURIN_ERROR_NOT_FOUND, /* no element has that id */
    BURIN_ERROR_DRAW,      /* there is nothing to draw, or Cairo refused */
    BURIN_ERROR_LIMIT,     /* a limit or the timeout was passed */
    BURIN_ERROR_MEMORY,
    BURIN_ERROR_CANCELLED,
} burin_status_t;

typedef enum {
    BURIN_SEVERITY_NOTE,    /* a draft feature is used; see burin_options_set_note_drafts */
    BURIN_SEVERITY_WARNING, /* something was skipped or repaired, and the rest is drawn */
    BURIN_SEVERITY_ERROR,
} burin_severity_t;

/* Valid during the callback only. Later versions may add fields at the end. */
typedef struct {
    burin_severity_t severity;
    const char *file;    /* never NULL */
    unsigned line;       /* from 1; 0 when the message is about the whole file */
    unsigned column;     /* from 1, in characters */
    const char *message; /* one line of valid UTF-8, without control characters */
} burin_diagnostic_t;

typedef void burin_diagnostic_func_t(const burin_diagnostic_t *diagnostic, void *closure);

/* What one document may use. docs/safety.md gives the defaults. */
typedef enum {
    BURIN_LIMIT_INPUT_BYTES,
    BURIN_LIMIT_INFLATED_BYTES,
    BURIN_LIMIT_ENTITY_BYTES,
    BURIN_LIMIT_DEPTH,
    BURIN_LIMIT_ELEMENTS,
    BURIN_LIMIT_EXPANSION,
    BURIN_LIMIT_DASHES,
    BURIN_LIMIT_MARKERS,
    BURIN_LIMIT_STYLE_WORK,
    BURIN_LIMIT_IMAGE_PIXELS,
    BURIN_LIMIT_CANVAS_PIXELS,
    BURIN_LIMIT_PAINT_WORK,
    BURIN_LIMIT_MEMORY,
} burin_limit_t;

#define BURIN_UNLIMITED UINT64_MAX

typedef struct {
    double x, y;
} burin_point_t;

typedef struct {
    double x, y, width, height;
} burin_rect_t;

/* Red, green, blue and alpha from 0 to 1, in sRGB, not premultiplied. */
typedef struct {
    double red, green, blue, alpha;
} burin_color_t;

/* "0.1.0", say. */
BURIN_API const char *burin_version(void);

/* A few words of English for a status. Diagnostics have the details. */
BURIN_API const char *burin_status_describe(burin_status_t status);

/* The name that messages use for a limit, or NULL past the last one. */
BURIN_API const char *burin_limit_name(burin_limit_t limit);

/* Reads any CSS colour. */
BURIN_API burin_status_t burin_color_parse(const char *text, burin_color_t *color);

#endif
