#include "style/html_hints.h"
#include "style/parsers.h"
#include "style/sheet.h"
#include "style/syntax.h"
#include "style/variables.h"

static const char USER_AGENT_CSS[] =
#include "style/user-agent.inc"
    ;

static const char USER_AGENT_HTML_CSS[] =
#include "style/user-agent-html.inc"
    ;

struct Styler {
    Arena *arena;
    Vocabulary vocabulary;
    Sheets sheets;
    Style defaults;
    bool inherits[PROPERTY_COUNT];

    /* Attributes with the same text share their declarations, and so their values. */
    Table presentation[PROPERTY_COUNT], shorthand_attributes[PROPERTY_COUNT];
    Table inline_styles;

    const Style **in_tree; /* by element index; NULL until one is asked for */
    RuleList matched;      /* reused for each element */
    Buffer hints;          /* likewise */
    Table unsupported;     /* the names that have been warned about */
};

/* The strongest declaration so far of each property of one element. */
typedef struct {
    Styler *styler;
    const Element *element;
    const Style *parent;
    const Declaration *winners[PROPERTY_COUNT];
    Variables *variables;
    bool saw_important;
} Cascade;

static void parse_defaults(Styler *styler)
{
    Value *values = ARENA_ARRAY(styler->arena, Value, PROPERTY_COUNT);
    Environment with_drafts = styler->vocabulary.environment;

    with_drafts.drafts = true;
    for (Property property = 0; property < PROPERTY_COUNT; property++) {
        Parser parser = {.text = str(property_initial_text(property)),
                         .arena = styler->arena,
                         .environment = &with_drafts,
                         .property = property};

        property_parse(&parser, &values[property]);
        styler->defaults.values[property] = &values[property];
        styler->inherits[property] = property_flags(property) & INH;
    }
    styler->defaults.initial = styler->defaults.values;
}

Styler *styler_create(Arena *arena, Files *files, const Document *document,
                      const Environment *environment, const char *user_css)
{
    Styler *styler = ARENA_NEW(arena, Styler);

    styler->arena = arena;
    vocabulary_init(&styler->vocabulary, arena, environment);
    parse_defaults(styler);
    styler->sheets =
        (Sheets){.vocabulary = &styler->vocabulary, .files = files, .document = document};
    sheets_add_text(&styler->sheets, ORIGIN_USER_AGENT, str(USER_AGENT_CSS),
                    (Location){"user-agent.css", 1, 1});
    if (document->has_html)
        sheets_add_text(&styler->sheets, ORIGIN_USER_AGENT, str(USER_AGENT_HTML_CSS),
                        (Location){"user-agent-html.css", 1, 1});
    sheets_add_text(&styler->sheets, ORIGIN_USER, str(user_css), (Location){"style sheet", 1, 1});
    sheets_add_document(&styler->sheets);
    return styler;
}

Environment *styler_environment(Styler *styler)
{
    return &styler->vocabulary.environment;
}

const FontFaceRules *styler_font_faces(const Styler *styler)
{
    return &styler->sheets.font_faces;
}

Parser style_parser(Styler *styler, const Element *element, const Style *style, const char *text)
{
    Parser parser = vocabulary_parser(&styler->vocabulary, element->document, str(text));

    parser.element = element;
    parser.style = style;
    return parser;
}

/* A property that we lack is named once, not at each of a thousand elements. */
static bool is_old_news(Styler *styler, const Declaration *declaration)
{
    if (declaration->kind != DECLARES_UNSUPPORTED)
        return false;
    if (table_get(&styler->unsupported, declaration->name))
        return true;
    table_put(styler->arena, &styler->unsupported, declaration->name, declaration);
    return false;
}

static void offer(Cascade *cascade, const Declarations *declarations, bool important)
{
    Arena *arena = cascade->styler->arena;
    Job *job = arena->job;

    job_spend(job, BURIN_LIMIT_STYLE_WORK, declarations->count);
    ARRAY_EACH (declaration, declarations) {
        cascade->saw_important |= declaration->is_important;
        if (declaration->is_important != important || is_old_news(cascade->styler, declaration) ||
            !declaration_report(job, declaration, cascade->element))
            continue;
        if (declaration->kind != DECLARES_VARIABLE) {
            cascade->winners[declaration->property] = declaration;
            continue;
        }
        if (!cascade->variables)
            cascade->variables = variables_create(arena, cascade->parent->variables);
        variables_set(arena, cascade->variables, declaration);
    }
}

