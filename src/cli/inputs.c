#include "cli/inputs.h"

#include "cli/hash.h"
#include "cli/message.h"

#include <dirent.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

/* Followed by the rest of the path and a NUL. */
typedef struct {
    uint16_t shared;     /* bytes of the path before */
    uint16_t name_start; /* in the path */
} Record;

typedef struct {
    Inputs *inputs;
    Watch *watch;
    struct stat output_dir; /* zero if there is none yet */
} Search;

const char *inputs_svg_suffix(const char *name)
{
    static const char *const SUFFIXES[] = {".svg", ".svgz", ".svg.gz"};
    size_t length = strlen(name);

    for (size_t i = 0; i < G_N_ELEMENTS(SUFFIXES); i++) {
        size_t tail = strlen(SUFFIXES[i]);

        if (length > tail && g_ascii_strcasecmp(name + length - tail, SUFFIXES[i]) == 0)
            return name + length - tail;
    }
    return NULL;
}

static char *name_below_base(const Inputs *inputs, const char *path)
{
    g_autofree char *absolute = g_canonicalize_filename(path, NULL);

    if (!g_str_has_prefix(absolute, inputs->base))
        message_usage_error("%s is not inside --base-dir %s", path, inputs->base);
    return g_strdup(absolute + strlen(inputs->base));
}

static void append(Inputs *inputs, const char *path, size_t name_start)
{
    Record record = {.name_start = (uint16_t)MIN(name_start, UINT16_MAX)};

    while (record.shared < UINT16_MAX && path[record.shared] &&
           path[record.shared] == inputs->last_path->str[record.shared])
        record.shared++;
    g_string_append_len(inputs->records, (const char *)&record, sizeof record);
    g_string_append(inputs->records, path + record.shared);
    g_string_append_c(inputs->records, '\0');
    g_string_assign(inputs->last_path, path);
    inputs->count++;
}

static int compare_names(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a + 1, *(const char *const *)b + 1);
}

/* Sorted names in `storage`, each after a byte that is its d_type. NULL if it cannot be read. */
static GPtrArray *list_folder(const char *path, GStringChunk *storage)
{
    DIR *folder = opendir(path);

    if (!folder)
        return NULL;

    GPtrArray *names = g_ptr_array_new();

    for (const struct dirent *entry; (entry = readdir(folder));) {
        char typed[1 + sizeof entry->d_name] = {(char)entry->d_type};
        size_t length = g_strlcpy(typed + 1, entry->d_name, sizeof entry->d_name);

        if (strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0)
            g_ptr_array_add(names, g_string_chunk_insert_len(storage, typed, (gssize)length + 1));
    }
    closedir(folder);
    g_ptr_array_sort(names, compare_names);
    return names;
}

static void search_folder(const Search *search, const char *path, size_t name_start);

/* Links to files are followed. Links to folders are not, since they may form a loop. */
static void search_entry(const Search *search, const char *path, int type, size_t name_start)
{
    struct stat file;

    if (type != DT_REG && lstat(path, &file) == 0 && S_ISDIR(file.st_mode)) {
        if (file.st_ino != search->output_dir.st_ino || file.st_dev != search->output_dir.st_dev)
            search_folder(search, path, name_start);
    } else if (inputs_svg_suffix(path + name_start)) {
        if (type == DT_REG || stat(path, &file) != 0 || S_ISREG(file.st_mode))
            append(search->inputs, path, name_start);
        else
            message_print("skipping %s, which is not a regular file", path);
    }
}

static void search_folder(const Search *search, const char *path, size_t name_start)
{
    watch_add(search->watch, path);

    g_autoptr(GStringChunk) storage = g_string_chunk_new(4096);
    g_autoptr(GPtrArray) names = list_folder(path, storage);

    if (!names)
        append(search->inputs, path, MIN(name_start, strlen(path)));
    for (unsigned i = 0; names && i < names->len; i++) {
        const char *typed = names->pdata[i];
        g_autofree char *child =
            g_strconcat(path, g_str_has_suffix(path, "/") ? "" : "/", typed + 1, NULL);

        search_entry(search, child, typed[0], name_start);
    }
}

static void add_named(const Search *search, const char *path)
{
    const char *slash = strrchr(path, '/');

    if (strcmp(path, "-") != 0 && g_file_test(path, G_FILE_TEST_IS_DIR))
        search_folder(search, path, strlen(path) + !g_str_has_suffix(path, "/"));
    else
        append(search->inputs, path, slash ? (size_t)(slash + 1 - path) : 0);
}

static void add_listed(const Search *search, GString *entry, char separator)
{
    if (separator == '\n' && g_str_has_suffix(entry->str, "\r"))
        g_string_truncate(entry, entry->len - 1);
    if (entry->len)
        add_named(search, strcmp(entry->str, "-") == 0 ? "./-" : entry->str);
    g_string_truncate(entry, 0);
}

