/* What only a C program can ask of the output functions. tests/cli has the rest. */
#include "support/test.h"

#include <burin.h>

#include <unistd.h>

static const char DRAWING[] = "<svg xmlns='http://www.w3.org/2000/svg' width='10.5' height='20'>"
                              "<rect id='r' width='4' height='2'/></svg>";

static const burin_format_t FORMATS[] = {BURIN_FORMAT_PNG, BURIN_FORMAT_PDF, BURIN_FORMAT_PS};

static burin_options_t *recording_options(void)
{
    burin_options_t *options = ARENA_OWN(test_arena, burin_options_create(), burin_options_destroy);

    burin_options_set_diagnostic_func(options, test_record, NULL);
    return options;
}

static burin_document_t *load(const burin_options_t *options)
{
    burin_document_t *document;

    ck_assert(!burin_document_load_memory(options, DRAWING, strlen(DRAWING), NULL, &document));
    return ARENA_OWN(test_arena, document, burin_document_destroy);
}

static burin_output_t *output_as(burin_format_t format)
{
    burin_output_t *output = ARENA_OWN(test_arena, burin_output_create(), burin_output_destroy);

    ck_assert(!burin_output_set_format(output, format));
    return output;
}

static burin_writer_t *open_writer(const char *path)
{
    burin_writer_t *writer;

    ck_assert(!burin_writer_open_file(recording_options(), path, &writer));
    return ARENA_OWN(test_arena, writer, burin_writer_destroy);
}

static Vec size_of(const burin_output_t *output)
{
    Vec size;

    ck_assert(!burin_document_get_output_size(load(NULL), output, &size.x, &size.y));
    return size;
}

static bool count_bytes(const char *bytes, size_t size, void *total)
{
    (void)bytes;
    *(size_t *)total += size;
    return true;
}

static bool refuse_bytes(const char *bytes, size_t size, void *closure)
{
    (void)bytes, (void)size, (void)closure;
    return false;
}

TEST(size_is_whole_pixels_unless_the_format_is_vector)
{
    assert_vec_near(size_of(NULL), vec(11, 20), 0);
    assert_vec_near(size_of(output_as(BURIN_FORMAT_PDF)), vec(10.5, 20), 0);
}

TEST(copy_keeps_its_own_element)
{
    burin_output_t *original = output_as(BURIN_FORMAT_PNG);

    ck_assert(!burin_output_set_element(original, "r"));

    burin_output_t *copy = ARENA_OWN(test_arena, burin_output_copy(original), burin_output_destroy);

    ck_assert(!burin_output_set_element(original, NULL));
    assert_vec_near(size_of(copy), vec(4, 2), 0);
    assert_vec_near(size_of(original), vec(11, 20), 0);
}

TEST(senseless_settings_are_refused_and_change_nothing)
{
    burin_output_t *output = output_as(BURIN_FORMAT_AUTO);
    burin_status_t statuses[] = {
        burin_output_set_format(output, (burin_format_t)99),
        burin_output_set_size(output, -1, 5),
        burin_output_set_size(output, 5, INFINITY),
        burin_output_set_zoom(output, 2, NAN),
        burin_output_set_margin(output, -1),
        burin_output_set_page_size(output, 5, 0),
        burin_output_set_offset(output, NAN, 0),
        burin_output_set_background(output, (burin_color_t){2, 0, 0, 1}),
        burin_output_set_compression(output, (burin_compression_t)99),
        burin_output_set_threads(output, 0),
        burin_output_set_filter_dpi(output, 0),
        burin_output_set_pdf_version(output, 1, 3),
    };

    for (size_t i = 0; i < COUNT_OF(statuses); i++)
        ck_assert_msg(statuses[i] == BURIN_ERROR_ARGUMENT, "setting %zu was accepted", i);
    assert_vec_near(size_of(output), vec(11, 20), 0);
}

TEST(format_comes_from_the_last_extension_in_any_case)
{
    ck_assert_int_eq(burin_format_from_path("a.png.PDF"), BURIN_FORMAT_PDF);
    ck_assert_int_eq(burin_format_from_path("a.pdf/b"), BURIN_FORMAT_AUTO);
    ck_assert_int_eq(burin_format_from_path("pdf"), BURIN_FORMAT_AUTO);
}

TEST_EACH(function_that_refuses_fails_the_call_but_not_the_document, COUNT_OF(FORMATS))
{
    burin_document_t *document = load(recording_options());
    const burin_output_t *output = output_as(FORMATS[_i]);
    size_t total = 0;

    ck_assert_int_eq(burin_document_write_func(document, output, refuse_bytes, NULL),
                     BURIN_ERROR_WRITE);
    assert_contains(test_diagnostics(), "cannot write");
    ck_assert(!burin_document_write_func(document, output, count_bytes, &total));
    ck_assert_uint_gt(total, 0);
}

TEST_EACH(file_appears_only_when_finished, COUNT_OF(FORMATS))
{
    const char *path = str_format(test_arena, "%s/out", test_dir());
    burin_writer_t *writer = open_writer(path);

    ck_assert(!burin_writer_add_page(writer, load(NULL), output_as(FORMATS[_i])));
    ck_assert_int_ne(access(path, F_OK), 0);
    ck_assert(!burin_writer_finish(writer));
    ck_assert_int_eq(access(path, F_OK), 0);
    ck_assert_int_eq(burin_writer_add_page(writer, load(NULL), NULL), BURIN_ERROR_ARGUMENT);
}

TEST(file_without_pages_is_not_written)
{
    const char *path = str_format(test_arena, "%s/out.pdf", test_dir());

    ck_assert_int_eq(burin_writer_finish(open_writer(path)), BURIN_ERROR_ARGUMENT);
    ck_assert_int_ne(access(path, F_OK), 0);
}

TEST_EACH(second_page_in_png_spoils_the_file, 2)
{
    const char *path = str_format(test_arena, "%s/out", test_dir());
    burin_writer_t *writer = open_writer(path);

    ck_assert(!burin_writer_add_page(writer, load(NULL), output_as(FORMATS[_i])));
    ck_assert_int_eq(burin_writer_add_page(writer, load(NULL), output_as(BURIN_FORMAT_PNG)),
                     BURIN_ERROR_ARGUMENT);
    ck_assert_int_eq(burin_writer_finish(writer), BURIN_ERROR_ARGUMENT);
    ck_assert_int_ne(access(path, F_OK), 0);
}

TEST_EACH(cancelled_document_sends_nothing, COUNT_OF(FORMATS))
{
    burin_cancel_t *cancel = ARENA_OWN(test_arena, burin_cancel_create(), burin_cancel_destroy);
    burin_options_t *options = recording_options();
    size_t total = 0;

    burin_options_set_cancel(options, cancel);

    burin_document_t *document = load(options);

    burin_cancel_request(cancel);
    ck_assert_int_eq(
        burin_document_write_func(document, output_as(FORMATS[_i]), count_bytes, &total),
        BURIN_ERROR_CANCELLED);
    ck_assert_uint_eq(total, 0);
}
