#include "style/parsers.h"

bool parse_marker(Parser *parser, Value *value)
{
    return read_keyword(parser, "none") || read_reference(parser, &value->reference);
}

bool parse_marker_pattern(Parser *parser, Value *value)
{
    bool advances = false;

    do {
        CssMarkerStep step = {0};
        bool has_gap = read_size(parser, &step.gap);

        if (!read_keyword(parser, "none") && !read_reference(parser, &step.marker) && !has_gap)
            return false;
        advances |= step.gap.px > 0 || step.gap.percent > 0;
        ARRAY_PUSH(parser->arena, &value->marker_steps, step);
    } while (!parser_is_done(parser));
    return advances;
}

static bool read_knockout_shape(Parser *parser, CssKnockout *knockout)
{
    while (knockout->size_count < 2 && read_size(parser, &knockout->sizes[knockout->size_count]))
        knockout->size_count++;
    knockout->inverted = read_keyword(parser, "inverted");

    int shape = read_keyword_among(parser, "circle|ellipse|rectangle|triangle");

    knockout->shape = (CssKnockoutShape)(CSS_CIRCLE + shape);
    if (knockout->shape == CSS_CIRCLE)
        return knockout->size_count == 1;
    if (knockout->shape == CSS_ELLIPSE)
        return knockout->size_count == 2;
    return shape >= 0 && knockout->size_count > 0;
}

bool parse_knockout(Parser *parser, Value *value)
{
    CssKnockout *knockout = &value->knockout;
    Str start = parser->text;

    if (read_length(parser, &knockout->offset) && parser_is_done(parser))
        return true;
    parser->text = start;
    knockout->offset = (Length){0};
    return read_knockout_shape(parser, knockout) &&
           (!read_keyword(parser, "at") || read_length(parser, &knockout->offset));
}
