/* text-shadow. A shadow is made of outlines, so that a PDF holds its text only once. */
#include "resolve/filter_builder.h"
#include "resolve/text_span.h"

typedef ARRAY(Shape) Shapes;

/* Colour glyphs cast no shadow. */
static Shapes silhouettes(const Resolver *resolver, const NodeList *ink)
{
    Shapes shapes = {0};

    ARRAY_EACH (item, ink) {
        const Node *node = *item;

        if (node->kind == NODE_SHAPE) {
            ARRAY_PUSH(resolver->scratch, &shapes, *node->shape);
        } else if (node->kind == NODE_TEXT) {
            Shape shape = shape_plain(text_run_outline(resolver->arena, node->text));

            shape.fill = node->text->fill;
            shape.stroke = node->text->stroke;
            ARRAY_PUSH(resolver->scratch, &shapes, shape);
        }
    }
    return shapes;
}

static const Node *painted(Arena *arena, const Shapes *shapes, const Paint *paint)
{
    NodeList nodes = {0};

    job_spend(arena->job, BURIN_LIMIT_EXPANSION, shapes->count);
    ARRAY_EACH (original, shapes) {
        Shape shape = *original;

        if (shape.fill)
            shape.fill = paint;
        if (shape.stroke) {
            Stroke stroke = *shape.stroke;

            stroke.paint = paint;
            shape.stroke = ARENA_COPY(arena, &stroke);
        }
        nodes_add(arena, &nodes, node_shape(arena, &shape));
    }
    return nodes_joined(arena, nodes);
}

static const Node *blurred(const Scope *scope, const Node *node, double deviation)
{
    FilterBuilder builder = filter_begin(scope, BOX_EMPTY, BOX_EVERYTHING);

    filter_add(&builder, (FilterStep){.kind = FILTER_BLUR,
                                      .inputs = {STEP_SOURCE},
                                      .deviation = {deviation, deviation}});
    return filter_finish(&builder, node);
}

static const Node *cast(const Scope *scope, const Shapes *shapes, const CssShadow *shadow)
{
    Arena *arena = scope->resolver->arena;
    Color color = style_resolve_color(scope->style, shadow->color);
    Group group = GROUP_PLAIN;

    /* Faded as a whole, since a stroke overlaps its fill. */
    group.opacity = color.alpha;
    group.transform = matrix_translation(shadow->offset);
    color.alpha = 1;

    const Node *node = painted(arena, shapes, paint_solid(arena, color));

    return node_wrap(arena, group,
                     shadow->blur > 0 ? blurred(scope, node, shadow->blur / 2) : node);
}

void span_add_shadows(const Span *span, NodeList *nodes, size_t first)
{
    const Scope *scope = &span->scope;
    const Value *value = scope->style->values[PROP_TEXT_SHADOW];
    Arena *arena = scope->resolver->arena;
    size_t count = nodes->count - first;

    if (value->shadows.count == 0 || count == 0 || scope->is_clip)
        return;

    NodeList ink = {
        arena_copy(scope->resolver->scratch, nodes->items + first, count, sizeof(Node *)), count,
        count};
    Shapes shapes = silhouettes(scope->resolver, &ink);

    nodes->count = first;
    for (size_t i = value->shadows.count; shapes.count && i-- > 0;)
        nodes_add(arena, nodes, cast(scope, &shapes, &value->shadows.items[i]));
    ARRAY_EACH (node, &ink)
        nodes_add(arena, nodes, *node);
}
