/* The style rules of a document, filed so that an element is tried against few of them. */
#ifndef BURIN_STYLE_RULES_H
#define BURIN_STYLE_RULES_H

#include "style/declaration.h"
#include "style/selector.h"

typedef enum { ORIGIN_USER_AGENT, ORIGIN_USER, ORIGIN_AUTHOR } Origin;

/* Rules outside any @layer beat those inside. */
#define UNLAYERED UINT32_MAX

/* One selector of a rule. */
typedef struct {
    const Selector *selector;
    Declarations declarations;
    Origin origin;
    uint32_t layer;
    size_t order;
} Rule;

typedef ARRAY(const Rule *) RuleList;

typedef enum { KEY_ID, KEY_CLASS, KEY_VALUE, KEY_TYPE, KEY_KIND_COUNT } KeyKind;

/* Lists of rules, by something that an element must have for them to match. */
typedef struct {
    Table by[KEY_KIND_COUNT];
} RuleIndex;

/* A zeroed one is empty. */
typedef struct {
    RuleIndex by_subject, by_ancestor;
    bool has_ancestor_keys;
    RuleList unfiled;
    size_t count;
} RuleSet;

/* Sets the rule's order. */
void rules_add(Arena *arena, RuleSet *set, Rule rule);

/* Replaces *matched with the rules that match, weakest first. */
void rules_match(Arena *arena, const RuleSet *set, const Element *element, RuleList *matched);

#endif
