/* Links are laid over the finished page, as Cairo loses those inside a recording. */
#include "paint/painter.h"

/* Quotes and backslashes could end Cairo's attribute, and brackets the PDF's string. */
static const char *escaped_url(Arena *arena, const char *url)
{
    Buffer escaped = {0};

    for (Str rest = str_trim(str(url)); !str_is_empty(rest); rest.at++) {
        unsigned char c = (unsigned char)*rest.at;

        if (c <= ' ' || c >= 127 || strchr("'\"\\()<>", c))
            buffer_append(arena, &escaped, str(str_format(arena, "%%%02X", c)));
        else
            buffer_append_char(arena, &escaped, *rest.at);
    }
    return buffer_str(&escaped).at;
}

static void add_link(const Painter *painter, const char *url, Box area)
{
    ArenaMark mark = arena_mark(painter->scratch);

    area = box_round_out(area);
    job_spend(painter->scratch->job, BURIN_LIMIT_PAINT_WORK, 10000 + 100 * strlen(url));
    cairo_tag_begin(painter->cr, CAIRO_TAG_LINK,
                    str_format(painter->scratch, "uri='%s' rect=[%d %d %d %d]",
                               escaped_url(painter->scratch, url), (int)area.x0, (int)area.y0,
                               (int)box_width(area), (int)box_height(area)));
    cairo_tag_end(painter->cr, CAIRO_TAG_LINK);
    arena_release(painter->scratch, mark);
}

void draw_links(const Painter *painter, const Node *node)
{
    Box area = box_intersection(box_transform(node->bounds, &painter->transform), painter->visible);
    Painter inner;

    if (!(node->holds & HOLDS_LINK) || !box_has_area(area))
        return;
    if (node->kind == NODE_INSTANCE && painter_enter(painter, node->instance->transform, &inner))
        draw_links(&inner, node->instance->symbol->content);
    if (node->kind != NODE_GROUP || !painter_enter(painter, node->group->transform, &inner))
        return;
    if (node->group->link)
        add_link(painter, node->group->link, area);
    inner.visible = area;
    ARRAY_EACH (child, &node->group->children)
        draw_links(&inner, *child);
}
