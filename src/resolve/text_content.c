/* Gathers the characters of a text element by the white-space rules, and their positions. */
#include "resolve/text.h"

typedef struct {
    SvgText *text;
    Characters *characters;
    bool ends_in_space; /* one that collapses */
} Collector;

static bool keeps_spaces(const Scope *scope, const SvgSpan *parent)
{
    const Value *white_space = scope->style->values[PROP_WHITE_SPACE];

    if (parent ? white_space != parent->span.scope.style->values[PROP_WHITE_SPACE]
               : style_is_set(scope->style, PROP_WHITE_SPACE))
        return str_keyword_index(str(white_space->word), "pre|pre-wrap|break-spaces") >= 0;
    for (const Element *element = scope->element; element; element = element->parent) {
        const char *space = element_attribute(element, "xml:space");

        if (space)
            return strcmp(space, "preserve") == 0;
        if (parent)
            return parent->keeps_spaces;
    }
    return false;
}

static const char *baseline_of(const Style *style, const SvgSpan *parent, bool is_vertical)
{
    const char *alignment = style->values[PROP_ALIGNMENT_BASELINE]->word;
    const char *dominant = style->values[PROP_DOMINANT_BASELINE]->word;

    if (str_keyword_index(str(alignment), "auto|baseline") < 0)
        return alignment;
    if (parent && style_is(parent->span.scope.style, PROP_DOMINANT_BASELINE, dominant))
        return parent->baseline;
    if (str_keyword_index(str(dominant), "auto|use-script|no-change|reset-size") < 0)
        return dominant;
    if (parent)
        return parent->baseline;
    return is_vertical ? "central" : "alphabetic";
}

static double baseline_shift_of(const Span *span)
{
    const Style *style = span->scope.style;

    if (style_is(style, PROP_BASELINE_SHIFT, "sub"))
        return span->metrics.subscript_position;
    if (style_is(style, PROP_BASELINE_SHIFT, "super"))
        return span->metrics.superscript_position;
    return length_against(style_length(style, PROP_BASELINE_SHIFT), span->style.size);
}

static SvgSpan *create_span(const Collector *collector, const Scope *scope, const SvgSpan *parent)
{
    SvgSpan *span = ARENA_NEW(scope->resolver->scratch, SvgSpan);

    span_init(&span->span, scope, parent ? &parent->span : NULL, true,
              scope_length(scope, (Length){.percent = 100}, AXIS_DIAGONAL));
    span->start = collector->characters->count;
    span->keeps_spaces = keeps_spaces(scope, parent);
    span->baseline = baseline_of(scope->style, parent, collector->text->is_vertical);
    if (parent) {
        span->path = parent->path;
        span->shift = parent->shift + baseline_shift_of(&span->span);
    }
    return span;
}

static void add_characters(Collector *collector, const SvgSpan *span, const char *utf8)
{
    Characters *characters = collector->characters;

    for (const char *at = utf8; *at; at = g_utf8_next_char(at)) {
        bool is_space = char_is_space(*at);
        bool collapses = is_space && !span->keeps_spaces;

        if (collapses && (characters->count == 0 || ARRAY_LAST(characters).code == ' '))
            continue;
        span_append(&span->span, characters, is_space ? ' ' : g_utf8_get_char(at));
        collector->ends_in_space = collapses;
    }
}

static void add_referenced_text(Collector *collector, const SvgSpan *span)
{
    const Scope *scope = &span->span.scope;
    const Element *target = reference_follow_href(scope);

    if (target && (target->tag == TAG_FOREIGN || target->tag == TAG_OTHER))
        scope_warn(scope, "<tref> cannot take text from a <%.*s>", STR_ARG(str(target->name)));
    else if (target)
        add_characters(collector, span, element_text(scope->resolver->scratch, target));
}

static bool is_text_content(const Element *element, const SvgSpan *parent)
{
    switch (element->tag) {
    case TAG_TSPAN:
    case TAG_TREF:
    case TAG_A:
        return true;
    case TAG_TEXT_PATH:
        return !parent->path;
    default:
        return element->tag == TAG_OTHER && strcmp(element->name, "altGlyph") == 0;
    }
}

static void collect_content(Collector *collector, SvgSpan *span);

