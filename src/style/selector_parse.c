#include "style/selector.h"

#include "style/parser.h"
#include "style/syntax.h"

#define SPECIFICITY_TYPE UINT64_C(1)
#define SPECIFICITY_CLASS (UINT64_C(1) << 20)
#define SPECIFICITY_ID (UINT64_C(1) << 40)

typedef struct {
    Parser css;
    const SelectorList *parent;
    bool mentions_parent;
} SelectorReader;

typedef enum { LIST_PLAIN, LIST_FORGIVING, LIST_RELATIVE } ListKind;

static const SelectorList *read_list(SelectorReader *reader, Str text, ListKind kind);

static uint64_t highest_specificity(const SelectorList *list)
{
    uint64_t highest = 0;

    ARRAY_EACH (selector, &list->selectors) {
        if (selector->specificity > highest)
            highest = selector->specificity;
    }
    return highest;
}

/* A namespace prefix is read and ignored. "*" gives an empty name. */
static bool read_qualified_name(Parser *css, Str *name)
{
    bool read = read_name(css, name) || scan_char(&css->text, '*');

    if (str_starts_with(css->text, "|=") || !scan_char(&css->text, '|'))
        return read;
    return read_name(css, name) || scan_char(&css->text, '*');
}

static bool read_attribute_test(Parser *css, Test *test)
{
    const char *string;
    Str name;

    scan_space(&css->text);
    if (!read_qualified_name(css, &name) || parser_is_done(css))
        return false;
    *test = (Test){.kind = TEST_ATTRIBUTE, .name = str_copy(css->arena, name)};
    if (read_char(css, ']'))
        return true;
    test->comparison = *css->text.at++;
    if (!strchr("=~|^$*", test->comparison) ||
        (test->comparison != '=' && !scan_char(&css->text, '=')))
        return false;
    if (read_string(css, &string))
        test->value = str(string);
    else if (!read_name(css, &test->value))
        return false;
    test->ignores_case = read_keyword_among(css, "i|s") == 0;
    return read_char(css, ']');
}

static bool scan_integer(Str *text, int *integer)
{
    double number;

    if (!scan_number(text, &number) || number != floor(number))
        return false;
    *integer = (int)clamp(number, -1e9, 1e9);
    return true;
}

/* an+b */
static bool read_formula(Str text, Test *test)
{
    int parity = str_keyword_index(text, "even|odd");

    if (parity >= 0) {
        test->step = 2;
        test->offset = parity;
        return true;
    }

    bool has_number = scan_integer(&text, &test->step);

    if (!has_number)
        test->step = !scan_char(&text, '+') && scan_char(&text, '-') ? -1 : 1;
    if (!scan_char(&text, 'n') && !scan_char(&text, 'N')) {
        test->offset = test->step;
        test->step = 0;
        return has_number && scan_is_done(&text);
    }
    if (scan_is_done(&text))
        return true;

    char sign = *text.at++;

    scan_space(&text);
    if ((sign != '+' && sign != '-') || !scan_integer(&text, &test->offset))
        return false;
    test->offset *= sign == '-' ? -1 : 1;
    return scan_is_done(&text);
}

static bool read_nth(SelectorReader *reader, Str argument, Test *test, uint64_t *specificity)
{
    const char *of = str_find(argument, " of ");

    if (of) {
        test->list = read_list(reader, (Str){of + strlen(" of "), argument.end}, LIST_PLAIN);
        if (!test->list)
            return false;
        *specificity += highest_specificity(test->list);
        argument.end = of;
    }
    return read_formula(str_trim(argument), test);
}

static bool read_pseudo_function(SelectorReader *reader, Str name, Test *test,
                                 uint64_t *specificity)
{
    Str argument = str_trim(css_scan_until(&reader->css.text, ")"));
    int nth = str_keyword_index(name, "nth-child|nth-last-child|nth-of-type|nth-last-of-type");

    if (!scan_char(&reader->css.text, ')'))
        return false;
    if (nth >= 0) {
        *test = (Test){.kind = TEST_NTH, .from_end = nth % 2, .of_type = nth / 2};
        return read_nth(reader, argument, test, specificity);
    }
    if (str_is_keyword(name, "lang")) {
        *test =
            (Test){.kind = TEST_LANG, .value = argument, .comparison = '|', .ignores_case = true};
        return true;
    }
    if (str_keyword_index(name, "is|where") >= 0)
        *test = (Test){.kind = TEST_IS, .list = read_list(reader, argument, LIST_FORGIVING)};
    else if (str_is_keyword(name, "not"))
        *test = (Test){.kind = TEST_NOT, .list = read_list(reader, argument, LIST_PLAIN)};
    else if (str_is_keyword(name, "has"))
        *test = (Test){.kind = TEST_HAS, .list = read_list(reader, argument, LIST_RELATIVE)};
    else
        return str_keyword_index(name, "dir|host|host-context|state") >= 0;
    if (!test->list)
        return false;
    *specificity = str_is_keyword(name, "where") ? 0 : highest_specificity(test->list);
    return true;
}

