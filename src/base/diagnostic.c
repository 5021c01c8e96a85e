#include "base/job.h"
#include "base/table.h"

#include <glib.h>
#include <stdarg.h>
#include <stdio.h>

static void make_printable(const char *text, char clean[MESSAGE_SIZE])
{
    size_t length = 0;

    while (*text && length < MESSAGE_SIZE - 5) {
        gunichar c = g_utf8_get_char_validated(text, -1);
        bool valid = c <= 0x10ffff;

        text = valid ? g_utf8_next_char(text) : text + 1;
        if (c == '\n' || c == '\r' || c == '\t')
            c = ' ';
        length +=
            (size_t)g_unichar_to_utf8(valid && !character_is_unsafe(c) ? c : '?', clean + length);
    }
    clean[length] = '\0';
}

void job_report(const Job *job, burin_severity_t severity, Location where, const char *message)
{
    char file[MESSAGE_SIZE];
    char text[MESSAGE_SIZE];

    if (!job->settings.report)
        return;
    make_printable(where.file ? where.file : job->file, file);
    make_printable(message, text);
    job->settings.report(&(burin_diagnostic_t){severity, file, where.line, where.column, text},
                         job->settings.closure);
}

static void report_once(Job *job, burin_severity_t severity, Location where, const char *message)
{
    if (job->reported_count == LIMIT_WARNINGS)
        return;

    uint64_t hash = str_hash(str(message)) ^ ((uint64_t)where.line << 32 | where.column);

    for (size_t i = job->reported_count; i-- > 0;) {
        if (job->reported[i] == hash)
            return;
    }
    job->reported[job->reported_count++] = hash;
    job_report(job, severity, where, message);
    if (job->reported_count == LIMIT_WARNINGS)
        job_report(job, BURIN_SEVERITY_WARNING, NOWHERE, "further warnings are not shown");
}

bool location_is_before(Location a, Location b)
{
    return a.line != b.line ? a.line < b.line : a.column < b.column;
}

void job_warn(Job *job, Location where, const char *format, ...)
{
    char message[MESSAGE_SIZE];
    va_list arguments;

    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    if (!where.file && (!job->in_error || location_is_before(where, job->first_error))) {
        job->in_error = true;
        job->first_error = where;
    }
    report_once(job, BURIN_SEVERITY_WARNING, where, message);
}

void job_warn_skipped(Job *job, Location where, const char *format, ...)
{
    char message[MESSAGE_SIZE];
    va_list arguments;

    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    report_once(job, BURIN_SEVERITY_WARNING, where, message);
}

void job_note_draft(Job *job, Location where, const char *feature)
{
    char message[MESSAGE_SIZE];

    if (!job->settings.note_drafts)
        return;
    snprintf(message, sizeof message, "%s is a draft feature that browsers do not draw", feature);
    report_once(job, BURIN_SEVERITY_NOTE, where, message);
}
