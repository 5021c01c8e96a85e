/* These also run under ThreadSanitizer. */
#include "support/picture.h"

#include <glib.h>

enum { THREADS = 4 };

typedef struct {
    const burin_options_t *options;
    burin_format_t format;
    unsigned threads;
    GByteArray *bytes;
    burin_status_t status;
} Conversion;

static bool collect(const char *bytes, size_t size, void *closure)
{
    return g_byte_array_append(closure, (const guint8 *)bytes, (guint)size);
}

static void *convert(void *argument)
{
    Conversion *conversion = argument;
    burin_output_t *output = burin_output_create();
    burin_document_t *document;

    burin_output_set_format(output, conversion->format);
    burin_output_set_zoom(output, 3, 3);
    burin_output_set_threads(output, conversion->threads);
    conversion->status = burin_document_load_file(
        conversion->options, SOURCE_DIR "/tests/support/sampler.svg", &document);
    if (conversion->status == BURIN_OK)
        conversion->status =
            burin_document_write_func(document, output, collect, conversion->bytes);
    burin_document_destroy(document);
    burin_output_destroy(output);
    return NULL;
}

static Conversion conversion_to(burin_format_t format, unsigned threads)
{
    burin_options_set_diagnostic_func(test_options(), NULL, NULL);
    return (Conversion){test_options(), format, threads,
                        ARENA_OWN(test_arena, g_byte_array_new(), g_byte_array_unref), BURIN_OK};
}

static void assert_same_bytes(const Conversion *got, const Conversion *want)
{
    ck_assert_int_eq(got->status, BURIN_OK);
    ck_assert_uint_eq(got->bytes->len, want->bytes->len);
    ck_assert(memcmp(got->bytes->data, want->bytes->data, want->bytes->len) == 0);
}

TEST(a_png_does_not_depend_on_the_number_of_threads)
{
    Conversion alone = conversion_to(BURIN_FORMAT_PNG, 1);

    convert(&alone);
    for (unsigned threads = 2; threads <= THREADS; threads++) {
        Conversion shared = conversion_to(BURIN_FORMAT_PNG, threads);

        convert(&shared);
        assert_same_bytes(&shared, &alone);
    }
}

static cairo_status_t read_bytes(void *closure, unsigned char *data, unsigned size)
{
    Str *rest = closure;

    memcpy(data, rest->at, size);
    rest->at += size;
    return CAIRO_STATUS_SUCCESS;
}

TEST(bands_meet_without_seams)
{
    Conversion banded = conversion_to(BURIN_FORMAT_PNG, 2);

    convert(&banded);

    Str file = {(const char *)banded.bytes->data,
                (const char *)banded.bytes->data + banded.bytes->len};
    cairo_surface_t *png =
        ARENA_OWN(test_arena, cairo_image_surface_create_from_png_stream(read_bytes, &file),
                  cairo_surface_destroy);
    Raster got = {cairo_image_surface_get_width(png), cairo_image_surface_get_height(png),
                  (uint32_t *)cairo_image_surface_get_data(png)};

    assert_same_raster(got, test_draw(test_load_file(SOURCE_DIR "/tests/support/sampler.svg"), 3));
}

TEST_EACH(separate_documents_convert_on_separate_threads, 2)
{
    Conversion conversions[THREADS];
    GThread *threads[THREADS];

    g_setenv("SOURCE_DATE_EPOCH", "0", true);
    for (int i = 0; i < THREADS; i++)
        conversions[i] = conversion_to(_i ? BURIN_FORMAT_PDF : BURIN_FORMAT_PNG, 2);
    for (int i = 0; i < THREADS; i++)
        threads[i] = g_thread_new("convert", convert, &conversions[i]);
    for (int i = 0; i < THREADS; i++)
        g_thread_join(threads[i]);
    for (int i = 0; i < THREADS; i++)
        assert_same_bytes(&conversions[i], &conversions[0]);
}
