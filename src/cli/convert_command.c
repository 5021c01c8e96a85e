/* Converting to one output, with a page for each input. Batches are in batch.c. */
#include "cli/batch.h"
#include "cli/commands.h"
#include "cli/destination.h"
#include "cli/inputs.h"
#include "cli/interrupt.h"
#include "cli/message.h"
#include "cli/settings.h"
#include "cli/update.h"

static bool overwrites_input(const Arguments *arguments, const Inputs *inputs)
{
    InputCursor cursor = {.inputs = inputs};
    Input input = {0};
    bool overwrites = false;

    while (!overwrites && inputs_next(&cursor, &input))
        overwrites = destination_overwrites(arguments, input.path);
    inputs_stop(&cursor, &input);
    return overwrites;
}

/* Only loading tells what else a document reads. Whatever it has to say is said when converting. */
static bool page_is_current(const Arguments *arguments, Reader *reader, const char *input)
{
    const char *output = destination_path(arguments);

    if (!update_can_skip(arguments, reader->watch, output, input, NULL))
        return false;
    reader->log.holds = true;

    burin_document_t *document = reader_open(reader, input);
    bool is_current = update_can_skip(arguments, reader->watch, output, input, document);

    is_current &= reader_close(reader, document);
    log_clear(&reader->log);
    reader->log.holds = false;
    return is_current;
}

static bool is_current(const Arguments *arguments, Reader *reader, const Inputs *inputs)
{
    InputCursor cursor = {.inputs = inputs};
    Input input = {0};
    bool current = arguments_has(arguments, OPTION_UPDATE) && !watch_is_repeating(reader->watch);

    while (current && inputs_next(&cursor, &input))
        current = page_is_current(arguments, reader, input.path);
    inputs_stop(&cursor, &input);
    return current;
}

/* Opens the writer only once there is something to write. */
static bool add_page(const Arguments *arguments, Reader *reader, burin_writer_t **writer,
                     burin_document_t *document, const burin_output_t *output)
{
    if (!document || !reader_may_write(reader, document, destination_path(arguments)))
        return false;
    if (!*writer)
        *writer = destination_open(arguments, reader);
    return *writer && burin_writer_add_page(*writer, document, output) == BURIN_OK;
}

/* A file with a page missing is not whole, so it is not written; the inputs after a bad one are
 * still read, for their diagnostics. */
static bool write_pages(const Arguments *arguments, Reader *reader, const Inputs *inputs,
                        const burin_output_t *output)
{
    InputCursor cursor = {.inputs = inputs};
    Input input = {0};
    burin_writer_t *writer = NULL;
    bool is_whole = true, is_sound = true;

    for (size_t page = 1; !interrupt_has_come() && inputs_next(&cursor, &input); page++) {
        burin_document_t *document = reader_open(reader, input.path);

        is_whole = is_whole && add_page(arguments, reader, &writer, document, output);

        /* While the last input's timeout still runs. */
        if (is_whole && page == inputs->count)
            is_whole = burin_writer_finish(writer) == BURIN_OK;
        is_sound &= reader_close(reader, document);
    }
    inputs_stop(&cursor, &input);
    burin_writer_destroy(writer);
    return is_whole && is_sound && !interrupt_has_come();
}

static int convert_inputs(const Arguments *arguments, Watch *watch, const Inputs *inputs)
{
    burin_format_t format;
    g_autoptr(burin_output_t) output = destination_settings(arguments, &format);
    Reader reader;

    if (inputs->count > 1 && (format == BURIN_FORMAT_PNG || format == BURIN_FORMAT_SVG)) {
        message_print("several inputs need --output-dir, or a format with pages such as PDF");
        return EXIT_USAGE;
    }
    if (overwrites_input(arguments, inputs))
        return EXIT_USAGE;
    if (inputs->count == 0) {
        message_print("found no SVG files to convert");
        return EXIT_FAILURE;
    }
    if (!reader_init(&reader, arguments, watch))
        return EXIT_FAILURE;

    bool has_succeeded =
        is_current(arguments, &reader, inputs) || write_pages(arguments, &reader, inputs, output);

    reader_clear(&reader);
    return has_succeeded ? EXIT_SUCCESS : EXIT_FAILURE;
}

static int convert_round(const Arguments *arguments, Watch *watch)
{
    bool is_batch = arguments_has(arguments, OPTION_OUTPUT_DIR);
    Inputs inputs;

    if (!inputs_collect(&inputs, arguments, watch))
        return EXIT_FAILURE;

    int status = is_batch ? batch_convert(arguments, watch, &inputs)
                          : convert_inputs(arguments, watch, &inputs);

    inputs_clear(&inputs);
    return status;
}

static void check_usage(const Arguments *arguments)
{
    static const Option FOR_BATCHES[] = {OPTION_BASE_DIR, OPTION_SIZES, OPTION_ALL_IDS,
                                         OPTION_NAME,     OPTION_SHARD, OPTION_REPORT};
    static const Option FOR_FILES[] = {OPTION_UPDATE, OPTION_WATCH};
    bool has_file = destination_path(arguments) || arguments_has(arguments, OPTION_OUTPUT_DIR);

    arguments_exclude(arguments, OPTION_OUTPUT, OPTION_OUTPUT_DIR);
    for (size_t i = 0; i < G_N_ELEMENTS(FOR_BATCHES); i++)
        arguments_require(arguments, FOR_BATCHES[i], OPTION_OUTPUT_DIR);
    for (size_t i = 0; i < G_N_ELEMENTS(FOR_FILES); i++) {
        if (arguments_has(arguments, FOR_FILES[i]) && !has_file)
            message_usage_error("--%s needs -o FILE or --output-dir", OPTIONS[FOR_FILES[i]].name);
    }
}

int convert_command(int argc, char **argv)
{
    Arguments arguments;

    if (!arguments_parse(&arguments, COMMAND_CONVERT, argc, argv))
        return EXIT_SUCCESS;
    check_usage(&arguments);

    int status = watch_run(&arguments, convert_round);

    arguments_clear(&arguments);
    return status;
}
