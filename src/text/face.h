/* One face of a font family, and CSS's rules for choosing among them. */
#ifndef BURIN_TEXT_FACE_H
#define BURIN_TEXT_FACE_H

#include "base/str.h"

#include <cairo.h>
#include <hb.h>

enum { WEIGHT_NORMAL = 400, WEIGHT_BOLD = 700, STRETCH_NORMAL = 100 };

typedef struct {
    double low, high;
} Range;

/* What a face offers. Only a variable one has ranges wider than a point. */
typedef struct {
    Range weight, stretch;
    bool is_italic;
} FaceTraits;

typedef struct {
    double weight, stretch;
    bool is_italic;
} FaceRequest;

/* An opened face. Any number of threads may use it. */
typedef struct {
    FaceTraits traits;
    hb_face_t *tables;
    cairo_font_face_t *embeddable; /* NULL for a font that came with a document */
} Face;

/* Of two faces, CSS prefers the one for which this is less. */
double face_mismatch(const FaceTraits *traits, const FaceRequest *request);

/* The tables of a TrueType, OpenType, WOFF or WOFF2 file, owned by `arena`; NULL if it is none of
 * them. They may point into `bytes`. */
hb_face_t *face_tables_from_bytes(Arena *arena, Str bytes);

#endif
