#include "cli/destination.h"

#include "cli/message.h"
#include "cli/settings.h"

#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

const char *destination_path(const Arguments *arguments)
{
    const char *path = arguments_text(arguments, OPTION_OUTPUT);

    return g_strcmp0(path, "-") == 0 ? NULL : path;
}

static bool names_other_image_format(const char *path)
{
    static const char *const EXTENSIONS[] = {".jpg",  ".jpeg", ".gif", ".webp", ".avif", ".tif",
                                             ".tiff", ".bmp",  ".ico", ".svgz", NULL};
    const char *dot = path ? strrchr(path, '.') : NULL;
    g_autofree char *extension = dot ? g_ascii_strdown(dot, -1) : NULL;

    return extension && g_strv_contains(EXTENSIONS, extension);
}

static burin_format_t choose_format(burin_output_t *output, const Arguments *arguments)
{
    const char *word = arguments_text(arguments, OPTION_FORMAT);
    const char *path = destination_path(arguments);

    if (word && strchr(word, ','))
        message_usage_error("several formats need --output-dir");
    if (!word)
        word = burin_format_name(burin_format_from_path(path));
    if (!word && names_other_image_format(path) && !arguments_has(arguments, OPTION_QUIET))
        message_print("warning: %s will be a PNG file, whatever its name says", path);
    return settings_apply_format(output, word ? word : "png");
}

burin_output_t *destination_settings(const Arguments *arguments, burin_format_t *format)
{
    burin_output_t *output = settings_for_page(arguments);
    burin_format_t chosen = choose_format(output, arguments);
    const char *id = settings_id(arguments_text(arguments, OPTION_EXPORT_ID));

    if (!destination_path(arguments) && isatty(STDOUT_FILENO))
        message_usage_error("will not write a picture to the terminal; name a file with -o, or "
                            "see --help");
    if (arguments_nth(arguments, OPTION_EXPORT_ID, 1))
        message_usage_error("several ids need --output-dir");
    if (burin_output_set_element(output, id) != BURIN_OK)
        message_need_memory(NULL);
    if (format)
        *format = chosen;
    return output;
}

bool destination_overwrites(const Arguments *arguments, const char *input)
{
    const char *path = destination_path(arguments);
    struct stat from, to;

    if (!path || stat(path, &to) != 0 || !S_ISREG(to.st_mode) ||
        (strcmp(input, "-") == 0 ? fstat(STDIN_FILENO, &from) : stat(input, &from)) != 0 ||
        from.st_dev != to.st_dev || from.st_ino != to.st_ino)
        return false;
    message_print("the output %s would overwrite an input", path);
    return true;
}

burin_writer_t *destination_open(const Arguments *arguments, const Reader *reader)
{
    const char *path = destination_path(arguments);
    burin_writer_t *writer;

    if (path)
        burin_writer_open_file(reader->options, path, &writer);
    else
        burin_writer_open_stream(reader->options, stdout, &writer);
    return writer;
}
