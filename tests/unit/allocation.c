/* Each of our allocations fails in turn: the call must fail cleanly, and give back all it took. */
#include "api/handles.h"
#include "support/picture.h"

static const struct {
    const char *path;
    burin_format_t format;
} CASES[] = {
    {SOURCE_DIR "/tests/support/sampler.svg", BURIN_FORMAT_PNG},
    {SOURCE_DIR "/tests/support/sampler.svg", BURIN_FORMAT_PDF},
    {SOURCE_DIR "/data/examples/compass-rose.svg", BURIN_FORMAT_SVG},
};

static bool discard(const char *bytes, size_t size, void *closure)
{
    (void)bytes, (void)size, (void)closure;
    return true;
}

/* Whether the failure that was set up has happened; if so the call must have said so. */
static bool has_failed(burin_status_t status)
{
    bool happened = arena_fail_after(0) <= 0;

    ck_assert_int_eq(status, happened ? BURIN_ERROR_MEMORY : BURIN_OK);
    return happened;
}

TEST(loading_survives_each_failed_allocation)
{
    burin_options_t *options = test_options();
    burin_document_t *document = NULL;
    long failures = 0;

    burin_options_set_diagnostic_func(options, NULL, NULL);
    do
        arena_fail_after(++failures);
    while (has_failed(burin_document_load_file(options, CASES[0].path, &document)));
    burin_document_destroy(document);
    ck_assert_int_gt(failures, 100);
}

TEST_EACH(writing_survives_each_failed_allocation, COUNT_OF(CASES))
{
    burin_output_t *output = ARENA_OWN(test_arena, burin_output_create(), burin_output_destroy);
    burin_document_t *document = test_load_file(CASES[_i].path);
    uint64_t held = document->job.spent[BURIN_LIMIT_MEMORY];
    long failures = 0;

    burin_output_set_format(output, CASES[_i].format);
    do {
        ck_assert_uint_eq(document->job.spent[BURIN_LIMIT_MEMORY], held);
        arena_fail_after(++failures);
    } while (has_failed(burin_document_write_func(document, output, discard, NULL)));
    ck_assert_int_gt(failures, 10);
}
