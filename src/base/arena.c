#include "base/arena.h"

#include <stdalign.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

/* Under AddressSanitizer every request gets a block to itself, so that overruns are seen. */
#if defined(__has_feature)
#if __has_feature(address_sanitizer)
#define BLOCK_PER_REQUEST
#endif
#elif defined(__SANITIZE_ADDRESS__)
#define BLOCK_PER_REQUEST
#endif

enum {
    ALIGNMENT = 8,
    SHARED_BLOCK_SIZE = 64 * 1024,
    HUGE_PAGE = 2 << 20,
    MOST_SHARED_PAGES = 16,
#ifdef BLOCK_PER_REQUEST
    OWN_BLOCK_FROM = 0,
#else
    OWN_BLOCK_FROM = 8 * 1024,
#endif
};

struct ArenaBlock {
    ArenaBlock *older, *newer;
    size_t size;
    size_t charge; /* against the memory limit */
    uint64_t serial;
    bool is_shared;
    alignas(16) char bytes[];
};

struct ArenaCleanup {
    ArenaCleanup *older;
    ArenaDestroy *destroy;
    void *object;
    uint64_t charge;
};

static atomic_long allocations_until_failure;

long arena_fail_after(long n)
{
    return atomic_exchange(&allocations_until_failure, n);
}

static bool injected_failure(void)
{
    return atomic_load_explicit(&allocations_until_failure, memory_order_relaxed) > 0 &&
           atomic_fetch_sub(&allocations_until_failure, 1) == 1;
}

static size_t checked_size(Arena *arena, size_t count, size_t size)
{
    size_t bytes;

    if (__builtin_mul_overflow(count, size, &bytes) || bytes > SIZE_MAX / 4) {
        job_check(arena->job, BURIN_LIMIT_MEMORY, UINT64_MAX);
        job_fail_memory(arena->job);
    }
    return bytes;
}

static bool has_own_block(size_t bytes)
{
    return bytes + 1 > OWN_BLOCK_FROM;
}

static void link_block(Arena *arena, ArenaBlock *block)
{
    if (block->older)
        block->older->newer = block;
    if (block->newer)
        block->newer->older = block;
    else
        arena->blocks = block;
}

static size_t in_huge_pages(size_t size)
{
    return (size + HUGE_PAGE - 1) / HUGE_PAGE * HUGE_PAGE;
}

/* Faulting in small pages one by one can take longer than painting them. */
static ArenaBlock *allocate_huge(size_t size, bool zeroed)
{
    ArenaBlock *block = aligned_alloc(HUGE_PAGE, in_huge_pages(size));

    if (!block)
        return NULL;
#ifdef MADV_HUGEPAGE
    madvise(block, in_huge_pages(size), MADV_HUGEPAGE);
#endif
    return zeroed ? memset(block, 0, size) : block;
}

static ArenaBlock *allocate_block(Arena *arena, size_t size, bool zeroed)
{
    size_t total = sizeof(ArenaBlock) + size;
    bool is_huge = total >= HUGE_PAGE / 4 * 3;

    /* Aligning takes a further page of address space, which may be capped too. */
    size_t charge = is_huge ? in_huge_pages(total) + HUGE_PAGE : size;

    job_spend(arena->job, BURIN_LIMIT_MEMORY, charge);

    ArenaBlock *block = is_huge  ? allocate_huge(total, zeroed)
                        : zeroed ? calloc(1, total)
                                 : malloc(total);

    if (!block) {
        job_refund(arena->job, BURIN_LIMIT_MEMORY, charge);
        job_fail_memory(arena->job);
    }
    block->size = size;
    block->charge = charge;
    block->is_shared = false;
    return block;
}

static char *add_block(Arena *arena, ArenaBlock *block)
{
    block->older = arena->blocks;
    block->newer = NULL;
    block->serial = ++arena->block_serial;
    link_block(arena, block);
    return block->bytes;
}

static void free_block(Arena *arena, ArenaBlock *block)
{
    job_refund(arena->job, BURIN_LIMIT_MEMORY, block->charge);
    free(block);
}

static size_t aligned(size_t bytes)
{
    return (bytes + ALIGNMENT - 1) & ~(size_t)(ALIGNMENT - 1);
}

/* Blocks grow with the arena, so that little goes to aligning them. */
static size_t next_shared_size(const Arena *arena)
{
    size_t size = in_huge_pages(arena->shared_bytes / 4);

    if (arena->shared_bytes < HUGE_PAGE / 2)
        return SHARED_BLOCK_SIZE;
    if (size > MOST_SHARED_PAGES * (size_t)HUGE_PAGE)
        size = MOST_SHARED_PAGES * (size_t)HUGE_PAGE;
    return size - sizeof(ArenaBlock);
}

static void add_shared_block(Arena *arena)
{
    ArenaBlock *block =
        arena->spare ? arena->spare : allocate_block(arena, next_shared_size(arena), false);

    block->is_shared = true;
    arena->spare = NULL;
    arena->shared_bytes += block->size;
    arena->next = add_block(arena, block);
    arena->end = arena->next + block->size;
}

