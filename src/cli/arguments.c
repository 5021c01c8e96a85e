#include "cli/arguments.h"

#include "cli/completion.h"
#include "cli/help.h"
#include "cli/message.h"

#include <burin.h>

#include <getopt.h>
#include <math.h>
#include <string.h>

const OptionInfo OPTIONS[OPTION_COUNT] = {
#define X(id, name, letter, value, commands, section, help) \
    {name, letter, value, FOR_##commands, SECTION_##section, help},
    OPTION_TABLE(X)
#undef X
};

/* What getopt_long returns, beside letters. */
enum { FOUND_OPERAND = 1, FOUND_LONG_OPTION = 256 };

typedef struct {
    char letters[2 + 2 * OPTION_COUNT + 1];
    struct option names[OPTION_COUNT + 1];
} Syntax;

static void describe_syntax(Syntax *syntax)
{
    /* Operands come in order, and a missing value is told from an unknown option. */
    char *letter = stpcpy(syntax->letters, "-:");

    for (int i = 0; i < OPTION_COUNT; i++) {
        const OptionInfo *info = &OPTIONS[i];

        syntax->names[i] = (struct option){
            info->name, info->value ? required_argument : no_argument, NULL, FOUND_LONG_OPTION + i};
        if (info->letter && info->letter != '?') {
            *letter++ = info->letter;
            if (info->value)
                *letter++ = ':';
        }
    }
}

/* OPTION_COUNT if there is none. */
static Option option_for(int found)
{
    Option option = 0;

    if (found >= FOUND_LONG_OPTION)
        return (Option)(found - FOUND_LONG_OPTION);
    while (option < OPTION_COUNT && (!found || OPTIONS[option].letter != found))
        option++;
    return option;
}

static _Noreturn void reject_option(const char *word)
{
    Option option = option_for(optopt);

    if (option < OPTION_COUNT && OPTIONS[option].value)
        message_usage_error("--%s needs a value%s", OPTIONS[option].name,
                            option == OPTION_HEIGHT ? " (help is --help)" : "");
    if (option < OPTION_COUNT)
        message_usage_error("--%s takes no value", OPTIONS[option].name);
    if (optopt)
        message_usage_error("unknown option -%c; see --help", optopt);
    message_usage_error("unknown option %s; see --help", word);
}

static void add_option(Arguments *arguments, Command command, Option option, char *value)
{
    if (!(OPTIONS[option].commands & command))
        message_usage_error("--%s is not an option of %s; see --help", OPTIONS[option].name,
                            help_command_name(command));
    if (!arguments->values[option])
        arguments->values[option] = g_ptr_array_new();
    g_ptr_array_add(arguments->values[option], value);
}

static void read_words(Arguments *arguments, Command command, int argc, char **argv)
{
    Syntax syntax = {0};
    int found;

    describe_syntax(&syntax);
    while ((found = getopt_long(argc, argv, syntax.letters, syntax.names, NULL)) != -1) {
        /* rsvg-convert takes -w=100 for -w 100. */
        bool has_equals =
            found < FOUND_LONG_OPTION && optarg && *optarg == '=' && optarg != argv[optind - 1];

        if (found == ':' || (found == '?' && optopt != '?'))
            reject_option(argv[optind - 1]);
        if (found == FOUND_OPERAND)
            g_ptr_array_add(arguments->operands, optarg);
        else
            add_option(arguments, command, option_for(found), has_equals ? optarg + 1 : optarg);
    }
    for (int i = optind; i < argc; i++)
        g_ptr_array_add(arguments->operands, argv[i]);
}

bool arguments_parse(Arguments *arguments, Command command, int argc, char **argv)
{
    *arguments = (Arguments){.operands = g_ptr_array_new()};
    read_words(arguments, command, argc, argv);
    if (arguments_has(arguments, OPTION_HELP))
        help_print(command);
    else if (arguments_has(arguments, OPTION_VERSION))
        printf("burin version %s\n", burin_version());
    else if (arguments_has(arguments, OPTION_COMPLETION))
        completion_print((Shell)arguments_choice(arguments, OPTION_COMPLETION, SHELL_BASH));
    else
        return true;
    arguments_clear(arguments);
    return false;
}

void arguments_clear(Arguments *arguments)
{
    for (int i = 0; i < OPTION_COUNT; i++)
        g_clear_pointer(&arguments->values[i], g_ptr_array_unref);
    g_clear_pointer(&arguments->operands, g_ptr_array_unref);
}

bool arguments_has(const Arguments *arguments, Option option)
{
    return arguments->values[option] != NULL;
}

const char *arguments_nth(const Arguments *arguments, Option option, unsigned index)
{
    const GPtrArray *values = arguments->values[option];

    return values && index < values->len ? values->pdata[index] : NULL;
}

const char *arguments_text(const Arguments *arguments, Option option)
{
    const GPtrArray *values = arguments->values[option];

    return values ? values->pdata[values->len - 1] : NULL;
}

bool arguments_scan_number(const char **text, double *number)
{
    /* strtod alone would take "0x10" and "inf". */
    g_autofree char *digits = g_strndup(*text, strspn(*text, "0123456789+-.eE"));
    char *end;

    *number = g_ascii_strtod(digits, &end);
    *text += end - digits;
    return end > digits && isfinite(*number);
}

double arguments_number(const Arguments *arguments, Option option, double otherwise)
{
    const char *text = arguments_text(arguments, option), *rest = text;
    double number;

    if (!text)
        return otherwise;
    if (!arguments_scan_number(&rest, &number) || *rest || number <= 0)
        arguments_reject(option, text, "a number above 0");
    return number;
}

double arguments_length(const Arguments *arguments, Option option, double dpi)
{
    static const struct {
        const char *name;
        double per_inch;
    } UNITS[] = {{"in", 1}, {"cm", 2.54}, {"mm", 25.4}, {"pt", 72}, {"pc", 6}};
    const char *text = arguments_text(arguments, option), *unit = text;
    double number;

    if (!text)
        return 0;
    if (arguments_scan_number(&unit, &number)) {
        if (!*unit || g_ascii_strcasecmp(unit, "px") == 0)
            return number;
        for (size_t i = 0; i < G_N_ELEMENTS(UNITS); i++) {
            if (g_ascii_strcasecmp(unit, UNITS[i].name) == 0 && isfinite(number * dpi))
                return number * dpi / UNITS[i].per_inch;
        }
    }
    arguments_reject(option, text, "a length in px, in, cm, mm, pt or pc");
}

int arguments_choice(const Arguments *arguments, Option option, int otherwise)
{
    const char *text = arguments_text(arguments, option);

    if (!text)
        return otherwise;

    g_auto(GStrv) choices = g_strsplit(OPTIONS[option].value, "|", -1);

    for (int i = 0; choices[i]; i++) {
        if (g_ascii_strcasecmp(text, choices[i]) == 0)
            return i;
    }
    arguments_reject(option, text, OPTIONS[option].value);
}

void arguments_reject(Option option, const char *value, const char *expected)
{
    message_usage_error("--%s: expected %s, not \"%s\"", OPTIONS[option].name, expected, value);
}

void arguments_require(const Arguments *arguments, Option option, Option needed)
{
    if (arguments_has(arguments, option) && !arguments_has(arguments, needed))
        message_usage_error("--%s needs --%s", OPTIONS[option].name, OPTIONS[needed].name);
}

void arguments_exclude(const Arguments *arguments, Option option, Option other)
{
    if (arguments_has(arguments, option) && arguments_has(arguments, other))
        message_usage_error("--%s cannot be used with --%s", OPTIONS[option].name,
                            OPTIONS[other].name);
}
