/* The libFuzzer targets, in one program. BURIN_FUZZ_TARGET picks one. */
#include "document/parse.h"
#include "image/image.h"

#include <burin.h>
#include <glib.h>
#include <stdlib.h>

typedef void Target(Str input);

static burin_options_t *options;
static burin_cancel_t *cancel;

static bool discard(const char *bytes, size_t size, void *closure)
{
    (void)bytes, (void)size, (void)closure;
    return true;
}

static void inspect(burin_document_t *document)
{
    burin_writer_t *writer;

    burin_document_write_report(document, NULL, BURIN_REPORT_JSON, discard, NULL);
    if (burin_writer_open_func(options, discard, NULL, &writer) == BURIN_OK)
        burin_writer_add_inspection(writer, document, NULL, NULL);
    burin_writer_destroy(writer);
}

/* The input's length picks the format, so that each run tries only one. */
static void convert(Str svg, size_t choice)
{
    static const burin_format_t FORMATS[] = {BURIN_FORMAT_PNG, BURIN_FORMAT_PDF, BURIN_FORMAT_PNG,
                                             BURIN_FORMAT_SVG, BURIN_FORMAT_PS};
    burin_output_t *output = burin_output_create();
    burin_document_t *document;

    burin_output_set_format(output, FORMATS[choice % COUNT_OF(FORMATS)]);
    burin_output_set_size(output, 64, 64);
    burin_output_set_filter_dpi(output, 72);
    burin_options_set_strict(options, choice % 31 == 0);
    burin_document_load_memory(options, svg.at, str_length(svg), NULL, &document);
    if (document && choice % 13 == 0)
        inspect(document);
    else if (document)
        burin_document_write_func(document, output, discard, NULL);
    burin_document_destroy(document);
    burin_output_destroy(output);
}

static void convert_between(const char *before, const char *middle, const char *after)
{
    char *svg = g_strconcat("<svg xmlns='http://www.w3.org/2000/svg' width='64' height='64'>",
                            before, middle, after, "</svg>", NULL);

    convert(str(svg), strlen(middle));
    g_free(svg);
}

static void fuzz_render(Str input)
{
    convert(input, str_length(input));
}

static void fuzz_path(Str input)
{
    char *data = g_strndup(input.at, str_length(input));

    convert_between(
        "<marker id='m' orient='auto' marker-knockout-left='1 triangle'><path d='M0 "
        "0h1v1'/></marker>"
        "<path stroke='red' stroke-width='5' stroke-linejoin='arcs' stroke-linecap='round' "
        "pathLength='50' "
        "stroke-dasharray='9 2' marker='url(#m) url(#m) url(#m) url(#m) / 30% url(#m)' d='",
        data, "'/>");
    g_free(data);
}

static void fuzz_css(Str input)
{
    char *css = g_strndup(input.at, str_length(input));

    convert_between(
        "<style><![CDATA[", css,
        "]]></style><g id='g' class='a b'><rect class='a' width='9' height='9'/>"
        "<path id='p' d='M9 9Q40 0 50 50h9'><marker id='m'><circle r='2'/></marker></path></g>");
    g_free(css);
}

static void fuzz_font(Str input)
{
    char *data = g_base64_encode((const guchar *)input.at, str_length(input));

    convert_between("<style>@font-face{font-family:F;src:url(data:;base64,", data,
                    ")}</style><text y='20' font-family='F'>AB a</text>");
    g_free(data);
}

typedef void Reader(Arena *arena, Arena *scratch, Str input);

JOB_BODY static void read_markup(Arena *arena, Arena *scratch, Str input)
{
    document_parse(arena, scratch, input, NULL, false);
}

JOB_BODY static void read_image(Arena *arena, Arena *scratch, Str input)
{
    (void)scratch;
    if (image_is_raster(input))
        image_decode(arena, input);
}

static void run_reader(Reader *read, Str input)
{
    JobSettings settings;
    Job job;
    Arena arena = {.job = &job}, scratch = {.job = &job};

    memset(&settings, 0, sizeof settings);
    for (burin_limit_t limit = 0; burin_limit_name(limit); limit++)
        settings.limits.of[limit] = burin_options_get_limit(options, limit);
    job_init(&job, &settings, "input");
    JOB_RUN(&job, read(&arena, &scratch, input));
    arena_free(&scratch);
    arena_free(&arena);
}

static void fuzz_markup(Str input)
{
    run_reader(read_markup, input);
}

static void fuzz_image(Str input)
{
    run_reader(read_image, input);
}

static Target *set_up(void)
{
    static Target *const TARGETS[] = {fuzz_render, fuzz_path,  fuzz_css,
                                      fuzz_markup, fuzz_image, fuzz_font};
    int index =
        str_keyword_index(str(getenv("BURIN_FUZZ_TARGET")), "render|path|css|markup|image|font");

    /* Low limits keep each run short. */
    options = burin_options_create();
    burin_options_set_limit(options, BURIN_LIMIT_MEMORY, 128 << 20);
    burin_options_set_limit(options, BURIN_LIMIT_PAINT_WORK, 20000000);
    burin_options_set_limit(options, BURIN_LIMIT_IMAGE_PIXELS, 1000000);
    for (burin_limit_t limit = BURIN_LIMIT_INFLATED_BYTES; limit <= BURIN_LIMIT_STYLE_WORK;
         limit++) {
        if (limit != BURIN_LIMIT_DEPTH)
            burin_options_set_limit(options, limit,
                                    limit == BURIN_LIMIT_STYLE_WORK ? 1000000 : 20000);
    }
    cancel = burin_cancel_create();
    burin_options_set_cancel(options, cancel);
    return TARGETS[MAX(index, 0)];
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static Target *target;

    if (!target)
        target = set_up();
    burin_cancel_set_timeout(cancel, 5);
    target((Str){(const char *)data, (const char *)data + size});
    return 0;
}
