#include "style/variables.h"

#include "style/syntax.h"

/* Copying a byte is charged like several matching steps, so that a var() that doubles at each
 * level stops long before memory runs out. */
enum { STEPS_PER_BYTE = 4, STEPS_PER_VARIABLE = 16 };

struct Variables {
    Table declarations; /* by name */
    const Variables *inherited;
};

/* The variables being filled in, innermost first. */
typedef struct Expansion {
    const Declaration *variable;
    const Variables *owner;
    struct Expansion *outer;
    unsigned depth;
    bool is_cyclic;
} Expansion;

Variables *variables_create(Arena *arena, const Variables *inherited)
{
    Variables *variables = ARENA_NEW(arena, Variables);

    variables->inherited = inherited;
    return variables;
}

void variables_set(Arena *arena, Variables *variables, const Declaration *declaration)
{
    bool inherits = declaration_kind_of(declaration->text, PROP_FILL) == DECLARES_INHERIT;

    table_put(arena, &variables->declarations, declaration->name, inherits ? NULL : declaration);
}

static bool substitute(Arena *arena, const Variables *variables, Str text, Expansion *outer,
                       Buffer *out);

/* Every variable on a cycle is invalid, whatever fallbacks it has. */
static bool closes_cycle(const Expansion *expansion)
{
    for (Expansion *start = expansion->outer; start; start = start->outer) {
        if (start->variable == expansion->variable && start->owner == expansion->owner) {
            for (Expansion *member = expansion->outer; member != start->outer;
                 member = member->outer)
                member->is_cyclic = true;
            return true;
        }
    }
    return false;
}

static bool append_variable(Arena *arena, const Variables *owner, Str name, Expansion *outer,
                            Buffer *out)
{
    const Declaration *variable = NULL;

    while (owner && !(variable = table_get(&owner->declarations, name))) {
        job_spend(arena->job, BURIN_LIMIT_STYLE_WORK, 1);
        owner = owner->inherited;
    }

    Expansion expansion = {variable, owner, outer, outer->depth + 1, false};

    return variable && !str_is_keyword(variable->text, "initial") && !closes_cycle(&expansion) &&
           substitute(arena, owner, variable->text, &expansion, out) && !expansion.is_cyclic;
}

static bool append_reference(Arena *arena, const Variables *variables, Str arguments,
                             Expansion *outer, Buffer *out)
{
    Str name = str_trim(css_scan_until(&arguments, ","));
    Expansion fallback = {.outer = outer, .depth = outer->depth + 1};
    size_t length_before = out->count;

    job_spend(arena->job, BURIN_LIMIT_STYLE_WORK, STEPS_PER_VARIABLE + outer->depth);
    if (append_variable(arena, variables, name, outer, out))
        return true;
    out->count = length_before;
    return scan_char(&arguments, ',') && substitute(arena, variables, arguments, &fallback, out);
}

static bool substitute(Arena *arena, const Variables *variables, Str text, Expansion *outer,
                       Buffer *out)
{
    job_check(arena->job, BURIN_LIMIT_DEPTH, outer->depth);
    job_spend(arena->job, BURIN_LIMIT_STYLE_WORK, STEPS_PER_BYTE * str_length(text));
    while (!str_is_empty(text)) {
        if (!str_starts_with(text, "var(")) {
            buffer_append_char(arena, out, *text.at++);
            continue;
        }
        text.at += strlen("var(");
        if (!append_reference(arena, variables, css_scan_until(&text, ")"), outer, out))
            return false;
        scan_char(&text, ')');

        /* Values are joined as tokens: var(--n)px is not a length. */
        buffer_append_char(arena, out, ' ');
    }
    return true;
}

bool variables_substitute(Arena *arena, const Variables *variables, Str text, Str *result)
{
    Buffer out = {0};
    bool is_complete = substitute(arena, variables, text, &(Expansion){0}, &out);

    *result = str_trim(buffer_str(&out));
    return is_complete;
}
