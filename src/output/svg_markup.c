#include "output/svg_writer.h"

#include <glib.h>

enum {
    DEEPEST_INDENT = 16,
    MOST_FIXED_DECIMALS = 15,
    COST_OF_A_TAG = 500, /* in the units of BURIN_LIMIT_PAINT_WORK */
};

void svg_put(SvgFile *file, const char *markup)
{
    buffer_append(file->arena, &file->body, str(markup));
}

static const char *escape_of(gunichar c)
{
    switch (c) {
    case '&':
        return "&amp;";
    case '<':
        return "&lt;";
    case '>':
        return "&gt;";
    case '"':
        return "&quot;";
    case '\t':
    case '\n':
    case '\r':
        return " ";
    default:
        return c < ' ' || c == 0xfffe || c == 0xffff || c > 0x10ffff ? "\uFFFD" : NULL;
    }
}

void svg_put_text(SvgFile *file, Str text)
{
    while (!str_is_empty(text)) {
        gunichar c = g_utf8_get_char_validated(text.at, (gssize)str_length(text));
        const char *next = c > 0x10ffff ? text.at + 1 : g_utf8_next_char(text.at);
        const char *escape = escape_of(c);

        buffer_append(file->arena, &file->body, escape ? str(escape) : (Str){text.at, next});
        text.at = next;
    }
}

/* `units` times ten to the power of -decimals. Several times quicker than printf. */
static void put_fixed(SvgFile *file, int64_t units, int decimals)
{
    char text[40], *end = text + sizeof text, *at = end;
    int64_t rest = units < 0 ? -units : units;

    for (; decimals > 0 && rest % 10 == 0; decimals--)
        rest /= 10;
    for (int place = 0; rest > 0 || place <= decimals; place++, rest /= 10) {
        if (place == decimals && place > 0)
            *--at = '.';
        *--at = (char)('0' + rest % 10);
    }
    if (units < 0)
        *--at = '-';
    buffer_append(file->arena, &file->body, (Str){at, end});
}

void svg_put_number(SvgFile *file, double number, int decimals)
{
    static const double POWERS[MOST_FIXED_DECIMALS + 1] = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
    const double largest = 3e38; /* SVG promises no more than a float holds */
    char text[G_ASCII_DTOSTR_BUF_SIZE];

    number = isnan(number) ? 0 : clamp(number, -largest, largest);
    decimals = MAX(decimals, 0);
    if (decimals <= MOST_FIXED_DECIMALS && fabs(number) * POWERS[decimals] < 1e15)
        put_fixed(file, llround(number * POWERS[decimals]), decimals);
    else
        svg_put(file, g_ascii_formatd(text, sizeof text, "%.15g", number));
}

static void indent(SvgFile *file)
{
    for (unsigned i = 0; i < file->depth && i < DEEPEST_INDENT; i++)
        buffer_append_char(file->arena, &file->body, ' ');
}

void svg_start(SvgFile *file, const char *name)
{
    job_spend(file->arena->job, BURIN_LIMIT_PAINT_WORK, COST_OF_A_TAG);
    indent(file);
    svg_put(file, "<");
    svg_put(file, name);
}

void svg_end_empty(SvgFile *file)
{
    svg_put(file, "/>\n");
}

void svg_open(SvgFile *file)
{
    svg_put(file, ">\n");
    file->depth++;
}

void svg_close(SvgFile *file, const char *name)
{
    file->depth--;
    indent(file);
    svg_put(file, "</");
    svg_put(file, name);
    svg_put(file, ">\n");
}

static void start_value(SvgFile *file, const char *name)
{
    svg_put(file, " ");
    svg_put(file, name);
    svg_put(file, "=\"");
}

void svg_attribute(SvgFile *file, const char *name, const char *text)
{
    start_value(file, name);
    svg_put_text(file, str(text));
    svg_put(file, "\"");
}

void svg_number(SvgFile *file, const char *name, double number, int decimals)
{
    start_value(file, name);
    svg_put_number(file, number, decimals);
    svg_put(file, "\"");
}

void svg_length(const SvgWriter *writer, const char *name, double length)
{
    svg_number(writer->file, name, length, writer->decimals);
}

void svg_box(const SvgWriter *writer, Box box)
{
    svg_length(writer, "x", box.x0);
    svg_length(writer, "y", box.y0);
    svg_length(writer, "width", box_width(box));
    svg_length(writer, "height", box_height(box));
}

void svg_href(SvgFile *file, const char *id)
{
    svg_put(file, " xlink:href=\"#");
    svg_put(file, id);
    svg_put(file, "\"");
}

void svg_url(SvgFile *file, const char *name, const char *id)
{
    start_value(file, name);
    svg_put(file, "url(#");
    svg_put(file, id);
    svg_put(file, ")\"");
}
