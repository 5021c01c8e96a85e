#include "output/vector.h"

#include "base/scan.h"
#include "paint/paint.h"

#include <cairo-pdf.h>
#include <cairo-ps.h>
#include <glib.h>
#include <stdlib.h>
#include <time.h>

enum {
    POINTS_PER_INCH = 72,
    LONGEST_SIDE = 8000000,  /* in points; Cairo's coordinates wrap soon after */
    LONGEST_TITLE = 1000,    /* in characters */
    LONGEST_DSC_VALUE = 200, /* a comment's line may have 255 bytes */
};

static const double LAST_SECOND_OF_9999 = 253402300799;

static void read_source_date(VectorFile *file, Job *job)
{
    Str text = str(getenv("SOURCE_DATE_EPOCH"));
    double seconds;
    struct tm date;

    if (str_is_empty(text))
        return;
    if (!scan_number(&text, &seconds) || !scan_is_done(&text) || seconds < 0 ||
        seconds > LAST_SECOND_OF_9999 || !gmtime_r(&(time_t){(time_t)seconds}, &date))
        job_fail(job, BURIN_ERROR_ARGUMENT, "SOURCE_DATE_EPOCH is not a number of seconds");
    strftime(file->date, sizeof file->date, "%Y-%m-%dT%H:%M:%SZ", &date);
}

static void write_header_line(VectorFile *file)
{
    static const char KEY[] = "%%CreationDate: ";
    Str line = {file->line, file->line + file->line_length};

    file->line_length = 0;
    if (!str_starts_with(line, KEY)) {
        sink_write(file->sink, line);
        return;
    }
    sink_write(file->sink, str(KEY));
    sink_write(file->sink, str(file->date));
    sink_write(file->sink, str("\n"));
    file->awaits_date_line = false;
}

static cairo_status_t write_bytes(void *closure, const unsigned char *data, unsigned size)
{
    VectorFile *file = closure;
    Str bytes = {(const char *)data, (const char *)data + size};

    while (file->awaits_date_line && !str_is_empty(bytes)) {
        char c = *bytes.at++;

        file->line[file->line_length++] = c;
        if (c == '\n' || file->line_length == sizeof file->line)
            write_header_line(file);
    }
    if (file->repair)
        pdf_repair_write(file->repair, bytes);
    else
        sink_write(file->sink, bytes);

    /* Cairo's ways out after a failed write are little trodden; the sink remembers instead. */
    return CAIRO_STATUS_SUCCESS;
}

/* One line of the characters that Cairo accepts: any other would fail the whole file. */
static const char *clean_title(Arena *arena, const char *title)
{
    Buffer clean = {0};

    for (int count = 0; *title && count < LONGEST_TITLE; count++) {
        gunichar c = g_utf8_get_char_validated(title, -1);
        const char *next = c <= 0x10ffff ? g_utf8_next_char(title) : title + 1;
        bool is_character = c <= 0x10ffff && (c & 0xfffe) != 0xfffe && (c < 0xfdd0 || c > 0xfdef);

        buffer_append(arena, &clean,
                      is_character && !g_unichar_iscntrl(c) ? (Str){title, next} : str(" "));
        title = next;
    }
    return clean.items;
}

/* PostScript's comments are ASCII, with other bytes in octal inside a string. */
static const char *postscript_title(Arena *arena, const char *title)
{
    Buffer text = {0};

    for (; *title && text.count < LONGEST_DSC_VALUE; title++) {
        if (!g_ascii_isprint(*title) || strchr("()\\", *title))
            buffer_append(arena, &text, str(str_format(arena, "\\%03o", (unsigned char)*title)));
        else
            buffer_append_char(arena, &text, *title);
    }
    return str_format(arena, "%%%%Title: (%s)", text.items);
}

