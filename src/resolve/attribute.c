#include "resolve/resolver.h"

bool attribute_parser(const Scope *scope, const char *name, Parser *parser)
{
    const char *text = element_attribute(scope->element, name);

    if (!text)
        return false;
    *parser = style_parser(resolver_styler(scope->resolver, scope->element->document),
                           scope->element, scope->style, text);

    /* A long attribute is read again for each use of its element. */
    if (scope->visits)
        job_spend(scope->resolver->job, BURIN_LIMIT_STYLE_WORK, str_length(parser->text) / 4);
    return true;
}

void attribute_warn_invalid(const Scope *scope, const char *name)
{
    scope_warn(scope, "%s: \"%.*s\" is not a valid value", name,
               STR_ARG(str(element_attribute(scope->element, name))));
}

double attribute_number(const Scope *scope, const char *name, double absent)
{
    Parser parser;
    double number;

    if (!attribute_parser(scope, name, &parser))
        return absent;
    if (read_number(&parser, &number) && parser_is_done(&parser))
        return number;
    attribute_warn_invalid(scope, name);
    return absent;
}

int attribute_keyword(const Scope *scope, const char *name, const char *words, int absent)
{
    const char *text = element_attribute(scope->element, name);
    int index = text ? str_keyword_index(str_trim(str(text)), words) : -1;

    if (text && index < 0)
        attribute_warn_invalid(scope, name);
    return index < 0 ? absent : index;
}

bool attribute_length(const Scope *scope, const char *name, Axis axis, Length *length)
{
    Parser parser;
    Length read;

    if (!attribute_parser(scope, name, &parser))
        return false;
    parser.is_vertical = axis == AXIS_Y;
    if (read_length(&parser, &read) && parser_is_done(&parser)) {
        *length = read;
        return true;
    }
    if (!read_keyword(&parser, "auto"))
        attribute_warn_invalid(scope, name);
    return false;
}

double attribute_distance(const Scope *scope, const char *name, Axis axis, double absent)
{
    Length length;

    return attribute_length(scope, name, axis, &length) ? scope_length(scope, length, axis)
                                                        : absent;
}

double geometry_distance(const Scope *scope, Property property, Axis axis, double absent)
{
    const char *name = property_name(property);
    bool is_size =
        property != PROP_X && property != PROP_Y && property != PROP_CX && property != PROP_CY;

    if (style_is_set(scope->style, property))
        return style_keyword(scope->style, property) >= 0
                   ? absent
                   : scope_length(scope, style_length(scope->style, property), axis);

    double distance = attribute_distance(scope, name, axis, NAN);

    if (is_size && distance < 0) {
        scope_warn(scope, "%s may not be negative", name);
        return absent;
    }
    return isnan(distance) ? absent : distance;
}

bool attribute_is_box_units(const Scope *scope, const char *name, bool absent)
{
    return attribute_keyword(scope, name, "userSpaceOnUse|objectBoundingBox", absent);
}

double attribute_in_units(const Scope *scope, const char *name, Axis axis, bool box_units,
                          double absent_percent)
{
    Length length = {0, absent_percent};

    attribute_length(scope, name, axis, &length);
    return box_units ? length_against(length, 1) : scope_length(scope, length, axis);
}
