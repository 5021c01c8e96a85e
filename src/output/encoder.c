#include "output/encoder.h"

#include "output/raster.h"
#include "output/svg.h"

static void write_png(Sink *sink, Arena *scratch, const burin_output_t *output, const Page *page)
{
    job_check(scratch->job, BURIN_LIMIT_CANVAS_PIXELS, job_amount(page->size.x * page->size.y));
    if (greater(page->size.x, page->size.y) > INT32_MAX)
        job_fail(scratch->job, BURIN_ERROR_LIMIT,
                 "over the limit of a PNG's side, %d pixels; ask for a smaller size with -w or -z",
                 INT32_MAX);

    PngFormat format = {
        .width = (uint32_t)page->size.x,
        .height = (uint32_t)page->size.y,
        .dpi_x = page->dpi.x,
        .dpi_y = page->dpi.y,
        .effort = output->effort,
        .is_opaque = page->is_opaque,
    };
    FilePieces pieces = raster_make_png(scratch, page->root, &format, output->threads);

    ARRAY_EACH (piece, &pieces)
        sink_write(sink, *piece);
}

static void check_room(const Encoder *encoder, Job *job, burin_format_t format)
{
    if (encoder->format == BURIN_FORMAT_AUTO)
        return;
    if (format != encoder->format)
        job_fail(job, BURIN_ERROR_ARGUMENT, "the pages of one file must have one format");
    if (format == BURIN_FORMAT_PNG || format == BURIN_FORMAT_SVG)
        job_fail(job, BURIN_ERROR_ARGUMENT, "only PDF and PostScript hold more than one page");
}

void encoder_add_page(Encoder *encoder, Arena *scratch, const burin_output_t *output,
                      const Page *page)
{
    check_room(encoder, scratch->job, output->format);
    encoder->format = output->format;
    encoder->vector.sink = &encoder->sink;
    if (output->format == BURIN_FORMAT_PNG)
        write_png(&encoder->sink, scratch, output, page);
    else if (output->format == BURIN_FORMAT_SVG)
        svg_write_page(&encoder->sink, scratch, output, page);
    else
        vector_add_page(&encoder->vector, scratch, output, page);
    sink_check(&encoder->sink, scratch->job);
}

void encoder_finish(Encoder *encoder, Job *job)
{
    if (encoder->format == BURIN_FORMAT_AUTO)
        job_fail(job, BURIN_ERROR_ARGUMENT, "there are no pages to write");
    if (encoder->vector.surface)
        vector_finish(&encoder->vector, job);
    job_poll(job);
    sink_commit(&encoder->sink, job);
}

void encoder_close(Encoder *encoder)
{
    sink_close(&encoder->sink);
    vector_close(&encoder->vector);
}