static void collect_child(Collector *collector, SvgSpan *parent, const Element *element)
{
    const Scope *outer = &parent->span.scope;

    if (!is_text_content(element, parent)) {
        if (element_is_drawable(element) || element->tag == TAG_TEXT_PATH)
            job_warn(outer->resolver->job, element_location(element),
                     "<%s> is not allowed inside <%s>", element->name, outer->element->name);
        return;
    }

    Scope scope = scope_of_child(outer, element);
    const TextPath *path = parent->path;

    if (style_is(scope.style, PROP_DISPLAY, "none") || !scope_passes_conditions(&scope, element) ||
        (element->tag == TAG_TEXT_PATH && !(path = text_path_resolve(&scope))))
        return;

    SvgSpan *span = create_span(collector, &scope, parent);

    span->path = path;
    ARRAY_PUSH(scope.resolver->scratch, &parent->children, span);
    collect_content(collector, span);
}

static void collect_content(Collector *collector, SvgSpan *span)
{
    const Element *element = span->span.scope.element;

    if (element->tag == TAG_TREF) {
        add_referenced_text(collector, span);
    } else {
        EACH_CHILD (child, element) {
            job_spend(span->span.scope.resolver->job, BURIN_LIMIT_EXPANSION, 1);
            if (child->tag == TAG_CHARACTERS)
                add_characters(collector, span, child->text);
            else
                collect_child(collector, span, child);
        }
    }
    span->end = collector->characters->count;
}

typedef ARRAY(double) Numbers;

/* Lengths along `axis`; or plain numbers, for AXIS_DIAGONAL. Empty if any of them is bad. */
static Numbers read_list(const Scope *scope, const char *name, Axis axis)
{
    Numbers numbers = {0};
    Parser parser;

    if (!attribute_parser(scope, name, &parser))
        return numbers;
    parser.is_vertical = axis == AXIS_Y;
    while (!parser_is_done(&parser)) {
        Length length = {0};

        if (axis == AXIS_DIAGONAL ? !read_number(&parser, &length.px)
                                  : !read_length(&parser, &length)) {
            attribute_warn_invalid(scope, name);
            return (Numbers){0};
        }
        ARRAY_PUSH(scope->resolver->scratch, &numbers, scope_length(scope, length, axis));
        scan_separator(&parser.text);
    }
    return numbers;
}

static void read_positions(SvgText *text, const SvgSpan *span)
{
    const Scope *scope = &span->span.scope;
    Numbers x = read_list(scope, "x", AXIS_X), y = read_list(scope, "y", AXIS_Y);
    Numbers dx = read_list(scope, "dx", AXIS_X), dy = read_list(scope, "dy", AXIS_Y);
    Numbers rotate = read_list(scope, "rotate", AXIS_DIAGONAL);
    size_t listed = rotate.count ? SIZE_MAX : MAX(MAX(x.count, y.count), MAX(dx.count, dy.count));

    for (size_t i = 0; i < MIN(listed, span->end - span->start); i++) {
        CharacterPosition *position = &text->positions[span->start + i];

        if (i < x.count)
            position->absolute.x = x.items[i];
        if (i < y.count)
            position->absolute.y = y.items[i];
        if (i < dx.count)
            position->relative.x = dx.items[i];
        if (i < dy.count)
            position->relative.y = dy.items[i];
        if (rotate.count)
            position->rotation = rotate.items[MIN(i, rotate.count - 1)];
        if (!vec_is_zero(position->relative) || position->rotation != 0)
            text->layout.text.characters.items[span->start + i].is_separate = true;
    }
}

/* Outer lists first, so that inner ones win. */
static void assign_positions(SvgText *text, SvgSpan *span)
{
    size_t count = text->layout.text.characters.count;
    Tag tag = span->span.scope.element->tag;

    job_poll(span->span.scope.resolver->job);
    span->start = MIN(span->start, count);
    span->end = MIN(span->end, count);
    if (tag != TAG_TEXT_PATH && tag != TAG_A)
        read_positions(text, span);
    ARRAY_EACH (child, &span->children)
        assign_positions(text, *child);
}

SvgText text_collect(const Scope *scope)
{
    const char *mode = scope->style->values[PROP_WRITING_MODE]->word;
    SvgText text = {.is_vertical =
                        str_keyword_index(str(mode), "vertical-rl|vertical-lr|tb|tb-rl") >= 0};
    Characters *characters = &text.layout.text.characters;
    Collector collector = {&text, characters, false};

    text.root = create_span(&collector, scope, NULL);
    span_inherit_decorations(&text.root->span);
    collect_content(&collector, text.root);
    if (collector.ends_in_space && characters->count)
        characters->count--;
    text.positions = ARENA_ARRAY(scope->resolver->scratch, CharacterPosition, characters->count);
    for (size_t i = 0; i < characters->count; i++)
        text.positions[i].absolute = vec(NAN, NAN);
    assign_positions(&text, text.root);
    return text;
}
