/* Working through many inputs on several threads. */
#ifndef BURIN_CLI_POOL_H
#define BURIN_CLI_POOL_H

#include "cli/inputs.h"
#include "cli/reader.h"

typedef enum { VERDICT_DONE, VERDICT_SKIPPED, VERDICT_FAILED, VERDICT_COUNT } Verdict;

/* One input on one thread. */
typedef struct {
    Input input;
    Reader reader;      /* its log holds this input's diagnostics */
    GPtrArray *outputs; /* paths, which it frees */
    Verdict verdict;
    double seconds;
} Task;

typedef struct {
    const Arguments *arguments;
    const burin_options_t *options;
    Watch *watch;
    const Inputs *inputs;

    /* Runs on many threads at once. */
    Verdict (*work)(Task *task, const void *closure);

    /* Runs on one at a time, and not for work that a signal cut short. */
    void (*collect)(const Task *task, void *closure);

    void *closure;
    bool collects_in_order;
} PoolPlan;

void pool_run(const PoolPlan *plan);

#endif
