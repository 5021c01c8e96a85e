#include "support/picture.h"

enum { LIME = 0x00ff00ff, BLACK = 0x000000ff };

/* The rect that shows is the third of four children, and the second of its type. */
static uint32_t fill_under(const char *css, const char *attributes)
{
    return raster_at(
        test_render(
            str_format(test_arena,
                       "<style>%s</style><g id='g' class='a b' xml:lang='de-CH'><rect/><path/>"
                       "<rect id='r' class='x y:z' data-k='one two-three' width='9' height='9' %s/>"
                       "<circle/></g>",
                       css, attributes)),
        5, 5);
}

static const struct {
    const char *selector;
    bool matches;
} SELECTORS[] = {
    {"*", true},
    {"rect#r.x", true},
    {".y\\:z", true},
    {".y", false},
    {"svg rect", true},
    {"svg > rect", false},
    {"svg>.a.b>#r", true},
    {"path + rect", true},
    {"rect + rect", false},
    {"rect ~ rect", true},
    {"circle ~ rect", false},
    {"[data-k]", true},
    {"[data-k=one]", false},
    {"[data-k~='one']", true},
    {"[data-k^=ON i]", true},
    {"[data-k$=three]", true},
    {"[data-k*='e t']", true},
    {"[data-k|=one]", false},
    {"[id='r']", true},
    {"rect:first-child", false},
    {"rect:nth-child(3)", true},
    {"rect:nth-child(2n + 1)", true},
    {"rect:nth-child(-n+2)", false},
    {"rect:nth-last-child(even)", true},
    {"rect:nth-child(2 of rect)", true},
    {"rect:last-of-type", true},
    {"rect:only-of-type", false},
    {":root > g > :empty", true},
    {":is(path, .x, :bogus)", true},
    {"rect:not(.x)", false},
    {":where(g) rect:not(path, circle)", true},
    {"rect:has(+ circle)", true},
    {"g:has(> text) rect", false},
    {"rect:lang(de)", true},
    {"rect:hover", false},
    {"rect::before", false},
    {"rect, :bogus", false},
    {"svg|rect", true},
};

TEST_EACH(selectors_match_as_css_says, COUNT_OF(SELECTORS))
{
    uint32_t fill =
        fill_under(str_format(test_arena, "%s { fill: lime }", SELECTORS[_i].selector), "");

    ck_assert_msg(fill == (SELECTORS[_i].matches ? LIME : BLACK), "%s", SELECTORS[_i].selector);
}

static const struct {
    const char *css, *attributes;
} LIME_WINS[] = {
    {"* { fill: lime }", "fill='red'"},
    {"#r { fill: red }", "style='fill: lime'"},
    {"rect { fill: lime ! important }", "style='fill: red'"},
    {"#r { fill: red !important }", "style='fill: lime !important'"},
    {"#r { fill: lime } .a.b .x { fill: red }", ""},
    {".x { fill: red } .x { FILL: lime }", ""},
    {"rect { fill: lime } :where(#r) { fill: red }", ""},
    {":is(#q, rect) { fill: lime } .x { fill: red }", ""},
    {"rect { fill: lime; fill: bogus }", ""},
    {"", "fill='lime' style='fill: rgb(1)'"},
    {"g { fill: lime } #r { fill: inherit }", "fill='red'"},
    {"g { fill: lime } #r { fill: unset }", "fill='red'"},
    {"g { fill: currentColor; color: red }", "color='lime'"},
    {"/* } */ rect /* , */ { fill/**/: lime; content: '}' }", ""},
    {"@keyframes k { to { fill: red } } rect { fill: lime }", ""},
    {"g { fill: red; &amp; > .x { fill: lime } }", ""},
    {"g { .x { fill: lime } path { fill: red } }", ""},
    {"rect { fill: lime } @layer base { #r { fill: red } }", ""},
    {"@layer a, b; @layer b { rect { fill: lime } } @layer a { #r { fill: red } }", ""},
    {"@media screen and (min-width: 50px) { rect { fill: lime } } @media print { rect { fill: red "
     "} }",
     ""},
    {"@media (50px &lt; width &lt;= 100px) { rect { fill: lime } } @media not all { rect { fill: "
     "red } }",
     ""},
    {"@supports (fill: oklab(1 0 0)) and (not (fill: bogus)) { rect { fill: lime } }", ""},
    {":root { --c: red } g { --c: lime }", "fill='var(--c)'"},
    {":root { --g: 255; --c: rgb(0 var(--g) 0) } g { --g: 0 }", "style='fill: var(--c)'"},
    {"", "style='fill: var(--absent, var(--neither, lime))'"},
    {"g { --a: var(--b, red); --b: var(--a, red) }", "style='fill: var(--a, lime)'"},
    {"g { fill: lime; --c: 12px } rect { fill: red; fill: var(--c) }", ""},
    {"rect { fill: color-mix(in srgb, currentColor, lime) }", "color='lime'"},
};

