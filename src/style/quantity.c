/* Numbers with units, and calc(). */
#include "style/syntax.h"

#include "style/parser.h"

typedef enum {
    DIMENSION_NUMBER,
    DIMENSION_PERCENTAGE,
    DIMENSION_LENGTH,
    DIMENSION_ANGLE
} Dimension;

typedef struct {
    Dimension dimension;
    double amount; /* in px or degrees */
    double percent;
} Quantity;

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

static bool read_sum(Parser *parser, Quantity *sum);

/* A length cannot be compared with a percentage before the percentage is resolved. */
static bool pick(Quantity *chosen, Quantity other, double sign)
{
    if (chosen->dimension != other.dimension ||
        (other.dimension != DIMENSION_PERCENTAGE && (chosen->percent != 0 || other.percent != 0)))
        return false;
    if (sign * (other.amount + other.percent) > sign * (chosen->amount + chosen->percent))
        *chosen = other;
    return true;
}

typedef enum { MATH_CALC, MATH_MIN, MATH_MAX, MATH_CLAMP } MathFunction;

static bool read_arguments(Parser *parser, MathFunction function, Quantity *result)
{
    Quantity next, high;

    if (!read_sum(parser, result))
        return false;
    if (function == MATH_CLAMP)
        return read_char(parser, ',') && read_sum(parser, &next) && read_char(parser, ',') &&
               read_sum(parser, &high) && pick(&next, high, -1) && pick(result, next, 1);
    while (function != MATH_CALC && read_char(parser, ',')) {
        if (!read_sum(parser, &next) || !pick(result, next, function == MATH_MAX ? 1 : -1))
            return false;
    }
    return true;
}

static bool read_bracketed(Parser *parser, MathFunction function, Quantity *result)
{
    bool read = ++parser->nesting <= LIMIT_CSS_NESTING && read_arguments(parser, function, result);

    parser->nesting--;
    return read && read_char(parser, ')');
}

static bool read_operand(Parser *parser, Quantity *quantity)
{
    scan_space(&parser->text);
    if (char_lower(scan_peek(&parser->text)) < 'a')
        return read_literal(parser, quantity);

    int function = read_function_among(parser, "calc|min|max|clamp");

    return function >= 0 && read_bracketed(parser, (MathFunction)function, quantity);
}

static bool read_factor(Parser *parser, Quantity *factor)
{
    if (read_char(parser, '('))
        return read_bracketed(parser, MATH_CALC, factor);
    *factor = (Quantity){DIMENSION_NUMBER, M_PI, 0};
    return read_keyword(parser, "pi") || read_operand(parser, factor);
}

static Quantity scaled(Quantity quantity, double factor)
{
    return (Quantity){quantity.dimension, quantity.amount * factor, quantity.percent * factor};
}

static bool read_product(Parser *parser, Quantity *product)
{
    if (!read_factor(parser, product))
        return false;
    for (;;) {
        bool divides = read_char(parser, '/');
        Quantity factor;

        if (!divides && !read_char(parser, '*'))
            return true;
        if (!read_factor(parser, &factor))
            return false;
        if (factor.dimension == DIMENSION_NUMBER)
            *product = scaled(*product, divides ? 1 / factor.amount : factor.amount);
        else if (!divides && product->dimension == DIMENSION_NUMBER)
            *product = scaled(factor, product->amount);
        else
            return false;
    }
}

static bool read_sum(Parser *parser, Quantity *sum)
{
    if (!read_product(parser, sum))
        return false;
    for (;;) {
        bool subtracts = read_char(parser, '-');
        Quantity term;

        if (!subtracts && !read_char(parser, '+'))
            return true;
        if (!char_is_space(scan_peek(&parser->text)) || !read_product(parser, &term))
            return false;
        if (term.dimension != sum->dimension) {
            if (term.dimension == DIMENSION_ANGLE || sum->dimension == DIMENSION_ANGLE)
                return false;
            sum->dimension = DIMENSION_LENGTH;
        }
        term = scaled(term, subtracts ? -1 : 1);
        sum->amount += term.amount;
        sum->percent += term.percent;
    }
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
