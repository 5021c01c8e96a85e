/* The math functions of CSS Values 4. */
#include "style/quantity.h"

#define FUNCTION_NAMES                                                                             \
    "min|max|hypot|calc|abs|sign|sqrt|exp|sin|cos|tan|asin|acos|atan|atan2|pow|mod|rem|log|round|" \
    "clamp"

typedef enum {
    /* Any number of arguments */
    MATH_MIN,
    MATH_MAX,
    MATH_HYPOT,
    /* One */
    MATH_CALC,
    MATH_ABS,
    MATH_SIGN,
    MATH_SQRT,
    MATH_EXP,
    MATH_SIN,
    MATH_COS,
    MATH_TAN,
    MATH_ASIN,
    MATH_ACOS,
    MATH_ATAN,
    /* Two */
    MATH_ATAN2,
    MATH_POW,
    MATH_MOD,
    MATH_REM,
    /* One or two */
    MATH_LOG,
    MATH_ROUND,
    /* Three */
    MATH_CLAMP,
} MathFunction;

typedef enum { ROUND_NEAREST, ROUND_UP, ROUND_DOWN, ROUND_TO_ZERO } Rounding;

static const double DEGREES_PER_RADIAN = 180 / M_PI;

static bool read_sum(Parser *parser, Quantity *sum);

static Quantity of_dimension(Dimension dimension, double size)
{
    return dimension == DIMENSION_PERCENTAGE ? (Quantity){dimension, 0, size}
                                             : (Quantity){dimension, size, 0};
}

/* NaN for a length with a percentage in it, which is not known until that is resolved. */
static double size_as(Quantity quantity, Dimension dimension)
{
    if (quantity.dimension != dimension)
        return NAN;
    if (dimension == DIMENSION_PERCENTAGE)
        return quantity.percent;
    return quantity.percent == 0 ? quantity.amount : NAN;
}

static double radians_of(Quantity angle)
{
    return angle.dimension == DIMENSION_ANGLE ? angle.amount / DEGREES_PER_RADIAN
                                              : size_as(angle, DIMENSION_NUMBER);
}

static double of_number(MathFunction function, Quantity argument)
{
    static double (*const FUNCTIONS[])(double) = {
        [MATH_SQRT] = sqrt, [MATH_EXP] = exp,   [MATH_SIN] = sin,   [MATH_COS] = cos,
        [MATH_TAN] = tan,   [MATH_ASIN] = asin, [MATH_ACOS] = acos, [MATH_ATAN] = atan};
    bool takes_angle = function >= MATH_SIN && function <= MATH_TAN;

    return FUNCTIONS[function](takes_angle ? radians_of(argument)
                                           : size_as(argument, DIMENSION_NUMBER));
}

static Quantity of_one(MathFunction function, Quantity argument)
{
    double size = size_as(argument, argument.dimension);

    if (function == MATH_CALC)
        return argument;
    if (function == MATH_ABS)
        return of_dimension(argument.dimension, fabs(size));
    if (function == MATH_SIGN)
        return of_dimension(DIMENSION_NUMBER, size == 0 ? 0 : size / fabs(size));
    if (function >= MATH_ASIN)
        return of_dimension(DIMENSION_ANGLE, of_number(function, argument) * DEGREES_PER_RADIAN);
    return of_dimension(DIMENSION_NUMBER, of_number(function, argument));
}

static double round_to_step(double size, double step, Rounding rounding)
{
    double steps = size / fabs(step);
    const double choices[] = {[ROUND_NEAREST] = floor(steps + 0.5),
                              [ROUND_UP] = ceil(steps),
                              [ROUND_DOWN] = floor(steps),
                              [ROUND_TO_ZERO] = trunc(steps)};

    return choices[rounding] * fabs(step);
}

