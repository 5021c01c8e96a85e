#include "resolve/text_span.h"

#include "text/unicode.h"

void span_init(Span *span, const Scope *scope, const Span *parent, bool is_inline,
               double spacing_base)
{
    Resolver *resolver = scope->resolver;

    if (!resolver->fonts)
        resolver->fonts = document_fonts_create(resolver->files, resolver->settings->fonts);

    TextStyleContext context = {
        .fonts = resolver->fonts,
        .rules = styler_font_faces(resolver_styler(resolver, scope->element->document)),
        .element = scope->element,
        .outer = parent && is_inline ? &parent->style : NULL,
        .spacing_base = spacing_base,
    };
    unsigned lines = scope->style->values[PROP_TEXT_DECORATION_LINE]->flags;

    span->scope = *scope;
    span->style = text_style_compute(resolver->scratch, scope->style, &context);
    span->metrics = text_style_metrics(&span->style);
    for (int kind = 0; kind < LINE_KIND_COUNT; kind++)
        span->decorators[kind] = lines & 1u << kind ? span
                                 : parent           ? parent->decorators[kind]
                                                    : NULL;
}

void span_inherit_decorations(Span *span)
{
    for (int kind = 0; kind < LINE_KIND_COUNT; kind++) {
        if (span->scope.decorations & 1u << kind)
            span->decorators[kind] = span;
    }
}

static bool starts_word(const Characters *characters)
{
    uint32_t previous = characters->count ? ARRAY_LAST(characters).code : ' ';

    return !g_unichar_isalnum(previous) && !g_unichar_ismark(previous) && previous != '\'' &&
           previous != RIGHT_SINGLE_QUOTATION_MARK;
}

void span_append(const Span *span, Characters *characters, uint32_t code)
{
    Arena *scratch = span->scope.resolver->scratch;
    const Style *style = span->scope.style;
    bool is_separate = characters->count && ARRAY_LAST(characters).style != &span->style;

    if (!span->style.fonts)
        return;
    if (style_is(style, PROP_TEXT_TRANSFORM, "uppercase")) {
        if (code == SHARP_S)
            ARRAY_PUSH(scratch, characters, {&span->style, 'S', is_separate});
        code = code == SHARP_S ? 'S' : g_unichar_toupper(code);
    } else if (style_is(style, PROP_TEXT_TRANSFORM, "lowercase")) {
        code = g_unichar_tolower(code);
    } else if (style_is(style, PROP_TEXT_TRANSFORM, "capitalize") && starts_word(characters)) {
        code = g_unichar_totitle(code);
    }
    ARRAY_PUSH(scratch, characters, {&span->style, code, is_separate});
}

bool span_is_visible(const Span *span)
{
    return style_is(span->scope.style, PROP_VISIBILITY, "visible");
}

void text_layout_start(Arena *scratch, TextLayout *layout)
{
    const ShapedText *text = &layout->text;

    layout->placements = ARENA_ARRAY(scratch, Placement, text->clusters.count);
    for (size_t i = 0; i < text->clusters.count; i++)
        layout->placements[i] = (Placement){
            .direction = vec(1, 0), .advance = text->clusters.items[i].advance, .stretch = 1};
}

Fragment fragment_at(const TextLayout *layout, size_t start, size_t limit)
{
    Fragment fragment = {layout, span_of_cluster(&layout->text, start), start, start + 1};

    while (fragment.end < limit && span_of_cluster(&layout->text, fragment.end) == fragment.span)
        fragment.end++;
    return fragment;
}

Box fragment_cells(const Fragment *fragment)
{
    const FontMetrics *metrics = &fragment->span->metrics;
    Box cells = BOX_EMPTY;

    for (size_t i = fragment->start; i < fragment->end; i++) {
        const Placement *place = &fragment->layout->placements[i];
        double width = fragment->layout->text.clusters.items[i].width * place->stretch;
        Matrix frame = matrix_frame(place->origin, place->direction);
        Box cell = {0, -metrics->ascent, width, metrics->descent};

        if (!place->is_hidden && vec_is_finite(place->origin) && isfinite(box_area(cell)))
            cells = box_union(cells, box_transform(cell, &frame));
    }
    return cells;
}
