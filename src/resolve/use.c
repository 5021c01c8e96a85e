#include "resolve/resolver.h"

static bool contains(const Element *ancestor, const Element *element)
{
    while (element && element != ancestor)
        element = element->parent;
    return element;
}

/* Whether the target holds this `use`, or one of those through which it is being shown. */
static bool is_circular(const Scope *scope, const Element *target)
{
    for (const Visit *visit = scope->visits; visit && visit->element->tag == TAG_USE;
         visit = visit->outer) {
        job_spend(scope->resolver->job, BURIN_LIMIT_STYLE_WORK, 1);
        if (contains(target, visit->element))
            return true;
    }
    return false;
}

/* The scope's element is the target, but its style is still that of the `use`. */
static const Node *resolve_target(const Scope *scope)
{
    if (scope->is_clip)
        return resolve_child(scope, scope->element);

    Scope target = scope_of_child(scope, scope->element);

    target.given_size = scope->given_size;
    return resolve_element(&target);
}

static const Element *find_target(Scope *scope)
{
    const Element *target = reference_follow_href(scope);

    if (!target || !scope_visit(scope))
        return NULL;
    if (!element_is_drawable(target) && target->tag != TAG_SYMBOL)
        scope_warn(scope, "<use> cannot draw a <%.*s>", STR_ARG(str(target->name)));
    else if (is_circular(scope, target))
        scope_warn(scope, "<use> refers to itself; skipping it");
    else
        return target;
    return NULL;
}

const Node *resolve_use(const Scope *scope)
{
    Resolver *resolver = scope->resolver;
    bool outer_used_context = resolver->used_context;
    Scope inner = *scope;
    const Element *target = find_target(&inner);

    if (!target)
        return NULL;
    inner.element = target;
    inner.context = scope;
    inner.context_box = BOX_EMPTY;
    if (target->tag == TAG_SVG || target->tag == TAG_SYMBOL)
        inner.given_size = vec(geometry_distance(scope, PROP_WIDTH, AXIS_X, NAN),
                               geometry_distance(scope, PROP_HEIGHT, AXIS_Y, NAN));
    resolver->used_context = false;

    Symbol *symbol = share_content(&inner, scope->style, resolve_target);

    /* A context paint goes by the box of all that the `use` shows, which is known only now. */
    if (symbol && resolver->used_context && resolver->used_transform) {
        inner.context_box = symbol->content->object_box;
        symbol = share_content(&inner, scope->style, resolve_target);
    }
    resolver->used_context = outer_used_context;
    return symbol ? node_instance(resolver->arena, symbol, MATRIX_IDENTITY) : NULL;
}
