#include "inspect/report.h"

/* In the units of BURIN_LIMIT_PAINT_WORK, which so ends a report at about a gigabyte. */
enum { COST_OF_A_BYTE = 20 };

void report_put(Report *report, const char *text)
{
    for (; *text; text++) {
        if (report->buffered == sizeof report->buffer)
            report_flush(report);
        report->buffer[report->buffered++] = *text;
    }
}

void report_flush(Report *report)
{
    Job *job = report->scratch->job;

    job_spend(job, BURIN_LIMIT_PAINT_WORK, COST_OF_A_BYTE * report->buffered);
    if (report->buffered && !report->func(report->buffer, report->buffered, report->closure))
        job_fail(job, BURIN_ERROR_WRITE, "cannot write the report");
    report->buffered = 0;
}
