/* Pango's functions, found when the first text needs them. Linking to it would make every run,
 * with text or without, load GIO and a dozen more libraries: a fifth of the time of a small file.
 */
#ifndef BURIN_TEXT_PANGO_H
#define BURIN_TEXT_PANGO_H

#include "base/job.h"

#include <pango/pango.h>

/* clang-format off */
#define PANGO_FUNCTIONS(X)                   \
    X(g_, object_new)                        \
    X(g_, object_unref)                      \
    X(g_, type_register_static_simple)       \
    X(pango_, attr_font_features_new)        \
    X(pango_, attribute_destroy)             \
    X(pango_, font_description_new)          \
    X(pango_, font_get_type)                 \
    X(pango_, get_log_attrs)                 \
    X(pango_, glyph_string_free)             \
    X(pango_, glyph_string_new)              \
    X(pango_, language_from_string)          \
    X(pango_, log2vis_get_embedding_levels)  \
    X(pango_, script_iter_free)              \
    X(pango_, script_iter_get_range)         \
    X(pango_, script_iter_new)               \
    X(pango_, script_iter_next)              \
    X(pango_, shape_with_flags)
/* clang-format on */

typedef struct {
#define X(prefix, name) __typeof__(prefix##name) *name;
    PANGO_FUNCTIONS(X)
#undef X
} PangoFunctions;

/* Good once require_pango has returned. */
extern PangoFunctions pango;

/* Fails the job with BURIN_ERROR_DRAW if the library cannot be loaded. */
void require_pango(Job *job);

#endif
