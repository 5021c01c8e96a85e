#include "cli/targets.h"

#include "cli/message.h"
#include "cli/settings.h"

#include <string.h>

typedef struct {
    burin_output_t *output;
    burin_format_t format;
    char *size; /* as the user wrote it, or NULL */
    char *template;
} Variant;

typedef enum { FIELD_DIR, FIELD_NAME, FIELD_ID, FIELD_SIZE, FIELD_EXT, FIELD_COUNT } Field;

static const char *const FIELDS[FIELD_COUNT] = {"{dir}", "{name}", "{id}", "{size}", "{ext}"};

/* The field that `text` starts with, or FIELD_COUNT. */
static Field field_at(const char *text)
{
    Field field = 0;

    while (field < FIELD_COUNT && !g_str_has_prefix(text, FIELDS[field]))
        field++;
    return field;
}

static void check_template(const Arguments *arguments, const char *template)
{
    g_auto(GStrv) parts = g_strsplit(template, "/", -1);

    if (!*template || *template == '/' || g_str_has_suffix(template, "/") ||
        g_strv_contains((const char *const *)parts, ".."))
        arguments_reject(OPTION_NAME, template, "a file's name inside --output-dir");
    for (const char *at = strchr(template, '{'); at; at = strchr(at + 1, '{')) {
        if (field_at(at) == FIELD_COUNT)
            arguments_reject(OPTION_NAME, template, "only {dir}, {name}, {id}, {size} and {ext}");
    }
    if (strstr(template, "{size}") && !arguments_has(arguments, OPTION_SIZES))
        message_usage_error("{size} in --name needs --sizes");
    if (strstr(template, "{id}") && !arguments_has(arguments, OPTION_ALL_IDS) &&
        !arguments_has(arguments, OPTION_EXPORT_ID))
        message_usage_error("{id} in --name needs --all-ids or -i");
}

static char *choose_template(const Arguments *arguments, bool has_size)
{
    const char *template = arguments_text(arguments, OPTION_NAME);
    bool has_ids =
        arguments_has(arguments, OPTION_ALL_IDS) || arguments_nth(arguments, OPTION_EXPORT_ID, 1);

    if (!template)
        return g_strconcat("{dir}/{name}", has_ids ? "-{id}" : "", has_size ? "-{size}" : "",
                           ".{ext}", NULL);
    check_template(arguments, template);
    return g_strconcat(strstr(template, "{dir}") ? "" : "{dir}/", template, NULL);
}

/* "32" fits a square, "640x480" fits a box and "2x" zooms. */
static void apply_size(burin_output_t *output, const char *text)
{
    const char *rest = text;
    double width, height;
    bool is_valid = arguments_scan_number(&rest, &width) && width > 0;
    bool is_zoom = strcmp(rest, "x") == 0;

    height = width;
    if (is_valid && !is_zoom && *rest == 'x') {
        rest++;
        is_valid = arguments_scan_number(&rest, &height) && height > 0;
    }
    if (!is_valid || (*rest && !is_zoom))
        arguments_reject(OPTION_SIZES, text, "a size such as 32, 640x480 or 2x");
    burin_output_set_zoom(output, is_zoom ? width : 1, is_zoom ? width : 1);
    burin_output_set_size(output, is_zoom ? 0 : width, is_zoom ? 0 : height);
    burin_output_set_keep_aspect_ratio(output, true);
}

static void add_variant(TargetRules *rules, const char *format, const char *size, unsigned threads)
{
    Variant variant = {
        .output = settings_for_page(rules->arguments),
        .size = g_strdup(size),
        .template = choose_template(rules->arguments, size != NULL),
    };

    variant.format = settings_apply_format(variant.output, format);
    burin_output_set_threads(variant.output, threads);
    if (size)
        apply_size(variant.output, size);
    g_array_append_val(rules->variants, variant);
}

static void clear_variant(void *item)
{
    const Variant *variant = item;

    burin_output_destroy(variant->output);
    g_free(variant->size);
    g_free(variant->template);
}

/* The words of all the option's values, or else `otherwise`. */
static GStrv split_list(const Arguments *arguments, Option option, const char *otherwise)
{
    g_autoptr(GString) all = g_string_new(arguments_has(arguments, option) ? "" : otherwise);
    const char *value;

    for (unsigned i = 0; (value = arguments_nth(arguments, option, i)); i++) {
        if (!*value)
            arguments_reject(option, value, "a list with commas");
        g_string_append_printf(all, "%s%s", i ? "," : "", value);
    }
    return g_strsplit(g_string_ascii_down(all)->str, ",", -1);
}

