#include "resolve/resolver.h"

#include "document/parse.h"

/* Stands in the table for a file that is not SVG, so that it is parsed only once. */
static const Document UNREADABLE;

JOB_BODY static void parse_resource(Resolver *resolver, const Resource *resource,
                                    Document **document)
{
    *document = document_parse(resolver->arena, resolver->scratch, resource->bytes,
                               resource->path ? resource->path : "data: URL", false);
    (*document)->folder = resource->folder;
}

Document *reference_parse_file(const Scope *scope, const Resource *resource, const char *url)
{
    Resolver *resolver = scope->resolver;
    Document *document = NULL;

    JOB_RUN(resolver->job, parse_resource(resolver, resource, &document));
    if (job_recover(resolver->job))
        scope_warn(scope, "cannot use \"%.*s\": %s", STR_ARG(str(url)), resolver->job->failure);
    return document;
}

static const Document *other_document(const Scope *scope, const Document *base, const char *url)
{
    Resolver *resolver = scope->resolver;
    const Resource *resource =
        files_load(resolver->files, base, NULL, url, element_location(scope->element));

    if (!resource)
        return NULL;

    const Document *known = table_get(&resolver->documents, TABLE_KEY(resource));

    if (!known) {
        Document *parsed = reference_parse_file(scope, resource, url);

        if (parsed)
            parsed->is_sealed = !resource->path;
        known = parsed ? parsed : &UNREADABLE;
        table_put(resolver->arena, &resolver->documents, TABLE_KEY(resource), known);
    }
    return known == &UNREADABLE ? NULL : known;
}

const Element *reference_follow_url(const Scope *scope, const Document *base, const char *url)
{
    Arena *scratch = scope->resolver->scratch;
    Str id = str_trim(str(url));
    Str file = scan_until(&id, '#');
    const Document *document = base ? base : scope->element->document;

    job_spend(scope->resolver->job, BURIN_LIMIT_STYLE_WORK,
              (str_length(file) + str_length(id)) / 8);
    if (!str_is_empty(file)) {
        document = other_document(scope, document, str_copy(scratch, file));
        if (!document || str_is_empty(id))
            return document ? document->root : NULL;
    }

    const Element *element = document_find(document, id);

    if (!element)
        element = document_find(document, url_unescape(scratch, id));
    if (!element)
        scope_warn(scope, "no element has the id \"%.*s\"", STR_ARG(id));
    return element;
}

const Element *reference_follow_href(const Scope *scope)
{
    const char *url = element_attribute(scope->element, "href");

    return url ? reference_follow_url(scope, NULL, url) : NULL;
}

static const Element *last_child(const Element *parent, ElementTest *wanted)
{
    const Element *last = NULL;

    EACH_CHILD (child, parent) {
        if (wanted(child))
            last = child;
    }
    return last;
}

const Element *reference_follow(const Scope *scope, const Reference *reference, ElementTest *wanted,
                                const char *kind)
{
    Job *job = scope->resolver->job;
    const Element *element;

    if (reference->kind == REFERENCE_NONE)
        return NULL;
    if (reference->kind == REFERENCE_URL) {
        element = reference_follow_url(scope, reference->base, reference->url);
        if (element && !wanted(element))
            scope_warn(scope, "\"%.*s\" is not a %s", STR_ARG(str(reference->url)), kind);
    } else {
        job_spend(job, BURIN_LIMIT_STYLE_WORK, reference->owner->child_count);
        element = reference->kind == REFERENCE_CHILD
                      ? last_child(reference->owner, wanted)
                      : style_select(job, reference->selectors, reference->owner);
        if (!element || !wanted(element))
            job_warn(job, element_location(reference->owner), "%s finds no %s",
                     reference->kind == REFERENCE_CHILD ? "\"child\"" : "select()", kind);
    }
    return element && wanted(element) ? element : NULL;
}

static bool is_listed(const Templates *templates, const Element *element)
{
    ARRAY_EACH (template, templates) {
        if (template->element == element)
            return true;
    }
    return false;
}

Templates templates_of(const Scope *resource, ElementTest *wanted)
{
    Templates templates = {0};
    Scope scope = *resource;

    for (;;) {
        ARRAY_PUSH(scope.resolver->scratch, &templates, scope);

        const Element *next = reference_follow_href(&scope);

        if (!next)
            return templates;
        if (!wanted(next) || is_listed(&templates, next)) {
            scope_warn(&scope,
                       wanted(next) ? "href leads back to this <%s>"
                                    : "href names nothing that a <%s> can build on",
                       scope.element->name);
            return templates;
        }
        scope = scope_of_resource(&scope, next);
    }
}

const Scope *templates_with(const Templates *templates, const char *attribute)
{
    ARRAY_EACH (template, templates) {
        if (element_attribute(template->element, attribute))
            return template;
    }
    return templates->items;
}
