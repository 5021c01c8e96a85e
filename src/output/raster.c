#include "output/raster.h"

#include "paint/paint.h"

#include <pthread.h>

enum {
    /* Fewer rows would repeat more work for shapes that span several bands, and pack worse. */
    FEWEST_ROWS = 192,
    BANDS_WANTED = 12,
    MOST_BAND_PIXELS = 8 << 20,

    /* A wider band is painted in several pieces, as Cairo stops at 32,767. */
    WIDEST_PIECE = 16384,
    STACK_BYTES = 16 << 20,
    FREE_STEPS_PER_PIXEL = 32,
};

typedef struct {
    const Node *root;
    const PngFormat *format;
    uint32_t band_rows;
    size_t band_count;
    atomic_size_t next_band;
    PngStrip *strips;
} Canvas;

typedef struct {
    Canvas *canvas;
    Job job;
    Arena results, scratch;
    pthread_t thread;
    bool has_thread;
} Worker;

static uint32_t band_rows(const PngFormat *format)
{
    double count = clamp(floor((double)format->height / FEWEST_ROWS), 1, BANDS_WANTED);

    /* An even number shares out well. */
    if (count > 1)
        count -= fmod(count, 2);
    return (uint32_t)clamp(floor((double)MOST_BAND_PIXELS / format->width), 1,
                           lesser(ceil(format->height / count), WIDEST_PIECE));
}

JOB_BODY static void paint_bands(Worker *worker)
{
    Canvas *canvas = worker->canvas;
    const PngFormat *format = canvas->format;
    PaintCache *cache = paint_cache_create(&worker->scratch);
    uint32_t *band =
        arena_alloc_raw(&worker->scratch, (size_t)format->width * canvas->band_rows, sizeof *band);

    for (size_t index; (index = canvas->next_band++) < canvas->band_count;) {
        uint32_t top = (uint32_t)index * canvas->band_rows;
        uint32_t rows = (uint32_t)lesser(canvas->band_rows, format->height - top);

        memset(band, 0, sizeof *band * format->width * rows);
        for (uint32_t left = 0; left < format->width; left += WIDEST_PIECE) {
            Box piece = box_at(left, top, lesser(WIDEST_PIECE, format->width - left), rows);

            /* A lone row may be longer than Cairo's strides can count. */
            paint_band(&worker->scratch, cache, canvas->root, band + left,
                       rows > 1 ? format->width : WIDEST_PIECE, piece);
        }
        canvas->strips[index] =
            png_pack_strip(&worker->results, &worker->scratch, format, band, top, rows);
    }
}

static void *work(void *argument)
{
    Worker *worker = argument;

    JOB_RUN(&worker->job, paint_bands(worker));
    if (worker->job.status != BURIN_OK)
        worker->canvas->next_band = worker->canvas->band_count;
    arena_free(&worker->scratch);
    return NULL;
}

static void free_results(Worker *worker)
{
    arena_free(&worker->results);
}

/* A thread that cannot be had only leaves more bands to the others. */
static void run_workers(Worker *workers, size_t count)
{
    pthread_attr_t attributes;

    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    for (size_t i = 1; i < count; i++)
        workers[i].has_thread =
            pthread_create(&workers[i].thread, &attributes, work, &workers[i]) == 0;
    pthread_attr_destroy(&attributes);
    work(&workers[0]);
    for (size_t i = 1; i < count; i++) {
        if (workers[i].has_thread)
            pthread_join(workers[i].thread, NULL);
    }
}

/* A poster takes more painting than an icon, without being any more suspect. */
static void allow_for_size(Job *job, const PngFormat *format)
{
    uint64_t *limit = &job->settings.limits.of[BURIN_LIMIT_PAINT_WORK];

    if (__builtin_add_overflow(
            *limit, job_amount((double)FREE_STEPS_PER_PIXEL * format->width * format->height),
            limit))
        *limit = BURIN_UNLIMITED;
}

FilePieces raster_make_png(Arena *arena, const Node *root, const PngFormat *format,
                           unsigned threads)
{
    Canvas canvas = {.root = root, .format = format, .band_rows = band_rows(format)};

    canvas.band_count = (format->height - 1) / canvas.band_rows + 1;
    canvas.strips = ARENA_ARRAY(arena, PngStrip, canvas.band_count);

    size_t worker_count = (size_t)clamp(threads, 1, (double)canvas.band_count);
    Worker *workers = ARENA_ARRAY(arena, Worker, worker_count);
    FilePieces pieces = {0};

    for (Worker *worker = workers; worker < workers + worker_count; worker++) {
        job_fork(&worker->job, arena->job);
        allow_for_size(&worker->job, format);
        worker->canvas = &canvas;
        worker->results.job = worker->scratch.job = &worker->job;
        ARENA_OWN(arena, worker, free_results);
    }
    run_workers(workers, worker_count);
    for (size_t i = 0; i < worker_count; i++)
        job_join(arena->job, &workers[i].job);
    ARRAY_PUSH(arena, &pieces, png_header(arena, format));
    for (size_t i = 0; i < canvas.band_count; i++)
        ARRAY_PUSH(arena, &pieces, canvas.strips[i].bytes);
    ARRAY_PUSH(arena, &pieces, png_trailer(arena, canvas.strips, canvas.band_count));
    return pieces;
}
