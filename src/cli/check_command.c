/* burin check: the diagnostics of files and folders, and no pictures. */
#include "cli/commands.h"
#include "cli/message.h"
#include "cli/pool.h"
#include "cli/settings.h"

#include <unistd.h>

typedef struct {
    bool as_json;
    size_t files, files_with_diagnostics, diagnostics;
} Findings;

static Verdict check_input(Task *task, const void *closure)
{
    burin_document_t *document = reader_open(&task->reader, task->input.path);
    double width, height;

    (void)closure;

    /* A sheet of sprites need not have a size of its own. */
    if (document && !burin_document_get_sprite_id(document, 0))
        burin_document_get_output_size(document, NULL, &width, &height);
    return reader_close(&task->reader, document) ? VERDICT_DONE : VERDICT_FAILED;
}

static void list_diagnostics(const Task *task, void *closure)
{
    Findings *findings = closure;
    const Log *log = &task->reader.log;

    findings->files++;
    if (log_count(log) == 0)
        return;
    if (findings->as_json) {
        fputs(findings->diagnostics ? ",\n  " : "\n  ", stdout);
        log_print_json(log, stdout, ",\n  ");
    } else {
        log_print(log, stdout);
    }
    findings->files_with_diagnostics++;
    findings->diagnostics += log_count(log);
}

static int check_inputs(const Arguments *arguments, const Inputs *inputs)
{
    g_autoptr(burin_options_t) options = settings_for_reading(arguments);
    Findings findings = {.as_json = arguments_has(arguments, OPTION_JSON)};

    if (!options)
        return EXIT_FAILURE;
    if (findings.as_json)
        fputs("{\"diagnostics\": [", stdout);
    pool_run(&(PoolPlan){.arguments = arguments,
                         .options = options,
                         .inputs = inputs,
                         .work = check_input,
                         .collect = list_diagnostics,
                         .closure = &findings,
                         .collects_in_order = true});
    if (findings.as_json)
        printf("%s], \"files\": %zu}\n", findings.diagnostics ? "\n" : "", findings.files);
    else if (isatty(STDERR_FILENO) && !arguments_has(arguments, OPTION_QUIET))
        message_print("%zu checked, %zu with diagnostics", findings.files,
                      findings.files_with_diagnostics);
    return findings.diagnostics ? EXIT_FAILURE : EXIT_SUCCESS;
}

int check_command(int argc, char **argv)
{
    Arguments arguments;
    Inputs inputs;
    int status = EXIT_FAILURE;

    if (!arguments_parse(&arguments, COMMAND_CHECK, argc, argv))
        return EXIT_SUCCESS;
    if (arguments.operands->len == 0 && !arguments_has(&arguments, OPTION_FILES_FROM))
        message_usage_error("check needs files or folders; \"-\" is standard input");
    if (inputs_collect(&inputs, &arguments, NULL)) {
        inputs_keep_shard(&inputs, &arguments);
        status = check_inputs(&arguments, &inputs);
        inputs_clear(&inputs);
    }
    arguments_clear(&arguments);
    return status;
}
