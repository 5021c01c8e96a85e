/* Shorthand properties, which split their text among longhands. */
#ifndef BURIN_STYLE_SHORTHAND_H
#define BURIN_STYLE_SHORTHAND_H

#include "style/parser.h"

enum { MAX_LONGHANDS = 12 };

typedef struct Shorthand Shorthand;

/* Sets texts[i] for longhands[i]; those it leaves alone take their initial values. */
typedef bool ShorthandSplitter(Parser *parser, const Shorthand *shorthand, Str texts[]);

struct Shorthand {
    const char *name;
    bool is_attribute;
    ShorthandSplitter *split;
    int count;
    Property longhands[MAX_LONGHANDS];
};

/* The shorthands in turn; NULL past the last. */
const Shorthand *shorthand_at(size_t index);

/* All of the parser's text. Longhands that it does not mention get "initial". */
bool shorthand_split(Parser *parser, const Shorthand *shorthand, Str texts[MAX_LONGHANDS]);

#endif
