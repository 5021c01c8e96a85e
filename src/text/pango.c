#include "text/pango.h"

#include <dlfcn.h>
#include <pthread.h>

#ifdef __APPLE__
static const char LIBRARY_NAME[] = "libpango-1.0.0.dylib";
#else
static const char LIBRARY_NAME[] = "libpango-1.0.so.0";
#endif

PangoFunctions pango;

static char failure[MESSAGE_SIZE];

static void *checked(void *found)
{
    const char *reason = found ? NULL : dlerror();

    if (!found)
        g_strlcpy(failure, reason ? reason : LIBRARY_NAME, sizeof failure);
    return found;
}

/* It stays loaded, as GObject cannot forget a type. GObject's functions are found through it. */
static void load(void)
{
    void *library = checked(dlopen(LIBRARY_NAME, RTLD_LAZY | RTLD_LOCAL));

    if (!library)
        return;
#define X(prefix, name) pango.name = (__typeof__(pango.name))checked(dlsym(library, #prefix #name));
    PANGO_FUNCTIONS(X)
#undef X
}

void require_pango(Job *job)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;

    pthread_once(&once, load);
    if (*failure)
        job_fail(job, BURIN_ERROR_DRAW, "text needs Pango, which cannot be loaded: %s", failure);
}
