#include "cli/pool.h"

#include "cli/interrupt.h"
#include "cli/settings.h"

#include <pthread.h>

/* As the main thread usually has; the deepest documents need much of it. */
enum { STACK_SIZE = 8 << 20 };

typedef struct {
    const PoolPlan *plan;
    pthread_mutex_t lock; /* for all that follows, and for collecting */
    pthread_cond_t has_collected;
    InputCursor cursor;
    size_t taken, collected;
} Pool;

typedef struct {
    Pool *pool;
    pthread_t thread;
    bool has_thread;
    Task task;
    size_t turn;
} Worker;

static bool take_input(Worker *worker)
{
    Pool *pool = worker->pool;

    pthread_mutex_lock(&pool->lock);
    if (interrupt_has_come())
        inputs_stop(&pool->cursor, &worker->task.input);

    bool has_input = inputs_next(&pool->cursor, &worker->task.input);

    worker->turn = pool->taken++;
    pthread_mutex_unlock(&pool->lock);
    return has_input;
}

static void hand_in(const Worker *worker)
{
    Pool *pool = worker->pool;

    pthread_mutex_lock(&pool->lock);
    while (pool->plan->collects_in_order && pool->collected != worker->turn)
        pthread_cond_wait(&pool->has_collected, &pool->lock);
    if (!interrupt_has_come() || worker->task.verdict != VERDICT_FAILED)
        pool->plan->collect(&worker->task, pool->plan->closure);
    pool->collected++;
    pthread_cond_broadcast(&pool->has_collected);
    pthread_mutex_unlock(&pool->lock);
}

static void *run_worker(void *closure)
{
    Worker *worker = closure;
    const PoolPlan *plan = worker->pool->plan;
    Task *task = &worker->task;

    while (take_input(worker)) {
        gint64 start = g_get_monotonic_time();

        task->outputs = g_ptr_array_new_with_free_func(g_free);
        task->verdict = plan->work(task, plan->closure);
        task->seconds = (double)(g_get_monotonic_time() - start) / G_USEC_PER_SEC;
        hand_in(worker);
        g_ptr_array_unref(task->outputs);
        log_clear(&task->reader.log);
    }
    return NULL;
}

/* If the system refuses a thread, the others do its share. */
static void start_thread(Worker *worker)
{
    pthread_attr_t attributes;

    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, STACK_SIZE);
    worker->has_thread = pthread_create(&worker->thread, &attributes, run_worker, worker) == 0;
    pthread_attr_destroy(&attributes);
}

void pool_run(const PoolPlan *plan)
{
    Pool pool = {plan, PTHREAD_MUTEX_INITIALIZER, PTHREAD_COND_INITIALIZER,
                 .cursor = {.inputs = plan->inputs}};
    unsigned count = (unsigned)CLAMP(plan->inputs->count, 1, settings_threads(plan->arguments));
    g_autofree Worker *workers = g_new0(Worker, count);

    for (unsigned i = 0; i < count; i++) {
        Reader *reader = &workers[i].task.reader;

        workers[i].pool = &pool;
        reader_init_worker(reader, plan->options, plan->arguments, plan->watch, i);
        if (i > 0)
            start_thread(&workers[i]);
    }
    run_worker(&workers[0]);
    for (unsigned i = 0; i < count; i++) {
        if (workers[i].has_thread)
            pthread_join(workers[i].thread, NULL);
        reader_clear(&workers[i].task.reader);
    }
}
