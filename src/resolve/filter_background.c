/* BackgroundImage: what has been drawn before an element, since the nearest ancestor with
 * enable-background:new or isolation:isolate. It is resolved again, as a picture for the filter. */
#include "resolve/filter_builder.h"

enum {
    /* A background is painted again for each filter that reads it, and may hold such filters, so
     * the work can double with each. Past these bounds it is left transparent, as in browsers. */
    MOST_FILTERS_INSIDE = 100,
    SHARE_OF_EXPANSION = 4,
};

static bool starts_background(const Scope *scope, Box *region)
{
    const Value *value = scope->style->values[PROP_ENABLE_BACKGROUND];
    Str text = str(value->word ? value->word : value->string);

    *region = BOX_EVERYTHING;
    if (str_is_keyword(scan_word(&text), "new") &&
        (scan_is_done(&text) ||
         (viewport_parse_view_box(text.at, region) && box_has_area(*region))))
        return true;
    *region = BOX_EVERYTHING;
    return style_is(scope->style, PROP_ISOLATION, "isolate");
}

/* Inside a `use`, the ancestors of what it shows are not being drawn. */
static const Element *outermost_drawn(const Scope *user)
{
    if (!user->visits || user->visits->element->tag != TAG_USE)
        return NULL;

    Scope use = scope_of_resource(user, user->visits->element);

    return reference_follow_href(&use);
}

/* Makes `scope` its parent's, and `to_user` map the parent's space. False at a viewport, or where
 * nothing is drawn in order. */
static bool climb(Scope *scope, Matrix *to_user)
{
    const Element *parent = scope->element->parent;
    Matrix transform = element_transform(scope, NULL);

    if (scope->element->tag == TAG_SVG || !parent || !matrix_is_invertible(&transform) ||
        (parent->tag != TAG_G && parent->tag != TAG_A && parent->tag != TAG_SVG))
        return false;

    Matrix inverse = matrix_inverse(&transform);

    *scope = scope_of_resource(scope, parent);
    scope->transform = matrix_multiply(scope->transform, inverse);
    *to_user = matrix_multiply(*to_user, inverse);
    return true;
}

/* Stops counting once it is past `most`. */
static int count_filters(const Node *node, int most)
{
    if (!(node->holds & HOLDS_FILTER))
        return 0;
    if (node->kind == NODE_INSTANCE)
        return count_filters(node->instance->symbol->content, most);
    if (node->kind != NODE_GROUP)
        return 1;

    const Group *group = node->group;
    int count = group->filter != NULL;

    for (size_t i = 0; i < group->children.count && count <= most; i++)
        count += count_filters(group->children.items[i], most - count);
    for (size_t i = 0; group->filter && i < group->filter->steps.count && count <= most; i++) {
        const FilterStep *step = &group->filter->steps.items[i];

        if (step->kind == FILTER_PICTURE)
            count += count_filters(step->picture.node, most - count);
    }
    return count;
}

static bool can_afford(const Job *job, uint64_t objects)
{
    return job->root->spent[BURIN_LIMIT_EXPANSION] + objects <
           job->settings.limits.of[BURIN_LIMIT_EXPANSION] / SHARE_OF_EXPANSION;
}

/* The children of `parent` before `end` that touch the filter's region, under `later`. */
static const Node *put_under(const FilterBuilder *builder, const Scope *parent, const Element *end,
                             Matrix to_user, const Node *later)
{
    Group earlier = GROUP_PLAIN, both = GROUP_PLAIN;

    earlier.transform = to_user;
    for (const Element *child = parent->element->first_child; child != end; child = child->next) {
        Scope scope = scope_of_resource(parent, child);
        const Symbol *symbol =
            element_is_drawable(child) ? share_content(&scope, NULL, resolve_element) : NULL;

        if (symbol &&
            box_overlaps(box_transform(symbol->content->bounds, &to_user), builder->region))
            ARRAY_PUSH(builder->arena, &earlier.children, symbol->content);
    }
    ARRAY_PUSH(builder->arena, &both.children, node_group(builder->arena, &earlier));
    if (later)
        ARRAY_PUSH(builder->arena, &both.children, later);
    return node_group(builder->arena, &both);
}

/* NULL if no ancestor starts a background. */
static const Element *find_start(const Scope *user, Box *region)
{
    const Element *outermost = outermost_drawn(user);
    Matrix to_user = MATRIX_IDENTITY;
    Scope scope = *user;

    while (scope.element != outermost && climb(&scope, &to_user)) {
        if (starts_background(&scope, region))
            return scope.element;
    }
    return NULL;
}

static const Node *gather(const FilterBuilder *builder, const Element *start, Box region)
{
    Matrix to_user = MATRIX_IDENTITY;
    Scope scope = *builder->user;
    const Node *picture = NULL;

    while (scope.element != start) {
        const Element *child = scope.element;

        climb(&scope, &to_user);
        picture = put_under(builder, &scope, child, to_user, picture);
    }
    if (!picture || !matrix_is_invertible(&to_user))
        return NULL;

    const Node *in_start_space =
        node_transformed(builder->arena, picture, matrix_inverse(&to_user));

    return node_transformed(builder->arena, node_cropped(builder->arena, in_start_space, region),
                            to_user);
}

const Node *filter_background(const FilterBuilder *builder, const Scope *primitive)
{
    Job *job = builder->arena->job;
    Box region;
    const Element *start = find_start(builder->user, &region);

    if (!start) {
        scope_warn_skipped(primitive, "the background is transparent: no ancestor of the filtered "
                                      "element has enable-background=\"new\"");
        return NULL;
    }
    if (!scope_allows_draft(primitive, "a filter's background input"))
        return NULL;
    if (can_afford(job, 0)) {
        const Node *picture = gather(builder, start, region);

        if (!picture)
            return NULL;
        if (can_afford(job, picture->weight) &&
            count_filters(picture, MOST_FILTERS_INSIDE) <= MOST_FILTERS_INSIDE) {
            job_spend(job, BURIN_LIMIT_EXPANSION, picture->weight);
            return picture;
        }
    }
    scope_warn_skipped(primitive, "the background is too complex to draw again; it is transparent");
    return NULL;
}