static void *allocate(Arena *arena, size_t bytes, bool zeroed)
{
    if (injected_failure())
        job_fail_memory(arena->job);
    if (has_own_block(bytes))
        return add_block(arena, allocate_block(arena, bytes, zeroed));
    if (!arena->next || (size_t)(arena->end - arena->next) < aligned(bytes))
        add_shared_block(arena);

    char *memory = arena->next;

    arena->next += aligned(bytes);
    return zeroed ? memset(memory, 0, bytes) : memory;
}

void *arena_alloc(Arena *arena, size_t count, size_t size)
{
    return allocate(arena, checked_size(arena, count, size), true);
}

void *arena_alloc_raw(Arena *arena, size_t count, size_t size)
{
    return allocate(arena, checked_size(arena, count, size), false);
}

void *arena_copy(Arena *arena, const void *items, size_t count, size_t size)
{
    void *copy = arena_alloc_raw(arena, count, size);

    return count ? memcpy(copy, items, count * size) : copy;
}

static void *resize_block(Arena *arena, char *items, size_t size)
{
    ArenaBlock *block = (ArenaBlock *)(items - offsetof(ArenaBlock, bytes));
    size_t old_charge = block->charge;
    size_t growth = size > old_charge ? size - old_charge : 0;

    job_spend(arena->job, BURIN_LIMIT_MEMORY, growth);
    block = injected_failure() ? NULL : realloc(block, sizeof *block + size);
    if (!block) {
        job_refund(arena->job, BURIN_LIMIT_MEMORY, growth);
        job_fail_memory(arena->job);
    }
    job_refund(arena->job, BURIN_LIMIT_MEMORY, old_charge + growth - size);
    block->size = block->charge = size;
    link_block(arena, block);
    return block->bytes;
}

void *arena_resize(Arena *arena, void *items, size_t old_count, size_t new_count, size_t size)
{
    size_t old_bytes = old_count * size;
    size_t new_bytes = checked_size(arena, new_count, size);

    if (!items)
        return allocate(arena, new_bytes, false);
    if (has_own_block(old_bytes))
        return resize_block(arena, items, new_bytes);

    char *start = items;
    bool is_last = start + aligned(old_bytes) == arena->next;

    if (is_last && !has_own_block(new_bytes) &&
        aligned(new_bytes) <= (size_t)(arena->end - start)) {
        arena->next = start + aligned(new_bytes);
        return items;
    }
    if (new_bytes <= old_bytes)
        return items;
    return memcpy(allocate(arena, new_bytes, false), items, old_bytes);
}

JOB_BODY static void add_cleanup(Arena *arena, void *object, ArenaDestroy *destroy)
{
    ArenaCleanup *cleanup = ARENA_NEW(arena, ArenaCleanup);

    *cleanup = (ArenaCleanup){.older = arena->cleanups, .destroy = destroy, .object = object};
    arena->cleanups = cleanup;
}

void *arena_own(Arena *arena, void *object, ArenaDestroy *destroy)
{
    if (!object)
        job_fail_memory(arena->job);
    JOB_RUN(arena->job, add_cleanup(arena, object, destroy));
    if (arena->job->status != BURIN_OK)
        destroy(object);
    job_rethrow(arena->job);
    return object;
}

void arena_charge(Arena *arena, uint64_t bytes)
{
    add_cleanup(arena, NULL, NULL);
    job_spend(arena->job, BURIN_LIMIT_MEMORY, bytes);
    arena->cleanups->charge = bytes;
}

Arena *arena_child(Arena *parent)
{
    Arena *child = ARENA_NEW(parent, Arena);

    child->job = parent->job;
    return ARENA_OWN(parent, child, arena_free);
}

ArenaMark arena_mark(const Arena *arena)
{
    return (ArenaMark){arena->next, arena->end, arena->cleanups, arena->block_serial};
}

void arena_release(Arena *arena, ArenaMark mark)
{
    while (arena->cleanups != mark.cleanups) {
        const ArenaCleanup *cleanup = arena->cleanups;

        arena->cleanups = cleanup->older;
        if (cleanup->destroy)
            cleanup->destroy(cleanup->object);
        else
            job_refund(arena->job, BURIN_LIMIT_MEMORY, cleanup->charge);
    }
    while (arena->blocks && arena->blocks->serial > mark.block_serial) {
        ArenaBlock *block = arena->blocks;

        arena->blocks = block->older;
        arena->shared_bytes -= block->is_shared ? block->size : 0;
        if (block->is_shared && !arena->spare)
            arena->spare = block;
        else
            free_block(arena, block);
    }
    if (arena->blocks)
        arena->blocks->newer = NULL;
    arena->next = mark.next;
    arena->end = mark.end;
}

void arena_free(Arena *arena)
{
    arena_release(arena, (ArenaMark){0});
    if (arena->spare)
        free_block(arena, arena->spare);
    arena->spare = NULL;
}
