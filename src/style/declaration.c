#include "style/declaration.h"

#include "style/parsers.h"
#include "style/syntax.h"

/* Editors write these on every element, and they change nothing that Burin draws. */
static const char WITHOUT_EFFECT[] =
    "cursor|user-select|touch-action|will-change|z-index|outline|content|"
    "color-profile|glyph-orientation-horizontal|block-progression|text-indent|shape-padding|"
    "shape-margin|font-variant-position|font-variant-alternates|font-variant-east-asian|"
    "font-optical-sizing|font-synthesis|font-language-override|text-size-adjust|stop|"
    "inline-size|shape-inside|orphans|widows|text-decoration-skip-ink|"
    "forced-color-adjust|print-color-adjust|contain|resize|caret-color";

/* Browsers still honour these with a -webkit- in front. */
static const char PREFIXED[] = "transform|transform-origin|filter|clip-path|mask|mask-image";

static void define(Vocabulary *vocabulary, Str name, Meaning meaning)
{
    table_put(vocabulary->arena, &vocabulary->meanings, name,
              ARENA_COPY(vocabulary->arena, &meaning));
}

void vocabulary_init(Vocabulary *vocabulary, Arena *arena, const Environment *environment)
{
    const Shorthand *shorthand;

    *vocabulary = (Vocabulary){.arena = arena, .environment = *environment};
    for (Str names = str(WITHOUT_EFFECT); !str_is_empty(names);)
        define(vocabulary, scan_until(&names, '|'), (Meaning){.property = PROPERTY_COUNT});
    for (Property property = 0; property < PROPERTY_COUNT; property++)
        define(vocabulary, str(property_name(property)),
               (Meaning){NULL, property, property_flags(property) & ATT});
    for (size_t i = 0; (shorthand = shorthand_at(i)); i++)
        define(vocabulary, str(shorthand->name),
               (Meaning){shorthand, PROPERTY_COUNT, shorthand->is_attribute});
}

const Meaning *vocabulary_find(const Vocabulary *vocabulary, Str name)
{
    return table_get(&vocabulary->meanings, name);
}

static const Meaning *find_in_any_case(const Vocabulary *vocabulary, Str name)
{
    static const Meaning NOTHING = {.property = PROPERTY_COUNT};
    char lower[40];
    size_t length = 0;

    if (str_starts_with(name, "-webkit-") &&
        str_keyword_index((Str){name.at + strlen("-webkit-"), name.end}, PREFIXED) >= 0)
        name.at += strlen("-webkit-");

    /* An animation's name is enough to warn of. */
    if (str_starts_with(name, "-") || str_starts_with(name, "transition") ||
        (str_starts_with(name, "animation-") && !str_is(name, "animation-name")))
        return &NOTHING;
    for (; length < str_length(name) && length < sizeof lower; length++)
        lower[length] = char_lower(name.at[length]);
    return vocabulary_find(vocabulary, (Str){lower, lower + length});
}

Parser vocabulary_parser(const Vocabulary *vocabulary, const Document *document, Str text)
{
    return (Parser){.text = text,
                    .arena = vocabulary->arena,
                    .environment = &vocabulary->environment,
                    .document = document};
}

DeclarationKind declaration_kind_of(Str text, Property property)
{
    switch (str_keyword_index(text, "inherit|initial|unset|revert|revert-layer")) {
    case -1:
        return DECLARES_VALUE;
    case 0:
        return DECLARES_INHERIT;
    case 1:
        return DECLARES_INITIAL;
    default:
        return property_flags(property) & INH ? DECLARES_INHERIT : DECLARES_INITIAL;
    }
}

static bool uses_variables(Str text)
{
    return str_find(text, "var(") || str_find(text, "VAR(");
}

static Declaration refused(const Parser *parser, Declaration source)
{
    bool is_disabled = parser->draft_feature && !parser->environment->drafts;

    source.kind = is_disabled ? DECLARES_DISABLED_DRAFT : DECLARES_INVALID;
    source.draft_feature = parser->draft_feature;
    return source;
}

