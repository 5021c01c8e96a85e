#include "resolve/resolver.h"

/* Only links that a PDF reader can follow without running anything. */
static const char *link_of(const Element *element)
{
    const char *href = strcmp(element->name, "a") == 0 ? element_attribute(element, "href") : NULL;
    Str url = str_trim(str(href));
    Str rest = url;
    Str scheme = scan_until(&rest, ':');
    bool is_relative = scheme.end == url.end || str_find(scheme, "/");

    if (str_is_empty(url) || *url.at == '#')
        return NULL;
    return is_relative || str_keyword_index(scheme, "http|https|mailto|ftp|tel") >= 0 ? url.at
                                                                                      : NULL;
}

static bool mixes_in_linear_rgb(const Scope *scope, const Group *group)
{
    const Element *element = scope->element;
    bool paints =
        element_is_shape(element) || element->tag == TAG_TEXT || element->tag == TAG_IMAGE;

    return style_is(scope->style, PROP_COLOR_INTERPOLATION, "linearRGB") &&
           group->mix == MIX_NORMAL && (paints || group_needs_layer(group)) &&
           scope_allows_draft(scope, "compositing in linearRGB");
}

static const Node *resolve_filtered(const Scope *scope, const Node *content, Box object_box)
{
    if (scope->is_clip || style_is(scope->style, PROP_FILTER, "none"))
        return content;
    if (!content)
        content = node_group(scope->resolver->arena, &GROUP_PLAIN);
    return resolve_filters(scope, content, object_box);
}

/* What cannot be seen still counts towards its parent's bounding box. */
static const Node *invisible(Arena *arena, Box object_box)
{
    Shape shape = shape_plain((Path){0});

    shape.fill_bounds = object_box;
    return node_shape(arena, &shape);
}

static bool add_compositing(const Scope *scope, const Node *content, Box object_box, Group *group)
{
    const Style *style = scope->style;

    if (!resolve_mask(scope, object_box, group))
        return false;
    group->opacity = style_number(style, PROP_OPACITY);
    group->mix = (MixMode)style_keyword(style, PROP_MIX_BLEND_MODE);
    group->is_isolated = (content->holds & HOLDS_BACKDROP_MIX) &&
                         (group->clip || style_is(style, PROP_ISOLATION, "isolate"));
    group->mixes_in_linear_rgb = mixes_in_linear_rgb(scope, group);
    group->link = link_of(scope->element);
    return true;
}

const Node *resolve_effects(const Scope *scope, const Node *content, Box object_box,
                            Matrix transform)
{
    Arena *arena = scope->resolver->arena;
    const Node *filtered = resolve_filtered(scope, content, object_box);
    Group group = GROUP_PLAIN;

    if (!filtered)
        return NULL;
    if (!resolve_clip(scope, content, object_box, &group) ||
        (!scope->is_clip && !add_compositing(scope, filtered, object_box, &group)))
        return node_transformed(arena, invisible(arena, object_box), transform);
    group.transform = transform;
    return node_wrap(arena, group, filtered);
}
