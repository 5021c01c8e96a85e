#include "api/handles.h"

#include "text/library.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <sys/stat.h>

/* Appends `text` and `terminator`, and keeps a NUL behind them. */
static burin_status_t append(OwnedText *owned, const char *text, char terminator)
{
    size_t length = strlen(text);
    char *grown = realloc(owned->bytes, owned->size + length + 2);

    if (!grown)
        return BURIN_ERROR_MEMORY;
    memcpy(grown + owned->size, text, length + 1);
    owned->bytes = grown;
    owned->size += length + 1;
    grown[owned->size - 1] = terminator;
    grown[owned->size] = '\0';
    return BURIN_OK;
}

/* Replaces a borrowed pointer by a copy, or by NULL on failure. */
static bool make_own(OwnedText *text)
{
    const char *borrowed = text->bytes;

    if (!borrowed)
        return true;
    text->bytes = malloc(text->size + 1);
    return text->bytes && memcpy(text->bytes, borrowed, text->size + 1);
}

burin_options_t *burin_options_create(void)
{
    burin_options_t *options = malloc(sizeof *options);

    if (!options)
        return NULL;
    *options = (burin_options_t){.job.limits = limits_default(),
                                 .dpi = {96, 96},
                                 .drafts = true,
                                 .fonts = font_library_create()};
    if (options->fonts)
        return options;
    free(options);
    return NULL;
}

burin_options_t *burin_options_copy(const burin_options_t *options)
{
    burin_options_t *copy = malloc(sizeof *copy);

    if (!copy)
        return NULL;
    *copy = *options;
    font_library_ref(copy->fonts);

    bool is_whole = make_own(&copy->user_css);

    is_whole &= make_own(&copy->languages);
    is_whole &= make_own(&copy->allowed_dirs);
    if (is_whole)
        return copy;
    burin_options_destroy(copy);
    return NULL;
}

void burin_options_destroy(burin_options_t *options)
{
    if (!options)
        return;
    free(options->user_css.bytes);
    free(options->languages.bytes);
    free(options->allowed_dirs.bytes);
    font_library_unref(options->fonts);
    free(options);
}

void burin_options_set_diagnostic_func(burin_options_t *options, burin_diagnostic_func_t *func,
                                       void *closure)
{
    options->job.report = func;
    options->job.closure = closure;
}

burin_status_t burin_options_set_dpi(burin_options_t *options, double x, double y)
{
    if (!(x > 0 && y > 0 && isfinite(x) && isfinite(y)))
        return BURIN_ERROR_ARGUMENT;
    options->dpi = vec(x, y);
    return BURIN_OK;
}

static bool find_folder(const char *dir, char real[PATH_MAX])
{
    struct stat info;

    if (!realpath(dir, real) || stat(real, &info) != 0)
        return false;
    errno = ENOTDIR;
    return S_ISDIR(info.st_mode);
}

burin_status_t burin_options_allow_dir(burin_options_t *options, const char *dir)
{
    char real[PATH_MAX];

    return find_folder(dir, real) ? append(&options->allowed_dirs, real, '\0') : BURIN_ERROR_READ;
}

burin_status_t burin_options_add_font_dir(burin_options_t *options, const char *dir)
{
    char real[PATH_MAX];

    if (!find_folder(dir, real))
        return BURIN_ERROR_READ;

    FontLibrary *fonts = font_library_with_dir(options->fonts, real);

    if (!fonts)
        return BURIN_ERROR_MEMORY;
    font_library_unref(options->fonts);
    options->fonts = fonts;
    return BURIN_OK;
}

burin_status_t burin_options_add_stylesheet(burin_options_t *options, const char *css)
{
    return append(&options->user_css, str_starts_with(str(css), "\xef\xbb\xbf") ? css + 3 : css,
                  '\n');
}

burin_status_t burin_options_set_languages(burin_options_t *options, const char *languages)
{
    options->languages.size = 0;
    return append(&options->languages, languages, ',');
}

void burin_options_set_color_scheme(burin_options_t *options, burin_color_scheme_t scheme)
{
    options->prefers_dark = scheme == BURIN_COLOR_SCHEME_DARK;
}

void burin_options_set_strict(burin_options_t *options, bool strict)
{
    options->strict = strict;
}

void burin_options_set_drafts(burin_options_t *options, bool drafts)
{
    options->drafts = drafts;
}

void burin_options_set_note_drafts(burin_options_t *options, bool note)
{
    options->job.note_drafts = note;
}

burin_status_t burin_options_set_limit(burin_options_t *options, burin_limit_t limit,
                                       uint64_t value)
{
    if (!burin_limit_name(limit))
        return BURIN_ERROR_ARGUMENT;
    options->job.limits.of[limit] = value;
    return BURIN_OK;
}

uint64_t burin_options_get_limit(const burin_options_t *options, burin_limit_t limit)
{
    return burin_limit_name(limit) ? options->job.limits.of[limit] : 0;
}

void burin_options_set_cancel(burin_options_t *options, const burin_cancel_t *cancel)
{
    options->job.cancel = cancel;
}

burin_cancel_t *burin_cancel_create(void)
{
    return calloc(1, sizeof(burin_cancel_t));
}

void burin_cancel_destroy(burin_cancel_t *cancel)
{
    free(cancel);
}

void burin_cancel_request(burin_cancel_t *cancel)
{
    cancel->requested = true;
}

void burin_cancel_set_timeout(burin_cancel_t *cancel, double seconds)
{
    cancel->deadline = seconds > 0 ? job_clock() + seconds : 0;
}
