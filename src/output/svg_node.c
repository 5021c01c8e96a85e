/* Groups and their effects, and content that is written once and used in many places. */
#include "output/svg_writer.h"

enum { OPACITY_DECIMALS = 4 };

/* Writes what is inside a group. */
typedef void ChildWriter(const SvgWriter *writer, const Node *child, Matrix transform);

static const char *const MIX_NAMES[] = {
    "normal",      "multiply",   "screen",     "overlay",    "darken",       "lighten",
    "color-dodge", "color-burn", "hard-light", "soft-light", "difference",   "exclusion",
    "hue",         "saturation", "color",      "luminosity", "plus-lighter",
};

static void open_with_url(SvgFile *file, const char *property, const char *id)
{
    svg_start(file, "g");
    svg_url(file, property, id);
    svg_open(file);
}

void svg_open_clip(const SvgWriter *writer, const Clip *clip)
{
    SvgFile *file = writer->file;
    SvgDefinition definition = svg_begin_definition(file, "clipPath");

    svg_open(file);
    svg_start(file, "path");
    svg_path_data(writer, &clip->path);
    if (clip->even_odd)
        svg_attribute(file, "clip-rule", "evenodd");
    if (clip->is_crisp)
        svg_attribute(file, "shape-rendering", "crispEdges");
    svg_end_empty(file);
    svg_close(file, "clipPath");
    open_with_url(file, "clip-path", svg_end_definition(file, definition));
}

/* Unlike a clip path, a viewport lets its content blend with what is behind it. */
static void open_viewport(const SvgWriter *writer, Box box)
{
    const double numbers[] = {box.x0, box.y0, box_width(box), box_height(box)};
    SvgFile *file = writer->file;

    svg_start(file, "svg");
    svg_box(writer, box);
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        svg_put(file, i == 0 ? " viewBox=\"" : " ");
        svg_put_number(file, numbers[i], writer->decimals);
    }
    svg_put(file, "\"");
    svg_open(file);
}

/* SVG 1.1 masks only by luminance, which is the alpha if everything is white. */
static void open_mask(const SvgWriter *writer, const Mask *mask)
{
    SvgFile *file = writer->file;
    SvgWriter inner = *writer;
    SvgDefinition definition = svg_begin_definition(file, "mask");
    Box region = box_intersection(mask->content->bounds, writer->visible);
    bool is_linear = mask->kind == MASK_LINEAR_LUMINANCE;

    inner.is_white = mask->kind == MASK_ALPHA;
    svg_attribute(file, "maskUnits", "userSpaceOnUse");
    svg_box(writer,
            box_is_empty(region) ? (Box){0} : box_grow(region, vec_length(box_size(region)) / 16));
    if (is_linear) {
        svg_attribute(file, "color-interpolation", "linearRGB");
        svg_open(file);
        svg_start(file, "g");
        svg_attribute(file, "color-interpolation", "sRGB");
    }
    svg_open(file);
    svg_write_shared(&inner, mask->content, MATRIX_IDENTITY);
    if (is_linear)
        svg_close(file, "g");
    svg_close(file, "mask");
    open_with_url(file, "mask", svg_end_definition(file, definition));
}

static void write_content(const SvgWriter *writer, const Group *group, ChildWriter *write)
{
    SvgFile *file = writer->file;
    size_t opened = 0;

    for (const Mask *mask = group->mask; mask; mask = mask->next, opened++)
        open_mask(writer, mask);
    if (group->filter) {
        svg_write_filtered(writer, group);
    } else {
        ARRAY_EACH (child, &group->children)
            write(writer, *child, MATRIX_IDENTITY);
    }
    while (opened--)
        svg_close(file, "g");
}

static void write_clipped(const SvgWriter *writer, const Node *node, ChildWriter *write)
{
    const Group *group = node->group;
    bool blends_through = (node->holds & HOLDS_BACKDROP_MIX) && !group_needs_layer(group);
    SvgWriter inner = *writer;
    ARRAY(const char *) opened = {0};

    for (const Clip *clip = group->clip; clip; clip = clip->next) {
        bool is_viewport = blends_through && clip->is_box;

        if (is_viewport)
            open_viewport(writer, clip->bounds);
        else
            svg_open_clip(writer, clip);
        ARRAY_PUSH(writer->file->scratch, &opened, is_viewport ? "svg" : "g");
        inner.visible = box_intersection(inner.visible, clip->bounds);
    }
    write_content(&inner, group, write);
    while (opened.count)
        svg_close(writer->file, opened.items[--opened.count]);
}

