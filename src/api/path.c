/* The segment list of a burin_path_t. */
#include "api/path.h"

#include <stdlib.h>

burin_path_t *burin_path_create(void)
{
    burin_path_t *path = calloc(1, sizeof *path);

    if (!path)
        return NULL;
    job_init(&path->job, NULL, "path");
    path->arena = path->next = path->cache = (Arena){.job = &path->job};
    return path;
}

static void empty_arena(burin_path_t *path, Arena *arena)
{
    arena_free(arena);
    *arena = (Arena){.job = &path->job};
}

static void drop_cache(burin_path_t *path)
{
    empty_arena(path, &path->cache);
    path->data = NULL;
    path->drawn = NULL;
    path->measure = NULL;
}

void burin_path_clear(burin_path_t *path)
{
    drop_cache(path);
    empty_arena(path, &path->arena);
    path->list = (CommandList){0};
}

void burin_path_destroy(burin_path_t *path)
{
    if (!path)
        return;
    burin_path_clear(path);
    free(path);
}

/* Ends a call that has made `list` in path->next: takes it on, unless the call failed. */
static burin_status_t finish_rewrite(burin_path_t *path, const CommandList *list)
{
    burin_status_t status = job_finish(&path->job);

    if (status == BURIN_OK) {
        burin_path_clear(path);
        path->list = *list;
        path->arena = path->next;
        path->next = (Arena){.job = &path->job};
    }
    empty_arena(path, &path->next);
    return status;
}

JOB_BODY static void copy_list(burin_path_t *path, const CommandList *source, CommandList *list)
{
    *list = list_copy(&path->next, source);
}

burin_status_t path_set_list(burin_path_t *path, const CommandList *source)
{
    CommandList list;

    JOB_RUN(&path->job, copy_list(path, source, &list));
    return finish_rewrite(path, &list);
}

burin_path_t *burin_path_copy(const burin_path_t *path)
{
    burin_path_t *copy = burin_path_create();

    if (copy && path_set_list(copy, &path->list) != BURIN_OK) {
        burin_path_destroy(copy);
        return NULL;
    }
    return copy;
}

JOB_BODY static void parse(burin_path_t *path, const char *data, PathReport *report,
                           CommandList *list)
{
    *list = list_parse(&path->next, &path->cache, str(data), true, report);
}

burin_status_t burin_path_set_data(burin_path_t *path, const char *data, burin_path_error_t *error)
{
    PathReport report = {0};
    CommandList list;

    JOB_RUN(&path->job, parse(path, data, &report, &list));

    burin_status_t status = finish_rewrite(path, &list);

    if (status != BURIN_OK || !report.failed)
        return status;
    if (error) {
        _Static_assert(sizeof error->message == sizeof report.message, "copied whole");
        error->offset = report.offset;
        memcpy(error->message, report.message, sizeof error->message);
    }
    return BURIN_ERROR_SYNTAX;
}

JOB_BODY static void write_data(burin_path_t *path)
{
    if (!path->data)
        path->data = list_write(&path->cache, &path->list);
}

burin_status_t burin_path_get_data(burin_path_t *path, const char **data)
{
    JOB_RUN(&path->job, write_data(path));
    *data = path->data;
    return job_finish(&path->job);
}

size_t burin_path_get_segment_count(const burin_path_t *path)
{
    return path->list.commands.count;
}

bool burin_path_get_segment(const burin_path_t *path, size_t index, burin_segment_t *segment)
{
    if (index >= path->list.commands.count)
        return false;

    Command command = list_command(&path->list, index);

    *segment = (burin_segment_t){command.letter, command.count, command.values};
    return true;
}

static bool is_valid(const burin_segment_t *segment)
{
    if (!command_accepts(segment->command, segment->count) || (segment->count && !segment->values))
        return false;
    for (size_t i = 0; i < segment->count; i++) {
        if (!isfinite(segment->values[i]))
            return false;
    }
    return true;
}

JOB_BODY static void put_segment(burin_path_t *path, size_t index, const burin_segment_t *segment,
                                 bool replaces)
{
    /* The values may be the path's own, which are about to move. */
    Command command = {segment->command, segment->count,
                       arena_copy(&path->cache, segment->values, segment->count, sizeof(double))};

    if (replaces)
        list_replace(&path->arena, &path->list, index, &command);
    else
        list_insert(&path->arena, &path->list, index, &command);
}

static burin_status_t edit(burin_path_t *path, size_t index, const burin_segment_t *segment,
                           bool replaces)
{
    size_t places = path->list.commands.count + !replaces;

    if (index >= places || !is_valid(segment))
        return BURIN_ERROR_ARGUMENT;
    JOB_RUN(&path->job, put_segment(path, index, segment, replaces));
    drop_cache(path);
    return job_finish(&path->job);
}

burin_status_t burin_path_append_segment(burin_path_t *path, const burin_segment_t *segment)
{
    return edit(path, path->list.commands.count, segment, false);
}

burin_status_t burin_path_insert_segment(burin_path_t *path, size_t index,
                                         const burin_segment_t *segment)
{
    return edit(path, index, segment, false);
}

burin_status_t burin_path_replace_segment(burin_path_t *path, size_t index,
                                          const burin_segment_t *segment)
{
    return edit(path, index, segment, true);
}

burin_status_t burin_path_remove_segment(burin_path_t *path, size_t index)
{
    if (index >= path->list.commands.count)
        return BURIN_ERROR_ARGUMENT;
    list_remove(&path->list, index);
    drop_cache(path);
    return BURIN_OK;
}

JOB_BODY static void normalize(burin_path_t *path, CommandList *list)
{
    *list = list_normalized(&path->next, path_drawn(path));
}

burin_status_t burin_path_normalize(burin_path_t *path)
{
    CommandList list;

    JOB_RUN(&path->job, normalize(path, &list));
    return finish_rewrite(path, &list);
}

bool burin_path_can_interpolate(const burin_path_t *a, const burin_path_t *b)
{
    return list_can_interpolate(&a->list, &b->list);
}

JOB_BODY static void interpolate(burin_path_t *path, const burin_path_t *a, const burin_path_t *b,
                                 double t, CommandList *list)
{
    *list = list_interpolate(&path->next, &a->list, &b->list, t);
}

burin_status_t burin_path_interpolate(burin_path_t *path, const burin_path_t *a,
                                      const burin_path_t *b, double t)
{
    CommandList list;

    if (!isfinite(t))
        return BURIN_ERROR_ARGUMENT;
    JOB_RUN(&path->job, interpolate(path, a, b, t, &list));
    return finish_rewrite(path, &list);
}
