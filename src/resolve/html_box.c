/* CSS's box model, and blocks that stack one under another. */
#include "resolve/html.h"

/* In pixels. Browsers stop about here too, and it keeps every sum finite. */
static const double MAX_LENGTH = 3e7;

/* NaN for a keyword, or for a percentage of what is not known. */
static double length_of(const HtmlBox *box, Property property, double container)
{
    const Value *value = html_style(box)->values[property];
    double length =
        box->is_anonymous || value->word ? NAN : length_against(value->length, container);

    return isnan(length) ? NAN : clamp(length, -MAX_LENGTH, MAX_LENGTH);
}

static double or_else(double value, double absent)
{
    return isnan(value) ? absent : value;
}

/* The four properties from `top` on go clockwise. */
static Edges edges_of(const HtmlBox *box, Property top, double container)
{
    double sides[4];

    for (unsigned i = 0; i < 4; i++)
        sides[i] = or_else(length_of(box, (Property)(top + i), container), 0);
    return (Edges){sides[0], sides[1], sides[2], sides[3]};
}

static double border_width(const HtmlBox *box, unsigned side)
{
    const Style *style = html_style(box);
    Property width = (Property)(PROP_BORDER_TOP_WIDTH + side);
    Property line = (Property)(PROP_BORDER_TOP_STYLE + side);

    if (box->is_anonymous || style_is(style, line, "none") || style_is(style, line, "hidden"))
        return 0;

    /* thin, medium and thick are 1, 3 and 5 px. */
    return or_else(length_of(box, width, 0), 2 * style_keyword(style, width) + 1);
}

Edges html_borders(const HtmlBox *box)
{
    return (Edges){border_width(box, 0), border_width(box, 1), border_width(box, 2),
                   border_width(box, 3)};
}

static Edges inset_of(const HtmlBox *box, double container)
{
    if (box->kind == HTML_ROW)
        return (Edges){0};

    Edges padding = edges_of(box, PROP_PADDING_TOP, container), borders = html_borders(box);

    return (Edges){padding.top + borders.top, padding.right + borders.right,
                   padding.bottom + borders.bottom, padding.left + borders.left};
}

void html_set_edges(HtmlBox *box, double container)
{
    box->margin = edges_of(box, PROP_MARGIN_TOP, container);
    box->inset = inset_of(box, container);
}

/* A width or height, or a bound on one, as a size of the border box; or NaN. */
static double border_size(const HtmlBox *box, Property property, double container, double inset)
{
    double size = length_of(box, property, container);

    if (!style_is(html_style(box), PROP_BOX_SIZING, "border-box"))
        return size + inset;
    return size < inset ? inset : size;
}

static double bounded_width(const HtmlBox *box, double width, double container, double inset)
{
    width = lesser(width, or_else(border_size(box, PROP_MAX_WIDTH, container, inset), INFINITY));
    width = greater(width, or_else(border_size(box, PROP_MIN_WIDTH, container, inset), inset));
    return box->kind == HTML_TABLE ? greater(width, box->content.least + inset) : width;
}

static double bounded_height(const HtmlBox *box, double height, double container)
{
    double inset = edges_down(box->inset);

    height = lesser(height, or_else(border_size(box, PROP_MAX_HEIGHT, container, inset), INFINITY));
    return greater(height, or_else(border_size(box, PROP_MIN_HEIGHT, container, inset), inset));
}

static bool is_table_part(const HtmlBox *box)
{
    return box->kind == HTML_TABLE ||
           (!box->is_anonymous && style_is(html_style(box), PROP_DISPLAY, "table-cell"));
}

Widths html_outer_widths(const HtmlBox *box)
{
    double inset = edges_across(inset_of(box, 0));
    double margin = edges_across(edges_of(box, PROP_MARGIN_TOP, 0));
    double given = border_size(box, PROP_WIDTH, NAN, inset);
    double least = box->content.least + inset, most = or_else(given, box->content.most + inset);

    if (!is_table_part(box))
        least = or_else(given, least);
    return (Widths){bounded_width(box, least, NAN, inset) + margin,
                    bounded_width(box, greater(least, most), NAN, inset) + margin};
}

double html_used_width(const HtmlBox *box, double container, bool fills)
{
    const Style *style = html_style(box);
    double inset = edges_across(inset_of(box, container));
    double room = container - edges_across(edges_of(box, PROP_MARGIN_TOP, container));
    double width = border_size(box, PROP_WIDTH, container, inset);
    bool has_keyword = !box->is_anonymous && !style_is(style, PROP_WIDTH, "auto");

    if (has_keyword && style_is(style, PROP_WIDTH, "max-content"))
        room = INFINITY;
    else if (has_keyword && style_is(style, PROP_WIDTH, "min-content"))
        room = 0;
    if (!fills || has_keyword || is_table_part(box) || box->kind == HTML_IMAGE)
        room = greater(lesser(room, box->content.most + inset), box->content.least + inset);
    return bounded_width(box, or_else(width, room), container, inset);
}

static double image_aspect(const HtmlBox *box)
{
    Vec size = box->picture ? box->picture->size : vec(0, 0);

    return size.x > 0 && size.y > 0 ? clamp(size.x / size.y, 1e-6, 1e6) : 1;
}

