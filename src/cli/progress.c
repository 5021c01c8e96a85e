#include "cli/progress.h"

#include "cli/interrupt.h"
#include "cli/json.h"
#include "cli/message.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

enum { BAR_WIDTH = 30, MICROSECONDS_PER_FRAME = 100000 };

static const char *const STATUSES[VERDICT_COUNT] = {
    [VERDICT_DONE] = "converted",
    [VERDICT_SKIPPED] = "skipped",
    [VERDICT_FAILED] = "failed",
};

static double seconds_so_far(const Progress *progress)
{
    return (double)(g_get_monotonic_time() - progress->start) / G_USEC_PER_SEC;
}

static void erase_bar(Progress *progress)
{
    if (progress->has_bar)
        fputs("\r\033[K", stderr);
    progress->last_drawn = 0;
}

static void draw_bar(Progress *progress)
{
    gint64 now = g_get_monotonic_time();
    char bar[BAR_WIDTH + 1] = "", remaining[48] = "";

    if (!progress->has_bar || now - progress->last_drawn < MICROSECONDS_PER_FRAME)
        return;
    progress->last_drawn = now;
    memset(bar, '#', BAR_WIDTH * progress->done / progress->total);
    if (progress->done && seconds_so_far(progress) > 1)
        snprintf(remaining, sizeof remaining, ", %.0f s left",
                 seconds_so_far(progress) * (double)(progress->total - progress->done) /
                     (double)progress->done);
    fprintf(stderr, "\r[%-*s] %zu/%zu%s\033[K", BAR_WIDTH, bar, progress->done, progress->total,
            remaining);
}

static void fail_report(const Progress *progress, int error)
{
    message_print("--report: cannot write %s: %s", progress->report_path, strerror(error));
}

bool progress_start(Progress *progress, const Arguments *arguments, size_t total)
{
    const char *path = arguments_text(arguments, OPTION_REPORT);
    bool is_quiet = arguments_has(arguments, OPTION_QUIET);

    *progress = (Progress){
        .total = total,
        .start = g_get_monotonic_time(),
        .is_quiet = is_quiet,
        .has_bar = total > 0 && !is_quiet && isatty(STDERR_FILENO) &&
                   g_strcmp0(g_getenv("TERM"), "dumb") != 0,
        .report_path = path,
    };
    if (path)
        progress->report = strcmp(path, "-") == 0 ? stdout : fopen(path, "we");
    if (path && !progress->report) {
        fail_report(progress, errno);
        return false;
    }
    draw_bar(progress);
    return true;
}

/* A line at a time, so that the report of a run that was cut short can still be read. */
static void report_task(Progress *progress, const Task *task)
{
    FILE *report = progress->report;

    fputs("{\"input\": ", report);
    json_write_string(report, task->input.path);
    fprintf(report, ", \"status\": \"%s\", \"outputs\": [", STATUSES[task->verdict]);
    for (unsigned i = 0; i < task->outputs->len; i++) {
        fputs(i ? ", " : "", report);
        json_write_string(report, task->outputs->pdata[i]);
    }
    fprintf(report, "], \"seconds\": %.6f, \"diagnostics\": [", task->seconds);
    log_print_json(&task->reader.log, report, ", ");
    fputs("]}\n", report);
    if (fflush(report) != 0)
        progress->report_error = errno;
}

void progress_add(Progress *progress, const Task *task)
{
    progress->done++;
    progress->verdicts[task->verdict]++;
    if (log_count(&task->reader.log) || progress->report == stdout)
        erase_bar(progress);
    log_print(&task->reader.log, stderr);
    if (progress->report && !progress->report_error)
        report_task(progress, task);
    draw_bar(progress);
}

static void print_summary(const Progress *progress)
{
    g_autoptr(GString) line = g_string_new(NULL);

    g_string_append_printf(line, "%zu converted", progress->verdicts[VERDICT_DONE]);
    if (progress->verdicts[VERDICT_SKIPPED])
        g_string_append_printf(line, ", %zu up to date", progress->verdicts[VERDICT_SKIPPED]);
    if (progress->verdicts[VERDICT_FAILED])
        g_string_append_printf(line, ", %zu failed", progress->verdicts[VERDICT_FAILED]);
    g_string_append_printf(line, " in %.2f s", seconds_so_far(progress));
    if (progress->done < progress->total)
        g_string_append_printf(line, "; %zu left for --update to resume",
                               progress->total - progress->done);
    message_print("%s", line->str);
}

bool progress_finish(Progress *progress)
{
    erase_bar(progress);
    if (progress->report && progress->report != stdout && fclose(progress->report) != 0)
        progress->report_error = errno;
    if (progress->report_error)
        fail_report(progress, progress->report_error);
    if (!progress->is_quiet)
        print_summary(progress);
    return !progress->verdicts[VERDICT_FAILED] && !progress->report_error && !interrupt_has_come();
}
