/* Paragraphs of HTML: breaking them into lines, and placing what is on each. */
#include "resolve/html.h"

#include "text/unicode.h"

/* In pixels. A box that was sized to its text must hold it, whatever the rounding. */
static const double FIT_TOLERANCE = 0.02;

typedef struct {
    size_t start, end; /* its clusters */
    size_t inked_end;  /* without the spaces at its end */
    double width;      /* likewise */
} Line;

typedef struct {
    double above, below;
} Extent;

static uint32_t code_at(const HtmlBox *box, size_t cluster)
{
    const ShapedText *text = &box->layout.text;

    return text->characters.items[text->clusters.items[cluster].first_character].code;
}

static const Style *style_at(const HtmlBox *box, size_t cluster)
{
    const HtmlSpan *span = html_span_at(box, cluster);

    return (span->atom ? span->parent : span)->span.scope.style;
}

static bool wraps(const Style *style)
{
    return !style_is(style, PROP_WHITE_SPACE, "nowrap") &&
           !style_is(style, PROP_WHITE_SPACE, "pre");
}

/* Whether it may stick out at the end of a line. */
static bool hangs(const HtmlBox *box, size_t cluster)
{
    const Style *style = style_at(box, cluster);

    return code_at(box, cluster) == '\n' ||
           (code_at(box, cluster) == ' ' && !style_is(style, PROP_WHITE_SPACE, "pre") &&
            !style_is(style, PROP_WHITE_SPACE, "break-spaces"));
}

static bool may_break_before(const HtmlBox *box, size_t cluster)
{
    const Style *style = style_at(box, cluster - 1);
    uint32_t previous = code_at(box, cluster - 1), next = code_at(box, cluster);

    /* A break at a soft hyphen would need a hyphen drawn, so the word stays whole. */
    if (!wraps(style) || next == ' ' || next == '\n' || previous == SOFT_HYPHEN)
        return false;
    if (style_is(style, PROP_WORD_BREAK, "break-all"))
        return true;
    if (style_is(style, PROP_WORD_BREAK, "keep-all") && g_unichar_isalnum(previous) &&
        g_unichar_isalnum(next))
        return false;

    /* Unicode allows a break after a slash, but browsers keep "and/or" together. */
    return box->layout.text.clusters.items[cluster].may_start_line &&
           !(previous == '/' && next < 0x80);
}

/* Whether a word that is too long for a line may be cut; while `measuring`, whether that counts
 * toward the least width. */
static bool may_cut_before(const HtmlBox *box, size_t cluster, bool measuring)
{
    const Style *style = style_at(box, cluster);

    return wraps(style) && (style_is(style, PROP_OVERFLOW_WRAP, "anywhere") ||
                            style_is(style, PROP_WORD_BREAK, "break-word") ||
                            (!measuring && style_is(style, PROP_OVERFLOW_WRAP, "break-word")));
}

/* The line from `start` that holds as much as fits in `room`, and at least one word. */
static Line fill_line(const HtmlBox *box, size_t start, double room, bool measuring)
{
    Line line = {start, start, start, 0}, at_break = line;
    double width = 0;

    for (size_t i = start; i < box->layout.text.clusters.count; line.end = ++i) {
        if (i > start && may_break_before(box, i))
            at_break = line;
        width += box->layout.placements[i].advance + edges_across(box->frame_rooms[i]);
        if (hangs(box, i))
            continue;
        if (width > room + FIT_TOLERANCE && at_break.end > start)
            return at_break;
        if (width > room + FIT_TOLERANCE && i > start && may_cut_before(box, i, measuring))
            return line;
        line.inked_end = i + 1;
        line.width = width;
    }
    return line;
}

static double widest_line(const HtmlBox *box, double room)
{
    double widest = 0;

    for (Line line = {0}; line.end < box->layout.text.clusters.count;) {
        line = fill_line(box, line.end, room, true);
        widest = greater(widest, line.width);
    }
    return widest;
}

static double measure_with_atoms(HtmlBox *box, bool is_narrowest)
{
    for (size_t i = 0; i < box->layout.text.clusters.count; i++) {
        const HtmlBox *atom = html_span_at(box, i)->atom;

        if (atom)
            box->layout.placements[i].advance =
                is_narrowest ? html_outer_widths(atom).least : html_outer_widths(atom).most;
    }
    return widest_line(box, is_narrowest ? -INFINITY : INFINITY);
}

static bool frame_holds(const HtmlFrame *frame, const HtmlBox *box, size_t cluster)
{
    const HtmlFrame *inner =
        cluster < box->layout.text.clusters.count ? html_span_at(box, cluster)->frame : NULL;

    while (inner && inner != frame)
        inner = inner->outer;
    return inner;
}

static Edges frame_room(const HtmlBox *box, size_t cluster)
{
    bool is_reversed = box->layout.text.clusters.items[cluster].level % 2;
    Edges room = {0};

    for (const HtmlFrame *frame = html_span_at(box, cluster)->frame; frame; frame = frame->outer) {
        if (!frame_holds(frame, box, is_reversed ? cluster + 1 : cluster - 1))
            room.left += frame->box.margin.left + frame->box.inset.left;
        if (!frame_holds(frame, box, is_reversed ? cluster - 1 : cluster + 1))
            room.right += frame->box.margin.right + frame->box.inset.right;
    }
    return room;
}