static bool read_pseudo_class(SelectorReader *reader, Compound *compound, Test *test,
                              uint64_t *specificity)
{
    Parser *css = &reader->css;
    bool is_pseudo_element = scan_char(&css->text, ':');
    Str name;

    test->kind = TEST_NEVER;
    if (!read_name(css, &name))
        return false;
    if (scan_char(&css->text, '('))
        return !is_pseudo_element && read_pseudo_function(reader, name, test, specificity);
    if (is_pseudo_element)
        return true;

    int place = str_keyword_index(
        name, "first-child|last-child|only-child|first-of-type|last-of-type|only-of-type");

    if (place >= 0) {
        *test = (Test){.kind = TEST_NTH, .offset = 1, .of_type = place >= 3};
        if (place % 3 == 2)
            ARRAY_PUSH(css->arena, &compound->tests, *test);
        test->from_end = place % 3 > 0;
    } else if (str_keyword_index(name, "root|scope") >= 0) {
        test->kind = TEST_ROOT;
    } else if (str_keyword_index(name, "link|any-link") >= 0) {
        test->kind = TEST_LINK;
    } else if (str_is_keyword(name, "empty")) {
        test->kind = TEST_EMPTY;
    } else {
        return str_keyword_index(name,
                                 "hover|active|focus|focus-within|focus-visible|visited|target|"
                                 "checked|disabled|enabled|host|before|after|first-line|"
                                 "first-letter") >= 0;
    }
    return true;
}

static Test parent_test(const SelectorReader *reader)
{
    return (Test){.kind = reader->parent ? TEST_IS : TEST_ROOT, .list = reader->parent};
}

static bool read_test(SelectorReader *reader, Compound *compound, uint64_t *total)
{
    Parser *css = &reader->css;
    char introducer = *css->text.at++;
    uint64_t specificity = introducer == '#' ? SPECIFICITY_ID : SPECIFICITY_CLASS;
    Test test = {.kind = introducer == '#' ? TEST_ID : TEST_CLASS};
    bool read = true;

    if (introducer == '[') {
        read = read_attribute_test(css, &test);
    } else if (introducer == ':') {
        read = read_pseudo_class(reader, compound, &test, &specificity);
    } else if (introducer == '&') {
        test = parent_test(reader);
        specificity = reader->parent ? highest_specificity(reader->parent) : 0;
        reader->mentions_parent = true;
    } else {
        read = read_name(css, &test.value);
    }
    ARRAY_PUSH(css->arena, &compound->tests, test);
    *total += specificity;
    return read;
}

static bool read_compound(SelectorReader *reader, char combinator, Selector *selector)
{
    Parser *css = &reader->css;
    Compound compound = {.combinator = combinator};
    const char *start = css->text.at;
    Str name;

    if (read_qualified_name(css, &name) && !str_is_empty(name)) {
        ARRAY_PUSH(css->arena, &compound.tests, (Test){.kind = TEST_TYPE, .value = name});
        selector->specificity += SPECIFICITY_TYPE;
    }
    while (scan_peek(&css->text) && strchr("#.[:&", scan_peek(&css->text))) {
        if (!read_test(reader, &compound, &selector->specificity))
            return false;
    }
    ARRAY_PUSH(css->arena, &selector->compounds, compound);
    return css->text.at > start && selector->compounds.count <= LIMIT_CSS_NESTING;
}

static void prepend_test(Arena *arena, Selector *selector, Test test)
{
    Compound first = {.combinator = ' '};

    ARRAY_PUSH(arena, &first.tests, test);
    ARRAY_PUSH(arena, &selector->compounds, first);
    memmove(selector->compounds.items + 1, selector->compounds.items,
            (selector->compounds.count - 1) * sizeof first);
    selector->compounds.items[0] = first;
}

static bool read_selector(SelectorReader *reader, ListKind kind, Selector *selector)
{
    Parser *css = &reader->css;
    bool is_nested_rule = reader->parent && css->nesting == 1;

    while (!parser_is_done(css)) {
        char combinator = ' ';

        if (strchr(">+~", *css->text.at))
            combinator = *css->text.at++;
        scan_space(&css->text);
        if (!read_compound(reader, combinator, selector))
            return false;
    }
    if (selector->compounds.count == 0)
        return false;

    bool starts_with_combinator = selector->compounds.items[0].combinator != ' ';

    if (kind == LIST_RELATIVE) {
        prepend_test(css->arena, selector, (Test){.kind = TEST_ANCHOR});
    } else if (is_nested_rule && (starts_with_combinator || !reader->mentions_parent)) {
        prepend_test(css->arena, selector, parent_test(reader));
        selector->specificity += highest_specificity(reader->parent);
    } else if (starts_with_combinator) {
        return false;
    }
    return true;
}

static const SelectorList *read_list(SelectorReader *reader, Str text, ListKind kind)
{
    SelectorList list = {0};

    if (reader->css.nesting >= LIMIT_CSS_NESTING)
        return NULL;
    do {
        SelectorReader inner = {.css = reader->css, .parent = reader->parent};
        Selector selector = {0};

        inner.css.text = css_scan_until(&text, ",");
        inner.css.nesting++;
        if (read_selector(&inner, kind, &selector))
            ARRAY_PUSH(inner.css.arena, &list.selectors, selector);
        else if (kind != LIST_FORGIVING)
            return NULL;
        reader->mentions_parent |= inner.mentions_parent;
    } while (scan_char(&text, ','));
    return ARENA_COPY(reader->css.arena, &list);
}

const SelectorList *selector_parse(Arena *arena, Str text, const SelectorList *parent)
{
    SelectorReader reader = {.css.arena = arena, .parent = parent};

    /* The tests point into the text. */
    return read_list(&reader, str(str_copy(arena, text)), LIST_PLAIN);
}
