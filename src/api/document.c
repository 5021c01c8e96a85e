#include "api/handles.h"

#include "document/parse.h"
#include "paint/paint.h"

#include <stdlib.h>

/* Exactly one of the three. */
typedef struct {
    const char *path;
    FILE *stream;
    Str memory;
} Input;

burin_status_t document_finish(burin_document_t *document)
{
    arena_free(&document->scratch);
    return job_finish(&document->job);
}

ResolveSettings document_settings(const burin_document_t *document)
{
    const burin_options_t *options = document->options;

    return (ResolveSettings){.dpi = options->dpi,
                             .prefers_dark = options->prefers_dark,
                             .drafts = options->drafts,
                             .strict = options->strict,
                             .user_css = options->user_css.bytes,
                             .languages =
                                 options->languages.bytes ? options->languages.bytes : "en",
                             .fonts = options->fonts};
}

Files document_files(const burin_document_t *document, Arena *arena)
{
    Files files = {.arena = arena};

    for (const char *dir = document->options->allowed_dirs.bytes; dir && *dir;
         dir += strlen(dir) + 1)
        files_allow(&files, dir);
    if (document->tree->folder)
        files_allow(&files, document->tree->folder);
    return files;
}

Element *document_element(burin_document_t *document, const char *id)
{
    Element *element = document_find(document->tree, str(id));

    if (!element)
        job_fail(&document->job, BURIN_ERROR_NOT_FOUND, "no element has the id \"%.*s\"",
                 STR_ARG(str(id)));
    return element;
}

const Scene *document_scene(burin_document_t *document, const char *id)
{
    if (!id)
        return document->scene;

    /* The resolver releases its scratch arena as it goes, so the scene needs another. */
    Arena *arena = arena_child(&document->scratch);
    ResolveSettings settings = document_settings(document);
    Files files = document_files(document, arena);

    return resolve_alone(arena, &document->scratch, &files, document_element(document, id),
                         &settings);
}

static void list_sprites(burin_document_t *document)
{
    const Element *root = document->tree->root;

    for (const Element *element = element_following(root, root); element;) {
        const char *id = element_attribute(element, "id");
        bool is_sprite = id && *id &&
                         (element_is_drawable(element) || element->tag == TAG_SYMBOL) &&
                         document_find(document->tree, str(id)) == element;
        bool may_hold_sprites = element->tag == TAG_G || element->tag == TAG_DEFS ||
                                element->tag == TAG_A || element->tag == TAG_SVG;

        if (is_sprite)
            ARRAY_PUSH(&document->tree_arena, &document->sprite_ids, id);
        element =
            (!is_sprite && may_hold_sprites ? element_following : element_after)(element, root);
    }
}

JOB_BODY static void resolve_into(burin_document_t *document, Arena *arena)
{
    ResolveSettings settings = document_settings(document);
    Files files = document_files(document, arena);

    document->scene =
        resolve_document(arena, &document->scratch, &files, document->tree, &settings);
    document->files = files;
    document->is_in_error = settings.strict && document->job.in_error;
}

void document_resolve(burin_document_t *document)
{
    Arena old = document->arena;

    document->arena = (Arena){.job = &document->job};
    JOB_RUN(&document->job, resolve_into(document, &document->arena));
    if (document->job.status == BURIN_OK) {
        arena_free(&old);
    } else {
        arena_free(&document->arena);
        document->arena = old;
    }
    job_rethrow(&document->job);
}

JOB_BODY static void read_input(burin_document_t *document, const Input *input)
{
    Arena *scratch = &document->scratch;
    Str bytes = input->path     ? files_read_path(scratch, input->path)
                : input->stream ? files_read_stream(scratch, input->stream)
                                : input->memory;

    job_check(&document->job, BURIN_LIMIT_INPUT_BYTES, str_length(bytes));
    document->tree =
        document_parse(&document->tree_arena, scratch, bytes, NULL, document->options->strict);
    arena_free(scratch);
    if (input->path)
        document->tree->folder = files_folder_of(&document->tree_arena, input->path);
    list_sprites(document);
    document_resolve(document);
}

static burin_document_t *create_document(const burin_options_t *options, const char *name)
{
    burin_document_t *document = calloc(1, sizeof *document);

    if (!document)
        return NULL;
    document->options = options ? burin_options_copy(options) : burin_options_create();
    document->name = strdup(name ? name : "<input>");
    if (!document->options || !document->name) {
        burin_document_destroy(document);
        return NULL;
    }
    job_init(&document->job, &document->options->job, document->name);
    document->tree_arena = document->arena = document->scratch = (Arena){.job = &document->job};
    return document;
}

static burin_status_t load(const burin_options_t *options, const Input *input, const char *name,
                           burin_document_t **document)
{
    *document = create_document(options, name);
    if (!*document)
        return BURIN_ERROR_MEMORY;
    JOB_RUN(&(*document)->job, read_input(*document, input));

    burin_status_t status = document_finish(*document);

    if (status != BURIN_OK) {
        burin_document_destroy(*document);
        *document = NULL;
    }
    return status;
}

burin_status_t burin_document_load_file(const burin_options_t *options, const char *path,
                                        burin_document_t **document)
{
    return load(options, &(Input){.path = path}, path, document);
}

burin_status_t burin_document_load_memory(const burin_options_t *options, const char *data,
                                          size_t size, const char *name,
                                          burin_document_t **document)
{
    return load(options, &(Input){.memory = size ? (Str){data, data + size} : str("")}, name,
                document);
}

burin_status_t burin_document_load_stream(const burin_options_t *options, FILE *stream,
                                          const char *name, burin_document_t **document)
{
    return load(options, &(Input){.stream = stream}, name, document);
}

void burin_document_destroy(burin_document_t *document)
{
    if (!document)
        return;
    arena_free(&document->scratch);
    arena_free(&document->arena);
    arena_free(&document->tree_arena);
    burin_options_destroy(document->options);
    free(document->name);
    free(document);
}

void burin_document_get_size(const burin_document_t *document, double *width, double *height)
{
    *width = document->scene->size.x;
    *height = document->scene->size.y;
}

bool burin_document_get_ink_box(const burin_document_t *document, burin_rect_t *box)
{
    Box ink = document->scene->root->bounds;

    if (box_is_empty(ink))
        return false;
    *box = (burin_rect_t){ink.x0, ink.y0, box_width(ink), box_height(ink)};
    return true;
}

const char *burin_document_get_title(const burin_document_t *document)
{
    return document->scene->title;
}

bool burin_document_is_in_error(const burin_document_t *document)
{
    return document->is_in_error;
}

const char *burin_document_get_dependency(const burin_document_t *document, size_t index)
{
    return index < document->files.dependencies.count ? document->files.dependencies.items[index]
                                                      : NULL;
}

const char *burin_document_get_sprite_id(const burin_document_t *document, size_t index)
{
    return index < document->sprite_ids.count ? document->sprite_ids.items[index] : NULL;
}

JOB_BODY static void draw(burin_document_t *document, cairo_t *cr)
{
    const Scene *scene = document->scene;
    Arena *scratch = &document->scratch;

    paint_node(scratch, cr,
               node_cropped(scratch, scene->root, box_at(0, 0, scene->size.x, scene->size.y)),
               &PAINT_DEFAULTS);
}

burin_status_t burin_document_draw(burin_document_t *document, cairo_t *cr)
{
    JOB_RUN(&document->job, draw(document, cr));
    return document_finish(document);
}