static void restrict_pdf_version(cairo_surface_t *surface, unsigned minor)
{
    const cairo_pdf_version_t *versions; /* from 1.4 up */
    int count;

    cairo_pdf_get_versions(&versions, &count);
    if (minor - 4 < (unsigned)count)
        cairo_pdf_surface_restrict_to_version(surface, versions[minor - 4]);
}

static void start_pdf(VectorFile *file, const burin_output_t *output, Vec size, const char *title)
{
    file->repair = pdf_repair_create(file->sink);
    file->surface = cairo_pdf_surface_create_for_stream(write_bytes, file, size.x, size.y);
    if (output->pdf_minor_version)
        restrict_pdf_version(file->surface, output->pdf_minor_version);
    cairo_pdf_surface_set_metadata(file->surface, CAIRO_PDF_METADATA_CREATOR, "Burin");
    if (title)
        cairo_pdf_surface_set_metadata(file->surface, CAIRO_PDF_METADATA_TITLE, title);
    if (*file->date)
        cairo_pdf_surface_set_metadata(file->surface, CAIRO_PDF_METADATA_CREATE_DATE, file->date);
}

static void start_postscript(VectorFile *file, Arena *scratch, const burin_output_t *output,
                             Vec size, const char *title)
{
    file->awaits_date_line = *file->date;
    file->surface = cairo_ps_surface_create_for_stream(write_bytes, file, size.x, size.y);
    cairo_ps_surface_set_eps(file->surface, output->format == BURIN_FORMAT_EPS);
    if (title)
        cairo_ps_surface_dsc_comment(file->surface, postscript_title(scratch, title));
}

static void start_page(VectorFile *file, Arena *scratch, const burin_output_t *output, Vec size,
                       const char *title)
{
    bool is_pdf = output->format == BURIN_FORMAT_PDF;

    if (file->surface) {
        (is_pdf ? cairo_pdf_surface_set_size : cairo_ps_surface_set_size)(file->surface, size.x,
                                                                          size.y);
        return;
    }
    read_source_date(file, scratch->job);
    title = title && *title ? clean_title(scratch, title) : NULL;
    if (is_pdf)
        start_pdf(file, output, size, title);
    else
        start_postscript(file, scratch, output, size, title);
}

static void check(const VectorFile *file, Job *job)
{
    sink_check(file->sink, job);
    paint_check_status(job, cairo_surface_status(file->surface));
}

void vector_add_page(VectorFile *file, Arena *scratch, const burin_output_t *output,
                     const Page *page)
{
    Matrix to_points = matrix_scaling(POINTS_PER_INCH / page->dpi.x, POINTS_PER_INCH / page->dpi.y);
    Vec size = matrix_apply(&to_points, page->size);
    PaintSettings settings = PAINT_DEFAULTS;
    ArenaMark mark = arena_mark(scratch);

    if (!(greater(size.x, size.y) <= LONGEST_SIDE))
        job_fail(scratch->job, BURIN_ERROR_LIMIT,
                 "over the limit of a page's side, %d points; ask for a smaller size with -w or -z",
                 LONGEST_SIDE);
    start_page(file, scratch, output, size, page->title);
    cairo_surface_set_fallback_resolution(file->surface, output->filter_dpi, output->filter_dpi);
    check(file, scratch->job);

    cairo_t *cr = ARENA_OWN(scratch, cairo_create(file->surface), cairo_destroy);

    settings.fallback_scale = output->filter_dpi / POINTS_PER_INCH;
    settings.keeps_jpeg_data = output->keeps_image_data;
    paint_node(scratch, cr, node_transformed(scratch, page->root, to_points), &settings);
    cairo_surface_show_page(file->surface);
    check(file, scratch->job);
    arena_release(scratch, mark);
}

void vector_finish(VectorFile *file, Job *job)
{
    cairo_surface_finish(file->surface);
    check(file, job);
}

void vector_close(VectorFile *file)
{
    cairo_surface_destroy(file->surface);
    pdf_repair_destroy(file->repair);
    *file = (VectorFile){0};
}
