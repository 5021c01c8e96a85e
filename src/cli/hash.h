/* A hash of text that is the same on every machine and in every version: --shard depends on it. */
#ifndef BURIN_CLI_HASH_H
#define BURIN_CLI_HASH_H

#include <stdint.h>

/* The finaliser of SplitMix64, which makes each bit depend on all the others. */
static inline uint64_t hash_mix(uint64_t value)
{
    value = (value ^ value >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    value = (value ^ value >> 27) * UINT64_C(0x94d049bb133111eb);
    return value ^ value >> 31;
}

/* FNV-1a, mixed. */
static inline uint64_t hash_text(const char *text)
{
    uint64_t hash = UINT64_C(0xcbf29ce484222325);

    for (; *text; text++)
        hash = (hash ^ (unsigned char)*text) * UINT64_C(0x100000001b3);
    return hash_mix(hash);
}

#endif
