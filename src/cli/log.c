#include "cli/log.h"

#include "cli/interrupt.h"
#include "cli/json.h"
#include "cli/message.h"

static const char *const SEVERITIES[] = {
    [BURIN_SEVERITY_NOTE] = "note",
    [BURIN_SEVERITY_WARNING] = "warning",
    [BURIN_SEVERITY_ERROR] = "error",
};

static void print_one(const Log *log, const burin_diagnostic_t *diagnostic, FILE *stream)
{
    char place[32] = "";

    if (log->is_quiet && diagnostic->severity != BURIN_SEVERITY_ERROR)
        return;
    if (diagnostic->line)
        snprintf(place, sizeof place, ":%u:%u", diagnostic->line, diagnostic->column);
    fprintf(stream, "%s%s: %s: %s\n", diagnostic->file, place, SEVERITIES[diagnostic->severity],
            diagnostic->message);
}

static void free_strings(void *item)
{
    const burin_diagnostic_t *diagnostic = item;

    g_free((char *)diagnostic->file);
    g_free((char *)diagnostic->message);
}

static void hold(Log *log, burin_diagnostic_t diagnostic)
{
    if (!log->held) {
        log->held = g_array_new(false, false, sizeof diagnostic);
        g_array_set_clear_func(log->held, free_strings);
    }
    diagnostic.file = g_strdup(diagnostic.file);
    diagnostic.message = g_strdup(diagnostic.message);
    g_array_append_val(log->held, diagnostic);
}

void log_receive(const burin_diagnostic_t *diagnostic, void *closure)
{
    Log *log = closure;

    /* Whoever pressed Ctrl-C knows why the work failed. */
    if (interrupt_has_come())
        return;
    if (log->holds)
        hold(log, *diagnostic);
    else
        print_one(log, diagnostic, stderr);
}

void log_add(Log *log, burin_severity_t severity, const char *file, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);

    g_autofree char *text = g_strdup_vprintf(format, arguments);
    g_autofree char *message = message_printable(text);
    g_autofree char *name = message_printable(file);

    va_end(arguments);
    log_receive(&(burin_diagnostic_t){.severity = severity, .file = name, .message = message}, log);
}

unsigned log_count(const Log *log)
{
    return log->held ? log->held->len : 0;
}

void log_print(const Log *log, FILE *stream)
{
    for (unsigned i = 0; i < log_count(log); i++)
        print_one(log, &g_array_index(log->held, burin_diagnostic_t, i), stream);
}

void log_clear(Log *log)
{
    g_clear_pointer(&log->held, g_array_unref);
}

void log_print_json(const Log *log, FILE *stream, const char *separator)
{
    for (unsigned i = 0; i < log_count(log); i++) {
        const burin_diagnostic_t *diagnostic = &g_array_index(log->held, burin_diagnostic_t, i);

        fprintf(stream, "%s{\"file\": ", i ? separator : "");
        json_write_string(stream, diagnostic->file);
        fprintf(stream, ", \"line\": %u, \"column\": %u, \"severity\": \"%s\", \"message\": ",
                diagnostic->line, diagnostic->column, SEVERITIES[diagnostic->severity]);
        json_write_string(stream, diagnostic->message);
        fputc('}', stream);
    }
}
