#include "text/library.h"

#include <glib.h>
#include <stdatomic.h>
#include <stdlib.h>

struct FontLibrary {
    atomic_uint references;
    GPtrArray *dirs;
};

FontLibrary *font_library_create(void)
{
    FontLibrary *library = calloc(1, sizeof *library);

    if (library) {
        atomic_init(&library->references, 1);
        library->dirs = g_ptr_array_new_with_free_func(g_free);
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
    g_ptr_array_unref(library->dirs);
    free(library);
}
