#include "output/atomic_file.h"

#include <errno.h>
#include <fcntl.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_LINKS = 40, NEW_FILE_MODE = 0666, DESCRIPTOR_PATH_SIZE = 32 };

static int error_unless(bool succeeded)
{
    return succeeded ? 0 : errno;
}

/* The path of `name` in the folder that holds `neighbour`. */
static int path_beside(char path[PATH_MAX], const char *neighbour, const char *name)
{
    const char *slash = strrchr(neighbour, '/');
    size_t folder_length = slash && name[0] != '/' ? (size_t)(slash + 1 - neighbour) : 0;
    size_t name_size = strlen(name) + 1;

    if (folder_length + name_size > PATH_MAX)
        return ENAMETOOLONG;
    memmove(path, neighbour, folder_length);
    memcpy(path + folder_length, name, name_size);
    return 0;
}

/* /dev/stdout may lead to a regular file, but whoever holds it open would not see a new one. */
static bool names_descriptor(const char *path)
{
    return strncmp(path, "/proc/", strlen("/proc/")) == 0 ||
           strncmp(path, "/dev/fd/", strlen("/dev/fd/")) == 0;
}

/* Unlike realpath, this follows a link to a file that is not there yet. */
static int follow_links(char target[PATH_MAX], const char *path)
{
    int error = path_beside(target, "", path);

    for (int links = 0; !error && !names_descriptor(target); links++) {
        char next[PATH_MAX];
        ssize_t length = readlink(target, next, sizeof next - 1);

        if (length < 0)
            break;
        next[length] = '\0';
        error = links < MOST_LINKS ? path_beside(target, target, next) : ELOOP;
    }
    return error;
}

static int choose_draft_name(AtomicFile *file)
{
    static atomic_uint serial;
    char name[64];

    snprintf(name, sizeof name, ".burin-%ld-%u.tmp", (long)getpid(), serial++);
    return path_beside(file->draft, file->target, name);
}

static int adopt(AtomicFile *file, DraftKind kind, int descriptor)
{
    if (descriptor < 0)
        return errno;
    file->kind = kind;
    file->descriptor = descriptor;
    return 0;
}

static bool open_nameless(AtomicFile *file)
{
    char folder[PATH_MAX];

    /* Without /proc it could never be given a name. */
    return path_beside(folder, file->target, ".") == 0 && access("/proc/self/fd", X_OK) == 0 &&
           adopt(file, DRAFT_NAMELESS,
                 open(folder, O_TMPFILE | O_RDWR | O_CLOEXEC, NEW_FILE_MODE)) == 0;
}

static int open_draft(AtomicFile *file)
{
    int error = open_nameless(file) ? 0 : EEXIST;

    while (error == EEXIST && (error = choose_draft_name(file)) == 0)
        error = adopt(file, DRAFT_NAMED,
                      open(file->draft, O_CREAT | O_EXCL | O_RDWR | O_CLOEXEC, NEW_FILE_MODE));
    return error;
}

/* A folder that is read-only or sticky, or a file that is mounted by itself. */
static bool forbids_replacing(int error)
{
    return error == EACCES || error == EPERM || error == EROFS || error == EBUSY;
}

static int open_replacement(AtomicFile *file, const struct stat *old)
{
    if (faccessat(AT_FDCWD, file->target, W_OK, AT_EACCESS) != 0)
        return errno;

    int error = open_draft(file);

    if (forbids_replacing(error))
        return adopt(file, DRAFT_IN_MEMORY, memfd_create("burin", MFD_CLOEXEC));
    if (!error) {
        /* Not everyone may set an owner, and not every file system has modes. */
        (void)!fchown(file->descriptor, old->st_uid, old->st_gid);
        fchmod(file->descriptor, old->st_mode & ACCESSPERMS);
    }
    return error;
}

int atomic_file_open(AtomicFile *file, const char *path)
{
    struct stat old;
    int error = *path ? follow_links(file->target, path) : ENOENT;

    if (error)
        return error;

    /* Asking about `path` lets the system refuse a link that it would not follow. */
    if (stat(path, &old) != 0)
        return errno == ENOENT ? open_draft(file) : errno;
    if (S_ISREG(old.st_mode) && !names_descriptor(file->target))
        return open_replacement(file, &old);
    return adopt(file, DRAFT_DIRECT, open(path, O_WRONLY | O_TRUNC | O_NOCTTY | O_CLOEXEC));
}

static int write_all(int descriptor, const char *bytes, size_t size)
{
    while (size > 0) {
        ssize_t written = write(descriptor, bytes, size);

        if (written < 0 && errno != EINTR)
            return errno;
        if (written > 0) {
            bytes += written;
            size -= (size_t)written;
        }
    }
    return 0;
}

int atomic_file_write(const AtomicFile *file, const char *bytes, size_t size)
{
    return write_all(file->descriptor, bytes, size);
}

static int copy_content(int from, int to)
{
    char block[1 << 14];
    off_t size = lseek(from, 0, SEEK_END);

    /* Claiming the room first keeps the old content safe from a full disk. */
    if (fallocate(to, FALLOC_FL_KEEP_SIZE, 0, size) != 0 && (errno == ENOSPC || errno == EDQUOT))
        return errno;
    for (off_t done = 0; done < size;) {
        ssize_t count = pread(from, block, sizeof block, done);
        int error = count > 0 ? write_all(to, block, (size_t)count) : EIO;

        if (error)
            return error;
        done += count;
    }
    return error_unless(ftruncate(to, size) == 0);
}

static int overwrite_target(const AtomicFile *file)
{
    int target = open(file->target, O_WRONLY | O_CLOEXEC);

    if (target < 0)
        return errno;

    int error = copy_content(file->descriptor, target);

    return close(target) == 0 || error ? error : errno;
}

static int link_nameless(const AtomicFile *file, const char *path)
{
    char self[DESCRIPTOR_PATH_SIZE];

    snprintf(self, sizeof self, "/proc/self/fd/%d", file->descriptor);
    return error_unless(linkat(AT_FDCWD, self, AT_FDCWD, path, AT_SYMLINK_FOLLOW) == 0);
}

static int rename_draft(AtomicFile *file)
{
    /* A network file system may report a full disk only when a descriptor is closed. */
    int spare = dup(file->descriptor);

    if (spare >= 0 && close(spare) != 0)
        return errno;
    if (rename(file->draft, file->target) != 0)
        return forbids_replacing(errno) ? overwrite_target(file) : errno;
    file->kind = DRAFT_NAMELESS;
    return 0;
}

/* Linking cannot replace a file, so an old one costs a name and a rename. */
static int commit_nameless(AtomicFile *file)
{
    int error = link_nameless(file, file->target);

    if (error != EEXIST)
        return error;
    while (error == EEXIST && (error = choose_draft_name(file)) == 0)
        error = link_nameless(file, file->draft);
    if (error)
        return error;
    file->kind = DRAFT_NAMED;
    return rename_draft(file);
}

int atomic_file_commit(AtomicFile *file)
{
    switch (file->kind) {
    case DRAFT_NAMELESS:
        return commit_nameless(file);
    case DRAFT_NAMED:
        return rename_draft(file);
    case DRAFT_IN_MEMORY:
        return overwrite_target(file);
    default:
        return 0;
    }
}

void atomic_file_close(AtomicFile *file)
{
    if (file->kind == DRAFT_NAMED)
        unlink(file->draft);
    if (file->kind != DRAFT_NONE)
        close(file->descriptor);
    file->kind = DRAFT_NONE;
}