static void offer_rules(Cascade *cascade, Origin origin, bool important)
{
    ARRAY_EACH (rule, &cascade->styler->matched) {
        if ((*rule)->origin == origin)
            offer(cascade, &(*rule)->declarations, important);
    }
}

static const Declarations *attribute_declarations(Styler *styler, const Attribute *attribute,
                                                  Table *cache, Str key)
{
    Declarations *declarations = table_get(cache, key);

    job_spend(styler->arena->job, BURIN_LIMIT_STYLE_WORK, str_length(key) / 16);
    if (declarations)
        return declarations;

    const Document *document = styler->sheets.document;
    Str text = str_trim(css_without_comments(styler->arena, str(attribute->value)));
    Declaration source = {.name = str(attribute->name), .text = text, .document = document};

    declarations = ARENA_NEW(styler->arena, Declarations);
    if (str_is(source.name, "marker"))
        source.draft_feature = "the marker attribute";
    if (str_is(source.name, "style")) {
        do
            declarations_add_text(&styler->vocabulary, declarations, css_scan_until(&text, ";"),
                                  document, NOWHERE);
        while (scan_char(&text, ';'));
    } else if (source.draft_feature && !styler->vocabulary.environment.drafts) {
        source.kind = DECLARES_DISABLED_DRAFT;
        ARRAY_PUSH(styler->arena, declarations, source);
    } else {
        declarations_add(&styler->vocabulary, declarations, source);
    }
    ARRAY_TRIM(styler->arena, declarations);
    table_put(styler->arena, cache, key, declarations);
    return declarations;
}

/* Shorthands go first, as longhand attributes beside them win. */
static void offer_presentation_attributes(Cascade *cascade)
{
    Styler *styler = cascade->styler;
    const Element *element = cascade->element;
    const Declarations *longhands[PROPERTY_COUNT];
    size_t count = 0;

    for (uint32_t i = 0; i < element->attribute_count; i++) {
        const Attribute *attribute = &element->attributes[i];
        const Meaning *meaning = vocabulary_find(&styler->vocabulary, str(attribute->name));

        if (!meaning || !meaning->is_attribute || !*attribute->value)
            continue;

        Property property =
            meaning->shorthand ? meaning->shorthand->longhands[0] : meaning->property;
        Table *cache =
            &(meaning->shorthand ? styler->shorthand_attributes : styler->presentation)[property];
        const Declarations *declarations =
            attribute_declarations(styler, attribute, cache, str(attribute->value));

        if (meaning->shorthand)
            offer(cascade, declarations, false);
        else if (count < PROPERTY_COUNT)
            longhands[count++] = declarations;
    }
    for (size_t i = 0; i < count; i++)
        offer(cascade, longhands[i], false);
}

static void offer_html_hints(Cascade *cascade)
{
    Styler *styler = cascade->styler;

    styler->hints.count = 0;
    html_hints_append(styler->arena, &styler->hints, cascade->element);
    if (styler->hints.count == 0)
        return;

    Attribute style = {"style", str_copy(styler->arena, buffer_str(&styler->hints))};

    offer(cascade, attribute_declarations(styler, &style, &styler->inline_styles, str(style.value)),
          false);
}

static void run_cascade(Cascade *cascade)
{
    Styler *styler = cascade->styler;
    Attribute style = {"style", element_attribute(cascade->element, "style")};
    const Declarations *inline_style =
        style.value
            ? attribute_declarations(styler, &style, &styler->inline_styles, str(style.value))
            : &(Declarations){0};

    rules_match(styler->arena, &styler->sheets.rules, cascade->element, &styler->matched);
    offer_rules(cascade, ORIGIN_USER_AGENT, false);
    offer_rules(cascade, ORIGIN_USER, false);
    if (cascade->element->tag == TAG_HTML)
        offer_html_hints(cascade);
    else
        offer_presentation_attributes(cascade);
    offer_rules(cascade, ORIGIN_AUTHOR, false);
    offer(cascade, inline_style, false);
    if (!cascade->saw_important)
        return;
    offer_rules(cascade, ORIGIN_AUTHOR, true);
    offer(cascade, inline_style, true);
    offer_rules(cascade, ORIGIN_USER, true);
    offer_rules(cascade, ORIGIN_USER_AGENT, true);
}

