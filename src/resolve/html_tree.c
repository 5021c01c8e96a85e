/* From HTML elements to boxes, with the anonymous ones that CSS puts between them. */
#include "resolve/html.h"

#include "text/unicode.h"

enum {
    TAB_WIDTH = 8,

    /* Each character looks through the frames around it. Labels nest two or three. */
    MAX_FRAME_DEPTH = 16,
};

/* Fills one box. */
typedef struct {
    Arena *scratch;
    HtmlBox *box;
    HtmlBox *paragraph; /* the one that is open, or NULL */
    bool ends_in_space; /* one that collapses */
    int item_number;    /* of the last list item */
} Builder;

static bool has_display(const Style *style, const char *keywords)
{
    return str_keyword_index(str(style->values[PROP_DISPLAY]->word), keywords) >= 0;
}

static double baseline_shift(const HtmlSpan *span, const HtmlSpan *parent)
{
    const Style *style = span->span.scope.style;
    double parent_size = parent->span.style.size;

    if (style_is(style, PROP_VERTICAL_ALIGN, "sub"))
        return -(parent_size / 5 + 1);
    if (style_is(style, PROP_VERTICAL_ALIGN, "super"))
        return parent_size / 3 + 1;
    if (style_is(style, PROP_VERTICAL_ALIGN, "middle") && has_display(style, "inline"))
        return (parent->span.metrics.x_height - span->span.metrics.ascent +
                span->span.metrics.descent) /
               2;
    return length_against(style_length(style, PROP_VERTICAL_ALIGN), span->span.style.size);
}

/* Browsers round a font's ascent and descent to whole pixels, and labels were sized by them. */
static void set_line_extent(HtmlSpan *span)
{
    FontMetrics *metrics = &span->span.metrics;

    metrics->ascent = round(metrics->ascent);
    metrics->descent = round(metrics->descent);

    double natural = metrics->ascent + metrics->descent;
    double height = style_line_height(span->span.scope.style, natural + round(metrics->line_gap));
    double above = metrics->ascent + floor((height - natural) / 2);

    span->above = above + span->shift;
    span->below = height - above - span->shift;
}

static HtmlSpan *create_span(const Scope *scope, const HtmlSpan *outer, bool is_inline)
{
    HtmlSpan *span = ARENA_NEW(scope->resolver->scratch, HtmlSpan);

    span_init(&span->span, scope, outer ? &outer->span : NULL, is_inline,
              style_number(scope->style, PROP_FONT_SIZE));
    span->opacity = 1;
    if (is_inline) {
        span->parent = outer;
        span->shift = outer->shift + baseline_shift(span, outer);
        span->opacity = outer->opacity * style_number(scope->style, PROP_OPACITY);
        span->frame = outer->frame;
    }
    set_line_extent(span);
    if (is_inline) {
        span->above = greater(span->above, outer->above);
        span->below = greater(span->below, outer->below);
    }
    return span;
}

static HtmlBox *create_box(Arena *scratch, HtmlKind kind, const HtmlSpan *element,
                           bool is_anonymous)
{
    HtmlBox box = {.kind = kind, .element = element, .is_anonymous = is_anonymous};

    return ARENA_COPY(scratch, &box);
}

static HtmlSpan *create_inline(Arena *scratch, const Scope *scope, const HtmlSpan *outer)
{
    HtmlSpan *span = create_span(scope, outer, true);
    HtmlFrame frame = {{.element = span}, outer->frame, outer->frame ? outer->frame->depth + 1 : 1};

    html_set_edges(&frame.box, 0);
    if (frame.depth <= MAX_FRAME_DEPTH &&
        (style_color(scope->style, PROP_BACKGROUND_COLOR).alpha > 0 ||
         !style_is(scope->style, PROP_BACKGROUND_IMAGE, "none") ||
         edges_across(frame.box.inset) > 0 || edges_down(frame.box.inset) > 0 ||
         edges_across(frame.box.margin) != 0))
        span->frame = ARENA_COPY(scratch, &frame);
    return span;
}

static bool is_cell(const HtmlBox *box)
{
    return !box->is_anonymous && has_display(html_style(box), "table-cell");
}

