/* What numbers with units and the math functions over them share. */
#ifndef BURIN_STYLE_QUANTITY_H
#define BURIN_STYLE_QUANTITY_H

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

/* These two may consume text when they fail. */

/* A literal, a channel of a relative colour, or a math function. */
bool read_operand(Parser *parser, Quantity *quantity);

/* calc() and its relatives. */
bool read_math_function(Parser *parser, Quantity *result);

#endif
