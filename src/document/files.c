#include "document/files.h"

#include "base/scan.h"

#include <errno.h>
#include <fcntl.h>
#include <glib.h>
#include <limits.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum { READ_CHUNK = 64 * 1024 };

Str files_read_stream(Arena *arena, FILE *stream)
{
    Buffer bytes = {0};
    struct stat info;

    if (fstat(fileno(stream), &info) == 0 && S_ISREG(info.st_mode)) {
        job_check(arena->job, BURIN_LIMIT_INPUT_BYTES, (uint64_t)info.st_size);
        ARRAY_RESERVE(arena, &bytes, (size_t)info.st_size + 1);
    }
    while (!feof(stream)) {
        if (bytes.count == bytes.capacity)
            ARRAY_RESERVE(arena, &bytes, READ_CHUNK);

        size_t count = fread(bytes.items + bytes.count, 1, bytes.capacity - bytes.count, stream);

        if (ferror(stream))
            job_fail(arena->job, BURIN_ERROR_READ, "cannot read: %s", g_strerror(errno));
        job_spend(arena->job, BURIN_LIMIT_INPUT_BYTES, count);
        bytes.count += count;
    }
    return buffer_str(&bytes);
}

static void close_stream(FILE *stream)
{
    fclose(stream);
}

Str files_read_path(Arena *arena, const char *path)
{
    FILE *stream = fopen(path, "rbe");

    if (!stream)
        job_fail(arena->job, BURIN_ERROR_READ, "cannot read: %s", g_strerror(errno));
    return files_read_stream(arena, ARENA_OWN(arena, stream, close_stream));
}

static const char *parent_folder(Arena *arena, const char *absolute_path)
{
    const char *slash = strrchr(absolute_path, '/');

    return str_copy(arena, (Str){absolute_path, slash == absolute_path ? slash + 1 : slash});
}

const char *files_folder_of(Arena *arena, const char *path)
{
    char real[PATH_MAX];
    struct stat info;

    if (!realpath(path, real) || stat(real, &info) != 0 || !S_ISREG(info.st_mode))
        return NULL;
    return parent_folder(arena, real);
}

void files_allow(Files *files, const char *folder)
{
    ARRAY_PUSH(files->arena, &files->allowed, str_copy(files->arena, str(folder)));
}

Str url_unescape(Arena *arena, Str text)
{
    if (!str_find(text, "%"))
        return text;

    char *start = arena_alloc_raw(arena, str_length(text), 1), *end = start;

    while (!str_is_empty(text)) {
        if (*text.at == '%' && str_length(text) >= 3 && g_ascii_isxdigit(text.at[1]) &&
            g_ascii_isxdigit(text.at[2])) {
            *end++ =
                (char)(g_ascii_xdigit_value(text.at[1]) * 16 + g_ascii_xdigit_value(text.at[2]));
            text.at += 3;
        } else {
            *end++ = *text.at++;
        }
    }
    return (Str){start, end};
}

static Str decode_base64(Arena *arena, Str text)
{
    unsigned char *bytes = arena_alloc_raw(arena, str_length(text) / 4 * 3 + 8, 1);
    int pending = 0;
    unsigned bits = 0;
    size_t count = g_base64_decode_step(text.at, str_length(text), bytes, &pending, &bits);

    /* Browsers do not insist on the padding. */
    if (pending > 0)
        count += g_base64_decode_step("===", (size_t)(4 - pending), bytes + count, &pending, &bits);
    return (Str){(const char *)bytes, (const char *)bytes + count};
}

static const Resource *load_data_url(Files *files, Str url, Location where)
{
    if (!str_find(url, ",")) {
        job_warn(files->arena->job, where, "the data: URL has no comma, so no data");
        return NULL;
    }

    Str header = scan_until(&url, ',');
    Resource resource = {.bytes = url_unescape(files->arena, url)};
    bool is_base64 = false;

    while (!str_is_empty(header))
        is_base64 = str_is_keyword(str_trim(scan_until(&header, ';')), "base64");
    if (is_base64)
        resource.bytes = decode_base64(files->arena, resource.bytes);
    return ARENA_COPY(files->arena, &resource);
}

static bool is_allowed(const Files *files, const char *path)
{
    ARRAY_EACH (folder, &files->allowed) {
        size_t length = strlen(*folder);

        if (strncmp(path, *folder, length) == 0 && (path[length] == '/' || length == 1))
            return true;
    }
    return false;
}