/* Leaves the parser with the text that is this longhand's. */
static bool take_longhand(Parser *parser, const Declaration *declaration)
{
    const Shorthand *shorthand = declaration->shorthand;
    Str texts[MAX_LONGHANDS];

    if (!shorthand || declaration_kind_of(parser->text, parser->property) != DECLARES_VALUE)
        return true;
    if (!shorthand_split(parser, shorthand, texts))
        return false;
    for (int i = 0; i < shorthand->count; i++) {
        if (shorthand->longhands[i] == parser->property)
            parser->text = str_trim(texts[i]);
    }
    return true;
}

/* NULL if it turns out invalid, which leaves the property unset. */
static const Value *compute_value(const Cascade *cascade, const Style *style,
                                  const Declaration *declaration)
{
    Styler *styler = cascade->styler;
    Property property = declaration->property;
    DeclarationKind kind = declaration->kind;
    Parser parser =
        vocabulary_parser(&styler->vocabulary, declaration->document, declaration->text);
    bool is_valid = true;
    Value value;

    parser.property = property;
    parser.element = cascade->element;
    parser.style = style;
    job_spend(styler->arena->job, BURIN_LIMIT_STYLE_WORK, str_length(parser.text));
    if (kind == DECLARES_WITH_VARIABLES) {
        if (!variables_substitute(parser.arena, style->variables, parser.text, &parser.text)) {
            job_warn_skipped(parser.arena->job, declaration_location(declaration, cascade->element),
                             "%.*s: a variable in \"%.*s\" is not set", STR_ARG(declaration->name),
                             STR_ARG(declaration->text));
            return NULL;
        }
        is_valid = take_longhand(&parser, declaration) && !str_is_empty(parser.text);
        kind = is_valid ? declaration_kind_of(parser.text, property) : DECLARES_VALUE;
    }
    if (kind == DECLARES_INHERIT)
        return cascade->parent->values[property];
    if (kind == DECLARES_INITIAL)
        return ARENA_COPY(styler->arena, styler->defaults.values[property]);
    if (is_valid && property_parse(&parser, &value))
        return ARENA_COPY(styler->arena, &value);

    Declaration invalid = *declaration;

    invalid.kind = DECLARES_INVALID;
    declaration_report(styler->arena->job, &invalid, cascade->element);
    return NULL;
}

const Style *style_compute(Styler *styler, Arena *arena, const Element *element,
                           const Style *parent)
{
    Cascade cascade = {
        .styler = styler, .element = element, .parent = parent ? parent : &styler->defaults};
    Style *style = arena_alloc_raw(arena, 1, sizeof *style);

    run_cascade(&cascade);
    style->initial = cascade.parent->initial;
    style->variables = cascade.variables ? cascade.variables : cascade.parent->variables;
    for (Property property = 0; property < PROPERTY_COUNT; property++)
        style->values[property] =
            (styler->inherits[property] ? cascade.parent->values : style->initial)[property];
    for (Property property = 0; property < PROPERTY_COUNT; property++) {
        const Declaration *winner = cascade.winners[property];

        if (!winner)
            continue;

        const Value *value = winner->value ? winner->value : compute_value(&cascade, style, winner);

        if (value)
            style->values[property] = value;
        if (property == PROP_FONT_SIZE && !element->parent && !parent)
            styler->vocabulary.environment.root_font_size = style_number(style, property);
    }
    return style;
}

const Style *style_in_tree(Styler *styler, const Element *element)
{
    if (!styler->in_tree)
        styler->in_tree =
            ARENA_ARRAY(styler->arena, const Style *, element->document->element_count);

    const Style **style = &styler->in_tree[element->index];

    if (!*style)
        *style = style_compute(styler, styler->arena, element,
                               element->parent ? style_in_tree(styler, element->parent) : NULL);
    return *style;
}
