/* Tables with automatic column widths. Cells may span columns but not rows. */
#include "resolve/html.h"

/* HTML's own bound on colspan. */
enum { MAX_COLUMN_SPAN = 1000 };

typedef ARRAY(Widths) Columns;

static size_t column_span(const HtmlBox *cell)
{
    Str text = str_trim(str(element_attribute(cell->element->span.scope.element, "colspan")));
    double span;

    return !cell->is_anonymous && scan_number(&text, &span)
               ? (size_t)clamp(span, 1, MAX_COLUMN_SPAN)
               : 1;
}

static double thinnest_border(const HtmlBox *box)
{
    Edges borders = html_borders(box);

    return lesser(lesser(borders.top, borders.bottom), lesser(borders.left, borders.right));
}

/* Collapsed borders are drawn one over the other. */
static double cell_spacing(const HtmlBox *table)
{
    const Style *style = html_style(table);
    const HtmlBox *row = table->children.count ? table->children.items[0] : NULL;

    if (!style_is(style, PROP_BORDER_COLLAPSE, "collapse"))
        return lesser(style_length(style, PROP_BORDER_SPACING).px, 1e6);
    return row && row->children.count ? -thinnest_border(row->children.items[0]) : 0;
}

static Widths sum_of(const Widths *columns, size_t count, double spacing)
{
    Widths sum = {-spacing, -spacing};

    for (size_t i = 0; i < count; i++)
        sum =
            (Widths){sum.least + columns[i].least + spacing, sum.most + columns[i].most + spacing};
    return sum;
}

static void widen(Widths *columns, size_t count, Widths wanted, double spacing)
{
    Widths sum = sum_of(columns, count, spacing);

    for (size_t i = 0; i < count; i++) {
        columns[i].least += greater(wanted.least - sum.least, 0) / (double)count;
        columns[i].most += greater(wanted.most - sum.most, 0) / (double)count;
        columns[i].most = greater(columns[i].most, columns[i].least);
    }
}

static void fit_row(Arena *scratch, Columns *columns, const HtmlBox *row, bool spanning,
                    double spacing)
{
    size_t first = 0;

    ARRAY_EACH (cell, &row->children) {
        size_t span = column_span(*cell);

        job_spend(scratch->job, BURIN_LIMIT_EXPANSION, span - 1);
        while (columns->count < first + span)
            ARRAY_PUSH(scratch, columns, {0, 0});
        if ((span > 1) == spanning)
            widen(&columns->items[first], span, html_outer_widths(*cell), spacing);
        first += span;
    }
}

static Columns measure_columns(const HtmlBox *table)
{
    Arena *scratch = table->element->span.scope.resolver->scratch;
    Columns columns = {0};

    /* Cells that span columns take only what the others have not given already. */
    for (int spanning = 0; spanning < 2; spanning++) {
        ARRAY_EACH (row, &table->children)
            fit_row(scratch, &columns, *row, spanning, cell_spacing(table));
    }
    return columns;
}

/* The room between the table's padding and its outer cells. */
static double rim_of(const HtmlBox *table)
{
    double spacing = cell_spacing(table);

    return spacing < 0 ? -lesser(-spacing, thinnest_border(table)) : spacing;
}

Widths html_measure_table(const HtmlBox *box)
{
    Columns columns = measure_columns(box);
    Widths sum = sum_of(columns.items, columns.count, cell_spacing(box));

    return (Widths){greater(sum.least + 2 * rim_of(box), 0),
                    greater(sum.most + 2 * rim_of(box), 0)};
}

/* Leaves each column's width in both of its members. */
static void share_width(Columns *columns, Widths all, double room)
{
    double weight = sum_of(columns->items, columns->count, 0).most;

    ARRAY_EACH (column, columns) {
        if (room < all.most && all.most > all.least)
            column->most =
                column->least + (column->most - column->least) *
                                    clamp((room - all.least) / (all.most - all.least), 0, 1);
        else
            column->most += greater(room - all.most, 0) *
                            (weight > 0 ? column->most / weight : 1 / (double)columns->count);
        column->least = column->most;
    }
}

void html_stretch_cell(HtmlBox *cell, double height)
{
    const Style *style = html_style(cell);
    double drop = style_is(style, PROP_VERTICAL_ALIGN, "middle")
                      ? 0.5
                      : style_is(style, PROP_VERTICAL_ALIGN, "bottom");

    drop *= cell->is_anonymous ? 0 : height - cell->size.y;
    ARRAY_EACH (child, &cell->children)
        (*child)->corner.y += drop;
    cell->first_baseline += drop;
    cell->last_baseline += drop;
    cell->size.y = height;
}

static void lay_out_row(HtmlBox *row, const Columns *columns, double spacing, double table_width)
{
    size_t first = 0;

    row->size =
        vec(sum_of(columns->items, columns->count, spacing).most,
            row->is_anonymous ? 0 : lesser(style_length(html_style(row), PROP_HEIGHT).px, 1e7));
    for (size_t i = 0; i < row->children.count; i++) {
        HtmlBox *cell = row->children.items[i];
        const HtmlBox *previous = i ? row->children.items[i - 1] : NULL;
        size_t span = column_span(cell);

        html_lay_out(cell, sum_of(&columns->items[first], span, spacing).most,
                     vec(table_width, NAN));
        cell->corner = vec(previous ? previous->corner.x + previous->size.x + spacing : 0, 0);
        row->size.y = greater(row->size.y, cell->size.y);
        first += span;
    }
}

static void finish_row(HtmlBox *row, bool is_right_to_left)
{
    row->first_baseline = row->last_baseline = NAN;
    ARRAY_EACH (cell, &row->children) {
        html_stretch_cell(*cell, row->size.y);
        if (is_right_to_left)
            (*cell)->corner.x = row->size.x - (*cell)->corner.x - (*cell)->size.x;
        html_adopt_baselines(row, *cell);
    }
}

double html_lay_out_table(HtmlBox *box, Vec space)
{
    Columns columns = measure_columns(box);
    double spacing = cell_spacing(box), rim = rim_of(box);
    double height = 2 * rim - spacing, y = rim;

    share_width(&columns, box->content, space.x);
    ARRAY_EACH (row, &box->children) {
        lay_out_row(*row, &columns, spacing, space.x);
        height += (*row)->size.y + spacing;
    }

    double spare = space.y > height ? space.y - height : 0;

    ARRAY_EACH (item, &box->children) {
        HtmlBox *row = *item;

        row->size.y += spare / (double)box->children.count;
        row->corner = vec(box->inset.left + rim, box->inset.top + y);
        finish_row(row, style_is(html_style(box), PROP_DIRECTION, "rtl"));
        html_adopt_baselines(box, row);
        y += row->size.y + spacing;
    }
    return greater(height + spare, 0);
}
