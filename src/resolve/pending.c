#include "resolve/resolver.h"
const Node *resolve_text(const Scope *scope)
{
    scope_warn_skipped(scope, "text is not supported");
    return NULL;
}
const Node *resolve_foreign_object(const Scope *scope)
{
    return resolve_text(scope);
}
bool foreign_object_is_supported(const Scope *scope)
{
    return !scope;
}
