#include "cli/completion.h"

#include "cli/options.h"

#include <glib.h>
#include <stdio.h>
#include <string.h>

#define WORDS "inspect check path"
#define PATH_VERBS "length point bbox normalize segments interpolate"

typedef void OptionPrinter(const OptionInfo *option);

static void print_each(unsigned commands, OptionPrinter *print)
{
    for (const OptionInfo *option = OPTIONS; option < OPTIONS + OPTION_COUNT; option++) {
        if (option->commands & commands)
            print(option);
    }
}

static gboolean takes(const OptionInfo *option, const char *value)
{
    return g_strcmp0(option->value, value) == 0;
}

/* Separated by spaces, for g_free; NULL if the value is free text. */
static char *choices_of(const OptionInfo *option)
{
    if (!option->value || !strchr(option->value, '|'))
        return NULL;
    return g_strdelimit(g_strdup(option->value), "|", ' ');
}

/* Without what would end a quotation or a description in some shell. For g_free. */
static char *description_of(const OptionInfo *option)
{
    return g_strdelimit(g_strdup(option->help ? option->help : ""), "'[]\\", ' ');
}

static void print_name(const OptionInfo *option)
{
    printf(" --%s", option->name);
}

static void print_bash_value(const OptionInfo *option)
{
    g_autofree char *choices = choices_of(option);

    if (!option->value)
        return;
    printf("    --%s", option->name);
    if (option->letter)
        printf(" | -%c", option->letter);
    if (choices)
        printf(") how=(-W '%s') ;;\n", choices);
    else if (takes(option, "FILE") || takes(option, "DIR"))
        printf(") how=(%s) ;;\n", takes(option, "DIR") ? "-d" : "-f");
    else
        puts(") return ;;");
}

static void print_bash_names(const char *pattern, Command command)
{
    printf("    %s) how=(-W '", pattern);
    print_each(command, print_name);
    puts("') ;;");
}

static void print_bash(void)
{
    puts("_burin() {\n"
         "    local word=$2 before=$3 commands='' how=(-o plusdirs -f -X '!*.[sS][vV][gG]*')\n"
         "    ((COMP_CWORD > 1)) || commands='" WORDS "'\n"
         "    case ${COMP_WORDS[1]},$word in\n"
         "    path,*) how=(-W '" PATH_VERBS "') ;;");
    print_bash_names("inspect,-*", COMMAND_INSPECT);
    print_bash_names("check,-*", COMMAND_CHECK);
    print_bash_names("*,-*", COMMAND_CONVERT);
    puts("    esac\n"
         "    [[ $before != = ]] || before=${COMP_WORDS[COMP_CWORD - 2]}\n"
         "    case $before in");
    print_each(FOR_ALL, print_bash_value);
    puts("    esac\n"
         "    mapfile -t COMPREPLY < <(compgen \"${how[@]}\" -- \"$word\"\n"
         "        compgen -W \"$commands\" -- \"$word\")\n"
         "}\n"
         "complete -o filenames -F _burin burin");
}

static void print_zsh_option(const OptionInfo *option)
{
    g_autofree char *choices = choices_of(option);
    g_autofree char *description = description_of(option);

    if (option->letter && option->letter != '?')
        printf("        '*'{-%c%s,--%s%s}'", option->letter, option->value ? "+" : "", option->name,
               option->value ? "=" : "");
    else
        printf("        '*--%s%s", option->name, option->value ? "=" : "");
    printf("[%s]", description);
    if (choices)
        printf(":%s:(%s)", option->name, choices);
    else if (takes(option, "FILE") || takes(option, "DIR"))
        printf(":%s:_files%s", option->value, takes(option, "DIR") ? " -/" : "");
    else if (option->value)
        printf(":%s: ", option->value);
    puts("' \\");
}

static void print_zsh_command(const char *opening, Command command)
{
    printf("%s\n    _arguments -s -S \\\n", opening);
    print_each(command, print_zsh_option);
    puts("        '*:input:_files -g \"*.(#i)(svg|svgz|svg.gz)(-.)\"' ;;");
}

static void print_zsh(void)
{
    puts("#compdef burin\n"
         "case $CURRENT,$words[2] in\n"
         "3,path) compadd " PATH_VERBS " ;;\n"
         "<4->,path) ;;");
    print_zsh_command("<3->,inspect) shift words; ((CURRENT--))", COMMAND_INSPECT);
    print_zsh_command("<3->,check) shift words; ((CURRENT--))", COMMAND_CHECK);
    print_zsh_command("*) ((CURRENT > 2)) || compadd " WORDS, COMMAND_CONVERT);
    puts("esac");
}

static void print_fish_option(const OptionInfo *option)
{
    g_autofree char *choices = choices_of(option);
    g_autofree char *description = description_of(option);

    printf("complete -c burin -l %s -d '%s'", option->name, description);
    if (option->letter)
        printf(" -s '%c'", option->letter);
    if (choices)
        printf(" -x -a '%s'", choices);
    else if (option->value)
        printf(takes(option, "FILE") || takes(option, "DIR") ? " -r" : " -x");
    putchar('\n');
}

static void print_fish(void)
{
    puts("complete -c burin -n __fish_use_subcommand -a '" WORDS "'\n"
         "complete -c burin -n '__fish_seen_subcommand_from path' -f -a '" PATH_VERBS "'");
    print_each(FOR_ALL, print_fish_option);
}

static void print_elvish(void)
{
    fputs("set edit:completion:arg-completer[burin] = {|@words|\n"
          "    edit:complete-filename $words[-1]\n"
          "    put " WORDS,
          stdout);
    print_each(FOR_ALL, print_name);
    puts("\n}");
}

static void print_powershell(void)
{
    fputs("Register-ArgumentCompleter -Native -CommandName burin -ScriptBlock {\n"
          "    param($word)\n"
          "    (-split '" WORDS,
          stdout);
    print_each(FOR_ALL, print_name);
    puts("') -like \"$word*\"\n}");
}

void completion_print(Shell shell)
{
    static void (*const PRINTERS[])(void) = {
        [SHELL_BASH] = print_bash,
        [SHELL_ZSH] = print_zsh,
        [SHELL_FISH] = print_fish,
        [SHELL_ELVISH] = print_elvish,
        [SHELL_POWERSHELL] = print_powershell,
    };

    PRINTERS[shell]();
}
