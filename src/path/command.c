#include "path/command.h"

#include "base/scan.h"

#include <stdio.h>

enum { QUOTED_BYTES = 40 };

int command_arity(char letter)
{
    switch (char_lower(letter)) {
    case 'z':
        return 0;
    case 'h':
    case 'v':
    case 'b':
        return 1;
    case 'm':
    case 'l':
    case 't':
        return 2;
    case 's':
    case 'q':
        return 4;
    case 'c':
    case 'r':
        return 6;
    case 'a':
        return ARC_VALUES;
    default:
        return -1;
    }
}

/* Whether a Z could supply what is missing after `count` numbers. */
static bool can_be_completed(char letter, size_t count)
{
    char kind = char_lower(letter);

    if (kind == 'a')
        return count == ARC_VALUES - 2;
    return strchr("ltsqc", kind) && count % 2 == 0;
}

bool command_accepts(char letter, size_t count)
{
    int arity = command_arity(letter);

    if (arity < 0)
        return false;
    if (char_lower(letter) == 'r')
        return count >= (size_t)arity && count % 2 == 0;
    return count == (size_t)arity || (count < (size_t)arity && can_be_completed(letter, count));
}

CommandScanner command_scanner(Arena *arena, Str data, bool drafts, PathReport *report)
{
    *report = (PathReport){0};
    return (CommandScanner){.arena = arena,
                            .data = data,
                            .rest = data,
                            .drafts = drafts,
                            .report = report,
                            .letter_at = data.at};
}

bool command_fail(CommandScanner *scanner, const char *problem)
{
    PathReport *report = scanner->report;
    Str before = str_trim((Str){scanner->letter_at, scanner->rest.at});
    size_t length = str_length(before) < QUOTED_BYTES ? str_length(before) : QUOTED_BYTES;
    char quoted[QUOTED_BYTES + 1] = "";

    for (size_t i = 0; i < length; i++) {
        char c = (before.end - length)[i];

        quoted[i] = (char)(char_is_space(c) ? ' ' : c);
    }
    report->failed = true;
    report->offset = (size_t)(scanner->rest.at - scanner->data.at);
    if (length == 0)
        snprintf(report->message, sizeof report->message, "%s at the start", problem);
    else
        snprintf(report->message, sizeof report->message, "%s after \"%s%s\"", problem,
                 length < str_length(before) ? "..." : "", quoted);
    return false;
}

static bool allow_draft(CommandScanner *scanner, const char *feature)
{
    if (scanner->drafts && !scanner->report->draft_feature)
        scanner->report->draft_feature = feature;
    return scanner->drafts;
}

static bool starts_number(char c)
{
    return char_is_digit(c) || c == '-' || c == '.' || c == '+';
}

static bool scan_letter(CommandScanner *scanner)
{
    char letter = scan_peek(&scanner->rest);
    char kind = char_lower(letter);

    if (!scanner->letter && kind != 'm')
        return command_fail(scanner, "expected M or m");
    if (command_arity(letter) < 0)
        return command_fail(scanner, "expected a command");
    if (kind == 'b' && !allow_draft(scanner, "the bearing command"))
        return command_fail(scanner, "drafts are off, but there is a bearing command");
    if (kind == 'r' && !allow_draft(scanner, "the Catmull-Rom command"))
        return command_fail(scanner, "drafts are off, but there is a Catmull-Rom command");
    scanner->letter = letter;
    scanner->letter_at = scanner->rest.at++;
    scan_space(&scanner->rest);
    return true;
}

static bool scan_flag(Str *text, double *flag)
{
    *flag = scan_peek(text) == '1';
    return scan_char(text, '0') || scan_char(text, '1');
}

static bool scan_values(CommandScanner *scanner, Command *command)
{
    size_t arity = (size_t)command_arity(command->letter);
    Str *rest = &scanner->rest;

    command->values = scanner->values;
    for (size_t i = 0; i < arity; i++) {
        bool is_flag = arity == ARC_VALUES && (i == ARC_LARGE_FLAG || i == ARC_SWEEP_FLAG);

        if (i > 0)
            scan_separator(rest);
        if (is_flag ? scan_flag(rest, &scanner->values[i]) : scan_number(rest, &scanner->values[i]))
            continue;
        command->count = i;
        if (char_lower(scan_peek(rest)) == 'z' && can_be_completed(command->letter, i) &&
            allow_draft(scanner, "a Z that completes a segment"))
            return true;
        return command_fail(scanner, is_flag ? "expected a flag, 0 or 1," : "expected a number");
    }
    command->count = arity;
    return true;
}

/* Half a pair is left for the next call to stumble on, so that the whole ones are drawn. */
static bool scan_spline(CommandScanner *scanner, Command *command)
{
    Str ahead = scanner->rest;
    Vec pair;

    scanner->spline.count = 0;
    while (scan_number(&ahead, &pair.x)) {
        scan_separator(&ahead);
        if (!scan_number(&ahead, &pair.y))
            break;
        ARRAY_PUSH(scanner->arena, &scanner->spline, pair.x);
        ARRAY_PUSH(scanner->arena, &scanner->spline, pair.y);
        scanner->rest = ahead;
        scan_separator(&ahead);
    }
    command->values = scanner->spline.items;
    command->count = scanner->spline.count;
    if (command_accepts(command->letter, command->count))
        return true;
    scanner->rest = ahead;
    return command_fail(scanner, "expected a number");
}

bool command_scan(CommandScanner *scanner, Command *command)
{
    Str *rest = &scanner->rest;
    bool repeats = scanner->letter && char_lower(scanner->letter) != 'z';

    /* The grammar allows no comma before a letter, but exporters write one and browsers draw on. */
    if (repeats && scan_separator(rest) && str_is_empty(*rest))
        return command_fail(scanner, "expected a number");
    if (scan_is_done(rest))
        return false;
    if (!(repeats && starts_number(*rest->at)) && !scan_letter(scanner))
        return false;
    command->letter = scanner->letter;
    if (char_lower(command->letter) == 'm')
        scanner->letter = command->letter == 'M' ? 'L' : 'l';
    return char_lower(command->letter) == 'r' ? scan_spline(scanner, command)
                                              : scan_values(scanner, command);
}
