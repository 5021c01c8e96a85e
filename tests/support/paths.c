#include "support/paths.h"

#include "path/command.h"

Path test_path(const char *data)
{
    PathReport report;
    Path path = path_parse(test_arena, str(data), true, &report);

    ck_assert_msg(!report.failed, "%s: %s", data, report.message);
    return path;
}

static double random_value(char letter, int index, double size)
{
    bool is_arc = char_lower(letter) == 'a';

    if (is_arc && (index == ARC_LARGE_FLAG || index == ARC_SWEEP_FLAG))
        return floor(test_random(0, 2));
    if (is_arc && index < 2)
        return size * test_random(0.25, 1);
    return size * test_random(letter >= 'a' ? -1 : 0, 1);
}

const char *test_random_commands(const char *letters, int count, double size)
{
    Buffer data = {0};

    for (int i = 0; i < count; i++) {
        char letter = letters[(size_t)test_random(0, (double)strlen(letters))];

        buffer_append_char(test_arena, &data, letter);
        for (int v = 0; v < command_arity(letter); v++)
            buffer_append(test_arena, &data,
                          str(str_format(test_arena, "%.17g ", random_value(letter, v, size))));
    }
    return data.items;
}

void assert_same_path(const Path *got, const Path *want, double tolerance)
{
    ck_assert_uint_eq(got->count, want->count);
    for (size_t i = 0; i < want->count; i++) {
        Curve a = path_curve(got, i), b = path_curve(want, i);

        ck_assert(got->items[i].closes == want->items[i].closes);
        ck_assert((got->items[i].kind == SEGMENT_MOVE) == (want->items[i].kind == SEGMENT_MOVE));
        for (int step = 0; step <= 4; step++)
            assert_vec_near(curve_point(&a, step / 4.0), curve_point(&b, step / 4.0), tolerance);
    }
}
