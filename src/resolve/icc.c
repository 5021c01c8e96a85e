#include "resolve/resolver.h"

#include "image/icc.h"

typedef struct {
    const IccColor *icc;
    const Document *document;
} Key;

typedef struct {
    bool is_usable;
    Color color;
} Converted;

static const Element *last_profile_named(Job *job, const Document *document, const char *name)
{
    const Element *last = NULL;

    job_spend(job, BURIN_LIMIT_STYLE_WORK, document->element_count);
    for (const Element *element = document->root; element;
         element = element_following(element, document->root)) {
        if (element->tag == TAG_COLOR_PROFILE &&
            str_is_keyword(str(element_attribute(element, "name")), name))
            last = element;
    }
    return last;
}

static bool convert(const Scope *scope, const IccColor *icc, Color *color)
{
    Resolver *resolver = scope->resolver;
    const Document *document = scope->element->document;
    const Element *profile = last_profile_named(resolver->job, document, icc->profile);
    const char *url = profile ? element_attribute(profile, "href") : NULL;

    if (!url) {
        scope_warn_skipped(scope, "no color-profile is named \"%.*s\"; using the sRGB colour",
                           STR_ARG(str(icc->profile)));
        return false;
    }

    const Resource *file =
        files_load(resolver->files, document, NULL, url, element_location(profile));

    if (!file)
        return false;
    job_spend(resolver->job, BURIN_LIMIT_PAINT_WORK, 1000000 + 16 * str_length(file->bytes));
    if (icc_to_srgb(resolver->scratch, file->bytes, icc->components.items, icc->components.count,
                    color))
        return true;
    scope_warn(scope, "the color-profile \"%.*s\" is damaged or has another number of channels",
               STR_ARG(str(icc->profile)));
    return false;
}

void resolve_icc_color(const Scope *scope, const IccColor *icc, Color *color)
{
    Resolver *resolver = scope->resolver;
    Key key = {icc, scope->element->document};
    Converted *converted = table_get(&resolver->profiles, TABLE_KEY(key));

    if (!scope_allows_draft(scope, "icc-color()"))
        return;
    if (!converted) {
        converted = ARENA_NEW(resolver->arena, Converted);
        converted->color = COLOR_BLACK;
        converted->is_usable = convert(scope, icc, &converted->color);
        table_put(resolver->arena, &resolver->profiles, TABLE_KEY(key), converted);
    }
    if (converted->is_usable)
        *color = converted->color;
}
