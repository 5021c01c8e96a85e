#include "api/output_writer.h"

#include "output/encoder.h"

#include <stdlib.h>

struct burin_writer {
    Job job; /* for opening and finishing; a page is the job of its document */
    Encoder encoder;
    burin_status_t status; /* of the first call that failed */
    bool is_finished;
    char name[];
};

static burin_status_t create(const burin_options_t *options, const char *name,
                             burin_writer_t **writer)
{
    const JobSettings *settings = options ? &options->job : NULL;
    size_t name_size = strlen(name) + 1;

    *writer = calloc(1, sizeof **writer + name_size);
    if (!*writer) {
        Job job;

        job_init(&job, settings, name);
        JOB_RUN(&job, job_fail_memory(&job));
        job_finish(&job);
        return BURIN_ERROR_MEMORY;
    }
    memcpy((*writer)->name, name, name_size);
    job_init(&(*writer)->job, settings, (*writer)->name);
    return BURIN_OK;
}

JOB_BODY static burin_status_t open_file(burin_writer_t *writer)
{
    JOB_RUN(&writer->job, sink_open_file(&writer->encoder.sink, &writer->job, writer->name));
    return job_finish(&writer->job);
}

burin_status_t burin_writer_open_file(const burin_options_t *options, const char *path,
                                      burin_writer_t **writer)
{
    *writer = NULL;

    burin_status_t status = path ? create(options, path, writer) : BURIN_ERROR_ARGUMENT;

    if (status == BURIN_OK)
        status = open_file(*writer);
    if (status != BURIN_OK) {
        burin_writer_destroy(*writer);
        *writer = NULL;
    }
    return status;
}

burin_status_t burin_writer_open_stream(const burin_options_t *options, FILE *stream,
                                        burin_writer_t **writer)
{
    *writer = NULL;

    burin_status_t status = stream ? create(options, "<output>", writer) : BURIN_ERROR_ARGUMENT;

    if (status == BURIN_OK)
        (*writer)->encoder.sink.stream = stream;
    return status;
}

burin_status_t burin_writer_open_func(const burin_options_t *options, burin_write_func_t *func,
                                      void *closure, burin_writer_t **writer)
{
    *writer = NULL;

    burin_status_t status = func ? create(options, "<output>", writer) : BURIN_ERROR_ARGUMENT;

    if (status == BURIN_OK) {
        (*writer)->encoder.sink.func = func;
        (*writer)->encoder.sink.closure = closure;
    }
    return status;
}

static burin_format_t default_format(const Encoder *encoder)
{
    burin_format_t named = burin_format_from_path(encoder->sink.path);

    if (encoder->format != BURIN_FORMAT_AUTO)
        return encoder->format;
    return named != BURIN_FORMAT_AUTO ? named : BURIN_FORMAT_PNG;
}

JOB_BODY static void add(Encoder *encoder, burin_document_t *document, const burin_output_t *asked,
                         PageMaker *make, const void *closure)
{
    burin_output_t output = asked ? *asked : OUTPUT_DEFAULTS;

    if (output.format == BURIN_FORMAT_AUTO)
        output.format = default_format(encoder);

    Page page = make(document, &output, closure);

    encoder_add_page(encoder, &document->scratch, &output, &page);
}

burin_status_t writer_add(burin_writer_t *writer, burin_document_t *document,
                          const burin_output_t *output, PageMaker *make, const void *closure)
{
    if (writer->is_finished)
        return BURIN_ERROR_ARGUMENT;
    if (writer->status != BURIN_OK)
        return writer->status;
    JOB_RUN(&document->job, add(&writer->encoder, document, output, make, closure));
    writer->status = document_finish(document);
    return writer->status;
}

static Page make_drawing(burin_document_t *document, const burin_output_t *output,
                         const void *closure)
{
    (void)closure;
    return page_make(&document->scratch, output, document_scene(document, output->element),
                     document->options->dpi);
}

burin_status_t burin_writer_add_page(burin_writer_t *writer, burin_document_t *document,
                                     const burin_output_t *output)
{
    return writer_add(writer, document, output, make_drawing, NULL);
}

burin_status_t burin_writer_finish(burin_writer_t *writer)
{
    if (writer->status == BURIN_OK && !writer->is_finished) {
        JOB_RUN(&writer->job, encoder_finish(&writer->encoder, &writer->job));
        writer->status = job_finish(&writer->job);
        writer->is_finished = true;
    }
    encoder_close(&writer->encoder);
    return writer->status;
}

void burin_writer_destroy(burin_writer_t *writer)
{
    if (writer)
        encoder_close(&writer->encoder);
    free(writer);
}

static burin_status_t write_alone(burin_writer_t *writer, burin_document_t *document,
                                  const burin_output_t *output)
{
    burin_writer_add_page(writer, document, output);

    burin_status_t status = burin_writer_finish(writer);

    burin_writer_destroy(writer);
    return status;
}

burin_status_t burin_document_write_file(burin_document_t *document, const burin_output_t *output,
                                         const char *path)
{
    burin_writer_t *writer;
    burin_status_t status = burin_writer_open_file(document->options, path, &writer);

    return writer ? write_alone(writer, document, output) : status;
}

burin_status_t burin_document_write_stream(burin_document_t *document, const burin_output_t *output,
                                           FILE *stream)
{
    burin_writer_t *writer;
    burin_status_t status = burin_writer_open_stream(document->options, stream, &writer);

    return writer ? write_alone(writer, document, output) : status;
}

burin_status_t burin_document_write_func(burin_document_t *document, const burin_output_t *output,
                                         burin_write_func_t *func, void *closure)
{
    burin_writer_t *writer;
    burin_status_t status = burin_writer_open_func(document->options, func, closure, &writer);

    return writer ? write_alone(writer, document, output) : status;
}

JOB_BODY static void measure(burin_document_t *document, const burin_output_t *asked, double *width,
                             double *height)
{
    burin_output_t output = asked ? *asked : OUTPUT_DEFAULTS;
    const Scene *scene = document_scene(document, output.element);
    Vec size = page_layout(&document->scratch, &output, scene).size;

    *width = size.x;
    *height = size.y;
}

burin_status_t burin_document_get_output_size(burin_document_t *document,
                                              const burin_output_t *output, double *width,
                                              double *height)
{
    *width = *height = 0;
    JOB_RUN(&document->job, measure(document, output, width, height));
    return document_finish(document);
}
