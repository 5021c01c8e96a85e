/* How documents are read. A document copies its options as it loads, so one set can serve many
 * threads as long as nobody changes it meanwhile. Copies share their fonts, which load once. */
#ifndef BURIN_OPTIONS_H
#define BURIN_OPTIONS_H

#include <burin/common.h>

typedef struct burin_options burin_options_t;

/* Stops work from another thread or a signal handler, or when time is up. */
typedef struct burin_cancel burin_cancel_t;

typedef enum { BURIN_COLOR_SCHEME_LIGHT, BURIN_COLOR_SCHEME_DARK } burin_color_scheme_t;

/* Both return NULL when memory runs out. */
BURIN_API burin_options_t *burin_options_create(void);
BURIN_API burin_options_t *burin_options_copy(const burin_options_t *options);
BURIN_API void burin_options_destroy(burin_options_t *options);

/* Receives the warnings of a document, and the reason for each call on it that fails. It runs on
 * the thread that made the call. */
BURIN_API void burin_options_set_diagnostic_func(burin_options_t *options,
                                                 burin_diagnostic_func_t *func, void *closure);

/* Pixels per inch, for lengths in physical units. The default is 96. */
BURIN_API burin_status_t burin_options_set_dpi(burin_options_t *options, double x, double y);

/* Lets documents load files from this folder and below, as they may from their own. */
BURIN_API burin_status_t burin_options_allow_dir(burin_options_t *options, const char *dir);

/* Offers the fonts in this folder and below, beside those of the system. */
BURIN_API burin_status_t burin_options_add_font_dir(burin_options_t *options, const char *dir);

/* Appends CSS to the user style sheet. It beats a document's own rules only with !important. */
BURIN_API burin_status_t burin_options_add_stylesheet(burin_options_t *options, const char *css);

/* What systemLanguage is tested against: a list like "de-CH, fr;q=0.5". The default is "en". */
BURIN_API burin_status_t burin_options_set_languages(burin_options_t *options,
                                                     const char *languages);

/* What light-dark() and prefers-color-scheme see. The default is light. */
BURIN_API void burin_options_set_color_scheme(burin_options_t *options,
                                              burin_color_scheme_t scheme);

/* Draws only up to the first element in error, under a checkerboard, and repairs no XML.
 * See burin_document_is_in_error. */
BURIN_API void burin_options_set_strict(burin_options_t *options, bool strict);

/* Draft features are on by default. Without them Burin draws what a browser would. */
BURIN_API void burin_options_set_drafts(burin_options_t *options, bool drafts);

/* Sends a note for each use of a draft feature. */
BURIN_API void burin_options_set_note_drafts(burin_options_t *options, bool note);

BURIN_API burin_status_t burin_options_set_limit(burin_options_t *options, burin_limit_t limit,
                                                 uint64_t value);
BURIN_API uint64_t burin_options_get_limit(const burin_options_t *options, burin_limit_t limit);

/* `cancel` may be NULL, and must outlive the documents that use it. */
BURIN_API void burin_options_set_cancel(burin_options_t *options, const burin_cancel_t *cancel);

/* Returns NULL when memory runs out. */
BURIN_API burin_cancel_t *burin_cancel_create(void);
BURIN_API void burin_cancel_destroy(burin_cancel_t *cancel);

/* Makes calls fail with BURIN_ERROR_CANCELLED from now on. Safe in any thread or signal handler. */
BURIN_API void burin_cancel_request(burin_cancel_t *cancel);

/* Makes calls fail with BURIN_ERROR_LIMIT this long from now; 0 means never. */
BURIN_API void burin_cancel_set_timeout(burin_cancel_t *cancel, double seconds);

#endif
