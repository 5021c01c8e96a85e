/* A text element's nodes: each span's paint, decorations and effects. */
#include "resolve/text.h"

typedef struct {
    const SvgText *text;
    Arena *arena;
    Box box; /* of the whole element; paint and effects on spans refer to it too */
} Emitter;

static bool strokes_before_fill(const Style *style)
{
    const CssPaintPhase *order = style->values[PROP_PAINT_ORDER]->order;

    return order[order[0] == PHASE_MARKERS] == PHASE_STROKE;
}

static const TextPaint *paint_of(const Emitter *emitter, const Span *of)
{
    SvgSpan *span = (SvgSpan *)of;
    const Scope *scope = &of->scope;

    if (!span->has_paint) {
        span->paint = (TextPaint){
            .fill = resolve_paint(scope, PROP_FILL, emitter->box),
            .stroke = resolve_stroke(scope, NULL, emitter->box),
            .strokes_first = strokes_before_fill(scope->style),
        };
        span->has_paint = true;
    }
    return &span->paint;
}

static void add_line(const Emitter *emitter, const Fragment *fragment, LineKind kind,
                     NodeList *nodes)
{
    const Span *decorator = fragment->span->decorators[kind];

    if (decorator)
        fragment_add_line(fragment, kind, paint_of(emitter, decorator), nodes);
}

/* The span's own characters from `start` up to `end`. */
static void add_characters(const Emitter *emitter, const SvgSpan *span, size_t start, size_t end,
                           NodeList *nodes)
{
    Fragment fragment = {&emitter->text->layout, &span->span,
                         text_cluster_from(emitter->text, start),
                         text_cluster_from(emitter->text, end)};
    size_t first = nodes->count;

    if (fragment.start == fragment.end || !span_is_visible(&span->span))
        return;
    add_line(emitter, &fragment, LINE_UNDER, nodes);
    add_line(emitter, &fragment, LINE_OVER, nodes);
    fragment_add_glyphs(&fragment, paint_of(emitter, &span->span), nodes);
    add_line(emitter, &fragment, LINE_THROUGH, nodes);
    span_add_shadows(&span->span, nodes, first);
}

static const Node *span_content(const Emitter *emitter, const SvgSpan *span)
{
    NodeList nodes = {0};
    size_t done = span->start;

    ARRAY_EACH (item, &span->children) {
        const SvgSpan *child = *item;
        const Node *node = span_content(emitter, child);

        add_characters(emitter, span, done, child->start, &nodes);
        if (node)
            nodes_add(emitter->arena, &nodes,
                      resolve_effects(&child->span.scope, node, emitter->box, MATRIX_IDENTITY));
        done = child->end;
    }
    add_characters(emitter, span, done, span->end, &nodes);
    return nodes_joined(emitter->arena, nodes);
}

static Box text_cells(const TextLayout *layout)
{
    size_t count = layout->text.clusters.count;
    Box box = BOX_EMPTY;

    for (Fragment fragment = {0}; fragment.end < count;) {
        fragment = fragment_at(layout, fragment.end, count);
        box = box_union(box, fragment_cells(&fragment));
    }
    return box;
}

static bool has_content(const Element *element)
{
    EACH_CHILD (child, element) {
        if (child->tag != TAG_CHARACTERS || !str_is_empty(str_trim(str(child->text))))
            return true;
    }
    return false;
}

const Node *resolve_text(const Scope *scope)
{
    if (!has_content(scope->element))
        return NULL;

    SvgText text = text_collect(scope);

    text_lay_out(&text);

    Emitter emitter = {&text, scope->resolver->arena, text_cells(&text.layout)};

    if (box_is_empty(emitter.box))
        return NULL;

    const Node *content = span_content(&emitter, text.root);
    Node node = *(content ? content : node_group(emitter.arena, &GROUP_PLAIN));

    /* Hidden spans count toward the bounding box, and decorations do not. */
    node.object_box = emitter.box;
    return ARENA_COPY(emitter.arena, &node);
}
