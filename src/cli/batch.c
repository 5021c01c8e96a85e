#include "cli/batch.h"

#include "cli/clashes.h"
#include "cli/commands.h"
#include "cli/interrupt.h"
#include "cli/message.h"
#include "cli/progress.h"
#include "cli/settings.h"
#include "cli/update.h"

#include <errno.h>
#include <string.h>

enum { NEW_FOLDER_MODE = 0777 };

typedef struct {
    TargetRules rules;
    Progress progress;
} Batch;

static burin_status_t write_target(Task *task, burin_document_t *document, const Target *target)
{
    g_autofree char *folder = g_path_get_dirname(target->path);
    g_autoptr(burin_output_t) output = message_need_memory(burin_output_copy(target->output));

    if (burin_output_set_element(output, target->id) != BURIN_OK)
        message_need_memory(NULL);
    if (!reader_may_write(&task->reader, document, target->path))
        return BURIN_ERROR_WRITE;
    if (g_mkdir_with_parents(folder, NEW_FOLDER_MODE) != 0) {
        log_add(&task->reader.log, BURIN_SEVERITY_ERROR, target->path, "cannot make its folder: %s",
                g_strerror(errno));
        return BURIN_ERROR_WRITE;
    }
    return burin_document_write_file(document, output, target->path);
}

static Verdict write_targets(Task *task, burin_document_t *document, const TargetRules *rules)
{
    g_autoptr(GArray) targets = targets_list(rules, &task->input, document);
    bool has_written = false, has_failed = targets->len == 0;

    if (targets->len == 0)
        log_add(&task->reader.log, BURIN_SEVERITY_ERROR, task->input.path,
                "--all-ids: no symbol or drawable element has an id");
    for (unsigned i = 0; i < targets->len; i++) {
        const Target *target = &g_array_index(targets, Target, i);
        bool is_current = update_can_skip(rules->arguments, task->reader.watch, target->path,
                                          task->input.path, document);
        burin_status_t status = is_current ? BURIN_OK : write_target(task, document, target);

        if (status == BURIN_OK)
            g_ptr_array_add(task->outputs, g_strdup(target->path));
        has_written |= !is_current;
        has_failed |= status != BURIN_OK;

        /* Otherwise a file could spend each limit once for each of its ids. */
        if (status == BURIN_ERROR_LIMIT || status == BURIN_ERROR_CANCELLED)
            break;
    }
    if (has_failed)
        return VERDICT_FAILED;
    return has_written ? VERDICT_DONE : VERDICT_SKIPPED;
}

static Verdict convert_input(Task *task, const void *closure)
{
    const Batch *batch = closure;
    burin_document_t *document = reader_open(&task->reader, task->input.path);
    Verdict verdict = document ? write_targets(task, document, &batch->rules) : VERDICT_FAILED;

    if (!reader_close(&task->reader, document))
        return VERDICT_FAILED;

    /* Its warnings were given when it was converted. */
    if (verdict == VERDICT_SKIPPED)
        log_clear(&task->reader.log);
    return verdict;
}

static void collect(const Task *task, void *closure)
{
    progress_add(&((Batch *)closure)->progress, task);
}

static int run(Batch *batch, const burin_options_t *options, Watch *watch, const Inputs *inputs)
{
    const Arguments *arguments = batch->rules.arguments;
    const char *folder = arguments_text(arguments, OPTION_OUTPUT_DIR);

    if (g_mkdir_with_parents(folder, NEW_FOLDER_MODE) != 0) {
        message_print("--output-dir: cannot make %s: %s", folder, strerror(errno));
        return EXIT_FAILURE;
    }
    if (!progress_start(&batch->progress, arguments, inputs->count))
        return EXIT_FAILURE;
    pool_run(&(PoolPlan){.arguments = arguments,
                         .options = options,
                         .watch = watch,
                         .inputs = inputs,
                         .work = convert_input,
                         .collect = collect,
                         .closure = batch});
    return progress_finish(&batch->progress) ? EXIT_SUCCESS : EXIT_FAILURE;
}

static void check_usage(const Arguments *arguments)
{
    GPtrArray *operands = arguments->operands;

    if (g_ptr_array_find_with_equal_func(operands, "-", g_str_equal, NULL) ||
        (operands->len == 0 && !arguments_has(arguments, OPTION_FILES_FROM)))
        message_usage_error("--output-dir needs files, folders or --files-from");
    if (!*arguments_text(arguments, OPTION_OUTPUT_DIR))
        arguments_reject(OPTION_OUTPUT_DIR, "", "a folder");
}

int batch_convert(const Arguments *arguments, Watch *watch, Inputs *inputs)
{
    check_usage(arguments);

    g_autoptr(burin_options_t) options = settings_for_reading(arguments);
    size_t threads_per_file = settings_threads(arguments) / MAX(inputs->count, 1);
    Batch batch;
    int status = EXIT_USAGE;

    if (!options)
        return EXIT_FAILURE;
    targets_init(&batch.rules, arguments, (unsigned)MAX(threads_per_file, 1));

    /* Before sharding, since two shards must not write one file either. */
    if (!clashes_report(&batch.rules, options, inputs) && !interrupt_has_come()) {
        inputs_keep_shard(inputs, arguments);
        status = run(&batch, options, watch, inputs);
    }
    targets_clear(&batch.rules);
    return status;
}
