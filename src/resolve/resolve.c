#include "resolve/resolver.h"

#include "path/shapes.h"

static Resolver *resolver_create(Arena *arena, Arena *scratch, Files *files,
                                 const ResolveSettings *settings)
{
    Resolver resolver = {.job = arena->job,
                         .arena = arena,
                         .scratch = scratch,
                         .settings = settings,
                         .files = files};

    return ARENA_COPY(arena, &resolver);
}

/* F.2's "highly perceivable indication of error". */
static const Node *under_checkerboard(Arena *arena, const Scene *scene)
{
    const Color tint = {1, 0, 0, 0.25};
    double side = greater(scene->size.x, scene->size.y) / 20;
    Path squares = {0};

    path_add_rect(arena, &squares, box_at(0, 0, side, side), vec(0, 0));
    path_add_rect(arena, &squares, box_at(side, side, side, side), vec(0, 0));

    Shape tile = shape_plain(squares);

    tile.fill = paint_solid(arena, tint);

    Pattern pattern = {vec(2 * side, 2 * side), node_shape(arena, &tile)};
    Paint paint = {COLOR_BLACK, NULL, ARENA_COPY(arena, &pattern), MATRIX_IDENTITY};
    Group group = GROUP_PLAIN;

    ARRAY_PUSH(arena, &group.children, scene->root);
    ARRAY_PUSH(arena, &group.children,
               node_filled_box(arena, box_at(0, 0, scene->size.x, scene->size.y),
                               ARENA_COPY(arena, &paint)));
    return node_group(arena, &group);
}

/* An error counts wherever it is, also in an element that nothing draws. */
static void check_all_styles(Resolver *resolver, const Element *element, const Style *parent)
{
    if (element->tag == TAG_CHARACTERS || element->tag == TAG_FOREIGN)
        return;

    ArenaMark mark = arena_mark(resolver->scratch);
    const Style *style = style_compute(resolver_styler(resolver, element->document),
                                       resolver->scratch, element, parent);

    EACH_CHILD (child, element)
        check_all_styles(resolver, child, style);
    arena_release(resolver->scratch, mark);
}

const Scene *resolve_document(Arena *arena, Arena *scratch, Files *files, const Document *document,
                              const ResolveSettings *settings)
{
    Resolver *resolver = resolver_create(arena, scratch, files, settings);
    const Scope outer = {.resolver = resolver};
    Scene scene = resolve_root(&outer, document);

    if (settings->strict)
        check_all_styles(resolver, document->root, NULL);
    if (settings->strict && resolver->job->in_error) {
        resolver->stops_at_error = true;
        resolver->error = resolver->job->first_error;
        scene.root = resolve_root(&outer, document).root;
        scene.root = under_checkerboard(arena, &scene);
    }
    return ARENA_COPY(arena, &scene);
}

static Vec root_viewport(Resolver *resolver, const Document *document)
{
    Box view_box;

    if (viewport_parse_view_box(element_attribute(document->root, "viewBox"), &view_box))
        return box_size(view_box);
    return styler_environment(resolver_styler(resolver, document))->viewport;
}

const Scene *resolve_alone(Arena *arena, Arena *scratch, Files *files, const Element *element,
                           const ResolveSettings *settings)
{
    if (!element->parent)
        return resolve_document(arena, scratch, files, element->document, settings);

    Resolver *resolver = resolver_create(arena, scratch, files, settings);
    Scope outer = {.resolver = resolver,
                   .viewport = root_viewport(resolver, element->document),
                   .transform = MATRIX_IDENTITY};
    Scope scope = scope_of_resource(&outer, element);
    Box view_box;
    bool is_framed = element->tag == TAG_SYMBOL && viewport_view_box(&scope, &view_box);

    if (is_framed)
        scope.given_size = box_size(view_box);

    const Node *node = resolve_element(&scope);
    Scene scene = {.root = node_group(arena, &GROUP_PLAIN)};

    if (node && box_has_area(node->bounds)) {
        Box frame = is_framed ? box_at(0, 0, scope.given_size.x, scope.given_size.y) : node->bounds;
        Group group = GROUP_PLAIN;

        group.transform = matrix_translation(vec_scale(box_origin(frame), -1));
        group.is_isolated = node->holds & HOLDS_BACKDROP_MIX;
        scene = (Scene){.size = box_size(frame), .root = node_wrap(arena, group, node)};
    }
    return ARENA_COPY(arena, &scene);
}
