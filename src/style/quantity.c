/* Numbers with units. */
#include "style/quantity.h"

static const struct {
    const char *name;
    double per_inch;
} PHYSICAL_UNITS[] = {{"in", 1}, {"cm", 2.54}, {"mm", 25.4}, {"q", 101.6}, {"pt", 72}, {"pc", 6}};

static const struct {
    const char *name;
    double in_degrees;
} ANGLE_UNITS[] = {{"deg", 1}, {"grad", 0.9}, {"rad", 180 / M_PI}, {"turn", 360}};

static bool relative_unit(Parser *parser, Str unit, double *px)
{
    const Environment *environment = parser->environment;
    Vec viewport = vec_scale(environment->viewport, 0.01);
    const double sizes[] = {environment->root_font_size,
                            viewport.x,
                            viewport.y,
                            viewport.x,
                            viewport.y,
                            lesser(viewport.x, viewport.y),
                            greater(viewport.x, viewport.y)};
    int index = str_keyword_index(unit, "rem|vw|vh|vi|vb|vmin|vmax");

    if (index >= 0) {
        parser->depends_on_element = true;
        *px = sizes[index];
        return true;
    }

    if (str_is_keyword(unit, "lh")) {
        *px = parser_line_height(parser);
        return true;
    }

    /* Typical sizes, as CSS allows where the font is not at hand, so that shapes need no fonts. */
    static const double EMS[] = {1, 0.5, 0.5, 1, 0.7};

    index = str_keyword_index(unit, "em|ex|ch|ic|cap");
    if (index >= 0)
        *px = parser_font_size(parser) * EMS[index];
    return index >= 0;
}

static bool apply_unit(Parser *parser, double number, Str unit, Quantity *quantity)
{
    double dpi = parser->is_vertical ? parser->environment->dpi.y : parser->environment->dpi.x;
    double px = 1;

    if (str_is_keyword(unit, "px") || relative_unit(parser, unit, &px)) {
        *quantity = (Quantity){DIMENSION_LENGTH, number * px, 0};
        return true;
    }
    for (size_t i = 0; i < COUNT_OF(PHYSICAL_UNITS); i++) {
        if (str_is_keyword(unit, PHYSICAL_UNITS[i].name)) {
            *quantity = (Quantity){DIMENSION_LENGTH, number * dpi / PHYSICAL_UNITS[i].per_inch, 0};
            return true;
        }
    }
    for (size_t i = 0; i < COUNT_OF(ANGLE_UNITS); i++) {
        if (str_is_keyword(unit, ANGLE_UNITS[i].name)) {
            *quantity = (Quantity){DIMENSION_ANGLE, number * ANGLE_UNITS[i].in_degrees, 0};
            return true;
        }
    }
    return false;
}

static bool read_literal(Parser *parser, Quantity *quantity)
{
    Str *text = &parser->text;
    double number;

    if (!scan_number(text, &number))
        return false;
    if (scan_char(text, '%')) {
        *quantity = (Quantity){DIMENSION_PERCENTAGE, 0, number};
        return true;
    }

    Str unit = {text->at, text->at};

    while (char_lower(scan_peek(text)) >= 'a' && char_lower(scan_peek(text)) <= 'z')
        unit.end = ++text->at;
    *quantity = (Quantity){DIMENSION_NUMBER, number, 0};
    return str_is_empty(unit) || apply_unit(parser, number, unit, quantity);
}

bool read_operand(Parser *parser, Quantity *quantity)
{
    scan_space(&parser->text);
    if (char_lower(scan_peek(&parser->text)) < 'a')
        return read_literal(parser, quantity);

    int channel = parser->channels ? read_keyword_among(parser, parser->channels->names) : -1;

    if (channel < 0)
        return read_math_function(parser, quantity);
    *quantity = (Quantity){DIMENSION_NUMBER, parser->channels->values[channel], 0};
    return true;
}

#define ONLY(dimension) (1u << DIMENSION_##dimension)

static bool read_quantity(Parser *parser, unsigned dimensions, Quantity *quantity)
{
    Str start = parser->text;

    if (read_operand(parser, quantity) && (dimensions & 1U << quantity->dimension) &&
        isfinite(quantity->amount) && isfinite(quantity->percent))
        return true;
    parser->text = start;
    return false;
}

static bool read_scalar(Parser *parser, unsigned dimensions, double *scalar)
{
    Quantity quantity;

    if (!read_quantity(parser, dimensions, &quantity))
        return false;
    *scalar = quantity.amount + quantity.percent / 100;
    return true;
}

bool read_number(Parser *parser, double *number)
{
    return read_scalar(parser, ONLY(NUMBER), number);
}

bool read_percentage(Parser *parser, double *fraction)
{
    return read_scalar(parser, ONLY(PERCENTAGE), fraction);
}

bool read_number_or_percentage(Parser *parser, double *number)
{
    return read_scalar(parser, ONLY(NUMBER) | ONLY(PERCENTAGE), number);
}

bool read_angle(Parser *parser, double *angle_in_degrees)
{
    return read_scalar(parser, ONLY(NUMBER) | ONLY(ANGLE), angle_in_degrees);
}

bool read_length(Parser *parser, Length *length)
{
    Quantity quantity;

    if (!read_quantity(parser, ONLY(NUMBER) | ONLY(PERCENTAGE) | ONLY(LENGTH), &quantity))
        return false;
    *length = (Length){quantity.amount, quantity.percent};
    return true;
}
