/* Memory that is charged to a job's budget and freed all at once, or back to a mark.
 * Allocation never returns NULL: it fails the job. An arena also owns objects of other libraries,
 * which is what makes a failure leak nothing. */
#ifndef BURIN_BASE_ARENA_H
#define BURIN_BASE_ARENA_H

#include "base/job.h"

typedef struct ArenaBlock ArenaBlock;
typedef struct ArenaCleanup ArenaCleanup;

/* Start one as (Arena){.job = job}. */
typedef struct {
    Job *job;
    char *next, *end;       /* the free part of the block that small requests come from */
    ArenaBlock *blocks;     /* newest first */
    ArenaBlock *spare;      /* one block kept from the last release */
    ArenaCleanup *cleanups; /* newest first */
    uint64_t block_serial;
    size_t shared_bytes; /* in the blocks that small requests come from */
} Arena;

typedef struct {
    char *next, *end;
    const ArenaCleanup *cleanups;
    uint64_t block_serial;
} ArenaMark;

typedef void ArenaDestroy(void *object);

/* Zeroed memory for `count` items. */
void *arena_alloc(Arena *arena, size_t count, size_t size) __attribute__((returns_nonnull));

/* The same, not zeroed. */
void *arena_alloc_raw(Arena *arena, size_t count, size_t size) __attribute__((returns_nonnull));

void *arena_copy(Arena *arena, const void *items, size_t count, size_t size)
    __attribute__((returns_nonnull));

/* Resizes an allocation (or NULL), which may move. The new part is not zeroed. Do not grow
 * something from before a mark that you then release. */
void *arena_resize(Arena *arena, void *items, size_t old_count, size_t new_count, size_t size)
    __attribute__((returns_nonnull));

/* Has `destroy` called on `object` when the arena is released past this point; returns `object`.
 * Fails the job if it is NULL, as most constructors report no memory that way. */
void *arena_own(Arena *arena, void *object, ArenaDestroy *destroy) __attribute__((returns_nonnull));

/* Charges memory that another library holds, until the arena is released past this point. */
void arena_charge(Arena *arena, uint64_t bytes);

/* An arena with marks of its own, which is freed when `parent` is released past this point. */
Arena *arena_child(Arena *parent);

ArenaMark arena_mark(const Arena *arena);
void arena_release(Arena *arena, ArenaMark mark);
void arena_free(Arena *arena);

#define ARENA_NEW(arena, Type) ((Type *)arena_alloc(arena, 1, sizeof(Type)))
#define ARENA_ARRAY(arena, Type, count) ((Type *)arena_alloc(arena, count, sizeof(Type)))
#define ARENA_COPY(arena, pointer) arena_copy(arena, pointer, 1, sizeof *(pointer))
#define ARENA_OWN(arena, object, destroy) arena_own(arena, object, (ArenaDestroy *)(destroy))

/* For tests: the nth allocation from now, in any arena, fails as if memory had run out.
 * 0 turns that off. Returns what was left of the previous count. */
long arena_fail_after(long n);

#endif
