#include "cli/help.h"

#include <glib.h>
#include <stdio.h>

enum { HELP_COLUMN = 28 };

static const char CONVERT_INTRODUCTION[] =
    "Examples:\n"
    "  burin drawing.svg -o drawing.png -w 1024\n"
    "  burin one.svg two.svg -o pages.pdf\n"
    "  burin icons --output-dir out --sizes 16,32,512 -f png,pdf\n"
    "\n"
    "Usage: burin [OPTIONS] [FILE|DIR ...]  convert SVG; \"-\" or nothing is stdin\n"
    "       burin inspect [OPTIONS] FILE    show or list marker and stroke geometry\n"
    "       burin check FILE|DIR ...        list diagnostics\n"
    "       burin path VERB DATA ...        measure or rewrite path data\n";

static const char INSPECT_INTRODUCTION[] =
    "Examples:\n"
    "  burin inspect drawing.svg -o overlay.png\n"
    "  burin inspect drawing.svg -i arrow --show markers --json\n"
    "  burin inspect drawing.svg --vary 'stroke-linejoin=miter|arcs' -o sheet.png\n"
    "\n"
    "Usage: burin inspect [OPTIONS] FILE\n"
    "Shows marker and stroke geometry over the drawing, or without -o lists it.\n"
    "Layers: paths vertices handles directions markers dashes knockouts joins errors\n";

static const char CHECK_INTRODUCTION[] =
    "Examples:\n"
    "  burin check drawings\n"
    "  burin check --note-drafts --json logo.svg\n"
    "\n"
    "Usage: burin check [OPTIONS] FILE|DIR ...\n"
    "Lists diagnostics on standard output, and exits with 1 if there are any.\n";

static const char *const SECTION_TITLES[] = {
    [SECTION_OUTPUT] = "Output",   [SECTION_SIZE] = "Size",     [SECTION_BATCH] = "Many files",
    [SECTION_READING] = "Reading", [SECTION_GENERAL] = "Other",
};

const char *help_command_name(Command command)
{
    if (command == COMMAND_INSPECT)
        return "burin inspect";
    return command == COMMAND_CHECK ? "burin check" : "burin";
}

static const char *introduction(Command command)
{
    if (command == COMMAND_INSPECT)
        return INSPECT_INTRODUCTION;
    return command == COMMAND_CHECK ? CHECK_INTRODUCTION : CONVERT_INTRODUCTION;
}

static void print_option(const OptionInfo *option)
{
    int width = option->letter ? printf("  -%c, ", option->letter) : printf("  ");

    width += printf("--%s", option->name);
    if (option->value)
        width += printf(" %s", option->value);
    printf("%*s%s\n", MAX(HELP_COLUMN - width, 2), "", option->help);
}

static void print_section(Command command, Section section)
{
    const char *title = SECTION_TITLES[section];

    for (const OptionInfo *option = OPTIONS; option < OPTIONS + OPTION_COUNT; option++) {
        if (option->section != section || !(option->commands & command) || !option->help)
            continue;
        if (title)
            printf("\n%s:\n", g_steal_pointer(&title));
        print_option(option);
    }
}

void help_print(Command command)
{
    fputs(introduction(command), stdout);
    for (Section section = 0; section < G_N_ELEMENTS(SECTION_TITLES); section++)
        print_section(command, section);
    puts("\nExit status: 0 done, 1 an input failed, 2 wrong usage. See also: man burin");
}
