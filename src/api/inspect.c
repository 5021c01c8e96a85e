#include "api/inspect.h"

#include "api/output_writer.h"
#include "inspect/report.h"
#include "output/ink.h"

#include <stdlib.h>

static const burin_inspection_t INSPECTION_DEFAULTS = {.layers = BURIN_ALL_LAYERS};

/* The blank around a framed element, as a share of its longer side. */
static const double FRAME_MARGIN = 0.08;

const char *burin_layer_name(burin_layer_t layer)
{
    static const char *const NAMES[] = {"paths",  "vertices",  "handles", "directions", "markers",
                                        "dashes", "knockouts", "joins",   "errors"};

    for (unsigned bit = 0; bit < COUNT_OF(NAMES); bit++) {
        if (layer == 1U << bit)
            return NAMES[bit];
    }
    return NULL;
}

burin_inspection_t *burin_inspection_create(void)
{
    burin_inspection_t *inspection = malloc(sizeof *inspection);

    if (inspection)
        *inspection = INSPECTION_DEFAULTS;
    return inspection;
}

void burin_inspection_destroy(burin_inspection_t *inspection)
{
    if (!inspection)
        return;
    for (size_t i = 0; i < MOST_VARIED_PROPERTIES; i++) {
        Variation *variation = &inspection->variations[i];

        while (variation->count)
            free(variation->values[--variation->count]);
        free(variation->property);
    }
    free(inspection->element);
    free(inspection);
}

void burin_inspection_set_layers(burin_inspection_t *inspection, unsigned layers)
{
    inspection->layers = layers;
}

burin_status_t burin_inspection_set_element(burin_inspection_t *inspection, const char *id)
{
    char *copy = id ? strdup(id) : NULL;

    if (id && !copy)
        return BURIN_ERROR_MEMORY;
    free(inspection->element);
    inspection->element = copy;
    return BURIN_OK;
}

/* The whole document if `element` is NULL. */
static const Scene *resolve_with(burin_document_t *document, const Element *element,
                                 const char *css)
{
    Arena *arena = arena_child(&document->scratch);
    Files files = document_files(document, arena);
    ResolveSettings settings = document_settings(document);

    settings.user_css = css;
    return resolve_alone(arena, &document->scratch, &files,
                         element ? element : document->tree->root, &settings);
}

/* A shape that is drawn is seen among its neighbours, and any other element alone. `css` is NULL
 * for the document as it was loaded. */
static Subject find_subject(burin_document_t *document, const char *id, const char *css)
{
    const Element *element = id ? document_element(document, id) : NULL;
    Subject subject = {document->scene, id};

    if (element && subject_sightings(&document->scratch, &subject).count == 0)
        return (Subject){css ? resolve_with(document, element, css) : document_scene(document, id),
                         NULL};
    if (css)
        subject.scene = resolve_with(document, NULL, css);
    return subject;
}

static Box subject_frame(Arena *scratch, const Subject *subject, bool is_element, bool crops)
{
    Box whole = box_at(0, 0, subject->scene->size.x, subject->scene->size.y);

    if (subject->id) {
        Sightings sightings = subject_sightings(scratch, subject);

        return sightings_bounds(&sightings);
    }
    return crops && !is_element && box_has_area(whole)
               ? ink_find(scratch, subject->scene->root, whole)
               : whole;
}

static SheetAxis axis_of(const Variation *variation)
{
    return (SheetAxis){variation->property, (const char *const *)variation->values,
                       variation->property ? variation->count : 1};
}

/* All the cells get one frame, so that they can be compared. */
static void fill_sheet(burin_document_t *document, const burin_inspection_t *inspection, bool crops,
                       Sheet *sheet)
{
    const char *id = inspection->element;
    size_t columns = sheet->columns.count, count = columns * sheet->rows.count;
    Subject *subjects = ARENA_ARRAY(&document->scratch, Subject, count);
    Box frame = BOX_EMPTY;

    for (size_t i = 0; i < count; i++) {
        subjects[i] = find_subject(document, id,
                                   sheet->columns.title
                                       ? variant_css(document, inspection, i % columns, i / columns)
                                       : NULL);
        frame = box_union(frame, subject_frame(&document->scratch, &subjects[i], id, crops));
    }
    if (id)
        frame = box_grow(frame, FRAME_MARGIN * greater(box_width(frame), box_height(frame)));
    if (!box_has_area(frame) || !vec_is_finite(box_size(frame)))
        job_fail(&document->job, BURIN_ERROR_DRAW, "there is nothing to show: the %s has no size",
                 id ? "element" : "drawing");
    sheet->subjects = subjects;
    sheet->frame = frame;
}

static double inside_margins(double side, double margin)
{
    return side > 0 ? greater(side - 2 * margin, 1) : 0;
}

/* The sheet is laid out in CSS pixels, so that a higher resolution keeps its marks readable. */
static Page make_picture(burin_document_t *document, const burin_output_t *output,
                         const void *closure)
{
    const burin_inspection_t *inspection = closure;
    Vec dpi = document->options->dpi;
    double pixel = dpi.x / 96;
    burin_output_t page = *output;
    Sheet sheet = {
        .columns = axis_of(&inspection->variations[0]),
        .rows = axis_of(&inspection->variations[1]),
        .background = output->background,
        .layers = inspection->layers,
        .size = vec(inside_margins(output->size.x, output->margin) / pixel,
                    inside_margins(output->size.y, output->margin) / pixel),
        .zoom = vec_equal(output->zoom, vec(1, 1))
                    ? 0
                    : greater(output->zoom.x, output->zoom.y) / pixel,
        .typesetter = typesetter_create(document),
    };

    fill_sheet(document, inspection, output->crops, &sheet);

    Scene scene = sheet_make(&document->scratch, arena_child(&document->scratch), &sheet);

    page.size = vec(0, 0);
    page.zoom = vec(pixel, pixel);
    page.crops = false;
    page.background = (Color){1, 1, 1, 1};
    return page_make(&document->scratch, &page, &scene, dpi);
}

burin_status_t burin_writer_add_inspection(burin_writer_t *writer, burin_document_t *document,
                                           const burin_output_t *output,
                                           const burin_inspection_t *inspection)
{
    return writer_add(writer, document, output, make_picture,
                      inspection ? inspection : &INSPECTION_DEFAULTS);
}

JOB_BODY static void write_report(burin_document_t *document, const burin_inspection_t *inspection,
                                  burin_report_format_t format, burin_write_func_t *func,
                                  void *closure)
{
    if (!func || (format != BURIN_REPORT_TABLE && format != BURIN_REPORT_JSON))
        job_fail(&document->job, BURIN_ERROR_ARGUMENT, "a report needs a format and a function");

    Subject subject = find_subject(document, inspection->element, NULL);
    Sightings sightings = subject_sightings(&document->scratch, &subject);
    Report report = {&document->scratch, inspection->layers, func, .closure = closure};

    (format == BURIN_REPORT_JSON ? report_json : report_table)(&report, &sightings);
}

burin_status_t burin_document_write_report(burin_document_t *document,
                                           const burin_inspection_t *inspection,
                                           burin_report_format_t format, burin_write_func_t *func,
                                           void *closure)
{
    JOB_RUN(&document->job, write_report(document, inspection ? inspection : &INSPECTION_DEFAULTS,
                                         format, func, closure));
    return document_finish(document);
}
