#include "base/scan.h"
#include "base/table.h"
#include "support/test.h"

#include <stdio.h>

static const struct {
    const char *text;
    double value;
    const char *rest;
} NUMBERS[] = {
    {"1.5", 1.5, ""},      {"-.5.5", -0.5, ".5"},
    {"+1e2x", 100, "x"},   {"1em", 1, "em"},
    {"2e-", 2, "e-"},      {"1,5", 1, ",5"},
    {"0x10", 0, "x10"},    {"3.", 3, ""},
    {"1e-400", 0, ""},     {"0.000000000000000000000000125", 1.25e-25, ""},
    {"1E+2-3", 100, "-3"}, {"100000000000000000000000000", 1e26, ""},
};

TEST_EACH(numbers_follow_the_svg_grammar, COUNT_OF(NUMBERS))
{
    Str text = str(NUMBERS[_i].text);
    double value = NAN;

    ck_assert(scan_number(&text, &value));
    ck_assert_double_eq(value, NUMBERS[_i].value);
    ck_assert_str_eq(text.at, NUMBERS[_i].rest);
}

TEST(what_is_not_a_finite_number_is_left_unread)
{
    static const char *const TEXTS[] = {"", ".", "-", "e5", "inf", "nan", "1e999", " 1"};

    for (size_t i = 0; i < COUNT_OF(TEXTS); i++) {
        Str text = str(TEXTS[i]);
        double value;

        ck_assert(!scan_number(&text, &value));
        ck_assert_ptr_eq(text.at, TEXTS[i]);
    }
}

TEST(a_printed_double_reads_back_exactly)
{
    for (int i = 0; i < 500; i++) {
        double value = test_random(-1, 1) * pow(10, test_random(-30, 30)), read = 0;
        Str text = str(str_format(test_arena, "%.17g", value));

        ck_assert(scan_number(&text, &read));
        ck_assert_double_eq(read, value);
    }
}

TEST(keywords_match_whole_and_without_case)
{
    ck_assert_int_eq(str_keyword_index(str("Miter"), "miter-clip|round|miter"), 2);
    ck_assert_int_eq(str_keyword_index(str("mite"), "miter|round"), -1);
    ck_assert_int_eq(str_keyword_index(str("miter|round"), "miter|round"), -1);
}

TEST(an_array_keeps_its_items_as_it_grows)
{
    ARRAY(int) numbers = {0};
    long sum = 0;

    for (int i = 1; i <= 10000; i++) {
        ARRAY_PUSH(test_arena, &numbers, i);
        if (i % 100 == 0)
            ARENA_NEW(test_arena, double);
    }
    ARRAY_TRIM(test_arena, &numbers);
    ARRAY_EACH (number, &numbers)
        sum += *number;
    ck_assert_int_eq(sum, 10000 * 10001 / 2);
}

TEST(a_table_finds_what_was_put_in_it)
{
    static int values[1000];
    Table table = {0};

    for (int i = 0; i < 1000; i++)
        table_put(test_arena, &table, TABLE_KEY(i), &values[i]);
    for (int i = 0; i < 1000; i++)
        ck_assert_ptr_eq(table_get(&table, TABLE_KEY(i)), &values[i]);
    ck_assert_ptr_null(table_get(&table, str("absent")));
}

static void count_call(int *calls)
{
    ++*calls;
}

TEST(releasing_destroys_what_came_after_the_mark_and_refunds_it)
{
    static int before, after;

    ARENA_OWN(test_arena, &before, count_call);

    ArenaMark mark = arena_mark(test_arena);

    ARENA_OWN(test_arena, &after, count_call);
    arena_alloc(test_arena, 1000000, 1);
    arena_charge(test_arena, 1000000);
    arena_release(test_arena, mark);
    ck_assert_int_eq(before, 0);
    ck_assert_int_eq(after, 1);
    arena_free(test_arena);
    ck_assert_uint_eq(test_job->spent[BURIN_LIMIT_MEMORY], 0);
}

TEST(a_size_that_overflows_is_over_the_memory_limit)
{
    JOB_RUN(test_job, arena_alloc(test_arena, SIZE_MAX / 2, 4));
    ck_assert_int_eq(job_finish(test_job), BURIN_ERROR_LIMIT);
    assert_contains(test_diagnostics(), "memory limit");
}

TEST(a_warning_is_given_once_and_cannot_drive_a_terminal)
{
    for (int i = 0; i < 3; i++)
        job_warn(test_job, (Location){NULL, 2, 5}, "bad \x1b[2J\xff\nvalue");
    ck_assert_str_eq(test_diagnostics(), "2:5: bad ?[2J? value\n");
}
