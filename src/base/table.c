#include "base/table.h"

struct TableEntry {
    Str key; /* `at` is NULL in a free entry */
    uint64_t hash;
    const void *value;
};

static uint64_t mix(uint64_t hash, uint64_t word)
{
    hash = (hash ^ word) * UINT64_C(0x9e3779b97f4a7c15);
    hash = (hash ^ (hash >> 32)) * UINT64_C(0xd6e8feb86659fd93);
    return hash ^ (hash >> 29);
}

uint64_t str_hash(Str text)
{
    /* Address-space randomisation supplies the seed. */
    static const char SEED = 0;
    uint64_t hash = mix((uintptr_t)&SEED, str_length(text));
    uint64_t word;

    for (; str_length(text) >= sizeof word; text.at += sizeof word) {
        memcpy(&word, text.at, sizeof word);
        hash = mix(hash, word);
    }
    for (word = 0; !str_is_empty(text); text.at++)
        word = word << 8 | (unsigned char)*text.at;
    return mix(hash, word);
}

static TableEntry *find_entry(const Table *table, Str key, uint64_t hash)
{
    for (size_t i = hash;; i++) {
        TableEntry *entry = &table->entries[i & (table->capacity - 1)];

        if (!entry->key.at || (entry->hash == hash && str_equal(entry->key, key)))
            return entry;
    }
}

void *table_get(const Table *table, Str key)
{
    return table->count ? (void *)find_entry(table, key, str_hash(key))->value : NULL;
}

static void grow(Arena *arena, Table *table)
{
    Table grown = {.count = table->count, .capacity = table->capacity ? table->capacity * 2 : 8};

    grown.entries = ARENA_ARRAY(arena, TableEntry, grown.capacity);
    for (size_t i = 0; i < table->capacity; i++) {
        const TableEntry *entry = &table->entries[i];

        if (entry->key.at)
            *find_entry(&grown, entry->key, entry->hash) = *entry;
    }
    *table = grown;
}

void table_put(Arena *arena, Table *table, Str key, const void *value)
{
    if (table->count * 3 >= table->capacity * 2)
        grow(arena, table);

    uint64_t hash = str_hash(key);
    TableEntry *entry = find_entry(table, key, hash);

    if (!entry->key.at) {
        const char *copy = str_copy(arena, key);

        entry->key = (Str){copy, copy + str_length(key)};
        entry->hash = hash;
        table->count++;
    }
    entry->value = value;
}
