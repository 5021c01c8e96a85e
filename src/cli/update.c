#include "cli/update.h"

#include <string.h>
#include <sys/stat.h>

/* Times would miss a save during the last round, and an old file moved into place. */
static bool is_unchanged(Watch *watch, const char *source, struct timespec written)
{
    struct stat file;

    if (watch_is_repeating(watch))
        return !watch_has_changed(watch, source);
    if (stat(source, &file) != 0)
        return true; /* it was looked for, and is still not there */
    if (file.st_mtim.tv_sec != written.tv_sec)
        return file.st_mtim.tv_sec < written.tv_sec;
    return file.st_mtim.tv_nsec < written.tv_nsec;
}

bool update_can_skip(const Arguments *arguments, Watch *watch, const char *output,
                     const char *input, const burin_document_t *document)
{
    struct stat file;
    const char *source;

    if (!arguments_has(arguments, OPTION_UPDATE) && !watch_is_repeating(watch))
        return false;
    if (strcmp(input, "-") == 0 || stat(output, &file) != 0 || !S_ISREG(file.st_mode) ||
        file.st_size == 0 || !is_unchanged(watch, input, file.st_mtim))
        return false;
    for (unsigned i = 0; (source = arguments_nth(arguments, OPTION_STYLESHEET, i)); i++) {
        if (!is_unchanged(watch, source, file.st_mtim))
            return false;
    }
    for (size_t i = 0; document && (source = burin_document_get_dependency(document, i)); i++) {
        if (!is_unchanged(watch, source, file.st_mtim))
            return false;
    }
    return true;
}
