#include "style/html_hints.h"

#include "base/scan.h"
#include "geom/vec.h"

/* Attributes whose value CSS reads as it is. */
static const struct {
    const char *elements;
    const char *attribute, *property;
} HINTS[] = {
    {"font", "face", "font-family"},
    {"font|hr", "color", "color"},
    {"table|tr|td|th", "bgcolor", "background-color"},
    {"table|td|th|img|hr", "width", "width"},
    {"table|tr|td|th|img", "height", "height"},
    {"tr|td|th", "valign", "vertical-align"},
    {"table", "cellspacing", "border-spacing"},
};

static bool is_one_of(const Element *element, const char *names)
{
    return str_keyword_index(str(element->name), names) >= 0;
}

static void declare(Arena *arena, Buffer *css, const char *property, Str value)
{
    if (str_is_empty(value) || str_find(value, ";") || str_find(value, "!"))
        return;
    buffer_append(arena, css, str(property));
    buffer_append_char(arena, css, ':');
    buffer_append(arena, css, value);
    buffer_append_char(arena, css, ';');
}

static Str attribute(const Element *element, const char *name)
{
    return str_trim(str(element_attribute(element, name)));
}

/* From 1 to 7, or with a sign counted from 3. */
static void add_font_size(Arena *arena, Buffer *css, Str text)
{
    static const char *const SIZES[] = {"x-small", "small",    "medium",   "large",
                                        "x-large", "xx-large", "xxx-large"};
    bool is_relative = scan_peek(&text) == '+' || scan_peek(&text) == '-';
    double size;

    if (scan_number(&text, &size))
        declare(arena, css, "font-size", str(SIZES[(int)clamp(size + 3 * is_relative, 1, 7) - 1]));
}

static void add_alignment(Arena *arena, Buffer *css, const Element *element)
{
    Str align = attribute(element, "align");
    bool is_centred = str_is_keyword(align, "center");

    if (is_one_of(element, "table") && is_centred)
        buffer_append(arena, css, str("margin-left:auto;margin-right:auto;"));
    else if (is_one_of(element, "div|tr|td|th") && is_centred)
        declare(arena, css, "text-align", str("-webkit-center"));
    else if (is_one_of(element, "div|tr|td|th|p|h1|h2|h3|h4|h5|h6"))
        declare(arena, css, "text-align", align);
}

static bool has_border(const Element *table)
{
    return element_attribute(table, "border") && !str_is(attribute(table, "border"), "0");
}

static void add_cell_hints(Arena *arena, Buffer *css, const Element *cell)
{
    const Element *table = cell->parent;

    while (table && !is_one_of(table, "table"))
        table = table->parent;
    if (!table)
        return;
    declare(arena, css, "padding", attribute(table, "cellpadding"));
    if (has_border(table))
        declare(arena, css, "border", str("1px solid"));
}

void html_hints_append(Arena *arena, Buffer *css, const Element *element)
{
    for (size_t i = 0; i < COUNT_OF(HINTS); i++) {
        if (is_one_of(element, HINTS[i].elements))
            declare(arena, css, HINTS[i].property, attribute(element, HINTS[i].attribute));
    }
    if (str_keyword_index(attribute(element, "dir"), "ltr|rtl") >= 0)
        declare(arena, css, "direction", attribute(element, "dir"));
    add_alignment(arena, css, element);
    if (is_one_of(element, "font"))
        add_font_size(arena, css, attribute(element, "size"));
    if (is_one_of(element, "hr") && str_is(attribute(element, "size"), "1"))
        buffer_append(arena, css, str("border-width:0;height:1px;background:currentColor;"));
    if (is_one_of(element, "td|th"))
        add_cell_hints(arena, css, element);
    if (is_one_of(element, "table") && has_border(element)) {
        declare(arena, css, "border", str("1px solid"));
        declare(arena, css, "border-width", attribute(element, "border"));
    }
}
