/* Each limit stops the kind of file that it is there for, and a failure leaks nothing. */
#include "support/picture.h"

static const char *repeated(const char *text, int count)
{
    Buffer buffer = {0};

    while (count-- > 0)
        buffer_append(test_arena, &buffer, str(text));
    return buffer.items;
}

/* Thirty levels, where each names the one before twice. In `level`, 1$ is its number and 2$ that.
 */
static const char *doubling(const char *before, const char *level, const char *after)
{
    Buffer buffer = {0};

    buffer_append(test_arena, &buffer, str(before));
    for (int i = 1; i <= 30; i++)
        buffer_append(test_arena, &buffer, str(str_format(test_arena, level, i, i - 1)));
    buffer_append(test_arena, &buffer, str(after));
    return buffer.items;
}

static void assert_stopped_by(burin_limit_t limit, const char *body)
{
    ck_assert_int_eq(test_try(str(test_svg(body))), BURIN_ERROR_LIMIT);
    assert_contains(test_diagnostics(),
                    str_format(test_arena, "over the %s limit", burin_limit_name(limit)));
    assert_contains(test_diagnostics(), "raise it with");
}

static void assert_stopped_at(burin_limit_t limit, uint64_t value, const char *body)
{
    burin_options_set_limit(test_options(), limit, value);
    assert_stopped_by(limit, body);
}

TEST(input_is_limited)
{
    assert_stopped_at(BURIN_LIMIT_INPUT_BYTES, 200, repeated("<g/>", 100));
}

TEST(nested_entities_are_limited)
{
    assert_stopped_at(BURIN_LIMIT_ENTITY_BYTES, 100000,
                      doubling("<?xml version='1.0'?><!DOCTYPE svg [<!ENTITY e0 ''>",
                               "<!ENTITY e%1$d '&e%2$d;&e%2$d;'>",
                               "]><svg xmlns='http://www.w3.org/2000/svg' id='&e30;'>&e30;</svg>"));
}

TEST(nesting_is_limited)
{
    assert_stopped_by(BURIN_LIMIT_DEPTH, repeated("<g>", 100000));
}

TEST(the_stack_holds_the_deepest_nesting_that_can_be_allowed)
{
    const int depth = LIMIT_DEPTH_CEILING - 2;
    const char *open = repeated("<svg opacity='.99999' width='9' height='9'>", depth);

    burin_options_set_limit(test_options(), BURIN_LIMIT_DEPTH, BURIN_UNLIMITED);
    assert_pixel(test_render(str_format(test_arena, "<g>%s<rect width='10' height='10'/>%s</g>",
                                        strchr(open, '>') + 1, repeated("</svg>", depth - 1))),
                 50, 50, 0);
    ck_assert_int_eq(test_try(str(test_svg(repeated("<g>", 100000)))), BURIN_ERROR_LIMIT);
}

TEST(elements_are_limited)
{
    assert_stopped_at(BURIN_LIMIT_ELEMENTS, 50, repeated("<g/>", 50));
}

TEST(expansion_through_use_is_limited)
{
    assert_stopped_by(BURIN_LIMIT_EXPANSION,
                      doubling("<defs><rect id='g0' width='1' height='1'/>",
                               "<g id='g%1$d'><use href='#g%2$d'/><use href='#g%2$d'/></g>",
                               "</defs><use href='#g30'/>"));
}

TEST(expansion_through_markers_is_limited)
{
    assert_stopped_by(
        BURIN_LIMIT_EXPANSION,
        doubling("<marker id='m0'><rect width='1' height='1'/></marker>",
                 "<marker id='m%1$d'><path d='M0 0h1' marker='url(#m%2$d)'/></marker>",
                 "<path d='M0 0h1' marker='url(#m30)'/>"));
}

TEST(expansion_through_masks_is_limited)
{
    assert_stopped_by(
        BURIN_LIMIT_EXPANSION,
        doubling("<mask id='m0'><rect width='9' height='9'/></mask>",
                 "<mask id='m%1$d'><rect width='9' height='9' mask='url(#m%2$d)'/><rect width='9' "
                 "height='9' mask='url(#m%2$d)'/></mask>",
                 "<rect width='9' height='9' mask='url(#m30)'/>"));
}

TEST(expansion_through_patterns_is_limited)
{
    assert_stopped_at(
        BURIN_LIMIT_PAINT_WORK, 1000000,
        doubling("<pattern id='p0' width='1' height='1'><rect width='9' height='9'/></pattern>",
                 "<pattern id='p%1$d' width='1' height='1'><rect width='9' height='9' "
                 "fill='url(#p%2$d)'/><rect width='9' height='9' fill='url(#p%2$d)'/></pattern>",
                 "<rect width='9' height='9' fill='url(#p30)'/>"));
}

TEST(dashes_are_limited)
{
    assert_stopped_at(BURIN_LIMIT_DASHES, 100,
                      "<path d='M0 9H100' stroke='red' stroke-dasharray='.1'/>");
}

TEST(markers_are_limited)
{
    assert_stopped_by(BURIN_LIMIT_MARKERS,
                      "<marker id='m'/><path d='M0 0H1e9' marker-pattern='1e-3 url(#m)'/>");
}

TEST(variables_that_double_are_limited)
{
    assert_stopped_at(BURIN_LIMIT_STYLE_WORK, 1000000,
                      doubling("<g style='--v0: a;", "--v%1$d: var(--v%2$d) var(--v%2$d);",
                               "fill: var(--v30)'/>"));
}

TEST(selectors_that_backtrack_are_limited)
{
    assert_stopped_at(BURIN_LIMIT_STYLE_WORK, 1000000,
                      str_format(test_arena, "<style>a %s{fill:red}</style>%s",
                                 repeated("~ * ", 20), repeated("<g/>", 60)));
}

TEST(layers_are_limited_by_memory)
{
    assert_stopped_at(BURIN_LIMIT_MEMORY, 2 << 20,
                      str_format(test_arena, "%s%s",
                                 repeated("<g opacity='.9'><rect width='99' height='99'/>", 60),
                                 repeated("</g>", 60)));
}

TEST(a_cancelled_document_stops)
{
    burin_cancel_t *cancel = ARENA_OWN(test_arena, burin_cancel_create(), burin_cancel_destroy);

    burin_options_set_cancel(test_options(), cancel);
    ck_assert_int_eq(test_try(str(test_svg("<g/>"))), BURIN_OK);
    burin_cancel_set_timeout(cancel, 1e-9);
    ck_assert_int_eq(test_try(str(test_svg("<g/>"))), BURIN_ERROR_LIMIT);
    assert_contains(test_diagnostics(), "--timeout");
    burin_cancel_request(cancel);
    ck_assert_int_eq(test_try(str(test_svg("<g/>"))), BURIN_ERROR_CANCELLED);
}
