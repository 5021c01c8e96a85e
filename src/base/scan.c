#include "base/scan.h"

#include <glib.h>
#include <inttypes.h>
#include <math.h>
#include <stdio.h>

enum { DIGITS_THAT_FIT = 19, EXPONENT_BEYOND_DOUBLES = 100000 };

/* digits times ten to the exponent */
typedef struct {
    uint64_t digits;
    int significant;
    long exponent;
} Decimal;

static size_t scan_digits(Str *text, Decimal *decimal, bool fraction)
{
    const char *start = text->at;

    for (; char_is_digit(scan_peek(text)); text->at++) {
        if (decimal->significant < DIGITS_THAT_FIT) {
            decimal->digits = decimal->digits * 10 + (uint64_t)(*text->at - '0');
            decimal->significant += decimal->digits != 0;
            decimal->exponent -= fraction;
        } else {
            decimal->exponent += !fraction;
        }
    }
    return (size_t)(text->at - start);
}

static bool scan_minus(Str *text)
{
    return !scan_char(text, '+') && scan_char(text, '-');
}

static long scan_exponent(Str *text)
{
    Str rest = *text;
    long exponent = 0;

    if (!scan_char(&rest, 'e') && !scan_char(&rest, 'E'))
        return 0;

    bool negative = scan_minus(&rest);

    for (; char_is_digit(scan_peek(&rest)); text->at = ++rest.at) {
        if (exponent < EXPONENT_BEYOND_DOUBLES)
            exponent = exponent * 10 + (*rest.at - '0');
    }
    return negative ? -exponent : exponent;
}

static double decimal_value(Decimal decimal)
{
    static const double EXACT_POWERS[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                          1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                          1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
    size_t power = (size_t)labs(decimal.exponent);
    char text[48];

    /* With both operands exact, one rounding gives the nearest double. */
    if (decimal.digits < UINT64_C(1) << 53 && power < COUNT_OF(EXACT_POWERS))
        return decimal.exponent < 0 ? (double)decimal.digits / EXACT_POWERS[power]
                                    : (double)decimal.digits * EXACT_POWERS[power];
    snprintf(text, sizeof text, "%" PRIu64 "e%ld", decimal.digits, decimal.exponent);
    return g_ascii_strtod(text, NULL);
}

bool scan_number(Str *text, double *number)
{
    Str rest = *text;
    Decimal decimal = {0};
    bool negative = scan_minus(&rest);
    size_t digits = scan_digits(&rest, &decimal, false);

    if (scan_char(&rest, '.'))
        digits += scan_digits(&rest, &decimal, true);
    if (digits == 0)
        return false;
    decimal.exponent += scan_exponent(&rest);

    double value = decimal_value(decimal);

    if (!isfinite(value))
        return false;
    *number = negative ? -value : value;
    *text = rest;
    return true;
}

Str scan_word(Str *text)
{
    scan_space(text);

    const char *start = text->at;

    while (!str_is_empty(*text) && !char_is_space(*text->at))
        text->at++;
    return (Str){start, text->at};
}

Str scan_until(Str *text, char delimiter)
{
    const char *found = str_is_empty(*text) ? NULL : memchr(text->at, delimiter, str_length(*text));
    Str part = {text->at, found ? found : text->end};

    text->at = found ? found + 1 : text->end;
    return part;
}