void targets_init(TargetRules *rules, const Arguments *arguments, unsigned threads)
{
    const char *named =
        burin_format_name(burin_format_from_path(arguments_text(arguments, OPTION_NAME)));
    g_auto(GStrv) formats = split_list(arguments, OPTION_FORMAT, named ? named : "png");
    g_auto(GStrv) sizes = split_list(arguments, OPTION_SIZES, "");
    bool has_png = g_strv_contains((const char *const *)formats, "png");

    arguments_exclude(arguments, OPTION_ALL_IDS, OPTION_EXPORT_ID);
    *rules = (TargetRules){arguments, g_array_new(false, false, sizeof(Variant))};
    g_array_set_clear_func(rules->variants, clear_variant);
    for (char **format = formats; *format; format++) {
        /* Beside PNGs at several sizes, one vector file serves for all. */
        bool is_sized = *sizes && (!has_png || strcmp(*format, "png") == 0);

        if (!is_sized)
            add_variant(rules, *format, NULL, threads);
        for (char **size = sizes; is_sized && *size; size++)
            add_variant(rules, *format, *size, threads);
    }
}

void targets_clear(TargetRules *rules)
{
    g_array_unref(rules->variants);
}

/* An id is the document's text. As %XX, no part of it can lead out of the folder, hide the file,
 * pass for an option or upset a shell; and different ids keep different names. */
static char *escape_id(const char *id)
{
    GString *name = g_string_new(NULL);

    for (const char *at = id; *at;) {
        gunichar c = g_utf8_get_char_validated(at, -1);
        bool is_plain = (g_unichar_validate(c) && g_unichar_isalnum(c)) || c == '_' ||
                        (at > id && (c == '-' || c == '.'));

        if (is_plain)
            g_string_append_unichar(name, c);
        else
            g_string_append_printf(name, "%%%02X", (unsigned char)*at);
        at = is_plain ? g_utf8_next_char(at) : at + 1;
    }
    return g_string_free(name, false);
}

static char *stem_of(const char *file)
{
    const char *suffix = inputs_svg_suffix(file);

    if (!suffix)
        suffix = strrchr(file, '.');
    return suffix && suffix > file ? g_strndup(file, (size_t)(suffix - file)) : g_strdup(file);
}

/* Without empty and "." parts, so that one file has one name. */
static char *join_tidily(const char *folder, const char *below)
{
    g_auto(GStrv) parts = g_strsplit(below, "/", -1);
    GString *path = g_string_new(folder);

    for (char **part = parts; *part; part++) {
        if (!**part || strcmp(*part, ".") == 0)
            continue;
        if (path->len && !g_str_has_suffix(path->str, "/"))
            g_string_append_c(path, '/');

        /* "{name}" of a file called "...svg" */
        g_string_append(path, strcmp(*part, "..") == 0 ? "%2E." : *part);
    }
    return g_string_free(path, false);
}

static char *name_target(const TargetRules *rules, const Variant *variant, const Input *input,
                         const char *id)
{
    const char *slash = strrchr(input->name, '/');
    g_autofree char *dir = g_strndup(input->name, slash ? (size_t)(slash - input->name) : 0);
    g_autofree char *stem = stem_of(slash ? slash + 1 : input->name);
    g_autofree char *escaped_id = escape_id(id ? id : "");
    const char *values[FIELD_COUNT] = {
        [FIELD_DIR] = dir,
        [FIELD_NAME] = stem,
        [FIELD_ID] = escaped_id,
        [FIELD_SIZE] = variant->size ? variant->size : "scalable",
        [FIELD_EXT] = burin_format_name(variant->format),
    };
    g_autoptr(GString) below = g_string_new(NULL);

    for (const char *at = variant->template; *at;) {
        Field field = field_at(at);

        if (field == FIELD_COUNT) {
            g_string_append_c(below, *at++);
        } else {
            g_string_append(below, values[field]);
            at += strlen(FIELDS[field]);
        }
    }
    return join_tidily(arguments_text(rules->arguments, OPTION_OUTPUT_DIR), below->str);
}

static void add_targets(GArray *targets, const TargetRules *rules, const Input *input,
                        const char *id)
{
    for (unsigned i = 0; i < rules->variants->len; i++) {
        const Variant *variant = &g_array_index(rules->variants, Variant, i);
        Target target = {name_target(rules, variant, input, id), variant->output, id};

        g_array_append_val(targets, target);
    }
}

static void clear_target(void *item)
{
    g_free(((Target *)item)->path);
}

static const char *nth_id(const Arguments *arguments, const burin_document_t *document,
                          unsigned index)
{
    if (!arguments_has(arguments, OPTION_ALL_IDS))
        return settings_id(arguments_nth(arguments, OPTION_EXPORT_ID, index));
    return document ? burin_document_get_sprite_id(document, index) : NULL;
}

GArray *targets_list(const TargetRules *rules, const Input *input, const burin_document_t *document)
{
    GArray *targets = g_array_new(false, false, sizeof(Target));
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    const char *id;

    g_array_set_clear_func(targets, clear_target);
    for (unsigned i = 0; (id = nth_id(rules->arguments, document, i)); i++) {
        if (g_hash_table_add(seen, (char *)id))
            add_targets(targets, rules, input, id);
    }
    if (targets->len == 0 && !arguments_has(rules->arguments, OPTION_ALL_IDS))
        add_targets(targets, rules, input, NULL);
    return targets;
}