static Declaration longhand(const Vocabulary *vocabulary, Property property, Declaration source)
{
    Parser parser = vocabulary_parser(vocabulary, source.document, source.text);
    Value value;

    parser.property = source.property = property;
    source.kind = uses_variables(source.text) ? DECLARES_WITH_VARIABLES
                                              : declaration_kind_of(source.text, property);
    if (source.kind != DECLARES_VALUE)
        return source;
    if (str_is_empty(source.text) || !property_parse(&parser, &value))
        return refused(&parser, source);
    if (parser.draft_feature && !source.draft_feature)
        source.draft_feature = parser.draft_feature;
    if (!parser.depends_on_element)
        source.value = ARENA_COPY(vocabulary->arena, &value);
    return source;
}

static void add_shorthand(const Vocabulary *vocabulary, Declarations *list,
                          const Shorthand *shorthand, Declaration source)
{
    Parser parser = vocabulary_parser(vocabulary, source.document, source.text);
    bool is_whole = uses_variables(source.text) ||
                    declaration_kind_of(source.text, PROP_FILL) != DECLARES_VALUE;
    Str texts[MAX_LONGHANDS];

    if (!is_whole && !shorthand_split(&parser, shorthand, texts)) {
        ARRAY_PUSH(vocabulary->arena, list, refused(&parser, source));
        return;
    }
    if (parser.draft_feature)
        source.draft_feature = parser.draft_feature;
    for (int i = 0; i < shorthand->count; i++) {
        Declaration part = source;

        part.shorthand = shorthand;
        part.text = is_whole ? source.text : str_trim(texts[i]);
        ARRAY_PUSH(vocabulary->arena, list, longhand(vocabulary, shorthand->longhands[i], part));
    }
}

void declarations_add(const Vocabulary *vocabulary, Declarations *list, Declaration source)
{
    const Meaning *meaning = find_in_any_case(vocabulary, source.name);

    job_poll(vocabulary->arena->job);
    if (str_starts_with(source.name, "--") || !meaning) {
        source.kind = meaning ? DECLARES_VARIABLE : DECLARES_UNSUPPORTED;
        ARRAY_PUSH(vocabulary->arena, list, source);
    } else if (meaning->shorthand) {
        add_shorthand(vocabulary, list, meaning->shorthand, source);
    } else if (meaning->property != PROPERTY_COUNT) {
        ARRAY_PUSH(vocabulary->arena, list, longhand(vocabulary, meaning->property, source));
    }
}

void declarations_add_text(const Vocabulary *vocabulary, Declarations *list, Str text,
                           const Document *document, Location location)
{
    Declaration source = {.document = document, .location = location};

    if (scan_is_done(&text))
        return;
    source.name = str_trim(scan_until(&text, ':'));
    source.text = str_trim(css_scan_until(&text, "!"));
    if (scan_char(&text, '!')) {
        source.is_important = str_is_keyword(str_trim(text), "important");
        if (!source.is_important)
            source.text.end = text.end;
    }
    declarations_add(vocabulary, list, source);
}

Location declaration_location(const Declaration *declaration, const Element *element)
{
    return declaration->location.line ? declaration->location : element_location(element);
}

bool declaration_report(Job *job, const Declaration *declaration, const Element *element)
{
    Location where = declaration_location(declaration, element);

    switch (declaration->kind) {
    case DECLARES_INVALID:
        job_warn(job, where, "%.*s: \"%.*s\" is not a valid value", STR_ARG(declaration->name),
                 STR_ARG(declaration->text));
        return false;
    case DECLARES_UNSUPPORTED:
        job_warn_skipped(job, where, "the property \"%.*s\" is not supported",
                         STR_ARG(declaration->name));
        return false;
    case DECLARES_DISABLED_DRAFT:
        job_warn_skipped(job, where, "%s is a draft feature, and drafts are off",
                         declaration->draft_feature);
        return false;
    default:
        if (declaration->draft_feature)
            job_note_draft(job, where, declaration->draft_feature);
        return true;
    }
}
