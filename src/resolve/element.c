#include "resolve/resolver.h"

/* Strict mode draws up to the first element in error, and that one too if it is only its path
 * data that stops short (F.2). */
static bool is_past_error(const Scope *scope)
{
    const Resolver *resolver = scope->resolver;
    Location here = element_location(scope->element);
    const char *path_error = NULL;

    if (!resolver->stops_at_error || scope->visits || here.file ||
        location_is_before(here, resolver->error))
        return false;
    if (!location_is_before(resolver->error, here) && element_is_shape(scope->element))
        resolve_geometry(scope, &path_error);
    return !path_error;
}

static bool can_be_chosen(const Scope *scope, const Element *child)
{
    if (!element_is_drawable(child) || !scope_passes_conditions(scope, child))
        return false;
    if (child->tag != TAG_FOREIGN_OBJECT || child->ordinal == child->parent->child_count)
        return true;

    Scope label = scope_of_child(scope, child);

    return foreign_object_is_supported(&label);
}

static const Node *resolve_switch(const Scope *scope)
{
    EACH_CHILD (child, scope->element) {
        if (can_be_chosen(scope, child))
            return resolve_child(scope, child);
    }
    return NULL;
}

static const Node *resolve_content(const Scope *scope)
{
    switch (scope->element->tag) {
    case TAG_A:
    case TAG_G:
        return resolve_children(scope);
    case TAG_SVG:
    case TAG_SYMBOL:
        return resolve_viewport(scope);
    case TAG_SWITCH:
        return resolve_switch(scope);
    case TAG_USE:
        return resolve_use(scope);
    case TAG_IMAGE:
        return resolve_image(scope);
    case TAG_TEXT:
        return resolve_text(scope);
    case TAG_FOREIGN_OBJECT:
        return resolve_foreign_object(scope);
    default:
        return element_is_shape(scope->element) ? resolve_shape(scope) : NULL;
    }
}

Matrix element_transform(const Scope *scope, const Node *content)
{
    Matrix transform = transform_of(scope, "transform", content);

    if (scope->element->tag != TAG_USE)
        return transform;
    return matrix_multiply(transform,
                           matrix_translation(vec(geometry_distance(scope, PROP_X, AXIS_X, 0),
                                                  geometry_distance(scope, PROP_Y, AXIS_Y, 0))));
}

/* Sets inner->transform too. A transform that goes by the content's box is known only afterwards,
 * and so content that looked at it is resolved again. */
static const Node *resolve_transformed(const Scope *scope, Scope *inner, Matrix *transform)
{
    Resolver *resolver = scope->resolver;
    bool outer_used_transform = resolver->used_transform;

    *transform = element_transform(scope, NULL);
    inner->transform = matrix_multiply(scope->transform, *transform);
    resolver->used_transform = false;

    const Node *content = resolve_content(inner);

    if (content && transform_needs_content(scope)) {
        *transform = element_transform(scope, content);
        inner->transform = matrix_multiply(scope->transform, *transform);
        if (resolver->used_transform)
            content = resolve_content(inner);
    }
    resolver->used_transform |= outer_used_transform;
    return content;
}

const Node *resolve_element(const Scope *scope)
{
    Scope inner = *scope;
    Matrix transform;

    if ((style_is(scope->style, PROP_DISPLAY, "none") && scope->element->tag != TAG_SYMBOL) ||
        !scope_passes_conditions(scope, scope->element) || is_past_error(scope))
        return NULL;

    const Node *content = resolve_transformed(scope, &inner, &transform);

    if (!matrix_is_invertible(&transform))
        return NULL;
    return resolve_effects(&inner, content, content ? content->object_box : BOX_EMPTY, transform);
}

static bool can_clip(const Element *element)
{
    return element_is_shape(element) || element->tag == TAG_TEXT || element->tag == TAG_USE;
}

const Node *resolve_child(const Scope *parent, const Element *child)
{
    if (!element_is_drawable(child))
        return NULL;
    if (parent->is_clip && !can_clip(child)) {
        job_warn(parent->resolver->job, element_location(child),
                 "<%s> cannot be part of a clipPath; skipping it", child->name);
        return NULL;
    }

    ArenaMark mark = arena_mark(parent->resolver->scratch);
    Scope scope = scope_of_child(parent, child);
    const Node *node = resolve_element(&scope);

    arena_release(parent->resolver->scratch, mark);
    return node;
}

const Node *resolve_children(const Scope *scope)
{
    Arena *arena = scope->resolver->arena;
    NodeList nodes = {0};

    ARRAY_RESERVE(arena, &nodes, scope->element->child_count);
    EACH_CHILD (child, scope->element)
        nodes_add(arena, &nodes, resolve_child(scope, child));
    return nodes_joined(arena, nodes);
}
