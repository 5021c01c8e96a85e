/* From laid-out HTML boxes to nodes. */
#include "resolve/html.h"

/* The cluster's stretch of its line's baseline. */
static Box baseline_under(const HtmlBox *box, size_t cluster)
{
    const Placement *place = &box->layout.placements[cluster];

    return box_at(place->origin.x, place->origin.y + html_span_at(box, cluster)->shift,
                  place->advance, 0);
}

/* The one at this depth around the cluster, or NULL. */
static const HtmlFrame *frame_at(const HtmlBox *box, size_t cluster, unsigned depth)
{
    const HtmlFrame *frame = html_span_at(box, cluster)->frame;

    while (frame && frame->depth > depth)
        frame = frame->outer;
    return frame && frame->depth == depth && !box->layout.placements[cluster].is_hidden ? frame
                                                                                        : NULL;
}

static void add_frame(const HtmlFrame *frame, Box baseline, NodeList *nodes)
{
    const HtmlSpan *span = frame->box.element;
    Edges inset = frame->box.inset;
    double y = baseline.y0 - span->shift;
    Box bounds = {baseline.x0 - inset.left, y - span->span.metrics.ascent - inset.top,
                  baseline.x1 + inset.right, y + span->span.metrics.descent + inset.bottom};

    html_add_backdrop(&frame->box, bounds, nodes);
}

/* Each frame once for each line that it is on. Returns whether there were any at this depth. */
static bool add_frames(const HtmlBox *box, unsigned depth, NodeList *nodes)
{
    size_t count = box->layout.text.clusters.count;
    bool found = false;

    for (size_t start = 0, end = 1; start < count; start = end++) {
        const HtmlFrame *frame = frame_at(box, start, depth);
        Box baseline = baseline_under(box, start);

        if (!frame)
            continue;
        while (end < count && frame_at(box, end, depth) == frame &&
               fabs(baseline_under(box, end).y0 - baseline.y0) < 1e-6)
            baseline = box_union(baseline, baseline_under(box, end++));
        add_frame(frame, baseline, nodes);
        found = true;
    }
    return found;
}

static void add_line(const Fragment *fragment, LineKind kind, NodeList *nodes)
{
    const HtmlSpan *decorator = (const HtmlSpan *)fragment->span->decorators[kind];

    if (decorator)
        fragment_add_line(
            fragment, kind,
            &(TextPaint){.fill = html_paint_of(decorator, PROP_TEXT_DECORATION_COLOR)}, nodes);
}

static void add_paragraph(const HtmlBox *box, Vec corner, NodeList *nodes)
{
    size_t count = box->layout.text.clusters.count;

    for (size_t i = 0; i < count; i++)
        box->layout.placements[i].origin = vec_add(box->layout.placements[i].origin, corner);
    for (unsigned depth = 1; add_frames(box, depth, nodes); depth++)
        job_poll(html_arena(box->element)->job);
    for (Fragment fragment = {0}; fragment.end < count;) {
        fragment = fragment_at(&box->layout, fragment.end, count);

        const HtmlSpan *span = (const HtmlSpan *)fragment.span;

        if (span->atom) {
            nodes_add(html_arena(span), nodes, html_paint(span->atom, corner));
        } else if (span_is_visible(fragment.span)) {
            size_t first = nodes->count;

            add_line(&fragment, LINE_UNDER, nodes);
            add_line(&fragment, LINE_OVER, nodes);
            fragment_add_glyphs(&fragment, &(TextPaint){.fill = html_paint_of(span, PROP_COLOR)},
                                nodes);
            add_line(&fragment, LINE_THROUGH, nodes);
            span_add_shadows(fragment.span, nodes, first);
        }
    }
}

static const Node *paint_content(const HtmlBox *box, Box bounds)
{
    Arena *arena = html_arena(box->element);
    Box inside = box_inside(bounds, box->inset);
    NodeList nodes = {0};

    if (box->kind == HTML_PARAGRAPH)
        add_paragraph(box, box_origin(bounds), &nodes);
    if (box->picture && html_is_paintable(box->element, inside))
        nodes_add(arena, &nodes,
                  resolve_picture_in(&box->element->span.scope, box->picture, inside));
    if (box->marker)
        nodes_add(arena, &nodes, html_paint(box->marker, box_origin(bounds)));
    ARRAY_EACH (child, &box->children)
        nodes_add(arena, &nodes, html_paint(*child, box_origin(bounds)));
    return nodes_joined(arena, nodes);
}

const Node *html_paint(const HtmlBox *box, Vec origin)
{
    Arena *arena = html_arena(box->element);
    Box bounds =
        box_at(origin.x + box->corner.x, origin.y + box->corner.y, box->size.x, box->size.y);
    const Node *content = paint_content(box, bounds);
    NodeList nodes = {0};

    if (box->is_anonymous)
        return content;
    if (content && !style_is(html_style(box), PROP_OVERFLOW, "visible"))
        content = node_cropped(arena, content, box_inside(bounds, html_borders(box)));
    html_add_backdrop(box, bounds, &nodes);
    nodes_add(arena, &nodes, content);
    return resolve_effects(&box->element->span.scope, nodes_joined(arena, nodes), bounds,
                           MATRIX_IDENTITY);
}