/* No path is longer than a block, so a list of paths with NULs shows one in its first. */
static void read_entries(const Search *search, FILE *list)
{
    g_autoptr(GString) entry = g_string_new(NULL);
    char block[2 * PATH_MAX];
    size_t size = fread(block, 1, sizeof block, list);
    char separator = memchr(block, '\0', size) ? '\0' : '\n';

    for (; size > 0; size = fread(block, 1, sizeof block, list)) {
        for (size_t i = 0; i < size; i++) {
            if (block[i] == separator)
                add_listed(search, entry, separator);
            else if (entry->len < sizeof block)
                g_string_append_c(entry, block[i]);
        }
    }
    add_listed(search, entry, separator);
}

static bool add_list(const Search *search, const char *path)
{
    watch_add(search->watch, path);

    FILE *list = strcmp(path, "-") == 0 ? stdin : fopen(path, "re");

    if (list)
        read_entries(search, list);

    bool is_read = list && !ferror(list);

    if (!is_read)
        message_print("--files-from: cannot read %s: %s", path, strerror(errno));
    if (list && list != stdin)
        fclose(list);
    return is_read;
}

static Inputs empty_inputs(const char *base)
{
    g_autofree char *absolute = base ? g_canonicalize_filename(base, NULL) : NULL;

    return (Inputs){.records = g_string_new(NULL),
                    .last_path = g_string_new(NULL),
                    .base = base ? g_build_path("/", absolute, "/", NULL) : NULL};
}

bool inputs_collect(Inputs *inputs, const Arguments *arguments, Watch *watch)
{
    Search search = {.inputs = inputs, .watch = watch};
    const char *path = arguments_text(arguments, OPTION_OUTPUT_DIR);

    *inputs = empty_inputs(arguments_text(arguments, OPTION_BASE_DIR));
    if (path)
        stat(path, &search.output_dir);
    if (arguments->operands->len == 0 && !arguments_has(arguments, OPTION_FILES_FROM))
        add_named(&search, "-");
    for (unsigned i = 0; i < arguments->operands->len; i++)
        add_named(&search, arguments->operands->pdata[i]);
    for (unsigned i = 0; (path = arguments_nth(arguments, OPTION_FILES_FROM, i)); i++) {
        if (!add_list(&search, path)) {
            inputs_clear(inputs);
            return false;
        }
    }
    return true;
}

void inputs_clear(Inputs *inputs)
{
    g_string_free(inputs->records, true);
    g_string_free(inputs->last_path, true);
    g_free(inputs->base);
}

static Record read_record(InputCursor *cursor)
{
    const char *at = cursor->inputs->records->str + cursor->offset;
    Record record;

    memcpy(&record, at, sizeof record);
    if (!cursor->path)
        cursor->path = g_string_new(NULL);
    g_string_truncate(cursor->path, record.shared);
    g_string_append(cursor->path, at + sizeof record);
    cursor->offset += sizeof record + strlen(at + sizeof record) + 1;
    return record;
}

bool inputs_next(InputCursor *cursor, Input *input)
{
    if (cursor->offset == cursor->inputs->records->len) {
        inputs_stop(cursor, input);
        return false;
    }

    Record record = read_record(cursor);

    g_free(input->path);
    g_free(input->name);
    input->path = g_strdup(cursor->path->str);
    input->name = cursor->inputs->base ? name_below_base(cursor->inputs, input->path)
                                       : g_strdup(input->path + record.name_start);
    return true;
}

void inputs_stop(InputCursor *cursor, Input *input)
{
    cursor->offset = cursor->inputs->records->len;
    if (cursor->path)
        g_string_free(g_steal_pointer(&cursor->path), true);
    g_clear_pointer(&input->path, g_free);
    g_clear_pointer(&input->name, g_free);
}

/* An input's shard depends on its name alone, so adding files moves no other. */
void inputs_keep_shard(Inputs *inputs, const Arguments *arguments)
{
    const char *text = arguments_text(arguments, OPTION_SHARD);

    if (!text)
        return;

    g_auto(GStrv) parts = g_strsplit(text, "/", -1);
    guint64 shard, shards;

    if (g_strv_length(parts) != 2 ||
        !g_ascii_string_to_unsigned(parts[1], 10, 1, G_MAXUINT64, &shards, NULL) ||
        !g_ascii_string_to_unsigned(parts[0], 10, 1, shards, &shard, NULL))
        arguments_reject(OPTION_SHARD, text, "K/N, with K from 1 to N");

    Inputs kept = empty_inputs(inputs->base);
    InputCursor cursor = {.inputs = inputs};

    for (Input input = {0}; inputs_next(&cursor, &input);) {
        if (hash_text(input.name) % shards == shard - 1)
            append(&kept, input.path, kept.base ? 0 : strlen(input.path) - strlen(input.name));
    }
    inputs_clear(inputs);
    *inputs = kept;
}

static bool has_dash(GPtrArray *words)
{
    return words && g_ptr_array_find_with_equal_func(words, "-", g_str_equal, NULL);
}

bool inputs_use_stdin(const Arguments *arguments)
{
    GPtrArray *lists = arguments->values[OPTION_FILES_FROM];

    return has_dash(arguments->operands) || has_dash(lists) ||
           (arguments->operands->len == 0 && !lists);
}