/* The anonymous box at the end of `parent`, or a new one there. */
static HtmlBox *anonymous_child(Arena *scratch, HtmlBox *parent, HtmlKind kind)
{
    if (parent->children.count == 0 || !ARRAY_LAST(&parent->children)->is_anonymous) {
        ARRAY_PUSH(scratch, &parent->children, create_box(scratch, kind, parent->element, true));
        ARRAY_LAST(&parent->children)->is_independent = true;
    }
    return ARRAY_LAST(&parent->children);
}

/* A table holds only rows, a row only cells, and a flex container no bare text. */
static void attach(Arena *scratch, HtmlBox *parent, HtmlBox *child)
{
    if (parent->kind == HTML_TABLE && child->kind != HTML_ROW)
        parent = anonymous_child(scratch, parent, HTML_ROW);
    if ((parent->kind == HTML_ROW && !is_cell(child)) ||
        (parent->kind == HTML_FLEX && child->kind == HTML_PARAGRAPH))
        parent = anonymous_child(scratch, parent, HTML_BLOCK);
    if (parent->kind == HTML_FLEX)
        child->is_independent = true;
    ARRAY_PUSH(scratch, &parent->children, child);
}

static void append(Builder *builder, const HtmlSpan *span, uint32_t code)
{
    if (!builder->paragraph) {
        builder->paragraph =
            create_box(builder->scratch, HTML_PARAGRAPH, builder->box->element, true);
        attach(builder->scratch, builder->box, builder->paragraph);
    }
    span_append(&span->span, &builder->paragraph->layout.text.characters, code);
    builder->ends_in_space = false;
}

static void drop_final_space(Builder *builder)
{
    Characters *characters =
        builder->paragraph ? &builder->paragraph->layout.text.characters : NULL;

    if (builder->ends_in_space && characters && characters->count)
        characters->count--;
    builder->ends_in_space = false;
}

static void end_paragraph(Builder *builder)
{
    drop_final_space(builder);
    builder->paragraph = NULL;
}

/* The newline stays, as a character without a glyph, so that an empty line has a height. */
static void break_line(Builder *builder, const HtmlSpan *span)
{
    drop_final_space(builder);
    append(builder, span, '\n');
    end_paragraph(builder);
}

static void add_tab(Builder *builder, const HtmlSpan *span)
{
    size_t column = builder->paragraph ? builder->paragraph->layout.text.characters.count : 0;

    for (size_t i = column % TAB_WIDTH; i < TAB_WIDTH; i++)
        append(builder, span, ' ');
}

static void add_text(Builder *builder, const HtmlSpan *span, const char *utf8)
{
    Str mode = str(span->span.scope.style->values[PROP_WHITE_SPACE]->word);
    bool keeps_spaces = str_keyword_index(mode, "pre|pre-wrap|break-spaces") >= 0;
    bool keeps_newlines = keeps_spaces || str_is(mode, "pre-line");

    if (builder->box->kind != HTML_BLOCK && !builder->paragraph &&
        str_is_empty(str_trim(str(utf8))))
        return;
    for (const char *at = utf8; *at; at = g_utf8_next_char(at)) {
        if (!char_is_space(*at)) {
            append(builder, span, g_utf8_get_char(at));
        } else if (*at == '\n' && keeps_newlines) {
            break_line(builder, span);
        } else if (*at == '\t' && keeps_spaces) {
            add_tab(builder, span);
        } else if (keeps_spaces || (builder->paragraph && !builder->ends_in_space)) {
            append(builder, span, ' ');
            builder->ends_in_space = !keeps_spaces;
        }
    }
}

static int integer_attribute(const Element *element, const char *name, int absent)
{
    Str text = str_trim(str(element_attribute(element, name)));
    double value;

    return scan_number(&text, &value) ? (int)clamp(value, -1e6, 1e6) : absent;
}

static const char *marker_text(Arena *scratch, const Style *style, int number)
{
    if (style_is(style, PROP_LIST_STYLE_TYPE, "disc"))
        return "\u2022\u2002";
    if (style_is(style, PROP_LIST_STYLE_TYPE, "circle"))
        return "\u25E6\u2002";
    if (style_is(style, PROP_LIST_STYLE_TYPE, "square"))
        return "\u25AA\u2002";
    return str_format(scratch, "%d. ", number);
}

