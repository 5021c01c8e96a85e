#include "resolve/resolver.h"

typedef struct {
    Symbol symbol; /* its content may be NULL */
    bool uses_context;
} Shared;

/* Values are shared between the declarations that spell them alike, so pointers can be compared. */
typedef struct {
    const Element *element;
    ContentResolver *resolve;
    Vec viewport, given_size;
    uintptr_t is_clip, decorations;
    const Value *context_fill, *context_stroke, *context_color;
    const Variables *variables;
    const Value *inherited[PROPERTY_COUNT];
} Key;

static Str make_key(Key *key, const Scope *scope, const Style *inherited, ContentResolver *resolve)
{
    size_t count = 0;

    memset(key, 0, offsetof(Key, inherited));
    key->element = scope->element;
    key->resolve = resolve;
    key->viewport = scope->viewport;
    key->given_size = scope->given_size;
    key->is_clip = scope->is_clip;
    key->decorations = scope->decorations;
    if (inherited) {
        key->variables = inherited->variables;
        for (Property property = 0; property < PROPERTY_COUNT; property++) {
            if (style_is_set(inherited, property) && property != PROP_TRANSFORM)
                key->inherited[count++] = inherited->values[property];
        }
    }
    return (Str){(const char *)key, (const char *)&key->inherited[count]};
}

static void add_context(Key *key, const Scope *scope)
{
    const Style *style = (scope->context ? scope->context : scope)->style;

    key->context_fill = style->values[scope->context ? PROP_FILL : PROP_COLOR];
    key->context_stroke = style->values[PROP_STROKE];
    key->context_color = style->values[PROP_COLOR];
}

static Shared *resolve_and_file(const Scope *scope, ContentResolver *resolve, Key *key, Str bytes)
{
    Resolver *resolver = scope->resolver;
    bool outer_used_transform = resolver->used_transform;
    bool outer_used_context = resolver->used_context;
    Shared *shared = ARENA_NEW(resolver->arena, Shared);

    resolver->used_transform = resolver->used_context = false;
    shared->symbol.content = resolve(scope);
    shared->uses_context = resolver->used_context;
    if (!resolver->used_transform) {
        table_put(resolver->arena, &resolver->shared, bytes, shared);
        if (shared->uses_context) {
            add_context(key, scope);
            table_put(resolver->arena, &resolver->shared, bytes, shared);
        }
    }
    resolver->used_transform |= outer_used_transform;
    resolver->used_context = outer_used_context;
    return shared;
}

Symbol *share_content(const Scope *scope, const Style *inherited, ContentResolver *resolve)
{
    Resolver *resolver = scope->resolver;
    Key key;
    Str bytes = make_key(&key, scope, inherited, resolve);
    Shared *shared = table_get(&resolver->shared, bytes);

    if (shared && shared->uses_context) {
        add_context(&key, scope);
        shared = table_get(&resolver->shared, bytes);
    }
    if (!shared)
        shared = resolve_and_file(scope, resolve, &key, bytes);
    resolver->used_context |= shared->uses_context;
    return shared->symbol.content ? &shared->symbol : NULL;
}
