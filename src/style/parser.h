/* The pieces that values are made of, read from CSS or from attributes.
 * Each read_ function skips white space first, and consumes nothing more when it fails. */
#ifndef BURIN_STYLE_PARSER_H
#define BURIN_STYLE_PARSER_H

#include "base/scan.h"
#include "style/property.h"

#define DEFAULT_FONT_SIZE 16.0

/* What every value of a document is read against. */
typedef struct {
    Vec dpi;
    bool prefers_dark;
    bool drafts;
    Vec viewport; /* for vw, vh and @media */
    double root_font_size;
} Environment;

typedef struct Style Style;

/* What a relative colour's keywords, such as r or alpha, stand for. */
typedef struct {
    const char *names; /* separated by "|" */
    double values[4];
} Channels;

typedef struct {
    Str text; /* what is left */
    Arena *arena;
    const Environment *environment;
    const Document *document; /* where the text was written, or NULL */
    Property property;        /* whose value this is, when it is one */
    bool is_vertical;         /* physical units use the vertical resolution */
    int nesting;
    const Channels *channels; /* inside a relative colour; else NULL */

    /* Whose value it is. A parser that looks at these says so in depends_on_element, as the result
     * cannot then be shared. `style` is NULL while a value is only being checked. */
    const Element *element;
    const Style *style;
    bool depends_on_element;

    const char *draft_feature; /* the last one met */
} Parser;

bool read_char(Parser *parser, char c);
bool read_identifier(Parser *parser, Str *name);

/* Right here, and it may start with a digit or be followed by a bracket. */
bool read_name(Parser *parser, Str *name);

bool read_keyword(Parser *parser, const char *word);

/* The place of the next identifier among `words`, separated by "|"; or -1. */
int read_keyword_among(Parser *parser, const char *words);

/* The name and its opening bracket. */
bool read_function(Parser *parser, const char *name);
int read_function_among(Parser *parser, const char *names);

/* In quotes, with escapes undone. */
bool read_string(Parser *parser, const char **string);
bool read_url(Parser *parser, const char **url);

/* All of these take calc() and the other math functions. */
bool read_number(Parser *parser, double *number);
bool read_number_or_percentage(Parser *parser, double *number); /* 50% is 0.5 */
bool read_length(Parser *parser, Length *length);               /* a bare number is px */
bool read_angle(Parser *parser, double *angle_in_degrees);      /* a bare number is degrees */
bool read_percentage(Parser *parser, double *fraction);

/* As in background-position: one, two or four parts. */
bool read_position(Parser *parser, LengthPair *position);

/* Any absolute value of font-stretch. */
bool read_font_stretch(Parser *parser, double *percent);

bool read_color(Parser *parser, CssColor *color);

/* The grammar of the transform attribute. */
bool read_transform_list(Parser *parser, Matrix *matrix);

bool parser_is_done(Parser *parser);

/* Notes a draft feature; false if those are off. */
bool parser_allows_draft(Parser *parser, const char *feature);

/* What em, lh and currentColor are. While font-size and color themselves are read, the parent's. */
double parser_font_size(Parser *parser);
double parser_line_height(Parser *parser);
Color parser_current_color(Parser *parser);

#endif
