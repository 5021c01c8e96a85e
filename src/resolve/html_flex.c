/* Flex containers of one line, whose items shrink but do not grow. That is enough to centre. */
#include "resolve/html.h"

static bool is_column(const HtmlBox *box)
{
    return style_is(html_style(box), PROP_FLEX_DIRECTION, "column");
}

Widths html_measure_flex(const HtmlBox *box)
{
    Widths widths = {0};

    ARRAY_EACH (child, &box->children) {
        Widths item = html_outer_widths(*child);

        widths = is_column(box)
                     ? (Widths){greater(widths.least, item.least), greater(widths.most, item.most)}
                     : (Widths){widths.least + item.least, widths.most + item.most};
    }
    return widths;
}

/* The share of the spare room that goes before what is aligned. */
static double alignment(const HtmlBox *box, Property property)
{
    if (style_is(html_style(box), property, "center"))
        return 0.5;
    return style_is(html_style(box), property, "end");
}

static bool stretches_items(const HtmlBox *box)
{
    return style_is(html_style(box), PROP_ALIGN_ITEMS, "normal") ||
           style_is(html_style(box), PROP_ALIGN_ITEMS, "stretch");
}

/* Each item gives up the same share of what it can. */
static void size_items(const HtmlBox *box, Vec space)
{
    Widths all = box->content;
    double share =
        all.most > all.least ? clamp((space.x - all.least) / (all.most - all.least), 0, 1) : 1;

    ARRAY_EACH (item, &box->children) {
        Widths own = html_outer_widths(*item);
        double room = own.least + share * (own.most - own.least);

        if (is_column(box) || box->children.count == 1 ||
            (!(*item)->is_anonymous && style_length(html_style(*item), PROP_WIDTH).percent != 0))
            room = space.x;
        html_lay_out(*item, html_used_width(*item, room, is_column(box) && stretches_items(box)),
                     space);
    }
}

/* x along the main axis and y across it; or back again. */
static Vec along_axis(const HtmlBox *box, Vec v)
{
    return is_column(box) ? vec(v.y, v.x) : v;
}

static Vec outer_size(const HtmlBox *box, const HtmlBox *item)
{
    return along_axis(
        box, vec_add(item->size, vec(edges_across(item->margin), edges_down(item->margin))));
}

/* Returns the room before the first item, and finds that between two. */
static double distribute(const HtmlBox *box, double spare, double *between)
{
    const Style *style = html_style(box);
    double count = (double)box->children.count;

    *between = 0;
    if (spare > 0 && style_is(style, PROP_JUSTIFY_CONTENT, "space-between")) {
        *between = spare / greater(count - 1, 1);
        return 0;
    }
    if (spare > 0 && style_is(style, PROP_JUSTIFY_CONTENT, "space-around")) {
        *between = spare / count;
        return *between / 2;
    }
    if (spare > 0 && style_is(style, PROP_JUSTIFY_CONTENT, "space-evenly"))
        return *between = spare / (count + 1);
    return spare * alignment(box, PROP_JUSTIFY_CONTENT);
}

double html_lay_out_flex(HtmlBox *box, Vec space)
{
    Vec used = {0};
    double between;

    size_items(box, space);
    ARRAY_EACH (item, &box->children)
        used = vec(used.x + outer_size(box, *item).x, greater(used.y, outer_size(box, *item).y));
    if (isnan(space.y))
        space.y = along_axis(box, used).y;

    Vec room = along_axis(box, space);
    double position = distribute(box, room.x - used.x, &between);

    ARRAY_EACH (child, &box->children) {
        HtmlBox *item = *child;
        Vec size = outer_size(box, item);
        Vec offset =
            along_axis(box, vec(position, (room.y - size.y) * alignment(box, PROP_ALIGN_ITEMS)));

        if (!is_column(box) && stretches_items(box) &&
            style_is(html_style(item), PROP_HEIGHT, "auto"))
            item->size.y = greater(room.y - edges_down(item->margin), 0);
        item->corner = vec_add(
            offset, vec(box->inset.left + item->margin.left, box->inset.top + item->margin.top));
        if (style_is(html_style(box), PROP_DIRECTION, "rtl"))
            item->corner.x = 2 * box->inset.left + space.x - item->corner.x - item->size.x;
        html_adopt_baselines(box, item);
        position += size.x + between;
    }
    return space.y;
}