static void add_marker(Builder *builder, HtmlBox *item)
{
    const Span *span = &item->element->span;

    builder->item_number =
        integer_attribute(span->scope.element, "value", builder->item_number + 1);
    if (style_is(html_style(item), PROP_LIST_STYLE_TYPE, "none"))
        return;
    item->marker = create_box(builder->scratch, HTML_PARAGRAPH, item->element, true);
    for (const char *at = marker_text(builder->scratch, html_style(item), builder->item_number);
         *at; at = g_utf8_next_char(at))
        span_append(span, &item->marker->layout.text.characters,
                    *at == ' ' ? NO_BREAK_SPACE : g_utf8_get_char(at));
}

static HtmlKind kind_of(const Scope *scope, const HtmlBox *parent)
{
    if (strcmp(scope->element->name, "img") == 0)
        return HTML_IMAGE;
    if (has_display(scope->style, "flex|inline-flex"))
        return HTML_FLEX;
    if (has_display(scope->style, "table|inline-table"))
        return HTML_TABLE;
    return has_display(scope->style, "table-row") && parent->kind == HTML_TABLE ? HTML_ROW
                                                                                : HTML_BLOCK;
}

static void add_children(Builder *builder, const HtmlSpan *span);

static void fill_box(Arena *scratch, HtmlBox *box)
{
    const Element *element = box->element->span.scope.element;
    Builder builder = {scratch, box, .item_number = integer_attribute(element, "start", 1) - 1};

    add_children(&builder, box->element);
    end_paragraph(&builder);
}

static HtmlBox *build_box(const Builder *builder, const Scope *scope, const HtmlSpan *outer)
{
    HtmlKind kind = kind_of(scope, builder->box);
    HtmlBox *box = create_box(builder->scratch, kind, create_span(scope, outer, false), false);
    const char *source = element_attribute(scope->element, "src");

    box->is_independent = kind != HTML_BLOCK || !has_display(scope->style, "block|list-item") ||
                          !style_is(scope->style, PROP_OVERFLOW, "visible");
    if (kind != HTML_IMAGE)
        fill_box(builder->scratch, box);
    else if (source)
        box->picture = resolve_picture(scope, source);
    return box;
}

static void add_element(Builder *builder, const HtmlSpan *outer, const Element *element)
{
    Scope scope = scope_of_child(&outer->span.scope, element);
    const Style *style = scope.style;
    bool is_in_line = builder->box->kind != HTML_FLEX || outer != builder->box->element;
    bool is_atom = has_display(style, "inline-block|inline-flex|inline-table") ||
                   (has_display(style, "inline") && strcmp(element->name, "img") == 0);

    if (has_display(style, "none|table-column|table-column-group"))
        return;
    if (strcmp(element->name, "br") == 0) {
        break_line(builder, outer);
    } else if (is_in_line && is_atom) {
        HtmlSpan *span = create_span(&scope, outer, true);

        span->atom = build_box(builder, &scope, NULL);
        append(builder, span, OBJECT_REPLACEMENT);
    } else if ((is_in_line && has_display(style, "inline")) ||
               has_display(style,
                           "contents|table-row-group|table-header-group|table-footer-group")) {
        add_children(builder, create_inline(builder->scratch, &scope, outer));
    } else {
        HtmlBox *box = build_box(builder, &scope, outer);

        end_paragraph(builder);
        attach(builder->scratch, builder->box, box);
        if (has_display(style, "list-item"))
            add_marker(builder, box);
    }
}

static void add_children(Builder *builder, const HtmlSpan *span)
{
    EACH_CHILD (child, span->span.scope.element) {
        job_spend(builder->scratch->job, BURIN_LIMIT_EXPANSION, 1);
        if (child->tag == TAG_CHARACTERS)
            add_text(builder, span, child->text);
        else if (child->tag == TAG_HTML || child->tag == TAG_FOREIGN)
            add_element(builder, span, child);
    }
}

HtmlBox *html_build(const Scope *scope)
{
    Arena *scratch = scope->resolver->scratch;
    HtmlSpan *span = create_span(scope, NULL, false);
    HtmlBox *root = create_box(scratch, HTML_BLOCK, span, true);

    span_inherit_decorations(&span->span);
    root->is_independent = true;
    fill_box(scratch, root);
    return root;
}