static Widths measure_image(const HtmlBox *box)
{
    double width = or_else(length_of(box, PROP_HEIGHT, NAN) * image_aspect(box),
                           box->picture ? box->picture->size.x : 0);

    return (Widths){width, width};
}

static Widths measure_blocks(const HtmlBox *box)
{
    Widths widths = {0};

    ARRAY_EACH (child, &box->children) {
        Widths outer = html_outer_widths(*child);

        widths = (Widths){greater(widths.least, outer.least), greater(widths.most, outer.most)};
    }
    return widths;
}

void html_measure(HtmlBox *box)
{
    ARRAY_EACH (child, &box->children)
        html_measure(*child);
    if (box->marker)
        html_measure(box->marker);
    switch (box->kind) {
    case HTML_PARAGRAPH:
        box->content = html_measure_paragraph(box);
        break;
    case HTML_FLEX:
        box->content = html_measure_flex(box);
        break;
    case HTML_TABLE:
        box->content = html_measure_table(box);
        break;
    case HTML_IMAGE:
        box->content = measure_image(box);
        break;
    default:
        box->content = measure_blocks(box);
    }
}

void html_adopt_baselines(HtmlBox *box, const HtmlBox *child)
{
    box->first_baseline = or_else(box->first_baseline, child->corner.y + child->first_baseline);
    box->last_baseline = or_else(child->corner.y + child->last_baseline, box->last_baseline);
}

static double collapse(double margin, double other)
{
    return greater(greater(margin, other), 0) + lesser(lesser(margin, other), 0);
}

static bool has_auto_margin(const HtmlBox *box, Property side)
{
    return !box->is_anonymous && style_is(html_style(box), side, "auto");
}

static double block_left(const HtmlBox *parent, const HtmlBox *child, double room)
{
    double spare = room - child->size.x - edges_across(child->margin);
    bool pushed = has_auto_margin(child, PROP_MARGIN_LEFT);
    bool pulled = has_auto_margin(child, PROP_MARGIN_RIGHT);

    if ((pushed && pulled) || style_is(html_style(parent), PROP_TEXT_ALIGN, "-webkit-center"))
        return child->margin.left + greater(spare / 2, 0);
    if (pushed || (!pulled && style_is(html_style(parent), PROP_DIRECTION, "rtl")))
        return child->margin.left + spare;
    return child->margin.left;
}

static double lay_out_blocks(HtmlBox *box, Vec space)
{
    bool top_is_open = !box->is_independent && box->inset.top == 0;
    double y = 0, margin = 0;

    ARRAY_EACH (item, &box->children) {
        HtmlBox *child = *item;

        html_lay_out(child, html_used_width(child, space.x, true), space);
        margin = collapse(margin, child->margin.top);
        if (top_is_open) {
            box->margin.top = collapse(box->margin.top, margin);
            margin = 0;
        }
        child->corner =
            vec(box->inset.left + block_left(box, child, space.x), box->inset.top + y + margin);
        html_adopt_baselines(box, child);

        /* Margins collapse right through an empty block. */
        if (child->size.y > 0) {
            y += margin + child->size.y;
            margin = 0;
            top_is_open = false;
        }
        margin = collapse(margin, child->margin.bottom);
    }
    if (box->is_independent || box->inset.bottom > 0 || !isnan(space.y))
        return y + margin;
    box->margin.bottom = collapse(box->margin.bottom, margin);
    return y;
}

static double lay_out_content(HtmlBox *box, Vec space)
{
    switch (box->kind) {
    case HTML_PARAGRAPH:
        return html_lay_out_paragraph(box, space);
    case HTML_FLEX:
        return html_lay_out_flex(box, space);
    case HTML_TABLE:
        return html_lay_out_table(box, space);
    case HTML_IMAGE:
        return space.x / image_aspect(box);
    default:
        return lay_out_blocks(box, space);
    }
}

/* It hangs outside the item, on its first baseline. */
static void place_marker(HtmlBox *item)
{
    HtmlBox *marker = item->marker;
    bool is_on_right = style_is(html_style(item), PROP_DIRECTION, "rtl");

    html_lay_out(marker, marker->content.most, vec(NAN, NAN));
    marker->corner = vec(is_on_right ? item->size.x : -marker->size.x,
                         or_else(item->first_baseline - marker->first_baseline, 0));
}

void html_lay_out(HtmlBox *box, double width, Vec container)
{
    job_poll(box->element->span.scope.resolver->job);
    html_set_edges(box, container.x);
    box->first_baseline = box->last_baseline = NAN;

    double inset = edges_down(box->inset);
    double given = border_size(box, PROP_HEIGHT, container.y, inset);
    Vec space = vec(greater(width - edges_across(box->inset), 0), NAN);

    /* Percentages look through an anonymous box to the height of what it is in. */
    if (box->is_anonymous)
        space.y = container.y;
    else if (!isnan(given))
        space.y = bounded_height(box, given, container.y) - inset;

    double natural = lay_out_content(box, space) + inset;
    double height = bounded_height(box, or_else(given, natural), container.y);

    box->size = vec(width, is_table_part(box) ? natural : height);
    if (is_table_part(box))
        html_stretch_cell(box, greater(height, natural));
    if (box->marker)
        place_marker(box);
}
