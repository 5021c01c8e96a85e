#include "resolve/resolver.h"

/* Each part is compared with every other; a clip of more parts becomes a mask. */
enum { MAX_PARTS = 64 };

/* A clipPath's content being gathered into one path. */
typedef struct {
    Arena *arena;
    Clip clip;
    Box parts[MAX_PARTS];
    size_t part_count;
} Outline;

/* One path is the union of its parts only if they do not overlap. */
static bool add_shape(Outline *outline, const Shape *shape, Matrix transform)
{
    Box bounds = box_transform(shape->fill_bounds, &transform);

    if (!shape->fill)
        return true;
    if (outline->part_count == MAX_PARTS ||
        (outline->part_count > 0 && outline->clip.even_odd != shape->even_odd))
        return false;
    for (size_t i = 0; i < outline->part_count; i++) {
        if (box_has_area(box_intersection(outline->parts[i], bounds)))
            return false;
    }
    outline->parts[outline->part_count++] = bounds;
    outline->clip.even_odd = shape->even_odd;
    outline->clip.is_crisp = shape->is_crisp;
    path_append(outline->arena, &outline->clip.path, &shape->path, &transform);
    return true;
}

static bool add_node(Outline *outline, const Node *node, Matrix transform)
{
    if (node->kind == NODE_SHAPE)
        return add_shape(outline, node->shape, transform);
    if (node->kind == NODE_INSTANCE)
        return add_node(outline, node->instance->symbol->content,
                        matrix_multiply(transform, node->instance->transform));
    if (node->kind != NODE_GROUP || !group_only_transforms(node->group))
        return false;
    ARRAY_EACH (child, &node->group->children) {
        if (!add_node(outline, *child, matrix_multiply(transform, node->group->transform)))
            return false;
    }
    return true;
}

/* Whether the path goes once round its own bounds. */
static bool is_box(const Path *path, Box bounds)
{
    double twice_area = 0;

    if (path->count < 4 || path->count > 6)
        return false;
    for (size_t i = 1; i < path->count; i++) {
        const Segment *segment = &path->items[i];
        Vec from = vec_sub(segment[-1].to, path->items[0].to);

        if (segment->kind != SEGMENT_LINE && segment->kind != SEGMENT_CLOSE)
            return false;
        twice_area += vec_cross(from, vec_sub(segment->to, path->items[0].to));
    }
    return fabs(fabs(twice_area) / 2 - box_area(bounds)) <= 1e-12 * box_area(bounds);
}

static void push_clip(Arena *arena, Group *group, Clip clip)
{
    clip.next = group->clip;
    group->clip = ARENA_COPY(arena, &clip);
}

static Clip finish_clip(Clip clip)
{
    clip.bounds = path_bounds(&clip.path);
    clip.is_box = is_box(&clip.path, clip.bounds);
    return clip;
}

/* NULL if it takes a mask. */
static const Clip *outline_of(Resolver *resolver, const Node *content, Matrix transform)
{
    static const Clip NEEDS_MASK;
    struct {
        const Node *content;
        Matrix transform;
    } key = {content, transform};
    const Clip *clip = table_get(&resolver->clips, TABLE_KEY(key));

    if (!clip) {
        Outline *outline = ARENA_NEW(resolver->scratch, Outline);

        outline->arena = resolver->arena;
        clip = &NEEDS_MASK;
        if (add_node(outline, content, transform)) {
            outline->clip = finish_clip(outline->clip);
            clip = ARENA_COPY(resolver->arena, &outline->clip);
        }
        table_put(resolver->arena, &resolver->clips, TABLE_KEY(key), clip);
    }
    return clip == &NEEDS_MASK ? NULL : clip;
}

static bool add_clip_element(const Scope *scope, Box object_box, Group *group)
{
    Resolver *resolver = scope->resolver;
    Matrix transform = transform_of(scope, "transform", NULL);
    Scope inner = *scope;

    if (attribute_is_box_units(scope, "clipPathUnits", false))
        transform = matrix_multiply(transform, box_unit_matrix(object_box));
    if (!matrix_is_invertible(&transform))
        return false;
    inner.is_clip = true;
    inner.transform = matrix_multiply(scope->transform, transform);

    const Symbol *symbol = share_content(&inner, NULL, resolve_children);

    if (!symbol || box_is_empty(symbol->content->bounds))
        return false;

    const Clip *clip = outline_of(resolver, symbol->content, transform);

    if (clip) {
        push_clip(resolver->arena, group, *clip);
    } else {
        Mask mask = {MASK_ALPHA, node_transformed(resolver->arena, symbol->content, transform),
                     group->mask};

        group->mask = ARENA_COPY(resolver->arena, &mask);
    }
    return true;
}

static bool is_clip_path(const Element *element)
{
    return element->tag == TAG_CLIP_PATH;
}

bool resolve_clip(const Scope *scope, const Node *content, Box object_box, Group *group)
{
    const Value *value = scope->style->values[PROP_CLIP_PATH];

    if (value->shape) {
        Clip clip = {.path = resolve_basic_shape(scope, value->shape, content, object_box),
                     .even_odd = value->shape->even_odd};

        push_clip(scope->resolver->arena, group, finish_clip(clip));
        return true;
    }

    const Element *element = reference_follow(scope, &value->reference, is_clip_path, "clipPath");

    if (!element)
        return true;

    Scope clip = scope_of_resource(scope, element);

    return !scope_visit(&clip) || (add_clip_element(&clip, object_box, group) &&
                                   resolve_clip(&clip, content, object_box, group));
}
