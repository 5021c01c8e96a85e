/* The HTML in a foreignObject as a tree of CSS boxes, for the subset that docs/text.md states.
 * The boxes live in the scratch arena. */
#ifndef BURIN_RESOLVE_HTML_H
#define BURIN_RESOLVE_HTML_H

#include "resolve/text_span.h"

typedef struct HtmlBox HtmlBox;
typedef struct HtmlFrame HtmlFrame;

/* Any element, as the characters inside it see it. */
typedef struct HtmlSpan {
    Span span;
    const struct HtmlSpan *parent; /* NULL unless it is inline */
    const HtmlFrame *frame;        /* the innermost that it is in, or NULL */
    HtmlBox *atom;                 /* what its one character stands for, if it is an inline block */
    double shift;                  /* of its baseline; up is positive */
    double above, below;           /* the room that it and its ancestors need in a line */
    double opacity;                /* with that of its inline ancestors */
} HtmlSpan;

typedef enum {
    HTML_BLOCK,
    HTML_FLEX,
    HTML_TABLE,
    HTML_ROW,
    HTML_IMAGE,
    HTML_PARAGRAPH, /* inline content up to a forced break; it has no children */
} HtmlKind;

typedef struct {
    double top, right, bottom, left;
} Edges;

/* With every break taken, and with none. */
typedef struct {
    double least, most;
} Widths;

typedef ARRAY(HtmlBox *) HtmlBoxes;

struct HtmlBox {
    HtmlKind kind;
    const HtmlSpan *element; /* of an anonymous box, the one it is in */
    bool is_anonymous;
    bool is_independent; /* its children's margins stay inside it */
    HtmlBoxes children;
    HtmlBox *marker;        /* of a list item, or NULL */
    const Picture *picture; /* of an image */
    TextLayout layout;      /* of a paragraph */
    Edges *frame_rooms;     /* what frames take beside each of its clusters */

    Widths content; /* without padding and borders */
    Edges margin;   /* after layout, with those of children that collapse through */
    Edges inset;    /* borders and padding */
    Vec corner;     /* of the border box, from that of its parent */
    Vec size;
    double first_baseline, last_baseline; /* from its top; NaN if it has no text */
};

/* An inline element with a background, border, padding or margin. */
struct HtmlFrame {
    HtmlBox box; /* only its element and edges count */
    const HtmlFrame *outer;
    unsigned depth;
};

/* The scene's, for the nodes that are made of the span. */
static inline Arena *html_arena(const HtmlSpan *span)
{
    return span->span.scope.resolver->arena;
}

static inline const Style *html_style(const HtmlBox *box)
{
    return box->element->span.scope.style;
}

static inline const HtmlSpan *html_span_at(const HtmlBox *paragraph, size_t cluster)
{
    return (const HtmlSpan *)span_of_cluster(&paragraph->layout.text, cluster);
}

static inline double edges_across(Edges edges)
{
    return edges.left + edges.right;
}

static inline double edges_down(Edges edges)
{
    return edges.top + edges.bottom;
}

static inline Box box_inside(Box box, Edges edges)
{
    return (Box){box.x0 + edges.left, box.y0 + edges.top, box.x1 - edges.right,
                 box.y1 - edges.bottom};
}

/* The colour that a property gives, faded with the span; NULL if it is transparent. */
static inline const Paint *html_paint_of(const HtmlSpan *span, Property property)
{
    Color color = color_faded(style_color(span->span.scope.style, property), span->opacity);

    return color.alpha > 0 ? paint_solid(html_arena(span), color) : NULL;
}

static inline bool html_is_paintable(const HtmlSpan *span, Box box)
{
    return box_has_area(box) && box_contains(BOX_EVERYTHING, box) && span_is_visible(&span->span);
}

/* ---- html_tree.c: the foreignObject as an anonymous block. */
HtmlBox *html_build(const Scope *scope);

/* ---- html_box.c. A container's size is NaN where it is not known yet. */

Edges html_borders(const HtmlBox *box);

/* Sets the margin and the inset. */
void html_set_edges(HtmlBox *box, double container);

/* Works out `content` for the box and all that is in it. */
void html_measure(HtmlBox *box);

/* After html_measure: the widths that it asks of its parent, margins included. */
Widths html_outer_widths(const HtmlBox *box);

/* The width of the border box in a container; it `fills` that, or else shrinks to fit. */
double html_used_width(const HtmlBox *box, double container, bool fills);

/* Lays out what is inside, and sets the box's size, edges and baselines but not its corner. */
void html_lay_out(HtmlBox *box, double width, Vec container);

/* Takes the baselines of a child that has been placed. */
void html_adopt_baselines(HtmlBox *box, const HtmlBox *child);

/* ---- The inside of each kind of box. `space` is its content box; they return the height used. */
Widths html_measure_paragraph(HtmlBox *box);
Widths html_measure_flex(const HtmlBox *box);
Widths html_measure_table(const HtmlBox *box);
double html_lay_out_paragraph(HtmlBox *box, Vec space);
double html_lay_out_flex(HtmlBox *box, Vec space);
double html_lay_out_table(HtmlBox *box, Vec space);

/* Makes a table cell taller, and moves its content as vertical-align says. */
void html_stretch_cell(HtmlBox *cell, double height);

/* ---- html_backdrop.c: the background and the borders, for a border box at `bounds`. */
void html_add_backdrop(const HtmlBox *box, Box bounds, NodeList *nodes);

/* ---- html_paint.c: `origin` is the corner of the box's parent. */
const Node *html_paint(const HtmlBox *box, Vec origin);

#endif
