/* The work done for one document: its limits, its diagnostics and its way out.
 *
 * A fatal error (a limit, cancellation, no memory, an unreadable file) does not travel up as a
 * return value. job_fail jumps straight back to the nearest JOB_RUN, and nothing leaks because
 * everything, Cairo's and Pango's objects included, belongs to an arena. So do not hold a lock or
 * an unowned resource across a call that takes a Job or an Arena, and do not let a failure jump
 * out of another library's callback. */
#ifndef BURIN_BASE_JOB_H
#define BURIN_BASE_JOB_H

#include "base/limits.h"

#include <setjmp.h>
#include <stdatomic.h>

#define PRINTF_LIKE(format_index) __attribute__((format(printf, format_index, format_index + 1)))

enum { MESSAGE_SIZE = 512 };

typedef struct {
    const char *file; /* NULL for the document's own file */
    unsigned line, column;
} Location;

#define NOWHERE ((Location){0})

struct burin_cancel {
    atomic_bool requested;
    _Atomic double deadline; /* on job_clock, or 0 */
};

typedef struct {
    Limits limits;
    burin_diagnostic_func_t *report;
    void *closure;
    const struct burin_cancel *cancel;
    bool note_drafts;
} JobSettings;

typedef struct Attempt {
    jmp_buf escape;
    struct Attempt *outer;
} Attempt;

typedef struct Job {
    JobSettings settings;
    const char *file;
    struct Job *root; /* holds the counters that the threads of one job share */
    _Atomic uint64_t spent[LIMIT_COUNT];
    unsigned polls;

    Attempt *attempt;
    burin_status_t status;
    Location failure_location;
    char failure[MESSAGE_SIZE];

    uint64_t reported[LIMIT_WARNINGS]; /* hashes, so that nothing is said twice */
    size_t reported_count;
    bool in_error;        /* job_warn was called */
    Location first_error; /* the earliest such place in the document's own file */
} Job;

/* `settings` may be NULL for the defaults and silence. `file` must outlive the job. */
void job_init(Job *job, const JobSettings *settings, const char *file);

/* Starts the job of a helper thread, which spends from its parent's budgets and never warns. */
void job_fork(Job *child, Job *parent);

/* Fails `parent` as `child` failed, if it did. */
void job_join(Job *parent, const Job *child);

/* Runs `statement`; afterwards job->status says how it went. Keep the statement to one call of
 * a JOB_BODY function: locals changed here are lost by a jump. */
#define JOB_RUN(job, statement)             \
    do {                                    \
        Attempt attempt_;                   \
        job_enter(job, &attempt_);          \
        if (setjmp(attempt_.escape) == 0) { \
            statement;                      \
        }                                   \
        job_leave(job, &attempt_);          \
    } while (0)
#define JOB_BODY __attribute__((noinline))

void job_enter(Job *job, Attempt *attempt);
void job_leave(Job *job, const Attempt *attempt);

_Noreturn void job_fail(Job *job, burin_status_t status, const char *format, ...) PRINTF_LIKE(3);
_Noreturn void job_fail_at(Job *job, burin_status_t status, Location where, const char *format, ...)
    PRINTF_LIKE(4);
_Noreturn void job_fail_memory(Job *job);

/* After JOB_RUN: passes a failure on to the next JOB_RUN out. */
void job_rethrow(Job *job);

/* After JOB_RUN: forgives bad input and returns true if there was any, with the reason still in
 * job->failure. Other failures are passed on. */
bool job_recover(Job *job);

/* After the outermost JOB_RUN: reports a failure, readies the job for another call, and returns
 * the status. */
burin_status_t job_finish(Job *job);

/* Fails if `value` is over the limit. */
void job_check(Job *job, burin_limit_t limit, uint64_t value);

/* Adds to a running total, fails if that is over the limit, and polls. */
void job_spend(Job *job, burin_limit_t limit, uint64_t amount);
void job_refund(Job *job, burin_limit_t limit, uint64_t amount);

/* A count that was worked out in doubles, made safe to spend. */
uint64_t job_amount(double count);

/* Fails if the job is cancelled or out of time. Cheap; call it in every loop that may be long. */
void job_poll(Job *job);

/* Seconds on a clock that never goes back. */
double job_clock(void);

/* The document is in error here. Strict mode stops drawing at the first such place. */
void job_warn(Job *job, Location where, const char *format, ...) PRINTF_LIKE(3);

/* The document is valid, but something in it is not drawn as it asks. */
void job_warn_skipped(Job *job, Location where, const char *format, ...) PRINTF_LIKE(3);

/* The document uses a feature that browsers do not draw. */
void job_note_draft(Job *job, Location where, const char *feature);

/* Sends one diagnostic, made safe for a terminal. */
void job_report(const Job *job, burin_severity_t severity, Location where, const char *message);

bool location_is_before(Location a, Location b);

#endif
