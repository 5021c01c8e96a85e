/* The outermost svg element: the document's natural size, and its background. */
#include "resolve/resolver.h"

/* What percentages refer to while the size is still being found from the drawing. */
static const Vec PROVISIONAL_SIZE = {100, 100};

/* Fills in from the viewBox the sides that are NaN, if there is one. */
static Vec complete_size(Vec size, const Element *root)
{
    Box view_box;

    if (!viewport_parse_view_box(element_attribute(root, "viewBox"), &view_box) ||
        !box_has_area(view_box))
        return size;
    if (isnan(size.x) && isnan(size.y))
        return box_size(view_box);
    return vec(isnan(size.x) ? size.y * box_width(view_box) / box_height(view_box) : size.x,
               isnan(size.y) ? size.x * box_height(view_box) / box_width(view_box) : size.y);
}

static Vec or_else(Vec size, Vec fallback)
{
    return vec(isnan(size.x) ? fallback.x : size.x, isnan(size.y) ? fallback.y : size.y);
}

static double absolute_side(Length length)
{
    return length.percent == 0 && length.px >= 0 ? length.px : NAN;
}

static double estimate_side(Parser parser, const char *text)
{
    Length length;

    parser.text = str(text);
    return read_length(&parser, &length) && length.px > 0 ? absolute_side(length) : NAN;
}

Vec root_size_estimate(Arena *arena, const Document *document, const Environment *environment)
{
    Parser parser = {.arena = arena, .environment = environment};
    Vec size = vec(estimate_side(parser, element_attribute(document->root, "width")),
                   estimate_side(parser, element_attribute(document->root, "height")));

    return or_else(complete_size(size, document->root), PROVISIONAL_SIZE);
}

static double declared_side(const Scope *scope, Property property, Axis axis)
{
    Length length = style_length(scope->style, property);

    if (style_keyword(scope->style, property) < 0 && length.percent == 0)
        return length.px;
    if (!attribute_length(scope, property_name(property), axis, &length))
        return NAN;
    if (length.px < 0)
        scope_warn(scope, "%s may not be negative", property_name(property));
    return absolute_side(length);
}

static const Node *resolve_at_size(const Scope *root, Styler *styler, Vec size)
{
    Arena *arena = root->resolver->arena;
    Box viewport = box_at(0, 0, size.x, size.y);
    Scope scope = *root, inner;
    Matrix fit;

    styler_environment(styler)->viewport = scope.viewport = size;
    scope.transform = transform_of(&scope, "transform", NULL);
    if (style_is(scope.style, PROP_DISPLAY, "none") ||
        !scope_passes_conditions(&scope, scope.element) ||
        !viewport_enter(&scope, viewport, &inner, &fit))
        return NULL;

    const Node *content = resolve_children(&inner);

    content = resolve_effects(&inner, content, content ? content->object_box : BOX_EMPTY, fit);
    content = viewport_wrap(&scope, content, MATRIX_IDENTITY, viewport);
    return content ? node_transformed(arena, content, scope.transform) : NULL;
}

/* The drawing from the origin to its far edges. */
static Vec drawing_extent(const Node *content)
{
    if (!content || !(content->bounds.x1 > 0 && content->bounds.y1 > 0))
        return vec(0, 0);
    return vec(content->bounds.x1, content->bounds.y1);
}

static const Node *over_background(const Scope *root, const Node *content, Box page)
{
    Arena *arena = root->resolver->arena;
    NodeList nodes = {0};

    nodes_add(arena, &nodes, resolve_background_image(root, page));
    nodes_add(arena, &nodes, content);
    return viewport_underlay(root, nodes_joined(arena, nodes), page,
                             style_color(root->style, PROP_BACKGROUND_COLOR));
}

static const char *title_of(Arena *arena, const Element *root)
{
    EACH_CHILD (child, root) {
        if (child->tag == TAG_TITLE)
            return str_copy(arena, str_trim(str(element_text(arena, child))));
    }
    return NULL;
}

Scene resolve_root(const Scope *outer, const Document *document)
{
    Resolver *resolver = outer->resolver;
    Styler *styler = resolver_styler(resolver, document);
    Scope bare = {.resolver = resolver, .transform = MATRIX_IDENTITY, .depth = outer->depth};
    Scope scope = scope_of_resource(&bare, document->root);
    Vec size = complete_size(
        vec(declared_side(&scope, PROP_WIDTH, AXIS_X), declared_side(&scope, PROP_HEIGHT, AXIS_Y)),
        document->root);
    Group page = GROUP_PLAIN;

    audit_elements(resolver->job, document);
    if (isnan(size.x) || isnan(size.y))
        size = or_else(
            size, drawing_extent(resolve_at_size(&scope, styler, or_else(size, PROVISIONAL_SIZE))));

    const Node *content = over_background(&scope, resolve_at_size(&scope, styler, size),
                                          box_at(0, 0, size.x, size.y));

    /* Blending stops at the document: it does not reach what the document is drawn on. */
    page.is_isolated = content && (content->holds & HOLDS_BACKDROP_MIX);
    return (Scene){.size = size,
                   .root = content ? node_wrap(resolver->arena, page, content)
                                   : node_group(resolver->arena, &page),
                   .title = title_of(resolver->arena, document->root)};
}
