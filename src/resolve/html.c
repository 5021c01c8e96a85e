/* foreignObject: whether its content is within our subset of HTML, and its node. */
#include "resolve/html.h"

/* Elements that draw something other than their text. */
static const char EMBEDDED[] = "audio|button|canvas|embed|iframe|input|math|meter|object|progress|"
                               "ruby|select|svg|textarea|video";

static const char *unsupported_style(const Style *style)
{
    if (style_is(style, PROP_DISPLAY, "grid") || style_is(style, PROP_DISPLAY, "inline-grid"))
        return "grid layout";
    if (style_is(style, PROP_POSITION, "absolute") || style_is(style, PROP_POSITION, "fixed"))
        return "absolute positioning";
    if (!style_is(style, PROP_FLOAT, "none"))
        return "float";
    if (!style_is(style, PROP_TRANSFORM, "none"))
        return "transform";
    if (str_starts_with(str(style->values[PROP_WRITING_MODE]->word), "vertical"))
        return "vertical writing";
    return NULL;
}

static const char *unsupported_feature(const Scope *scope)
{
    const Element *element = scope->element;
    const char *row_span = element_attribute(element, "rowspan");

    if (element->tag != TAG_HTML || str_keyword_index(str(element->name), EMBEDDED) >= 0)
        return str_format(scope->resolver->scratch, "<%s>", element->name);
    if (row_span && strcmp(row_span, "1") != 0)
        return "rowspan";
    return unsupported_style(scope->style);
}

static bool is_metadata(const Element *element)
{
    return element->tag == TAG_TITLE || element->tag == TAG_DESC || element->tag == TAG_METADATA ||
           element->tag == TAG_STYLE;
}

/* Whether all that is inside is within the subset. With `warns`, names whatever is not. */
static bool check_content(const Scope *parent, bool warns)
{
    bool is_supported = true;

    EACH_CHILD (child, parent->element) {
        if (child->tag == TAG_CHARACTERS || is_metadata(child))
            continue;

        ArenaMark mark = arena_mark(parent->resolver->scratch);
        Scope scope = scope_of_child(parent, child);

        if (!style_is(scope.style, PROP_DISPLAY, "none")) {
            const char *feature = unsupported_feature(&scope);

            if (feature && warns)
                scope_warn_skipped(&scope, "foreignObject: %s is not supported", feature);
            is_supported &= !feature && check_content(&scope, warns);
        }
        arena_release(parent->resolver->scratch, mark);
    }
    return is_supported;
}

bool foreign_object_is_supported(const Scope *scope)
{
    return check_content(scope, false);
}

const Node *resolve_foreign_object(const Scope *scope)
{
    Box viewport = box_at(geometry_distance(scope, PROP_X, AXIS_X, 0),
                          geometry_distance(scope, PROP_Y, AXIS_Y, 0),
                          geometry_distance(scope, PROP_WIDTH, AXIS_X, 0),
                          geometry_distance(scope, PROP_HEIGHT, AXIS_Y, 0));
    Arena *arena = scope->resolver->arena;

    if (!box_has_area(viewport) || !box_contains(BOX_EVERYTHING, viewport))
        return NULL;
    check_content(scope, true);

    HtmlBox *root = html_build(scope);

    html_measure(root);
    html_lay_out(root, box_width(viewport), box_size(viewport));

    const Node *content = html_paint(root, box_origin(viewport));

    if (content && viewport_clips(scope))
        content = node_cropped(arena, content, viewport);

    Node node = *(content ? content : node_group(arena, &GROUP_PLAIN));

    node.object_box = viewport;
    return ARENA_COPY(arena, &node);
}
