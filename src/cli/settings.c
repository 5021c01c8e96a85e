#include "cli/settings.h"

#include "cli/interrupt.h"
#include "cli/message.h"

#include <errno.h>
#include <math.h>
#include <sched.h>
#include <string.h>

static burin_point_t read_dpi(const Arguments *arguments)
{
    double both = arguments_number(arguments, OPTION_DPI, 96);

    return (burin_point_t){arguments_number(arguments, OPTION_DPI_X, both),
                           arguments_number(arguments, OPTION_DPI_Y, both)};
}

static _Noreturn void reject_limit_name(const char *text)
{
    GString *expected = g_string_new("NAME=N, where NAME is one of");

    for (burin_limit_t limit = 0; burin_limit_name(limit); limit++)
        g_string_append_printf(expected, " %s", burin_limit_name(limit));
    arguments_reject(OPTION_LIMIT, text, expected->str);
}

static uint64_t read_amount(const char *text)
{
    static const char SUFFIXES[] = "KMG";
    const char *rest = text;
    double number;
    bool is_number = arguments_scan_number(&rest, &number);
    const char *suffix = *rest ? strchr(SUFFIXES, g_ascii_toupper(*rest)) : NULL;

    if (suffix) {
        number *= pow(1024, (double)(suffix - SUFFIXES) + 1);
        rest++;
    }
    if (!is_number || *rest || number < 0)
        arguments_reject(OPTION_LIMIT, text, "a number, which may end with K, M or G");
    return number < (double)BURIN_UNLIMITED ? (uint64_t)number : BURIN_UNLIMITED;
}

static void apply_limit(burin_options_t *options, const char *text)
{
    for (burin_limit_t limit = 0; burin_limit_name(limit); limit++) {
        const char *name = burin_limit_name(limit);

        if (g_str_has_prefix(text, name) && text[strlen(name)] == '=') {
            burin_options_set_limit(options, limit, read_amount(text + strlen(name) + 1));
            return;
        }
    }
    reject_limit_name(text);
}

static void apply_limits(burin_options_t *options, const Arguments *arguments)
{
    const char *text;

    if (arguments_has(arguments, OPTION_UNLIMITED)) {
        for (burin_limit_t limit = 0; burin_limit_name(limit); limit++)
            burin_options_set_limit(options, limit, BURIN_UNLIMITED);
    }
    for (unsigned i = 0; (text = arguments_nth(arguments, OPTION_LIMIT, i)); i++)
        apply_limit(options, text);
}

/* The locale de_CH.UTF-8 asks for "de-CH,de". */
static void apply_locale_languages(burin_options_t *options)
{
    g_autoptr(GString) list = g_string_new(NULL);

    for (const char *const *name = g_get_language_names(); *name; name++) {
        if (!strpbrk(*name, ".@") && strcmp(*name, "C") != 0 && strcmp(*name, "POSIX") != 0)
            g_string_append_printf(list, "%s%s", list->len ? "," : "", *name);
    }
    if (list->len)
        burin_options_set_languages(options, g_strdelimit(list->str, "_", '-'));
}

static void apply_languages(burin_options_t *options, const Arguments *arguments)
{
    const char *list = arguments_text(arguments, OPTION_LANGUAGES);

    if (!list)
        apply_locale_languages(options);
    else if (burin_options_set_languages(options, list) != BURIN_OK)
        arguments_reject(OPTION_LANGUAGES, list, "languages such as de-CH,fr");
}

static burin_status_t add_stylesheet_file(burin_options_t *options, const char *path)
{
    FILE *stream = fopen(path, "re");
    g_autofree char *css = NULL;
    size_t capacity = 0;

    if (!stream)
        return BURIN_ERROR_READ;

    bool is_empty = getdelim(&css, &capacity, '\0', stream) < 0;
    bool has_failed = is_empty && !feof(stream);

    fclose(stream);
    if (has_failed)
        return BURIN_ERROR_READ;
    return is_empty ? BURIN_OK : burin_options_add_stylesheet(options, css);
}

typedef burin_status_t PathSetter(burin_options_t *options, const char *path);

static bool apply_paths(burin_options_t *options, const Arguments *arguments, Option option,
                        PathSetter *set)
{
    const char *path;

    for (unsigned i = 0; (path = arguments_nth(arguments, option, i)); i++) {
        errno = 0;
        if (set(options, path) != BURIN_OK) {
            message_print("--%s: cannot read %s: %s", OPTIONS[option].name, path,
                          strerror(errno ? errno : ENOTDIR));
            return false;
        }
    }
    return true;
}

burin_options_t *settings_for_reading(const Arguments *arguments)
{
    g_autoptr(burin_options_t) options = message_need_memory(burin_options_create());
    burin_point_t dpi = read_dpi(arguments);

    if (burin_options_set_dpi(options, dpi.x, dpi.y) != BURIN_OK)
        message_usage_error("a resolution of %g by %g dpi is out of range", dpi.x, dpi.y);
    burin_options_set_color_scheme(
        options, (burin_color_scheme_t)arguments_choice(arguments, OPTION_COLOR_SCHEME, 0));
    burin_options_set_strict(options, arguments_has(arguments, OPTION_STRICT));
    burin_options_set_drafts(options, !arguments_has(arguments, OPTION_NO_DRAFTS));
    burin_options_set_note_drafts(options, arguments_has(arguments, OPTION_NOTE_DRAFTS));
    apply_limits(options, arguments);
    apply_languages(options, arguments);
    if (!apply_paths(options, arguments, OPTION_STYLESHEET, add_stylesheet_file) ||
        !apply_paths(options, arguments, OPTION_ALLOW_DIR, burin_options_allow_dir) ||
        !apply_paths(options, arguments, OPTION_FONT_DIR, burin_options_add_font_dir))
        return NULL;
    return g_steal_pointer(&options);
}

