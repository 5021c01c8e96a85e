#include "style/rules.h"

#include <stdlib.h>

/* Longer attribute values are not looked up: they are path data and photos. */
enum { MAX_VALUE_KEY = 64 };

typedef struct {
    Table *table;
    Str key;
    size_t cost;
    bool is_ancestor;
} Filing;

static KeyKind key_kind(const Test *test)
{
    if (test->kind == TEST_ATTRIBUTE && test->comparison == '=' && !test->ignores_case &&
        str_length(test->value) < MAX_VALUE_KEY)
        return KEY_VALUE;
    return test->kind == TEST_ID      ? KEY_ID
           : test->kind == TEST_CLASS ? KEY_CLASS
           : test->kind == TEST_TYPE  ? KEY_TYPE
                                      : KEY_KIND_COUNT;
}

/* The key that fewest rules share, so that "#a1 rect", "#a2 rect" ... do not all land under rect.
 * A type is the weakest clue, and ancestors take longer to look up. */
static Filing best_filing(RuleSet *set, const Selector *selector)
{
    const size_t count = selector->compounds.count, ancestor_cost = 16;
    Filing best = {.cost = SIZE_MAX};

    for (size_t i = count; i-- > 0;) {
        bool is_ancestor = i + 1 < count;

        if (is_ancestor && !strchr(" >", selector->compounds.items[i + 1].combinator))
            continue;
        ARRAY_EACH (test, &selector->compounds.items[i].tests) {
            KeyKind kind = key_kind(test);

            if (kind == KEY_KIND_COUNT)
                continue;

            Table *table = &(is_ancestor ? &set->by_ancestor : &set->by_subject)->by[kind];
            const RuleList *list = table_get(table, test->value);
            size_t cost = (list ? list->count : 0) + kind + (is_ancestor ? ancestor_cost : 0);

            if (cost < best.cost)
                best = (Filing){table, test->value, cost, is_ancestor};
        }
    }
    return best;
}

static RuleList *list_under(Arena *arena, Table *table, Str key)
{
    RuleList *list = table_get(table, key);

    if (!list) {
        list = ARENA_NEW(arena, RuleList);
        table_put(arena, table, key, list);
    }
    return list;
}

void rules_add(Arena *arena, RuleSet *set, Rule rule)
{
    Filing filing = best_filing(set, rule.selector);
    RuleList *list =
        filing.cost < SIZE_MAX ? list_under(arena, filing.table, filing.key) : &set->unfiled;

    set->has_ancestor_keys |= filing.is_ancestor;
    rule.order = set->count++;
    ARRAY_PUSH(arena, list, ARENA_COPY(arena, &rule));
}

static void try_rule(Arena *arena, const Rule *rule, const Element *subject, RuleList *matched)
{
    if (selector_matches(arena->job, rule->selector, subject))
        ARRAY_PUSH(arena, matched, rule);
}

/* `rules` may be NULL. */
static void try_rules(Arena *arena, const RuleList *rules, const Element *subject,
                      RuleList *matched)
{
    for (size_t i = 0; rules && i < rules->count; i++)
        try_rule(arena, rules->items[i], subject, matched);
}

static void try_keys_of(Arena *arena, const RuleIndex *index, const Element *element,
                        const Element *subject, RuleList *matched)
{
    const Table *by = index->by;

    try_rules(arena, table_get(&by[KEY_TYPE], str(element->name)), subject, matched);
    if (by[KEY_ID].count)
        try_rules(arena, table_get(&by[KEY_ID], str(element_attribute(element, "id"))), subject,
                  matched);
    if (by[KEY_CLASS].count) {
        Str classes = str(element_attribute(element, "class"));

        job_spend(arena->job, BURIN_LIMIT_STYLE_WORK, 1 + str_length(classes) / 4);
        for (Str name; !str_is_empty(name = scan_word(&classes));)
            try_rules(arena, table_get(&by[KEY_CLASS], name), subject, matched);
    }
    for (uint32_t i = 0; by[KEY_VALUE].count && i < element->attribute_count; i++) {
        const char *value = element->attributes[i].value;
        Str key = {value, value + strnlen(value, MAX_VALUE_KEY)};

        job_spend(arena->job, BURIN_LIMIT_STYLE_WORK, 1);
        try_rules(arena, table_get(&by[KEY_VALUE], key), subject, matched);
    }
}

static int compare_strength(const void *first, const void *second)
{
    const Rule *a = *(const Rule *const *)first, *b = *(const Rule *const *)second;

    if (a->origin != b->origin)
        return a->origin < b->origin ? -1 : 1;
    if (a->layer != b->layer)
        return a->layer < b->layer ? -1 : 1;
    if (a->selector->specificity != b->selector->specificity)
        return a->selector->specificity < b->selector->specificity ? -1 : 1;
    return (a->order > b->order) - (a->order < b->order);
}

void rules_match(Arena *arena, const RuleSet *set, const Element *element, RuleList *matched)
{
    matched->count = 0;
    ARRAY_EACH (rule, &set->unfiled)
        try_rule(arena, *rule, element, matched);
    try_keys_of(arena, &set->by_subject, element, element, matched);
    for (const Element *up = element->parent; up && set->has_ancestor_keys; up = up->parent)
        try_keys_of(arena, &set->by_ancestor, up, element, matched);
    if (matched->count > 1)
        qsort(matched->items, matched->count, sizeof *matched->items, compare_strength);
}
