#include "text/library.h"

#include "text/installed.h"

#include <glib.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>

struct FontLibrary {
    atomic_uint references;
    GPtrArray *dirs;
    pthread_mutex_t loading;
    InstalledFonts *installed; /* NULL until there is text */
};

FontLibrary *font_library_create(void)
{
    FontLibrary *library = calloc(1, sizeof *library);

    if (library) {
        atomic_init(&library->references, 1);
        library->dirs = g_ptr_array_new_with_free_func(g_free);
        pthread_mutex_init(&library->loading, NULL);
    }
    return library;
}

FontLibrary *font_library_with_dir(const FontLibrary *library, const char *dir)
{
    FontLibrary *extended = font_library_create();

    if (!extended)
        return NULL;
    for (unsigned i = 0; i < library->dirs->len; i++)
        g_ptr_array_add(extended->dirs, g_strdup(library->dirs->pdata[i]));
    g_ptr_array_add(extended->dirs, g_strdup(dir));
    return extended;
}

FontLibrary *font_library_ref(FontLibrary *library)
{
    atomic_fetch_add(&library->references, 1);
    return library;
}

void font_library_unref(FontLibrary *library)
{
    if (!library || atomic_fetch_sub(&library->references, 1) > 1)
        return;
    if (library->installed)
        installed_fonts_destroy(library->installed);
    pthread_mutex_destroy(&library->loading);
    g_ptr_array_unref(library->dirs);
    free(library);
}

InstalledFonts *font_library_installed(Job *job, FontLibrary *library)
{
    pthread_mutex_lock(&library->loading);
    if (!library->installed)
        library->installed =
            installed_fonts_load((char **)library->dirs->pdata, library->dirs->len);

    InstalledFonts *installed = library->installed;

    pthread_mutex_unlock(&library->loading);
    if (!installed)
        job_fail_memory(job);
    return installed;
}
