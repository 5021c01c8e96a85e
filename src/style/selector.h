/* Selectors, parsed into an arena and matched against the element tree. */
#ifndef BURIN_STYLE_SELECTOR_H
#define BURIN_STYLE_SELECTOR_H

#include "style/value.h"

typedef enum {
    TEST_ID,
    TEST_CLASS,
    TEST_TYPE,
    TEST_ATTRIBUTE,
    TEST_NTH,
    TEST_IS,
    TEST_NOT,
    TEST_HAS,
    TEST_LANG,
    TEST_ROOT,
    TEST_EMPTY,
    TEST_LINK,
    TEST_ANCHOR, /* the element that a :has() is asked about */
    TEST_NEVER,  /* :hover and the like, and pseudo-elements */
} TestKind;

/* A simple selector. */
typedef struct {
    TestKind kind;
    const char *name;
    Str value;
    char comparison; /* of an attribute: one of = ~ | ^ $ *, or NUL for being there */
    bool ignores_case;
    bool from_end, of_type; /* the element is number step * n + offset, for some n >= 0 */
    int step, offset;
    const SelectorList *list;
} Test;

typedef struct {
    char combinator; /* to the compound before: one of space > + ~ */
    ARRAY(Test) tests;
} Compound;

typedef struct {
    ARRAY(Compound) compounds;
    uint64_t specificity;
} Selector;

struct SelectorList {
    ARRAY(Selector) selectors;
};

/* NULL if the text is not a selector list. `parent` is what "&" means in a nested rule, or NULL. */
const SelectorList *selector_parse(Arena *arena, Str text, const SelectorList *parent);

/* Spends from BURIN_LIMIT_STYLE_WORK. */
bool selector_matches(Job *job, const Selector *selector, const Element *element);

#endif
