/* Setting a property from outside, by a rule in the user style sheet. */
#include "api/inspect.h"

#include "style/declaration.h"

#include <stdlib.h>

/* What is drawn, as opposed to what it is drawn with: a wider stroke should not thicken the outline
 * of an arrowhead, nor a marker be put on its own content. */
#define DRAWN(elements) ":is(" elements "):not(:is(marker, pattern, mask, clipPath) *)"
#define SHAPES "path, rect, circle, ellipse, line, polyline, polygon"

/* The first row that fits counts. */
static const struct {
    const char *prefix, *selector;
} OWNERS[] = {
    {"--", "*"},
    {"marker-knockout", "marker"},
    {"overflow-wrap", "foreignObject *"},
    {"overflow", "marker"},
    {"stop-", "stop"},
    {"solid-", "solidColor"},
    {"flood-", "feFlood, feDropShadow"},
    {"lighting-", "filter *"},
    {"color-interpolation-filters", "filter, filter *"},
    {"color-interpolation", "linearGradient, radialGradient"},
    {"color", "*"},
    {"clip-rule", "clipPath *"},
    {"mask-type", "mask"},
    {"background", ":root"},
    {"viewport-", ":root"},
    {"text-decoration", DRAWN("text")},
};

/* Only an inherited property can go on both a text and its spans without counting twice. */
static const char *selector_for(const char *name, Property property)
{
    for (size_t i = 0; i < COUNT_OF(OWNERS); i++) {
        if (str_starts_with(str(name), OWNERS[i].prefix))
            return OWNERS[i].selector;
    }
    return property_flags(property) & INH
               ? DRAWN(SHAPES ", image, text, text *, foreignObject, foreignObject *")
               : DRAWN(SHAPES ", image, text, foreignObject");
}

JOB_BODY static void check_variant(Arena *arena, const char *property, const char *value,
                                   const char **selector)
{
    static const char NAME_CHARACTERS[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_";
    Environment environment = {.dpi = {96, 96}, .drafts = true};
    Vocabulary vocabulary;
    Declarations declarations = {0};

    vocabulary_init(&vocabulary, arena, &environment);
    declarations_add(&vocabulary, &declarations,
                     (Declaration){.name = str(property), .text = str_trim(str(value))});
    if (declarations.count == 0 || declarations.items[0].kind == DECLARES_UNSUPPORTED ||
        property[strspn(property, NAME_CHARACTERS)])
        job_fail(arena->job, BURIN_ERROR_NOT_FOUND, "no such property");
    ARRAY_EACH (declaration, &declarations) {
        /* Nothing in the value may end the rule that it is put in. */
        if (declaration->kind == DECLARES_INVALID || strpbrk(value, ";{}!") || strstr(value, "/*"))
            job_fail(arena->job, BURIN_ERROR_SYNTAX, "not a value of the property");
    }
    *selector = selector_for(property, declarations.items[0].property);
}

static burin_status_t find_selector(const char *property, const char *value, const char **selector)
{
    Job job;
    Arena arena = {.job = &job};

    job_init(&job, NULL, "");
    JOB_RUN(&job, check_variant(&arena, property, value, selector));
    arena_free(&arena);
    return job.status;
}

static Variation *variation_of(burin_inspection_t *inspection, const char *property)
{
    for (size_t i = 0; i < MOST_VARIED_PROPERTIES; i++) {
        Variation *variation = &inspection->variations[i];

        if (!variation->property || strcmp(variation->property, property) == 0)
            return variation;
    }
    return NULL;
}

burin_status_t burin_inspection_add_variant(burin_inspection_t *inspection, const char *property,
                                            const char *value)
{
    Variation *variation = property && value ? variation_of(inspection, property) : NULL;

    if (!variation || variation->count == MOST_VARIANTS)
        return BURIN_ERROR_ARGUMENT;

    burin_status_t status = find_selector(property, value, &variation->selector);

    if (status != BURIN_OK)
        return status;

    char *copy = strdup(value);

    if (copy && !variation->property)
        variation->property = strdup(property);
    if (!copy || !variation->property) {
        free(copy);
        return BURIN_ERROR_MEMORY;
    }
    variation->values[variation->count++] = copy;
    return BURIN_OK;
}

static const char *rule_for(Arena *arena, const Variation *variation, size_t index)
{
    if (!variation->property)
        return "";
    return str_format(arena, "%s { %s: %s !important }\n", variation->selector, variation->property,
                      variation->values[index]);
}

const char *variant_css(burin_document_t *document, const burin_inspection_t *inspection,
                        size_t column, size_t row)
{
    Arena *arena = &document->scratch;

    return str_format(arena, "%s\n%s%s", str(document->options->user_css.bytes).at,
                      rule_for(arena, &inspection->variations[0], column),
                      rule_for(arena, &inspection->variations[1], row));
}
