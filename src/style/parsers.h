/* The parsers that the property table names. Each fills its member of a zeroed Value; the caller
 * checks that no text is left. */
#ifndef BURIN_STYLE_PARSERS_H
#define BURIN_STYLE_PARSERS_H

#include "style/parser.h"

typedef bool ValueParser(Parser *parser, Value *value);

/* parse_basic.c */
ValueParser parse_any, parse_angle, parse_color, parse_color_scheme, parse_foreground, parse_length,
    parse_number, parse_opacity, parse_path_string, parse_size;

/* parse_paint.c */
ValueParser parse_dash_array, parse_miter_limit, parse_paint, parse_paint_order, parse_svg_color;

/* parse_marker.c */
ValueParser parse_knockout, parse_marker, parse_marker_pattern;

/* parse_effects.c */
ValueParser parse_clip_path, parse_clip_rect, parse_filters, parse_mask, parse_shadows;

/* parse_gradient.c */
ValueParser parse_layers;

/* parse_transform.c */
ValueParser parse_origin, parse_rotate, parse_scale, parse_transform, parse_translate;

/* parse_text.c */
ValueParser parse_alignment, parse_decoration_line, parse_font_family, parse_font_settings,
    parse_font_size, parse_font_stretch, parse_font_weight, parse_line_height, parse_oblique_angle;

bool read_url_reference(Parser *parser, Reference *reference);

/* url(), child or select(). */
bool read_reference(Parser *parser, Reference *reference);

/* A length that is not negative. */
bool read_size(Parser *parser, Length *length);

bool read_css_gradient(Parser *parser, CssGradient *gradient);

/* Makes the value one of the keywords of the parser's property. */
bool value_set_keyword(const Parser *parser, Value *value, const char *word);

/* All of the parser's text, as a value of its property. */
bool property_parse(Parser *parser, Value *value);

const char *property_initial_text(Property property);

#endif
