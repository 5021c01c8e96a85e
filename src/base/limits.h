/* Every bound on what one document may use. The reasons are in limits.c. */
#ifndef BURIN_BASE_LIMITS_H
#define BURIN_BASE_LIMITS_H

#include <burin/common.h>

enum {
    LIMIT_COUNT = BURIN_LIMIT_MEMORY + 1,

    /* Nesting is followed by recursion, so the stack bounds it whatever the caller asks for. */
    LIMIT_DEPTH_CEILING = 2048,

    /* Brackets in one CSS value or selector, which are parsed by recursion too. */
    LIMIT_CSS_NESTING = 32,

    /* On one element. The XML parser's time grows with the square of their number. */
    LIMIT_ATTRIBUTES = 2000,

    /* Nobody reads more warnings than this, and a hostile file could raise millions. */
    LIMIT_WARNINGS = 1000,
};

typedef struct {
    uint64_t of[LIMIT_COUNT];
} Limits;

typedef struct {
    const char *name;
    const char *unit; /* completes "more than 1000 ..." */
    uint64_t initial;
} LimitInfo;

const LimitInfo *limit_info(burin_limit_t limit);
Limits limits_default(void);

#endif