Widths html_measure_paragraph(HtmlBox *box)
{
    Arena *scratch = box->element->span.scope.resolver->scratch;
    ShapedText *text = &box->layout.text;
    ShapeOptions options = {style_is(html_style(box), PROP_DIRECTION, "rtl"), false, true};

    shape_paragraph(scratch, text, 0, text->characters.count, &options);
    text_layout_start(scratch, &box->layout);
    box->frame_rooms = ARENA_ARRAY(scratch, Edges, text->clusters.count);
    for (size_t i = 0; i < text->clusters.count; i++) {
        box->frame_rooms[i] = frame_room(box, i);
        if (html_span_at(box, i)->atom)
            html_measure(html_span_at(box, i)->atom);
    }
    return (Widths){measure_with_atoms(box, true), measure_with_atoms(box, false)};
}

static void lay_out_atoms(HtmlBox *box, Vec space)
{
    for (size_t i = 0; i < box->layout.text.clusters.count; i++) {
        HtmlBox *atom = html_span_at(box, i)->atom;

        if (atom) {
            html_lay_out(atom, html_used_width(atom, space.x, false), space);
            box->layout.placements[i].advance = atom->size.x + edges_across(atom->margin);
        }
    }
}

static bool is_aligned(const HtmlSpan *span, const char *keyword)
{
    return style_is(span->span.scope.style, PROP_VERTICAL_ALIGN, keyword);
}

/* How an inline block lies about the baseline of a line that has the extent `line` so far. */
static Extent atom_extent(const HtmlSpan *span, Extent line)
{
    const HtmlBox *atom = span->atom;
    const FontMetrics *around = &span->parent->span.metrics;
    double height = atom->size.y + edges_down(atom->margin);
    double baseline = atom->kind == HTML_BLOCK ? atom->last_baseline : atom->first_baseline;
    double above = span->shift;

    if (is_aligned(span, "top"))
        above = line.above;
    else if (is_aligned(span, "bottom"))
        above = height - line.below;
    else if (is_aligned(span, "middle"))
        above += (height + around->x_height) / 2;
    else if (is_aligned(span, "text-top"))
        above += around->ascent;
    else if (is_aligned(span, "text-bottom"))
        above += height - around->descent;
    else if (isnan(baseline) || !style_is(html_style(atom), PROP_OVERFLOW, "visible"))
        above += height;
    else
        above += atom->margin.top + baseline;
    return (Extent){above, height - above};
}

static Extent extent_union(Extent a, Extent b)
{
    return (Extent){greater(a.above, b.above), greater(a.below, b.below)};
}

static Extent line_extent(const HtmlBox *box, const Line *line)
{
    Extent extent = {box->element->above, box->element->below};

    for (size_t i = line->start; i < line->end; i++) {
        const HtmlSpan *span = html_span_at(box, i);
        const HtmlSpan *text = span->atom ? span->parent : span;

        extent = extent_union(extent, (Extent){text->above, text->below});
        if (span->atom)
            extent = extent_union(extent, atom_extent(span, extent));
    }
    return extent;
}

/* The share of the spare room that goes to the left of a line. */
static double alignment(const Style *style, double spare)
{
    double start = style_is(style, PROP_DIRECTION, "rtl");

    if (spare < 0)
        return start;
    if (style_is(style, PROP_TEXT_ALIGN, "center") ||
        style_is(style, PROP_TEXT_ALIGN, "-webkit-center"))
        return 0.5;
    if (style_is(style, PROP_TEXT_ALIGN, "left") || style_is(style, PROP_TEXT_ALIGN, "right"))
        return style_is(style, PROP_TEXT_ALIGN, "right");
    return style_is(style, PROP_TEXT_ALIGN, "end") ? 1 - start : start;
}

static void justify(HtmlBox *box, Line *line, double room)
{
    double spaces = 0;

    for (size_t i = line->start; i < line->inked_end; i++)
        spaces += code_at(box, i) == ' ';
    if (spaces == 0 || line->width > room)
        return;
    for (size_t i = line->start; i < line->inked_end; i++) {
        if (code_at(box, i) == ' ')
            box->layout.placements[i].advance += (room - line->width) / spaces;
    }
    line->width = room;
}

static void place_line(HtmlBox *box, const Line *line, Extent extent, Vec start, uint32_t *order)
{
    double x = start.x;

    bidi_order(&box->layout.text, line->start, line->inked_end, order);
    for (size_t rank = 0; rank < line->inked_end - line->start; rank++) {
        const HtmlSpan *span = html_span_at(box, order[rank]);
        Placement *place = &box->layout.placements[order[rank]];

        x += box->frame_rooms[order[rank]].left;
        place->origin = vec(x, start.y - span->shift);
        if (span->atom)
            span->atom->corner =
                vec(x + span->atom->margin.left,
                    start.y - atom_extent(span, extent).above + span->atom->margin.top);
        x += place->advance + box->frame_rooms[order[rank]].right;
    }
    for (size_t i = line->inked_end; i < line->end; i++)
        box->layout.placements[i].is_hidden = true;
}

double html_lay_out_paragraph(HtmlBox *box, Vec space)
{
    size_t count = box->layout.text.clusters.count;
    uint32_t *order = ARENA_ARRAY(box->element->span.scope.resolver->scratch, uint32_t, count);
    double y = 0;

    lay_out_atoms(box, space);
    for (Line line = {0}; line.end < count;) {
        line = fill_line(box, line.end, space.x, false);
        if (line.end < count && style_is(html_style(box), PROP_TEXT_ALIGN, "justify"))
            justify(box, &line, space.x);

        Extent extent = line_extent(box, &line);
        double spare = space.x - line.width;

        box->last_baseline = y + extent.above;
        if (line.start == 0)
            box->first_baseline = box->last_baseline;
        place_line(box, &line, extent,
                   vec(spare * alignment(html_style(box), spare), box->last_baseline), order);
        y += extent.above + extent.below;
    }
    return y;
}