static double read_side(const Arguments *arguments, Option option, double dpi)
{
    double side = arguments_length(arguments, option, dpi);

    if (side <= 0 && arguments_has(arguments, option))
        arguments_reject(option, arguments_text(arguments, option), "a length above 0");
    return side;
}

static void apply_scale(burin_output_t *output, const Arguments *arguments, burin_point_t dpi)
{
    double zoom = arguments_number(arguments, OPTION_ZOOM, 1);

    arguments_exclude(arguments, OPTION_ZOOM, OPTION_X_ZOOM);
    arguments_exclude(arguments, OPTION_ZOOM, OPTION_Y_ZOOM);
    burin_output_set_zoom(output, arguments_number(arguments, OPTION_X_ZOOM, zoom),
                          arguments_number(arguments, OPTION_Y_ZOOM, zoom));
    burin_output_set_size(output, read_side(arguments, OPTION_WIDTH, dpi.x),
                          read_side(arguments, OPTION_HEIGHT, dpi.y));
    burin_output_set_keep_aspect_ratio(output, arguments_has(arguments, OPTION_KEEP_ASPECT));
}

static void apply_placement(burin_output_t *output, const Arguments *arguments, burin_point_t dpi)
{
    arguments_require(arguments, OPTION_PAGE_WIDTH, OPTION_PAGE_HEIGHT);
    arguments_require(arguments, OPTION_PAGE_HEIGHT, OPTION_PAGE_WIDTH);
    burin_output_set_page_size(output, read_side(arguments, OPTION_PAGE_WIDTH, dpi.x),
                               read_side(arguments, OPTION_PAGE_HEIGHT, dpi.y));
    burin_output_set_offset(output, arguments_length(arguments, OPTION_LEFT, dpi.x),
                            arguments_length(arguments, OPTION_TOP, dpi.y));
    burin_output_set_crop(output, arguments_has(arguments, OPTION_CROP));
    if (burin_output_set_margin(output, arguments_length(arguments, OPTION_MARGIN, dpi.x)))
        arguments_reject(OPTION_MARGIN, arguments_text(arguments, OPTION_MARGIN),
                         "a length of 0 or more");
}

static void apply_background(burin_output_t *output, const char *text)
{
    burin_color_t color;

    if (!text || g_ascii_strcasecmp(text, "none") == 0)
        return;
    if (burin_color_parse(text, &color) != BURIN_OK ||
        burin_output_set_background(output, color) != BURIN_OK)
        arguments_reject(OPTION_BACKGROUND, text, "a CSS colour such as white or '#ffe'");
}

burin_output_t *settings_for_page(const Arguments *arguments)
{
    static const burin_compression_t COMPRESSIONS[] = {
        BURIN_COMPRESSION_FAST, BURIN_COMPRESSION_NORMAL, BURIN_COMPRESSION_SMALL};
    burin_output_t *output = message_need_memory(burin_output_create());

    apply_scale(output, arguments, read_dpi(arguments));
    apply_placement(output, arguments, read_dpi(arguments));
    apply_background(output, arguments_text(arguments, OPTION_BACKGROUND));
    if (arguments_has(arguments, OPTION_COMPRESSION))
        burin_output_set_compression(
            output, COMPRESSIONS[arguments_choice(arguments, OPTION_COMPRESSION, 0)]);
    if (arguments_has(arguments, OPTION_FILTER_DPI))
        burin_output_set_filter_dpi(output, arguments_number(arguments, OPTION_FILTER_DPI, 0));
    burin_output_set_keep_image_data(output, !arguments_has(arguments, OPTION_DECODE_IMAGES));
    burin_output_set_threads(output, settings_threads(arguments));
    return output;
}

burin_format_t settings_apply_format(burin_output_t *output, const char *word)
{
    g_autofree char *name = g_ascii_strdown(word, -1);

    if (strlen(name) == strlen("pdf1.4") && strcmp(name, "pdf1.4") >= 0 &&
        strcmp(name, "pdf1.7") <= 0) {
        burin_output_set_pdf_version(output, 1, (unsigned)(name[strlen("pdf1.")] - '0'));
        name[strlen("pdf")] = '\0';
    }
    for (burin_format_t format = BURIN_FORMAT_PNG; burin_format_name(format); format++) {
        if (strcmp(name, burin_format_name(format)) == 0) {
            burin_output_set_format(output, format);
            return format;
        }
    }
    arguments_reject(OPTION_FORMAT, word, "png, pdf, pdf1.4 to pdf1.7, ps, eps or svg");
}

const char *settings_id(const char *value)
{
    return value && *value == '#' ? value + 1 : value;
}

/* Only the cores that a scheduler or taskset has given us. */
static unsigned count_cores(void)
{
    cpu_set_t cores;

    if (sched_getaffinity(0, sizeof cores, &cores) != 0)
        return g_get_num_processors();
    return (unsigned)CPU_COUNT(&cores);
}

unsigned settings_threads(const Arguments *arguments)
{
    const char *text = arguments_text(arguments, OPTION_JOBS);
    guint64 count = count_cores();

    if (text && !g_ascii_string_to_unsigned(text, 10, 1, G_MAXUINT64, &count, NULL))
        arguments_reject(OPTION_JOBS, text, "a whole number above 0");
    return (unsigned)MIN(count, MOST_THREADS);
}
