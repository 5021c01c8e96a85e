#include "cli/watch.h"

#include "cli/commands.h"
#include "cli/inputs.h"
#include "cli/interrupt.h"
#include "cli/message.h"

#include <dirent.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>

enum { POLL_MICROSECONDS = 50000, MOST_POLLS_TO_SETTLE = 20 };

/* All zero for a file that is not there. */
typedef struct {
    gint64 inode, size, modified, changed;
} Stamp;

typedef struct {
    Stamp stamp;
    bool has_changed;
} Entry;

struct Watch {
    GMutex lock;
    GHashTable *entries; /* path to Entry. A broken save must not make us forget any. */
    gint64 round_start;
    bool is_repeating;
};

static gint64 nanoseconds(struct timespec time)
{
    return (gint64)((guint64)time.tv_sec * 1000000000 + (guint64)time.tv_nsec);
}

/* A folder's own times would change with each output that is written into it. */
static Stamp stamp_folder(const char *path)
{
    DIR *folder = opendir(path);
    Stamp stamp = {0};

    if (!folder)
        return stamp;
    for (const struct dirent *entry; (entry = readdir(folder));) {
        if (entry->d_type == DT_DIR || inputs_svg_suffix(entry->d_name))
            stamp.size += g_str_hash(entry->d_name);
    }
    closedir(folder);
    return stamp;
}

static Stamp take_stamp(const char *path)
{
    struct stat file;

    if (stat(path, &file) != 0)
        return (Stamp){0};
    if (S_ISDIR(file.st_mode))
        return stamp_folder(path);
    return (Stamp){(gint64)file.st_ino, file.st_size, nanoseconds(file.st_mtim),
                   nanoseconds(file.st_ctim)};
}

void watch_add(Watch *watch, const char *path)
{
    if (!watch)
        return;

    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&watch->lock);

    if (g_hash_table_contains(watch->entries, path))
        return;

    Entry entry = {take_stamp(path), true};

    /* We hear of a dependency after it is read, and this one may have been saved since. */
    if (entry.stamp.changed > watch->round_start)
        entry.stamp = (Stamp){0};
    g_hash_table_insert(watch->entries, g_strdup(path), g_memdup2(&entry, sizeof entry));
}

bool watch_is_repeating(const Watch *watch)
{
    return watch && watch->is_repeating;
}

bool watch_has_changed(Watch *watch, const char *path)
{
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&watch->lock);
    const Entry *entry = g_hash_table_lookup(watch->entries, path);

    return !entry || entry->has_changed;
}

/* Waits a moment, then says whether anything has changed since the last look. */
static bool look_again(Watch *watch, bool forgets_changes)
{
    GHashTableIter entries;
    void *path, *value;
    bool has_changed = false;

    g_usleep(POLL_MICROSECONDS);
    g_hash_table_iter_init(&entries, watch->entries);
    while (g_hash_table_iter_next(&entries, &path, &value)) {
        Entry *entry = value;
        Stamp stamp = take_stamp(path);
        bool differs = memcmp(&stamp, &entry->stamp, sizeof stamp) != 0;

        *entry = (Entry){stamp, differs || (entry->has_changed && !forgets_changes)};
        has_changed |= differs;
    }
    return has_changed;
}

static void wait_for_save(Watch *watch, bool has_handled_changes)
{
    while (!look_again(watch, has_handled_changes) && !interrupt_has_come())
        continue;
    for (int polls = 0; polls < MOST_POLLS_TO_SETTLE && look_again(watch, false); polls++)
        continue;
}

static int run_round(Watch *watch, const Arguments *arguments, Round *round)
{
    struct timespec now;
    const char *path;

    /* The clock that files are stamped by. */
    clock_gettime(CLOCK_REALTIME_COARSE, &now);
    watch->round_start = nanoseconds(now);
    for (unsigned i = 0; (path = arguments_nth(arguments, OPTION_STYLESHEET, i)); i++)
        watch_add(watch, path);
    for (unsigned i = 0; i < arguments->operands->len; i++)
        watch_add(watch, arguments->operands->pdata[i]);
    return round(arguments, watch);
}

int watch_run(const Arguments *arguments, Round *round)
{
    if (!arguments_has(arguments, OPTION_WATCH))
        return round(arguments, NULL);
    if (inputs_use_stdin(arguments))
        message_usage_error("--watch needs files, not standard input");

    Watch watch = {.entries = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free)};
    int status = EXIT_SUCCESS;

    while (!interrupt_has_come()) {
        status = run_round(&watch, arguments, round);
        fflush(stdout);
        if (interrupt_has_come() || (status == EXIT_USAGE && !watch.is_repeating))
            break;
        if (!arguments_has(arguments, OPTION_QUIET))
            message_print("%s; watching for changes", status == EXIT_SUCCESS ? "done" : "failed");
        wait_for_save(&watch, status != EXIT_USAGE);
        watch.is_repeating = true;
    }
    g_hash_table_unref(watch.entries);
    return status;
}
