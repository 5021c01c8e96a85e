#include "style/selector.h"
#include "style/style.h"

#include <glib.h>

/* Steps are counted here and spent in batches, as the job's counters are shared and slow. */
enum { STEPS_PER_BATCH = 4096, BYTES_PER_STEP = 16 };

typedef struct {
    Job *job;
    uint64_t steps;
    const Element *anchor;
    unsigned depth;
} Matcher;

/* After NO_ANCESTOR_EITHER, starting higher up cannot help; knowing so keeps matching linear. */
typedef enum { MATCH, NO_MATCH, NO_ANCESTOR_EITHER } Outcome;

static bool matches_any(Matcher *matcher, const SelectorList *list, const Element *element);

static void take_steps(Matcher *matcher, uint64_t steps)
{
    matcher->steps += steps;
    if (matcher->steps >= STEPS_PER_BATCH) {
        job_spend(matcher->job, BURIN_LIMIT_STYLE_WORK, matcher->steps);
        matcher->steps = 0;
    }
}

static const Element *neighbour(const Element *element, bool forwards)
{
    do
        element = forwards ? element->next : element->previous;
    while (element && element->tag == TAG_CHARACTERS);
    return element;
}

static bool is_at(const Test *test, Str value, size_t offset)
{
    size_t length = str_length(test->value);

    if (offset > str_length(value) || length > str_length(value) - offset)
        return false;
    return (test->ignores_case ? g_ascii_strncasecmp(value.at + offset, test->value.at, length)
                               : memcmp(value.at + offset, test->value.at, length)) == 0;
}

static bool compares(Matcher *matcher, const Test *test, char comparison, const char *attribute)
{
    Str value = str(attribute);
    size_t length = str_length(test->value);

    take_steps(matcher, str_length(value) / BYTES_PER_STEP);
    if (!attribute || !comparison)
        return attribute;
    if (comparison == '=' || comparison == '|')
        return is_at(test, value, 0) &&
               (value.at[length] == '\0' || (comparison == '|' && value.at[length] == '-'));
    if (length == 0)
        return false;
    if (comparison == '^' || comparison == '$')
        return is_at(test, value, comparison == '^' ? 0 : str_length(value) - length);
    if (comparison == '~') {
        for (Str word; !str_is_empty(word = scan_word(&value));) {
            if (str_length(word) == length && is_at(test, word, 0))
                return true;
        }
        return false;
    }
    for (size_t offset = 0; offset < str_length(value); offset++) {
        take_steps(matcher, 1 + length / BYTES_PER_STEP);
        if (is_at(test, value, offset))
            return true;
    }
    return false;
}

static bool is_nth(Matcher *matcher, const Test *test, const Element *element)
{
    long place = 1;

    if (test->list && !matches_any(matcher, test->list, element))
        return false;
    if (test->list || test->of_type) {
        for (const Element *other = element; (other = neighbour(other, test->from_end));) {
            take_steps(matcher, 1);
            place +=
                test->list ? matches_any(matcher, test->list, other) : other->name == element->name;
            if (test->step <= 0 && place > test->offset)
                return false;
        }
    } else if (element->parent) {
        place =
            test->from_end ? element->parent->child_count + 1 - element->ordinal : element->ordinal;
    }
    place -= test->offset;
    return test->step == 0 ? place == 0 : place % test->step == 0 && place / test->step >= 0;
}

static bool has(Matcher *matcher, const SelectorList *list, const Element *element)
{
    const Element *outer_anchor = matcher->anchor;
    const Element *root = element;
    bool found = false;

    ARRAY_EACH (selector, &list->selectors) {
        if (element->parent && strchr("+~", selector->compounds.items[1].combinator))
            root = element->parent;
    }
    matcher->anchor = element;
    for (const Element *other = element; !found && (other = element_following(other, root));)
        found = other->tag != TAG_CHARACTERS && matches_any(matcher, list, other);
    matcher->anchor = outer_anchor;
    return found;
}

static const char *language_of(Matcher *matcher, const Element *element)
{
    for (; element; element = element->parent) {
        const char *language = element_attribute(element, "xml:lang");

        take_steps(matcher, 1);
        if (language || (language = element_attribute(element, "lang")))
            return language;
    }
    return NULL;
}

static bool passes(Matcher *matcher, const Test *test, const Element *element)
{
    take_steps(matcher, 1 + element->attribute_count / BYTES_PER_STEP);
    switch (test->kind) {
    case TEST_ID:
        return compares(matcher, test, '=', element_attribute(element, "id"));
    case TEST_CLASS:
        return compares(matcher, test, '~', element_attribute(element, "class"));
    case TEST_TYPE:
        return str_is(test->value, element->name);
    case TEST_ATTRIBUTE:
        return compares(matcher, test, test->comparison, element_attribute(element, test->name));
    case TEST_NTH:
        return is_nth(matcher, test, element);
    case TEST_IS:
        return matches_any(matcher, test->list, element);
    case TEST_NOT:
        return !matches_any(matcher, test->list, element);
    case TEST_HAS:
        return has(matcher, test->list, element);
    case TEST_LANG:
        return compares(matcher, test, '|', language_of(matcher, element));
    case TEST_ROOT:
        return !element->parent;
    case TEST_EMPTY:
        return !element->first_child;
    case TEST_LINK:
        return strcmp(element->name, "a") == 0 && element_attribute(element, "href");
    case TEST_ANCHOR:
        return element == matcher->anchor;
    default:
        return false;
    }
}

static Outcome match_from(Matcher *matcher, const Selector *selector, size_t index,
                          const Element *element)
{
    const Compound *compound = &selector->compounds.items[index];
    bool climbs = compound->combinator == ' ' || compound->combinator == '>';
    bool repeats = compound->combinator == ' ' || compound->combinator == '~';

    take_steps(matcher, 1);
    ARRAY_EACH (test, &compound->tests) {
        if (!passes(matcher, test, element))
            return NO_MATCH;
    }
    if (index == 0)
        return MATCH;
    while ((element = climbs ? element->parent : neighbour(element, false))) {
        Outcome outcome = match_from(matcher, selector, index - 1, element);

        if (outcome != NO_MATCH || !repeats)
            return outcome;
    }
    return climbs ? NO_ANCESTOR_EITHER : NO_MATCH;
}

static bool matches(Matcher *matcher, const Selector *selector, const Element *element)
{
    unsigned count = (unsigned)selector->compounds.count;

    job_check(matcher->job, BURIN_LIMIT_DEPTH, matcher->depth += count);

    Outcome outcome = match_from(matcher, selector, count - 1, element);

    matcher->depth -= count;
    return outcome == MATCH;
}

static bool matches_any(Matcher *matcher, const SelectorList *list, const Element *element)
{
    ARRAY_EACH (selector, &list->selectors) {
        if (matches(matcher, selector, element))
            return true;
    }
    return false;
}

bool selector_matches(Job *job, const Selector *selector, const Element *element)
{
    Matcher matcher = {.job = job};
    bool found = matches(&matcher, selector, element);

    job_spend(job, BURIN_LIMIT_STYLE_WORK, matcher.steps);
    return found;
}

const Element *style_select(Job *job, const SelectorList *selectors, const Element *owner)
{
    Matcher matcher = {.job = job};
    const Element *element = owner;

    do
        element = element_following(element, owner);
    while (element &&
           (element->tag == TAG_CHARACTERS || !matches_any(&matcher, selectors, element)));
    job_spend(job, BURIN_LIMIT_STYLE_WORK, matcher.steps);
    return element;
}
