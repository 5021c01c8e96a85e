#include "resolve/resolver.h"

Styler *resolver_styler(Resolver *resolver, const Document *document)
{
    Styler *styler = table_get(&resolver->stylers, TABLE_KEY(document));

    if (!styler) {
        const ResolveSettings *settings = resolver->settings;
        Environment environment = {.dpi = settings->dpi,
                                   .prefers_dark = settings->prefers_dark,
                                   .drafts = settings->drafts,
                                   .root_font_size = DEFAULT_FONT_SIZE};

        environment.viewport = root_size_estimate(resolver->arena, document, &environment);
        styler = styler_create(resolver->arena, resolver->files, document, &environment,
                               document->is_sealed ? NULL : settings->user_css);
        table_put(resolver->arena, &resolver->stylers, TABLE_KEY(document), styler);
    }
    return styler;
}

static Scope scope_below(const Scope *outer, const Element *element)
{
    Scope scope = *outer;

    job_spend(scope.resolver->job, BURIN_LIMIT_EXPANSION, 1);
    job_check(scope.resolver->job, BURIN_LIMIT_DEPTH, ++scope.depth);
    scope.element = element;
    scope.given_size = vec(NAN, NAN);
    return scope;
}

Scope scope_of_child(const Scope *parent, const Element *child)
{
    Scope scope = scope_below(parent, child);

    scope.style = style_compute(resolver_styler(scope.resolver, child->document),
                                scope.resolver->scratch, child, parent->style);
    scope.decorations |= scope.style->values[PROP_TEXT_DECORATION_LINE]->flags;
    return scope;
}

Scope scope_of_resource(const Scope *user, const Element *resource)
{
    Scope scope = scope_below(user, resource);

    scope.style = style_in_tree(resolver_styler(scope.resolver, resource->document), resource);
    scope.is_clip = false;
    scope.decorations = scope.style->values[PROP_TEXT_DECORATION_LINE]->flags;
    return scope;
}

bool scope_visit(Scope *scope)
{
    for (const Visit *visit = scope->visits; visit; visit = visit->outer) {
        if (visit->element == scope->element) {
            scope_warn(scope, "<%s> refers to itself; the inner reference is skipped",
                       scope->element->name);
            return false;
        }
    }

    Visit visit = {scope->element, scope->visits};

    scope->visits = ARENA_COPY(scope->resolver->scratch, &visit);
    return true;
}

/* "en" and "en-GB" go together, either way round; "en-US" and "en-GB" do not. */
static bool languages_agree(Str a, Str b)
{
    while (!str_is_empty(a) && char_lower(*a.at) == char_lower(scan_peek(&b)))
        a.at++, b.at++;
    return (str_is_empty(a) && (str_is_empty(b) || *b.at == '-')) ||
           (str_is_empty(b) && *a.at == '-');
}

static bool offers_language(Str offered, const char *wanted)
{
    while (!str_is_empty(offered)) {
        Str language = str_trim(scan_until(&offered, ','));

        for (Str rest = str(wanted); !str_is_empty(rest) && !str_is_empty(language);) {
            Str entry = scan_until(&rest, ',');

            if (languages_agree(language, str_trim(scan_until(&entry, ';'))))
                return true;
        }
    }
    return false;
}

/* requiredFeatures is always met, as in SVG 2 and browsers. */
bool scope_passes_conditions(const Scope *scope, const Element *element)
{
    const char *extensions = element_attribute(element, "requiredExtensions");
    const char *languages = element_attribute(element, "systemLanguage");

    return (!extensions || str_is(str_trim(str(extensions)), "http://www.w3.org/1999/xhtml")) &&
           (!languages || offers_language(str(languages), scope->resolver->settings->languages));
}

double scope_length(const Scope *scope, Length length, Axis axis)
{
    if (length.percent == 0)
        return length.px;
    return length_against(length, axis == AXIS_X   ? scope->viewport.x
                                  : axis == AXIS_Y ? scope->viewport.y
                                                   : vec_length(scope->viewport) * M_SQRT1_2);
}

bool scope_allows_draft(const Scope *scope, const char *feature)
{
    if (!scope->resolver->settings->drafts) {
        scope_warn_skipped(scope, "%s is a draft feature, and drafts are off", feature);
        return false;
    }
    job_note_draft(scope->resolver->job, element_location(scope->element), feature);
    return true;
}
