/* Growable arrays in an arena. A zeroed one is empty. The macros evaluate `array` repeatedly. */
#ifndef BURIN_BASE_ARRAY_H
#define BURIN_BASE_ARRAY_H

#include "base/arena.h"

#define COUNT_OF(fixed_array) (sizeof(fixed_array) / sizeof *(fixed_array))

#define ARRAY(Type)             \
    struct {                    \
        Type *items;            \
        size_t count, capacity; \
    }

/* Makes room for `extra` more items. */
#define ARRAY_RESERVE(arena, array, extra)                                               \
    ((array)->capacity - (array)->count >= (size_t)(extra)                               \
         ? (void)0                                                                       \
         : (void)((array)->items = array_grow(arena, (array)->items, &(array)->capacity, \
                                              (array)->count + (extra), sizeof *(array)->items)))

#define ARRAY_PUSH(arena, array, ...)                      \
    do {                                                   \
        __typeof__(*(array)->items) pushed_ = __VA_ARGS__; \
        ARRAY_RESERVE(arena, array, 1);                    \
        (array)->items[(array)->count++] = pushed_;        \
    } while (0)

/* Gives back the unused capacity. */
#define ARRAY_TRIM(arena, array)                                                             \
    ((array)->items = arena_resize(arena, (array)->items, (array)->capacity, (array)->count, \
                                   sizeof *(array)->items),                                  \
     (array)->capacity = (array)->count)

#define ARRAY_LAST(array) ((array)->items[(array)->count - 1])

/* Declares `item`, a pointer to each item in turn. Works on anything with items and count. */
#define ARRAY_EACH(item, array)                              \
    for (__typeof__(*(array)->items) *item = (array)->items; \
         (array)->count && item < (array)->items + (array)->count; item++)

static inline void *array_grow(Arena *arena, void *items, size_t *capacity, size_t needed,
                               size_t size)
{
    size_t grown = *capacity ? *capacity + *capacity / 2 + 2 : 2;

    if (grown < needed)
        grown = needed;
    items = arena_resize(arena, items, *capacity, grown, size);
    *capacity = grown;
    return items;
}

#endif
