#include "style/parsers.h"
#include "style/selector.h"
#include "style/syntax.h"

bool read_reference(Parser *parser, Reference *reference)
{
    Str start = parser->text;
    Reference child = {.kind = REFERENCE_CHILD, .owner = parser->element};

    if (read_url_reference(parser, reference))
        return true;
    if (read_function(parser, "select")) {
        child.kind = REFERENCE_SELECT;
        child.selectors = selector_parse(parser->arena, css_scan_until(&parser->text, ")"), NULL);
        if (!child.selectors || !read_char(parser, ')')) {
            parser->text = start;
            return false;
        }
    } else if (!read_keyword(parser, "child")) {
        return false;
    }
    *reference = child;
    parser->depends_on_element = true;
    return parser_allows_draft(parser, "a child or select() reference");
}

/* Leaves *icc alone, and is content, if there is none. */
static bool read_optional_icc(Parser *parser, const IccColor **icc)
{
    IccColor color = {0};
    Str name;
    double component;

    if (!read_function(parser, "icc-color"))
        return true;
    if (!read_identifier(parser, &name))
        return false;
    color.profile = str_copy(parser->arena, name);
    while (read_char(parser, ','), read_number(parser, &component))
        ARRAY_PUSH(parser->arena, &color.components, component);
    *icc = ARENA_COPY(parser->arena, &color);
    return read_char(parser, ')');
}

/* Outside fill and stroke an ICC colour is read, but the sRGB one beside it is used. */
bool parse_svg_color(Parser *parser, Value *value)
{
    const IccColor *unused;

    return read_color(parser, &value->color) && read_optional_icc(parser, &unused);
}

static bool read_plain_paint(Parser *parser, CssPaint *paint)
{
    if (read_keyword(parser, "none"))
        return true;

    bool has_srgb = read_color(parser, &paint->color);

    paint->kind = CSS_PAINT_COLOR;
    return read_optional_icc(parser, &paint->icc) &&
           (has_srgb || (paint->icc && parser_allows_draft(parser, "icc-color() alone")));
}

bool parse_paint(Parser *parser, Value *value)
{
    CssPaint *paint = &value->paint;
    CssGradient gradient;
    int context = read_keyword_among(parser, "context-fill|context-stroke");

    if (context >= 0) {
        paint->kind = context == 0 ? CSS_PAINT_CONTEXT_FILL : CSS_PAINT_CONTEXT_STROKE;
        return true;
    }
    if (read_reference(parser, &paint->server)) {
        paint->has_fallback = !parser_is_done(parser);
        return !paint->has_fallback || read_plain_paint(parser, paint);
    }
    if (read_css_gradient(parser, &gradient)) {
        paint->kind = CSS_PAINT_GRADIENT;
        paint->gradient = ARENA_COPY(parser->arena, &gradient);
        return gradient.kind != CSS_CONIC && parser_allows_draft(parser, "a CSS gradient as paint");
    }
    return read_plain_paint(parser, paint);
}

bool parse_miter_limit(Parser *parser, Value *value)
{
    return read_number(parser, &value->number) && value->number >= 1;
}

bool parse_dash_array(Parser *parser, Value *value)
{
    do {
        Length length;

        if (!read_size(parser, &length))
            return false;
        ARRAY_PUSH(parser->arena, &value->lengths, length);
        read_char(parser, ',');
    } while (!parser_is_done(parser));
    return true;
}

bool parse_paint_order(Parser *parser, Value *value)
{
    bool named[PHASE_COUNT] = {false};
    bool is_normal = read_keyword(parser, "normal");
    int count = 0;

    for (int phase;
         !is_normal && (phase = read_keyword_among(parser, "fill|stroke|markers")) >= 0;) {
        if (named[phase])
            return false;
        named[phase] = true;
        value->order[count++] = (CssPaintPhase)phase;
    }
    if (count == 0 && !is_normal)
        return false;
    for (int phase = 0; phase < PHASE_COUNT; phase++) {
        if (!named[phase])
            value->order[count++] = (CssPaintPhase)phase;
    }
    return true;
}