/* Blending is newer than SVG 1.1, but is not a draft: browsers take it from a style attribute. */
static void write_compositing(const SvgWriter *writer, const Group *group)
{
    SvgFile *file = writer->file;

    if (group->opacity < 1)
        svg_number(file, "opacity", group->opacity, OPACITY_DECIMALS);
    if (group->mix != MIX_NORMAL && !writer->is_white)
        svg_attribute(file, "style",
                      str_format(file->scratch, "mix-blend-mode:%s", MIX_NAMES[group->mix]));
    else if (group->is_isolated)
        svg_attribute(file, "style", "isolation:isolate");
}

static bool has_effects(const Group *group)
{
    return group->opacity < 1 || group->mix != MIX_NORMAL || group->is_isolated || group->link;
}

static void write_group(const SvgWriter *writer, const Node *node, Matrix outer, ChildWriter *write)
{
    SvgFile *file = writer->file;
    const Group *group = node->group;
    Matrix transform = matrix_multiply(outer, group->transform);
    Matrix to_children = matrix_inverse(&group->transform);
    bool has_tag = has_effects(group) || !matrix_is_identity(&transform);
    const char *tag = group->link ? "a" : "g";
    SvgWriter inner;

    if (group->children.count == 1 && !has_effects(group) && !group->clip && !group->mask &&
        !group->filter) {
        write(writer, group->children.items[0], transform);
        return;
    }
    if (!svg_enter(writer, transform, &inner))
        return;
    if (has_tag) {
        svg_start(file, tag);
        if (group->link)
            svg_attribute(file, "xlink:href", group->link);
        svg_transform(writer, "transform", transform, box_transform(node->bounds, &to_children));
        write_compositing(writer, group);
        svg_open(file);
    }
    write_clipped(&inner, node, write);
    if (has_tag)
        svg_close(file, tag);
}

static bool is_visible(const SvgWriter *writer, const Node *node, Matrix transform)
{
    job_spend(writer->file->arena->job, BURIN_LIMIT_PAINT_WORK, 16);
    return box_overlaps(box_transform(node->bounds, &transform), writer->visible);
}

void svg_write_node(const SvgWriter *writer, const Node *node, Matrix transform)
{
    if (!is_visible(writer, node, transform))
        return;

    ArenaMark mark = arena_mark(writer->file->scratch);

    switch (node->kind) {
    case NODE_GROUP:
        write_group(writer, node, transform, svg_write_node);
        break;
    case NODE_SHAPE:
        svg_write_shape(writer, node->shape, node->bounds, transform);
        break;
    case NODE_TEXT:
        svg_write_text(writer, node->text, transform);
        break;
    case NODE_IMAGE:
        svg_write_image(writer, node->image, transform);
        break;
    case NODE_INSTANCE:
        svg_write_symbol(writer, node->instance->symbol,
                         matrix_multiply(transform, node->instance->transform));
        break;
    }
    arena_release(writer->file->scratch, mark);
}

static const char *define_symbol(const SvgWriter *writer, const void *node)
{
    SvgDefinition definition = svg_begin_definition(writer->file, "g");

    svg_open(writer->file);
    svg_write_node(writer, node, MATRIX_IDENTITY);
    svg_close(writer->file, "g");
    return svg_end_definition(writer->file, definition);
}

/* Such a filter is better cut to what shows of it. */
static bool has_huge_filter(const SvgWriter *writer, const Node *node)
{
    Vec page = writer->file->page_size;

    return (node->holds & HOLDS_FILTER) &&
           box_area(box_transform(node->bounds, &writer->to_page)) > page.x * page.y;
}

static void write_use(const SvgWriter *writer, const Node *node, Matrix transform)
{
    SvgWriter inner;

    if (!is_visible(writer, node, transform) || !svg_enter(writer, transform, &inner))
        return;
    if (has_huge_filter(&inner, node)) {
        svg_write_node(writer, node, transform);
        return;
    }
    svg_start(writer->file, "use");
    svg_href(writer->file,
             svg_define_once(&inner, define_symbol, node, node->holds & HOLDS_FILTER));
    svg_transform(writer, "transform", transform, node->bounds);
    svg_end_empty(writer->file);
}

void svg_write_symbol(const SvgWriter *writer, const Symbol *symbol, Matrix transform)
{
    (symbol->uses > 1 ? write_use : svg_write_node)(writer, symbol->content, transform);
}

/* What the places have in common lies under the groups that crop and place it for each. */
void svg_write_shared(const SvgWriter *writer, const Node *node, Matrix transform)
{
    const uint64_t short_enough_to_repeat = 8;

    if (node->weight <= short_enough_to_repeat)
        svg_write_node(writer, node, transform);
    else if (node->kind != NODE_GROUP || node->group->children.count != 1)
        write_use(writer, node, transform);
    else if (is_visible(writer, node, transform))
        write_group(writer, node, transform, svg_write_shared);
}
