#include "style/condition.h"

#include "style/selector.h"
#include "style/syntax.h"

/* Judges what is inside one pair of brackets. */
typedef bool FeatureTest(const Vocabulary *vocabulary, Str feature);

typedef struct {
    const Vocabulary *vocabulary;
    FeatureTest *test;
} Logic;

static bool evaluate(const Logic *logic, Parser *parser);

static bool evaluate_operand(const Logic *logic, Parser *parser)
{
    bool is_selector = read_function(parser, "selector");

    if (!is_selector && !read_char(parser, '(')) {
        css_scan_component(&parser->text);
        return false;
    }

    Parser inner = *parser;

    inner.text = str_trim(css_scan_until(&parser->text, ")"));
    scan_char(&parser->text, ')');
    if (is_selector)
        return selector_parse(parser->arena, inner.text, NULL);
    if (str_starts_with(inner.text, "(") || str_starts_with(inner.text, "not "))
        return ++inner.nesting <= LIMIT_CSS_NESTING && evaluate(logic, &inner);
    return logic->test(logic->vocabulary, inner.text);
}

static bool evaluate(const Logic *logic, Parser *parser)
{
    bool negates = read_keyword(parser, "not");
    bool holds = evaluate_operand(logic, parser) != negates;

    for (int joiner; (joiner = read_keyword_among(parser, "and|or")) >= 0;) {
        bool next = evaluate_operand(logic, parser);

        holds = joiner == 0 ? holds && next : holds || next;
    }
    return holds && parser_is_done(parser);
}

/* A feature's name or a value, as a number. */
static bool read_measure(Parser *parser, double *measure)
{
    const Environment *environment = parser->environment;
    Vec size = environment->viewport;
    const double measures[] = {size.x, size.y, size.x, size.y, size.x / size.y, 8, 0};
    int index = read_keyword_among(
        parser, "width|height|device-width|device-height|aspect-ratio|color|monochrome");
    Length length = {0};
    double divisor = 1;

    if (index < 0 && (!read_length(parser, &length) ||
                      (read_char(parser, '/') && !read_number(parser, &divisor))))
        return false;
    *measure = index < 0 ? length.px / divisor : measures[index];
    return true;
}

/* "400px <= width < 700px", "min-width: 400px" or "color" */
static bool range_holds(Parser *parser)
{
    bool is_minimum = str_starts_with(parser->text, "min-");
    bool is_maximum = str_starts_with(parser->text, "max-");
    double left, right;

    parser->text.at += is_minimum || is_maximum ? strlen("min-") : 0;
    if (!read_measure(parser, &left))
        return false;
    if (parser_is_done(parser))
        return left != 0;
    do {
        bool less = read_char(parser, '<') || is_maximum;
        bool more = read_char(parser, '>') || is_minimum;
        bool equal = read_char(parser, '=') || read_char(parser, ':');

        if (!read_measure(parser, &right) ||
            !((less && left < right) || (more && left > right) || (equal && left == right)))
            return false;
        left = right;
    } while (!parser_is_done(parser));
    return true;
}

static bool media_feature_holds(const Vocabulary *vocabulary, Str feature)
{
    const Environment *environment = &vocabulary->environment;
    const char *const states[][2] = {
        {"prefers-color-scheme", environment->prefers_dark ? "dark" : "light"},
        {"orientation",
         environment->viewport.x > environment->viewport.y ? "landscape" : "portrait"},
        {"prefers-reduced-motion", "no-preference"},
        {"prefers-contrast", "no-preference"},
        {"forced-colors", "none"},
        {"color-gamut", "srgb"},
        {"hover", "none"},
        {"pointer", "none"},
        {"scripting", "none"},
    };
    Parser parser = vocabulary_parser(vocabulary, NULL, feature);
    Str name = str_trim(scan_until(&feature, ':'));

    for (size_t i = 0; i < COUNT_OF(states); i++) {
        if (str_is_keyword(name, states[i][0]))
            return str_is_keyword(str_trim(feature), states[i][1]);
    }
    return range_holds(&parser);
}

static bool query_holds(const Vocabulary *vocabulary, Str query)
{
    const Logic logic = {vocabulary, media_feature_holds};
    Parser parser = vocabulary_parser(vocabulary, NULL, query);
    bool negates = read_keyword_among(&parser, "not|only") == 0;
    Str type;

    if (!read_identifier(&parser, &type))
        return evaluate(&logic, &parser) != negates;
    return (str_keyword_index(type, "all|screen") >= 0 &&
            (parser_is_done(&parser) ||
             (read_keyword(&parser, "and") && evaluate(&logic, &parser)))) != negates;
}

bool condition_media(const Vocabulary *vocabulary, Str queries)
{
    if (scan_is_done(&queries))
        return true;
    do {
        if (query_holds(vocabulary, css_scan_until(&queries, ",")))
            return true;
    } while (scan_char(&queries, ','));
    return false;
}

static bool declaration_is_supported(const Vocabulary *vocabulary, Str text)
{
    Declarations parsed = {0};

    declarations_add_text(vocabulary, &parsed, text, NULL, NOWHERE);
    return parsed.count > 0 && parsed.items[0].kind < DECLARES_INVALID;
}

bool condition_supports(const Vocabulary *vocabulary, Str condition)
{
    Parser parser = vocabulary_parser(vocabulary, NULL, condition);

    return evaluate(&(Logic){vocabulary, declaration_is_supported}, &parser);
}
