#include "api/handles.h"
#include "api/path.h"
#include "resolve/probe.h"
#include "scene/hit.h"

#include <stdlib.h>

struct burin_marker_list {
    size_t count;
    burin_marker_t markers[];
};

JOB_BODY static void get_attribute(burin_document_t *document, const char *id, const char *name,
                                   const char **value)
{
    *value = element_attribute(document_element(document, id), name);
}

burin_status_t burin_element_get_attribute(burin_document_t *document, const char *id,
                                           const char *name, const char **value)
{
    *value = NULL;
    JOB_RUN(&document->job, get_attribute(document, id, name, value));
    return document_finish(document);
}

/* The element gets a new row of attributes, so that the old one can be put back. */
JOB_BODY static void change_element(burin_document_t *document, Element *element, const char *name,
                                    const char *value)
{
    element->attributes = arena_copy(&document->tree_arena, element->attributes,
                                     element->attribute_count, sizeof(Attribute));
    element_set_attribute(&document->tree_arena, element, name, value);

    /* A change can also take a document out of error (F.2). */
    document->job.in_error = false;
    document_resolve(document);
}

JOB_BODY static void set_attribute(burin_document_t *document, const char *id, const char *name,
                                   const char *value)
{
    Element *element = document_element(document, id);
    const Element before = *element;

    if (!value || strcmp(name, "id") == 0)
        job_fail(&document->job, BURIN_ERROR_ARGUMENT,
                 value ? "an id cannot be changed" : "an attribute needs a value");
    JOB_RUN(&document->job, change_element(document, element, name, value));
    if (document->job.status != BURIN_OK)
        *element = before;
    job_rethrow(&document->job);
}

burin_status_t burin_element_set_attribute(burin_document_t *document, const char *id,
                                           const char *name, const char *value)
{
    JOB_RUN(&document->job, set_attribute(document, id, name, value));
    return document_finish(document);
}

static _Noreturn void fail_kind(burin_document_t *document, const Element *element,
                                const char *wanted)
{
    job_fail_at(&document->job, BURIN_ERROR_ARGUMENT, element_location(element), "<%s> is not %s",
                element->name, wanted);
}

/* The result lasts until document_finish. */
static ProbedShape probe(burin_document_t *document, const char *id)
{
    const Element *element = document_element(document, id);
    ResolveSettings settings = document_settings(document);

    if (!element_is_shape(element))
        fail_kind(document, element, "a shape");

    /* The resolver releases its scratch arena as it goes, so its results need another. */
    Arena *arena = ARENA_COPY(&document->scratch, &(Arena){.job = &document->job});

    ARENA_OWN(&document->scratch, arena, arena_free);

    Files files = document_files(document, arena);
    Resolver resolver = {.job = &document->job,
                         .arena = arena,
                         .scratch = &document->scratch,
                         .settings = &settings,
                         .files = &files};

    return probe_shape(&resolver, element, document->scene->size);
}

JOB_BODY static void get_path(burin_document_t *document, const char *id, burin_path_t *path)
{
    Arena *scratch = &document->scratch;
    ProbedShape probed = probe(document, id);
    PathReport report;
    CommandList list = probed.data ? list_parse(scratch, scratch, str(probed.data),
                                                document->options->drafts, &report)
                                   : list_of_path(scratch, &probed.shape.path);

    if (path_set_list(path, &list) != BURIN_OK)
        job_fail_memory(&document->job);
}

burin_status_t burin_element_get_path(burin_document_t *document, const char *id,
                                      burin_path_t *path)
{
    JOB_RUN(&document->job, get_path(document, id, path));
    return document_finish(document);
}

JOB_BODY static void set_path(burin_document_t *document, const char *id, const burin_path_t *path)
{
    const Element *element = document_element(document, id);

    if (element->tag != TAG_PATH)
        fail_kind(document, element, "a path");
    set_attribute(document, id, "d", list_write(&document->scratch, &path->list));
}

burin_status_t burin_element_set_path(burin_document_t *document, const char *id,
                                      const burin_path_t *path)
{
    JOB_RUN(&document->job, set_path(document, id, path));
    return document_finish(document);
}

_Static_assert((int)BURIN_MARKER_POSITIONED == (int)MARKER_POSITIONED, "the kinds correspond");

/* A marker of another file is gone when the call ends, and its id with it. */
static const char *lasting_id(const burin_document_t *document, const Marker *marker)
{
    const Element *element = marker->id ? document_find(document->tree, str(marker->id)) : NULL;

    return element && element_attribute(element, "id") == marker->id ? marker->id : NULL;
}

JOB_BODY static void get_markers(burin_document_t *document, const char *id,
                                 burin_marker_list_t **result)
{
    MarkerPlaces places = probe(document, id).shape.markers;
    burin_marker_list_t *list = malloc(sizeof *list + places.count * sizeof *list->markers);

    if (!list)
        job_fail_memory(&document->job);
    list->count = 0;
    ARRAY_EACH (place, &places)
        list->markers[list->count++] =
            (burin_marker_t){.kind = (burin_marker_kind_t)place->kind,
                             .id = lasting_id(document, place->marker),
                             .position = place->position,
                             .point = {place->point.x, place->point.y},
                             .angle = direction_degrees(marker_axis(place))};
    *result = list;
}

burin_status_t burin_element_get_markers(burin_document_t *document, const char *id,
                                         burin_marker_list_t **list)
{
    *list = NULL;
    JOB_RUN(&document->job, get_markers(document, id, list));
    return document_finish(document);
}

size_t burin_marker_list_get_count(const burin_marker_list_t *list)
{
    return list->count;
}

const burin_marker_t *burin_marker_list_get(const burin_marker_list_t *list, size_t index)
{
    return index < list->count ? &list->markers[index] : NULL;
}

void burin_marker_list_destroy(burin_marker_list_t *list)
{
    free(list);
}

JOB_BODY static void find_marker(burin_document_t *document, const char *id, Vec point,
                                 size_t *index)
{
    Shape shape = probe(document, id).shape;
    const MarkerPlace *place = hit_marker(&document->scratch, &shape, point);

    if (place)
        *index = (size_t)(place - shape.markers.items);
}

burin_status_t burin_element_find_marker(burin_document_t *document, const char *id,
                                         burin_point_t point, size_t *index)
{
    *index = BURIN_NO_INDEX;
    JOB_RUN(&document->job, find_marker(document, id, vec(point.x, point.y), index));
    return document_finish(document);
}
