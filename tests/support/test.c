#include "support/test.h"

#include <ftw.h>
#include <glib.h>
#include <stdio.h>
#include <stdlib.h>

enum { MAX_TESTS = 4096, SECONDS_BEFORE_A_TEST_HAS_HUNG = 120 };

typedef struct {
    const TTest *test;
    int count;
} Registration;

static Registration registrations[MAX_TESTS];
static size_t registration_count;

static Job job;
static Arena arena, scratch;
static Attempt outermost;
static char diagnostics[1 << 16];
static uint64_t random_state;
static char *folder;

Job *const test_job = &job;
Arena *const test_arena = &arena;
Arena *const test_scratch = &scratch;

void test_register(const TTest *test, int count)
{
    if (registration_count == MAX_TESTS)
        abort();
    registrations[registration_count++] = (Registration){test, count};
}

void test_record(const burin_diagnostic_t *diagnostic, void *closure)
{
    size_t used = strlen(diagnostics);

    (void)closure;
    snprintf(diagnostics + used, sizeof diagnostics - used, "%u:%u: %s\n", diagnostic->line,
             diagnostic->column, diagnostic->message);
}

const char *test_diagnostics(void)
{
    return diagnostics;
}

double test_random(double low, double high)
{
    random_state = random_state * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return low + (high - low) * (double)(random_state >> 11) * 0x1p-53;
}

const char *test_dir(void)
{
    if (!folder)
        folder = g_dir_make_tmp("burin-test-XXXXXX", NULL);
    ck_assert_ptr_nonnull(folder);
    return folder;
}

const char *test_write_file(const char *name, Str content)
{
    const char *path = str_format(&arena, "%s/%s", test_dir(), name);

    g_mkdir_with_parents(ARENA_OWN(&arena, g_path_get_dirname(path), g_free), 0700);
    ck_assert(g_file_set_contents_full(path, content.at, (gssize)str_length(content),
                                       G_FILE_SET_CONTENTS_NONE, 0600, NULL));
    return path;
}

static int remove_entry(const char *path, const struct stat *info, int kind, struct FTW *walk)
{
    (void)info, (void)kind, (void)walk;
    return remove(path);
}

static void set_up(void)
{
    job_init(&job, &(JobSettings){.limits = limits_default(), .report = test_record}, "test");
    arena = scratch = (Arena){.job = &job};
    diagnostics[0] = '\0';
    random_state = 1;
}

static void tear_down(void)
{
    arena_free(&scratch);
    arena_free(&arena);
    if (folder)
        nftw(folder, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
    g_free(folder);
    folder = NULL;
}

/* Check passes a test one int, so it carries both which test to run and which round. */
static void run_registered(int index)
{
    const TTest *test = registrations[index % MAX_TESTS].test;

    job_enter(&job, &outermost);
    if (setjmp(outermost.escape))
        ck_abort_msg("the job failed: %s", job.failure);
    test->fn(index / MAX_TESTS);
}

static TCase *add_suite(SRunner *runner, const char *file, GStringChunk *names)
{
    char *name = g_string_chunk_insert(names, strrchr(file, '/') + 1);

    *strrchr(name, '.') = '\0';

    Suite *suite = suite_create(name);
    TCase *tests = tcase_create(name);

    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_set_timeout(tests, SECONDS_BEFORE_A_TEST_HAS_HUNG);
    suite_add_tcase(suite, tests);
    srunner_add_suite(runner, suite);
    return tests;
}

int main(void)
{
    static TTest wrappers[MAX_TESTS];
    static GStringChunk *names;
    SRunner *runner = srunner_create(NULL);
    TCase *tests = NULL;

    names = g_string_chunk_new(1024);
    for (size_t i = 0; i < registration_count; i++) {
        const TTest *test = registrations[i].test;

        if (i == 0 || strcmp(test->file, registrations[i - 1].test->file) != 0)
            tests = add_suite(runner, test->file, names);
        wrappers[i] = (TTest){test->name, run_registered, test->file, test->line};
        for (int round = 0; round < registrations[i].count; round++) {
            int index = round * MAX_TESTS + (int)i;

            tcase_add_loop_test(tests, &wrappers[i], index, index + 1);
        }
    }
    srunner_run_all(runner, CK_ENV);

    bool passed = srunner_ntests_failed(runner) == 0 && srunner_ntests_run(runner) > 0;

    srunner_free(runner);
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
