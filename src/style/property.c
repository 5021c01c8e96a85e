#include "style/parsers.h"

typedef struct {
    const char *name;
    unsigned flags;
    ValueParser *parse;
    const char *initial;
    const char *keywords;
} PropertyInfo;

static const PropertyInfo TABLE[PROPERTY_COUNT] = {
#define X(id, name, flags, parser, initial, keywords) {name, flags, parser, initial, keywords},
    PROPERTIES(X)
#undef X
};

const char *property_name(Property property)
{
    return TABLE[property].name;
}

unsigned property_flags(Property property)
{
    return TABLE[property].flags;
}

const char *property_initial_text(Property property)
{
    return TABLE[property].initial;
}

static bool set_keyword(const Parser *parser, Value *value, int index)
{
    Str words = str(TABLE[parser->property].keywords), word = words;

    for (int i = 0; i <= index; i++)
        word = scan_until(&words, '|');

    /* An initialiser need not clear the whole union, which readers take for empty. */
    memset(value, 0, sizeof *value);
    value->keyword = index;
    value->word = index < 0 ? NULL : str_copy(parser->arena, word);
    return index >= 0;
}

bool value_set_keyword(const Parser *parser, Value *value, const char *word)
{
    return set_keyword(parser, value,
                       str_keyword_index(str(word), TABLE[parser->property].keywords));
}

static bool is_draft_keyword(Property property, const Value *value)
{
    return property == PROP_STROKE_LINEJOIN &&
           str_keyword_index(str(value->word), "arcs|miter-clip") >= 0;
}

bool property_parse(Parser *parser, Value *value)
{
    const PropertyInfo *info = &TABLE[parser->property];
    Str start = parser->text;
    int keyword = *info->keywords ? read_keyword_among(parser, info->keywords) : -1;

    memset(value, 0, sizeof *value);
    value->keyword = -1;
    if ((info->flags & DRA) && !parser_allows_draft(parser, info->name))
        return false;
    if (keyword >= 0 && parser_is_done(parser)) {
        set_keyword(parser, value, keyword);
        return !is_draft_keyword(parser->property, value) ||
               parser_allows_draft(parser, str_format(parser->arena, "the %s join", value->word));
    }
    parser->text = start;
    return info->parse && info->parse(parser, value) && parser_is_done(parser);
}
