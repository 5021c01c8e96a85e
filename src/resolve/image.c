#include "resolve/resolver.h"

JOB_BODY static void decode(Arena *arena, Str bytes, Picture *picture)
{
    picture->raster = image_decode(arena, bytes);
    picture->size = vec(picture->raster->width, picture->raster->height);
}

static void load_raster(const Scope *scope, Str bytes, Picture *picture)
{
    Job *job = scope->resolver->job;

    JOB_RUN(job, decode(scope->resolver->arena, bytes, picture));
    if (job_recover(job))
        scope_warn(scope, "cannot use \"%.*s\": %s", STR_ARG(str(picture->url)), job->failure);
}

static void load_drawing(const Scope *scope, const Resource *resource, Picture *picture)
{
    Arena *arena = scope->resolver->arena;
    Document *document = reference_parse_file(scope, resource, picture->url);

    if (!document)
        return;
    document->is_sealed = true;

    Scene scene = resolve_root(scope, document);

    picture->size = scene.size;
    picture->svg = ARENA_NEW(arena, Symbol);
    picture->svg->content =
        node_cropped(arena, scene.root, box_at(0, 0, scene.size.x, scene.size.y));
}

static const Picture *load_picture(const Scope *scope, const char *url)
{
    Resolver *resolver = scope->resolver;
    Picture *picture = ARENA_NEW(resolver->arena, Picture);
    const Resource *resource = files_load(resolver->files, scope->element->document, NULL, url,
                                          element_location(scope->element));

    picture->url = url;
    if (!resource)
        return picture;

    const char *unsupported = image_unsupported_format(resource->bytes);

    if (image_is_raster(resource->bytes))
        load_raster(scope, resource->bytes, picture);
    else if (unsupported)
        scope_warn_skipped(scope, "cannot use \"%.*s\": %s images are not supported",
                           STR_ARG(str(url)), unsupported);
    else
        load_drawing(scope, resource, picture);
    return picture;
}

/* A data: URL is too long to be a key itself. It is hashed once for each attribute that holds it.
 */
const Picture *resolve_picture(const Scope *scope, const char *url)
{
    Resolver *resolver = scope->resolver;
    const Picture *picture = table_get(&resolver->images, TABLE_KEY(url));

    if (!picture) {
        uint64_t digest[] = {str_hash(str(url)), (uintptr_t)scope->element->document};

        picture = table_get(&resolver->images, TABLE_KEY(digest));
        if (!picture || strcmp(picture->url, url) != 0)
            picture = load_picture(scope, url);
        table_put(resolver->arena, &resolver->images, TABLE_KEY(digest), picture);
        table_put(resolver->arena, &resolver->images, TABLE_KEY(url), picture);
    }
    return picture->size.x > 0 && picture->size.y > 0 ? picture : NULL;
}

const Node *resolve_picture_in(const Scope *scope, const Picture *picture, Box viewport)
{
    Arena *arena = scope->resolver->arena;
    const Style *style = scope->style;
    Box natural = box_at(0, 0, picture->size.x, picture->size.y);
    Matrix fit = viewport_fit(scope, natural, viewport);
    PlacedImage placed = {.image = picture->raster,
                          .box = box_transform(natural, &fit),
                          .is_pixelated = style_is(style, PROP_IMAGE_RENDERING, "optimizeSpeed") ||
                                          style_is(style, PROP_IMAGE_RENDERING, "pixelated") ||
                                          style_is(style, PROP_IMAGE_RENDERING, "crisp-edges")};

    if (!box_has_area(viewport) || !matrix_is_invertible(&fit))
        return NULL;
    return node_cropped(
        arena, picture->svg ? node_instance(arena, picture->svg, fit) : node_image(arena, &placed),
        viewport);
}

/* A side that is not given keeps the picture's proportions. */
static Box image_viewport(const Scope *scope, Vec natural)
{
    double width = geometry_distance(scope, PROP_WIDTH, AXIS_X, NAN);
    double height = geometry_distance(scope, PROP_HEIGHT, AXIS_Y, NAN);

    if (isnan(width))
        width = isnan(height) ? natural.x : height * natural.x / natural.y;
    if (isnan(height))
        height = width * natural.y / natural.x;
    return box_at(geometry_distance(scope, PROP_X, AXIS_X, 0),
                  geometry_distance(scope, PROP_Y, AXIS_Y, 0), width, height);
}

const Node *resolve_image(const Scope *scope)
{
    Arena *arena = scope->resolver->arena;
    const char *url = element_attribute(scope->element, "href");
    const Picture *picture = url ? resolve_picture(scope, url) : NULL;

    if (!picture)
        return NULL;

    Box viewport = image_viewport(scope, picture->size);
    const Node *content = resolve_picture_in(scope, picture, viewport);

    if (!content)
        return NULL;

    /* Its bounding box is the viewport, however the picture fits. */
    Node node = *viewport_wrap(scope, content, MATRIX_IDENTITY, viewport);

    node.object_box = viewport;
    if (!style_is(scope->style, PROP_VISIBILITY, "visible"))
        node.bounds = BOX_EMPTY;
    return ARENA_COPY(arena, &node);
}