/* The path part of a relative or file: URL. False for any other. */
static bool local_path(Str url, Str *path)
{
    Str rest = url;

    while (g_ascii_isalnum(scan_peek(&rest)) || scan_peek(&rest) == '+' || scan_peek(&rest) == '-')
        rest.at++;
    if (str_starts_with(url, "file://localhost/"))
        url.at += strlen("file://localhost");
    else if (str_starts_with(url, "file:///"))
        url.at += strlen("file://");
    else if (str_starts_with(url, "file:"))
        url.at += strlen("file:");
    else if (scan_peek(&rest) == ':')
        return false;
    url = scan_until(&url, '#');
    *path = scan_until(&url, '?');
    return !str_starts_with(*path, "//");
}

/* Returns NULL and says why in *problem. */
static FILE *open_regular_file(const char *path, const char **problem)
{
    struct stat info;

    /* Merely opening a FIFO or a device can block or act, so look first, and again after. */
    *problem = "it is not a regular file";
    if (stat(path, &info) == 0 && !S_ISREG(info.st_mode))
        return NULL;

    int descriptor = open(path, O_RDONLY | O_NONBLOCK | O_NOFOLLOW | O_NOCTTY | O_CLOEXEC);

    if (descriptor < 0) {
        *problem = g_strerror(errno);
        return NULL;
    }

    bool is_regular = fstat(descriptor, &info) == 0 && S_ISREG(info.st_mode);
    FILE *stream = is_regular ? fdopen(descriptor, "rb") : NULL;

    if (!stream)
        close(descriptor);
    return stream;
}

JOB_BODY static void read_resource(Arena *arena, FILE *stream, Resource *resource)
{
    resource->bytes = files_read_stream(arena, stream);
}

static const Resource *load_file(Files *files, const char *path, const char **problem)
{
    Arena *arena = files->arena;
    Resource *resource = table_get(&files->loaded, str(path));

    if (resource)
        return resource;
    resource = ARENA_NEW(arena, Resource);
    resource->path = str_copy(arena, str(path));
    resource->folder = parent_folder(arena, path);

    FILE *stream = open_regular_file(path, problem);

    if (!stream)
        return NULL;
    JOB_RUN(arena->job, read_resource(arena, stream, resource));
    fclose(stream);
    *problem = "reading it failed";
    if (job_recover(arena->job))
        return NULL;
    table_put(arena, &files->loaded, str(path), resource);
    return resource;
}

static void add_dependency(Files *files, const char *path)
{
    if (table_get(&files->asked_for, str(path)))
        return;
    table_put(files->arena, &files->asked_for, str(path), files);
    ARRAY_PUSH(files->arena, &files->dependencies, path);
}

static const Resource *load_url(Files *files, const char *folder, Str url, const char **problem)
{
    static const char OUTSIDE[] = "it is outside the permitted folders; add one with --allow-dir";
    Arena *arena = files->arena;
    char real[PATH_MAX];
    Str name;

    *problem = "nothing is fetched from a network";
    if (!local_path(url, &name))
        return NULL;
    name = url_unescape(arena, name);
    *problem = "that is not a file name";
    if (str_is_empty(name) || str_length(name) >= PATH_MAX || memchr(name.at, 0, str_length(name)))
        return NULL;
    *problem = OUTSIDE;
    if (!folder && files->allowed.count == 0)
        return NULL;

    const char *path = ARENA_OWN(
        arena,
        g_canonicalize_filename(str_copy(arena, name), folder ? folder : files->allowed.items[0]),
        g_free);
    int error = realpath(path, real) ? 0 : errno;

    /* A refusal does not tell whether the file exists. */
    if (!is_allowed(files, error ? path : real))
        return NULL;
    add_dependency(files, path);
    *problem = g_strerror(error);
    return error ? NULL : load_file(files, real, problem);
}

const Resource *files_load(Files *files, const Document *document, const char *folder,
                           const char *url, Location where)
{
    Str text = str_trim(str(url));
    const char *problem = "an SVG that is used as an image loads no files";
    const Resource *resource = NULL;

    if (str_starts_with(text, "data:"))
        return load_data_url(files, text, where);
    if (!document->is_sealed)
        resource = load_url(files, folder ? folder : document->folder, text, &problem);
    if (!resource)
        job_warn_skipped(files->arena->job, where, "cannot load \"%.*s\": %s", STR_ARG(text),
                         problem);
    return resource;
}
