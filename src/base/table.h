/* A hash table from bytes to pointers. Unlike GLib's it lives in an arena, so that filling it
 * from a hostile file fails the job and does not abort. A zeroed table is empty. */
#ifndef BURIN_BASE_TABLE_H
#define BURIN_BASE_TABLE_H

#include "base/str.h"

typedef struct TableEntry TableEntry;

typedef struct {
    TableEntry *entries;
    size_t count, capacity;
} Table;

/* A key made of an object's bytes, which must have no padding. */
#define TABLE_KEY(object) ((Str){(const char *)&(object), (const char *)(&(object) + 1)})

/* Differs from run to run, so that a file cannot be built to collide. */
uint64_t str_hash(Str text);

/* NULL if the key is absent. */
void *table_get(const Table *table, Str key);

/* Adds or replaces. The key is copied. */
void table_put(Arena *arena, Table *table, Str key, const void *value);

#endif
