#include "base/job.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

/* Reading the clock costs more than most of the steps that poll. */
enum { POLLS_PER_CLOCK_READING = 16, AMOUNT_WORTH_A_CLOCK_READING = 1 << 16 };

void job_init(Job *job, const JobSettings *settings, const char *file)
{
    memset(job, 0, sizeof *job);
    job->settings = settings ? *settings : (JobSettings){.limits = limits_default()};
    job->file = file;
    job->root = job;
}

void job_fork(Job *child, Job *parent)
{
    job_init(child, &parent->settings, parent->file);
    child->settings.report = NULL;
    child->root = parent->root;
}

void job_join(Job *parent, const Job *child)
{
    if (child->status != BURIN_OK)
        job_fail_at(parent, child->status, child->failure_location, "%s", child->failure);
}

void job_enter(Job *job, Attempt *attempt)
{
    attempt->outer = job->attempt;
    job->attempt = attempt;
}

void job_leave(Job *job, const Attempt *attempt)
{
    job->attempt = attempt->outer;
}

static _Noreturn void escape(Job *job, burin_status_t status, Location where, const char *message)
{
    job->status = status;
    job->failure_location = where;
    memcpy(job->failure, message, MESSAGE_SIZE);
    longjmp(job->attempt->escape, 1);
}

void job_fail(Job *job, burin_status_t status, const char *format, ...)
{
    char message[MESSAGE_SIZE];
    va_list arguments;

    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    escape(job, status, NOWHERE, message);
}

void job_fail_at(Job *job, burin_status_t status, Location where, const char *format, ...)
{
    char message[MESSAGE_SIZE];
    va_list arguments;

    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    escape(job, status, where, message);
}

void job_fail_memory(Job *job)
{
    job_fail(job, BURIN_ERROR_MEMORY,
             "out of memory: the system's limit was reached; raise it (ulimit -v) or free some");
}

void job_rethrow(Job *job)
{
    if (job->status != BURIN_OK)
        longjmp(job->attempt->escape, 1);
}

bool job_recover(Job *job)
{
    if (job->status != BURIN_ERROR_READ && job->status != BURIN_ERROR_SYNTAX) {
        job_rethrow(job);
        return false;
    }
    job->status = BURIN_OK;
    return true;
}

burin_status_t job_finish(Job *job)
{
    burin_status_t status = job->status;

    if (status != BURIN_OK)
        job_report(job, BURIN_SEVERITY_ERROR, job->failure_location, job->failure);
    job->status = BURIN_OK;

    /* Memory is still held after a call; the other budgets are for one call each. */
    for (int limit = 0; limit < LIMIT_COUNT; limit++) {
        if (limit != BURIN_LIMIT_MEMORY)
            job->spent[limit] = 0;
    }
    return status;
}

static _Noreturn void fail_limit(Job *job, burin_limit_t limit)
{
    const LimitInfo *info = limit_info(limit);
    uint64_t most = job->settings.limits.of[limit];

    if (limit == BURIN_LIMIT_DEPTH && most >= LIMIT_DEPTH_CEILING)
        job_fail(job, BURIN_ERROR_LIMIT,
                 "over the depth limit: more than %d %s, which is as far as it can be raised",
                 LIMIT_DEPTH_CEILING, info->unit);
    job_fail(job, BURIN_ERROR_LIMIT,
             "over the %s limit: more than %" PRIu64 " %s; raise it with --limit %s=N or -u",
             info->name, most, info->unit, info->name);
}

void job_check(Job *job, burin_limit_t limit, uint64_t value)
{
    if (value > job->settings.limits.of[limit] ||
        (limit == BURIN_LIMIT_DEPTH && value > LIMIT_DEPTH_CEILING))
        fail_limit(job, limit);
}

void job_spend(Job *job, burin_limit_t limit, uint64_t amount)
{
    if (amount >= AMOUNT_WORTH_A_CLOCK_READING)
        job->polls = 0;
    job_poll(job);
    job_check(job, limit, amount);

    uint64_t before =
        atomic_fetch_add_explicit(&job->root->spent[limit], amount, memory_order_relaxed);

    if (before + amount > job->settings.limits.of[limit]) {
        job_refund(job, limit, amount);
        fail_limit(job, limit);
    }
}

void job_refund(Job *job, burin_limit_t limit, uint64_t amount)
{
    atomic_fetch_sub_explicit(&job->root->spent[limit], amount, memory_order_relaxed);
}

uint64_t job_amount(double count)
{
    const double beyond_every_limit = 0x1p56;

    if (count <= 0)
        return 0;
    return (uint64_t)(count < beyond_every_limit ? count : beyond_every_limit);
}

double job_clock(void)
{
    struct timespec now;

    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

void job_poll(Job *job)
{
    const struct burin_cancel *cancel = job->settings.cancel;

    if (!cancel)
        return;
    if (atomic_load_explicit(&cancel->requested, memory_order_relaxed))
        job_fail(job, BURIN_ERROR_CANCELLED, "cancelled");

    double deadline = cancel->deadline;

    if (deadline > 0 && job->polls++ % POLLS_PER_CLOCK_READING == 0 && job_clock() > deadline)
        job_fail(job, BURIN_ERROR_LIMIT, "over the time limit; raise it with --timeout SECONDS");
}
