#include "cli/clashes.h"

#include "cli/hash.h"
#include "cli/interrupt.h"
#include "cli/message.h"
#include "cli/reader.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum { MOST_SHOWN = 10 };

typedef struct {
    const TargetRules *rules;
    const Inputs *inputs;
    Reader reader;
    GArray *read;        /* the identities of the inputs, sorted */
    GArray *written;     /* those of the outputs; after the first pass, only the repeated ones */
    GHashTable *writers; /* from a repeated identity to the first input that writes it */
    size_t count;
} Clashes;

typedef void TargetVisitor(Clashes *clashes, const char *input, const char *output);

static int compare_hashes(const void *a, const void *b)
{
    uint64_t first = *(const uint64_t *)a, second = *(const uint64_t *)b;

    return (first > second) - (first < second);
}

static bool contains(const GArray *sorted, uint64_t hash)
{
    return sorted->len && bsearch(&hash, sorted->data, sorted->len, sizeof hash, compare_hashes);
}

static uint64_t inode_identity(const struct stat *file)
{
    return hash_mix(file->st_dev) ^ file->st_ino;
}

/* The same for all the names of a file that is there. */
static uint64_t input_identity(const char *path)
{
    struct stat file;

    return stat(path, &file) == 0 ? inode_identity(&file) : hash_text(path);
}

/* The same for all the ways to one entry of a folder. Two hard links are replaced separately. */
static uint64_t output_identity(const char *path)
{
    g_autofree char *real = g_file_test(path, G_FILE_TEST_IS_SYMLINK) ? realpath(path, NULL) : NULL;
    g_autofree char *folder = g_path_get_dirname(real ? real : path);
    g_autofree char *name = g_path_get_basename(real ? real : path);

    return hash_mix(input_identity(folder)) ^ hash_text(name);
}

static void visit_targets(Clashes *clashes, TargetVisitor *visit)
{
    const Arguments *arguments = clashes->rules->arguments;
    const char *report = arguments_text(arguments, OPTION_REPORT);
    InputCursor cursor = {.inputs = clashes->inputs};
    Input input = {0};

    if (report && strcmp(report, "-") != 0)
        visit(clashes, "--report", report);
    while (!interrupt_has_come() && inputs_next(&cursor, &input)) {
        burin_document_t *document = arguments_has(arguments, OPTION_ALL_IDS)
                                         ? reader_open(&clashes->reader, input.path)
                                         : NULL;
        g_autoptr(GArray) targets = targets_list(clashes->rules, &input, document);

        for (unsigned i = 0; i < targets->len; i++)
            visit(clashes, input.path, g_array_index(targets, Target, i).path);
        reader_close(&clashes->reader, document);
        log_clear(&clashes->reader.log);
    }
    inputs_stop(&cursor, &input);
}

static void note_read(Clashes *clashes, const char *path)
{
    uint64_t identity = input_identity(path);

    g_array_append_val(clashes->read, identity);
}

static void note_inputs(Clashes *clashes)
{
    const Arguments *arguments = clashes->rules->arguments;
    InputCursor cursor = {.inputs = clashes->inputs};
    const char *path;

    for (Input input = {0}; inputs_next(&cursor, &input);)
        note_read(clashes, input.path);
    for (unsigned i = 0; (path = arguments_nth(arguments, OPTION_FILES_FROM, i)); i++)
        note_read(clashes, path);
    for (unsigned i = 0; (path = arguments_nth(arguments, OPTION_STYLESHEET, i)); i++)
        note_read(clashes, path);
    g_array_sort(clashes->read, compare_hashes);
}

static void note_output(Clashes *clashes, const char *input, const char *output)
{
    uint64_t identity = output_identity(output);

    (void)input;
    g_array_append_val(clashes->written, identity);
    if (contains(clashes->read, input_identity(output)) && ++clashes->count <= MOST_SHOWN)
        message_print("the output %s would overwrite an input", output);
}

static void keep_repeated(GArray *hashes)
{
    unsigned kept = 0;

    g_array_sort(hashes, compare_hashes);
    for (unsigned i = 1; i < hashes->len; i++) {
        if (g_array_index(hashes, uint64_t, i) == g_array_index(hashes, uint64_t, i - 1))
            g_array_index(hashes, uint64_t, kept++) = g_array_index(hashes, uint64_t, i);
    }
    g_array_set_size(hashes, kept);
}

static void name_repeat(Clashes *clashes, const char *input, const char *output)
{
    uint64_t identity = output_identity(output);

    if (!contains(clashes->written, identity))
        return;

    const char *first = g_hash_table_lookup(clashes->writers, &identity);

    if (!first)
        g_hash_table_insert(clashes->writers, g_memdup2(&identity, sizeof identity),
                            g_strdup(input));
    else if (++clashes->count > MOST_SHOWN)
        return;
    else if (strcmp(first, input) == 0)
        message_print("%s would write %s twice", input, output);
    else
        message_print("%s and %s would both write %s", first, input, output);
}

bool clashes_report(const TargetRules *rules, const burin_options_t *options, const Inputs *inputs)
{
    g_autoptr(GArray) read = g_array_new(false, false, sizeof(uint64_t));
    g_autoptr(GArray) written = g_array_new(false, false, sizeof(uint64_t));
    g_autoptr(GHashTable) writers =
        g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, g_free);
    Clashes clashes = {rules, inputs, .read = read, .written = written, .writers = writers};

    reader_init_worker(&clashes.reader, options, rules->arguments, NULL, 0);
    note_inputs(&clashes);
    visit_targets(&clashes, note_output);
    keep_repeated(written);
    if (written->len)
        visit_targets(&clashes, name_repeat);
    reader_clear(&clashes.reader);
    if (clashes.count > MOST_SHOWN)
        message_print("and %zu more like those", clashes.count - MOST_SHOWN);
    if (clashes.count)
        message_print("nothing was written; --name and --base-dir change the outputs' names");
    return clashes.count > 0;
}
