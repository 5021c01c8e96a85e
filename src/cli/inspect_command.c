/* burin inspect: a picture if there is somewhere to put one, and otherwise a report. */
#include "cli/commands.h"
#include "cli/destination.h"
#include "cli/message.h"
#include "cli/settings.h"

#include <string.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(burin_inspection_t, burin_inspection_destroy)

static _Noreturn void reject_layer(const char *name)
{
    g_autoptr(GString) expected = g_string_new("all, none or some of ");

    for (unsigned layer = 1; burin_layer_name(layer); layer <<= 1)
        g_string_append_printf(expected, "%s%s", layer == 1 ? "" : ",", burin_layer_name(layer));
    arguments_reject(OPTION_SHOW, name, expected->str);
}

static unsigned layers_named(const char *name)
{
    if (strcmp(name, "all") == 0)
        return BURIN_ALL_LAYERS;
    if (strcmp(name, "none") == 0)
        return 0;
    for (unsigned layer = 1; burin_layer_name(layer); layer <<= 1) {
        if (strcmp(name, burin_layer_name(layer)) == 0)
            return layer;
    }
    reject_layer(name);
}

/* A comparison is for looking at the drawing itself, unless marks are asked for. */
static unsigned chosen_layers(const Arguments *arguments)
{
    const char *list;
    unsigned layers = 0;

    if (!arguments_has(arguments, OPTION_SHOW))
        return arguments_has(arguments, OPTION_VARY) ? 0 : BURIN_ALL_LAYERS;
    for (unsigned i = 0; (list = arguments_nth(arguments, OPTION_SHOW, i)); i++) {
        g_auto(GStrv) names = g_strsplit(list, ",", -1);

        if (!*names)
            reject_layer(list);
        for (char **name = names; *name; name++)
            layers |= layers_named(g_strstrip(*name));
    }
    return layers;
}

static void add_variant(burin_inspection_t *inspection, const char *property, const char *value)
{
    switch (burin_inspection_add_variant(inspection, property, value)) {
    case BURIN_OK:
        return;
    case BURIN_ERROR_NOT_FOUND:
        message_usage_error("--vary: \"%s\" is not a CSS property that Burin draws", property);
    case BURIN_ERROR_SYNTAX:
        message_usage_error("--vary: \"%s\" is not a valid value of %s", value, property);
    case BURIN_ERROR_ARGUMENT:
        message_usage_error("--vary takes at most 2 properties, and 16 values of each");
    default:
        message_need_memory(NULL);
    }
}

static void add_variants(burin_inspection_t *inspection, const char *text)
{
    g_auto(GStrv) sides = g_strsplit(text, "=", 2);

    if (!sides[0] || !sides[1] || !*sides[1])
        arguments_reject(OPTION_VARY, text, "PROPERTY=A|B|C, in quotes");

    g_auto(GStrv) values = g_strsplit(sides[1], "|", -1);

    for (char **value = values; *value; value++)
        add_variant(inspection, g_strstrip(sides[0]), g_strstrip(*value));
}

static burin_inspection_t *make_inspection(const Arguments *arguments)
{
    burin_inspection_t *inspection = message_need_memory(burin_inspection_create());
    const char *id = settings_id(arguments_text(arguments, OPTION_EXPORT_ID));
    const char *text;

    burin_inspection_set_layers(inspection, chosen_layers(arguments));
    if (burin_inspection_set_element(inspection, id) != BURIN_OK)
        message_need_memory(NULL);
    for (unsigned i = 0; (text = arguments_nth(arguments, OPTION_VARY, i)); i++)
        add_variants(inspection, text);
    return inspection;
}

static bool wants_picture(const Arguments *arguments)
{
    return arguments_has(arguments, OPTION_OUTPUT) || arguments_has(arguments, OPTION_FORMAT);
}

static bool write_picture(const Arguments *arguments, const Reader *reader,
                          burin_document_t *document, const burin_output_t *output,
                          const burin_inspection_t *inspection)
{
    burin_writer_t *writer = destination_open(arguments, reader);
    bool is_written =
        writer && burin_writer_add_inspection(writer, document, output, inspection) == BURIN_OK &&
        burin_writer_finish(writer) == BURIN_OK;

    burin_writer_destroy(writer);
    return is_written;
}

static bool print_bytes(const char *bytes, size_t size, void *stream)
{
    return fwrite(bytes, 1, size, stream) == size && fflush(stream) == 0;
}

static bool print_report(const Arguments *arguments, burin_document_t *document,
                         const burin_inspection_t *inspection)
{
    burin_report_format_t format =
        arguments_has(arguments, OPTION_JSON) ? BURIN_REPORT_JSON : BURIN_REPORT_TABLE;

    return burin_document_write_report(document, inspection, format, print_bytes, stdout) ==
           BURIN_OK;
}

static int inspect_round(const Arguments *arguments, Watch *watch)
{
    const char *input = g_ptr_array_index(arguments->operands, 0);
    g_autoptr(burin_inspection_t) inspection = make_inspection(arguments);
    g_autoptr(burin_output_t) output =
        wants_picture(arguments) ? destination_settings(arguments, NULL) : NULL;
    Reader reader;

    if (destination_overwrites(arguments, input))
        return EXIT_USAGE;
    if (!reader_init(&reader, arguments, watch))
        return EXIT_FAILURE;

    burin_document_t *document = reader_open(&reader, input);
    bool is_done = document;

    if (is_done && output)
        is_done = write_picture(arguments, &reader, document, output, inspection);
    if (is_done && (!output || arguments_has(arguments, OPTION_JSON)))
        is_done = print_report(arguments, document, inspection);
    is_done &= reader_close(&reader, document);
    reader_clear(&reader);
    return is_done ? EXIT_SUCCESS : EXIT_FAILURE;
}

static void check_usage(const Arguments *arguments)
{
    bool prints_picture = wants_picture(arguments) && !destination_path(arguments);

    if (arguments->operands->len != 1)
        message_usage_error("inspect takes one file, or - for standard input");
    if (arguments_nth(arguments, OPTION_EXPORT_ID, 1))
        message_usage_error("inspect takes one id");
    if (arguments_has(arguments, OPTION_VARY) && !wants_picture(arguments))
        message_usage_error("--vary makes a picture; name a file for it with -o");
    arguments_exclude(arguments, OPTION_VARY, OPTION_JSON);
    if (prints_picture && arguments_has(arguments, OPTION_JSON))
        message_usage_error("--json and a picture cannot both go to standard output");
    if (prints_picture && arguments_has(arguments, OPTION_WATCH))
        message_usage_error("--watch needs -o FILE for a picture");
}

int inspect_command(int argc, char **argv)
{
    Arguments arguments;

    if (!arguments_parse(&arguments, COMMAND_INSPECT, argc, argv))
        return EXIT_SUCCESS;
    check_usage(&arguments);

    int status = watch_run(&arguments, inspect_round);

    arguments_clear(&arguments);
    return status;
}