static Quantity of_two(MathFunction function, Quantity first, Quantity second, Rounding rounding)
{
    bool takes_numbers = function == MATH_POW || function == MATH_LOG;
    Dimension dimension = takes_numbers ? DIMENSION_NUMBER : first.dimension;
    double a = size_as(first, dimension), b = size_as(second, dimension);

    if (isnan(a) || isnan(b))
        return of_dimension(dimension, NAN);
    switch (function) {
    case MATH_MIN:
        return of_dimension(dimension, lesser(a, b));
    case MATH_MAX:
        return of_dimension(dimension, greater(a, b));
    case MATH_HYPOT:
        return of_dimension(dimension, hypot(a, b));
    case MATH_ATAN2:
        return of_dimension(DIMENSION_ANGLE, atan2(a, b) * DEGREES_PER_RADIAN);
    case MATH_POW:
        return of_dimension(dimension, pow(a, b));
    case MATH_MOD:
        return of_dimension(dimension, a - b * floor(a / b));
    case MATH_REM:
        return of_dimension(dimension, fmod(a, b));
    case MATH_LOG:
        return of_dimension(dimension, log(a) / log(b));
    default:
        return of_dimension(dimension, round_to_step(a, b, rounding));
    }
}

/* Reads one more argument, and combines the result so far with it. */
static bool fold(Parser *parser, MathFunction function, Rounding rounding, Quantity *result)
{
    Quantity next;

    if (!read_sum(parser, &next))
        return false;
    *result = of_two(function, *result, next, rounding);
    return true;
}

static bool read_list(Parser *parser, MathFunction function, Quantity *result)
{
    if (function == MATH_HYPOT)
        *result = of_one(MATH_ABS, *result);
    while (read_char(parser, ',')) {
        if (!fold(parser, function, ROUND_NEAREST, result))
            return false;
    }
    return true;
}

/* The lower bound wins over the upper. */
static bool read_clamped(Parser *parser, Quantity *result)
{
    Quantity capped;

    if (!read_char(parser, ',') || !read_sum(parser, &capped) || !read_char(parser, ',') ||
        !fold(parser, MATH_MIN, ROUND_NEAREST, &capped))
        return false;
    *result = of_two(MATH_MAX, *result, capped, ROUND_NEAREST);
    return true;
}

static bool read_arguments(Parser *parser, MathFunction function, Quantity *result)
{
    int named = function == MATH_ROUND ? read_keyword_among(parser, "nearest|up|down|to-zero") : -1;
    Rounding rounding = named < 0 ? ROUND_NEAREST : (Rounding)named;

    if ((named >= 0 && !read_char(parser, ',')) || !read_sum(parser, result))
        return false;
    if (function < MATH_CALC)
        return read_list(parser, function, result);
    if (function == MATH_CLAMP)
        return read_clamped(parser, result);
    if (function < MATH_ATAN2) {
        *result = of_one(function, *result);
        return true;
    }
    if (read_char(parser, ','))
        return fold(parser, function, rounding, result);
    *result = of_two(function, *result,
                     of_dimension(DIMENSION_NUMBER, function == MATH_LOG ? M_E : 1), rounding);
    return function >= MATH_LOG;
}

static bool read_bracketed(Parser *parser, MathFunction function, Quantity *result)
{
    bool read = ++parser->nesting <= LIMIT_CSS_NESTING && read_arguments(parser, function, result);

    parser->nesting--;
    return read && read_char(parser, ')');
}

bool read_math_function(Parser *parser, Quantity *result)
{
    int function = read_function_among(parser, FUNCTION_NAMES);

    return function >= 0 && read_bracketed(parser, (MathFunction)function, result);
}

static bool read_factor(Parser *parser, Quantity *factor)
{
    if (read_char(parser, '('))
        return read_bracketed(parser, MATH_CALC, factor);

    int constant = read_keyword_among(parser, "pi|e");

    *factor = of_dimension(DIMENSION_NUMBER, constant == 0 ? M_PI : M_E);
    return constant >= 0 || read_operand(parser, factor);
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
