/* What every unit test starts from. Each file of tests/unit is a Check suite named after it. */
#ifndef BURIN_TESTS_TEST_H
#define BURIN_TESTS_TEST_H

#include "base/str.h"
#include "geom/box.h"

#include <check.h>

/* Defines a test and adds it to its file's suite. */
#define TEST(name) TEST_EACH(name, 1)

/* The same, run with Check's `_i` going from 0 to count - 1. */
#define TEST_EACH(name, count)                                       \
    static void name(int _i);                                        \
    __attribute__((constructor)) static void register_##name(void)   \
    {                                                                \
        static const TTest test = {#name, name, __FILE__, __LINE__}; \
        test_register(&test, (int)(count));                          \
    }                                                                \
    static void name(int _i __attribute__((unused)))

#define assert_near(got, want, tolerance) ck_assert_double_le(fabs((got) - (want)), tolerance)

#define assert_vec_near(got, want, tolerance)                                                    \
    do {                                                                                         \
        Vec got_ = (got), want_ = (want);                                                        \
        ck_assert_msg(vec_length(vec_sub(got_, want_)) <= (tolerance),                           \
                      "%s is (%.12g, %.12g), not (%.12g, %.12g)", #got, got_.x, got_.y, want_.x, \
                      want_.y);                                                                  \
    } while (0)

#define assert_box_near(got, want, tolerance)                                      \
    do {                                                                           \
        Box got_box_ = (got), want_box_ = (want);                                  \
        assert_vec_near(box_origin(got_box_), box_origin(want_box_), tolerance);   \
        assert_vec_near(box_size(got_box_), box_size(want_box_), 2 * (tolerance)); \
    } while (0)

#define assert_contains(text, part) \
    ck_assert_msg(strstr(text, part), "\"%s\" is not in \"%s\"", part, text)

/* Fresh for each test. A failure of the job outside a JOB_RUN fails the test. */
extern Job *const test_job;
extern Arena *const test_arena;
extern Arena *const test_scratch;

/* Everything reported so far to test_job or test_record, as "line:column: message" lines. */
const char *test_diagnostics(void);
void test_record(const burin_diagnostic_t *diagnostic, void *closure);

/* Uniform in [low, high), and the same sequence in every run. */
double test_random(double low, double high);

/* A folder that is removed after the test, and a file written in it. Both return its path. */
const char *test_dir(void);
const char *test_write_file(const char *name, Str content);

void test_register(const TTest *test, int count);

#endif