TEST_EACH(the_right_declaration_wins, COUNT_OF(LIME_WINS))
{
    ck_assert_msg(fill_under(LIME_WINS[_i].css, LIME_WINS[_i].attributes) == LIME, "%s | %s",
                  LIME_WINS[_i].css, LIME_WINS[_i].attributes);
}

TEST(the_users_sheet_wins_only_with_important)
{
    burin_options_add_stylesheet(test_options(), "#r { fill: red }");
    ck_assert_uint_eq(fill_under("* { fill: lime }", ""), LIME);
    burin_options_add_stylesheet(test_options(), "* { fill: lime !important }");
    ck_assert_uint_eq(fill_under("", "style='fill: red !important'"), LIME);
}

TEST(the_dark_scheme_reaches_media_queries_and_light_dark)
{
    burin_options_set_color_scheme(test_options(), BURIN_COLOR_SCHEME_DARK);
    ck_assert_uint_eq(fill_under("@media (prefers-color-scheme: dark) { rect { fill: lime } }", ""),
                      LIME);
    ck_assert_uint_eq(fill_under("", "fill='light-dark(red, lime)'"), LIME);
    ck_assert_uint_eq(fill_under("g { color-scheme: only light }", "fill='light-dark(lime, red)'"),
                      LIME);
}

TEST(an_em_is_fixed_where_it_is_written)
{
    assert_twins(
        "<g font-size='5' stroke-width='2em' stroke='red'><path font-size='200%' d='M0 50H100'/>"
        "<rect font-size='2em' width='2em' height='1rem' stroke='none'/></g>",
        "<path stroke='red' stroke-width='10' d='M0 50H100'/><rect width='20' height='16'/>");
}

TEST(a_shorthand_takes_variables)
{
    assert_twins(
        "<g style='--f: bold 40px serif'><rect style='font: var(--f)' width='1em' height='9'/></g>",
        "<rect width='40' height='9'/>");
}

TEST(a_bad_value_is_reported_where_it_is_written)
{
    test_load("<style>\n  rect { fill: bogus }\n  unused { fill: wrong }</style>\n<rect "
              "opacity='x'/><rect/>");
    assert_contains(test_diagnostics(), "2:10: fill: \"bogus\" is not a valid value\n");
    assert_contains(test_diagnostics(), "4:1: opacity: \"x\" is not a valid value\n");
    ck_assert_ptr_null(strstr(test_diagnostics(), "wrong"));
}

TEST(a_registered_property_starts_with_its_initial_value)
{
    const char *registered = "@property --c { syntax: '*'; inherits: true; initial-value: lime }";

    ck_assert_uint_eq(fill_under(registered, "fill='var(--c, red)'"), LIME);
    ck_assert_uint_eq(fill_under(str_format(test_arena, "svg { --c: black } %s", registered),
                                 "fill='var(--c, red)'"),
                      BLACK);
    assert_no_diagnostics();
}

TEST(an_animation_is_not_skipped_in_silence)
{
    fill_under("#r { animation: fade 1s; animation-delay: 1s }", "");
    assert_contains(test_diagnostics(), "\"animation\" is not supported");
    ck_assert_ptr_null(strstr(test_diagnostics(), "delay"));
}

TEST(an_unsupported_property_is_named_once)
{
    test_load("<g style='box-shadow: 0 0'/><g style='box-shadow: 1px 1px; -inkscape-x: 1; cursor: "
              "auto'/>");
    ck_assert_str_eq(strchr(test_diagnostics(), ' '),
                     " the property \"box-shadow\" is not supported\n");
}
