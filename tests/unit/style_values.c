#include "style/parser.h"
#include "support/picture.h"

static Parser parser_of(const char *text)
{
    static const Environment ENVIRONMENT = {
        .dpi = {96, 96}, .viewport = {200, 100}, .root_font_size = 20};

    return (Parser){.text = str(text), .arena = test_arena, .environment = &ENVIRONMENT};
}

/* The wide-gamut values are the sRGB primaries as CSS Color 4's examples give them. */
static const struct {
    const char *text;
    uint32_t rgba;
} COLORS[] = {
    {"#f80", 0xff8800ff},
    {"#f808", 0xff880088},
    {"#0A141e80", 0x0a141e80},
    {"RebeccaPurple", 0x663399ff},
    {"transparent", 0},
    {"Canvas", 0xffffffff},
    {"rgb(10, 20, 300)", 0x0a14ffff},
    {"rgba(100%, 0%, 50%, 0.5)", 0xff008080},
    {"rgb(255 none 50% / 25%)", 0xff008040},
    {"rgb(calc(100 + 28) 0 0)", 0x800000ff},
    {"hsl(120, 100%, 25%)", 0x008000ff},
    {"hsl(-0.25turn 100 50)", 0x8000ffff},
    {"hwb(240 20% 20%)", 0x3333ccff},
    {"hwb(0 60% 60%)", 0x808080ff},
    {"lab(54.29 80.8 69.89)", 0xff0000ff},
    {"lch(46.278% 67.98 134.38)", 0x008000ff},
    {"oklab(62.8% 0.2249 0.1258)", 0xff0000ff},
    {"oklch(0.452 0.3132 264.05)", 0x0000ffff},
    {"color(srgb-linear 0.2159 0 1)", 0x8000ffff},
    {"color(display-p3 0.9175 0.2003 0.1386)", 0xff0000ff},
    {"color(xyz 0.9505 1 1.089)", 0xffffffff},
    {"color(prophoto-rgb 1 1 1)", 0xffffffff},
    {"color-mix(in srgb, red, blue)", 0x800080ff},
    {"color-mix(in srgb, red 25%, transparent)", 0xff000040},
    {"color-mix(in srgb, 20% red, blue 20%)", 0x80008066},
    {"color-mix(in hsl, red, blue)", 0xff00ffff},
    {"color-mix(in hsl longer hue, red, blue)", 0x00ff00ff},
    {"color-mix(in oklab, black, white)", 0x636363ff},
    {"color-mix(in oklch, red, red)", 0xff0000ff},
    {"light-dark(lime, red)", 0x00ff00ff},
    {"rgb(from #10203080 b g r)", 0x30201080},
    {"rgb(from red calc(r / 2) 0 255 / calc(alpha / 4))", 0x8000ff40},
    {"hsl(from red calc(h + 120) s calc(l / 2))", 0x008000ff},
    {"hwb(from gray h 0 0)", 0xff0000ff},
    {"oklch(from rgb(from red g r b) l c h)", 0x00ff00ff},
    {"color(from #ff8000 srgb b r g)", 0x00ff80ff},
    {"color(from blue xyz x y z)", 0x0000ffff},
};

TEST_EACH(colours_have_their_css_values, COUNT_OF(COLORS))
{
    burin_color_t color;

    ck_assert_int_eq(burin_color_parse(COLORS[_i].text, &color), BURIN_OK);

    uint32_t rgba = (uint32_t)(lround(color.red * 255) << 24 | lround(color.green * 255) << 16 |
                               lround(color.blue * 255) << 8 | lround(color.alpha * 255));

    ck_assert_msg(colors_are_near(rgba, COLORS[_i].rgba), "%s is %08x", COLORS[_i].text, rgba);
}

TEST(malformed_colours_are_refused)
{
    static const char *const TEXTS[] = {"",
                                        "#12",
                                        "#12345",
                                        "#ggg",
                                        "rgb(1, 2)",
                                        "rgb(1, 2 3)",
                                        "rgb(1, 50%, 3)",
                                        "lab(1, 2, 3)",
                                        "color(hsl 1 2 3)",
                                        "red blue",
                                        "rgb(r g b)",
                                        "rgb(from red h s l)",
                                        "rgb(from red r, g, b)",
                                        "reddish"};
    burin_color_t color;

    for (size_t i = 0; i < COUNT_OF(TEXTS); i++)
        ck_assert_msg(burin_color_parse(TEXTS[i], &color) == BURIN_ERROR_SYNTAX, "%s", TEXTS[i]);
}

static const struct {
    const char *text;
    Length length;
} LENGTHS[] = {
    {"12", {12, 0}},
    {"1in", {96, 0}},
    {"2.54CM", {96, 0}},
    {"25.4mm", {96, 0}},
    {"101.6q", {96, 0}},
    {"72pt", {96, 0}},
    {"6pc", {96, 0}},
    {"2em", {32, 0}},
    {"2ex", {16, 0}},
    {"2rem", {40, 0}},
    {"10vw", {20, 0}},
    {"10vb", {10, 0}},
    {"2ic", {32, 0}},
    {"10vmin", {10, 0}},
    {"1e1%", {0, 10}},
    {"calc(100% - 2 * (1em + 4px))", {-40, 100}},
    {"calc(1in / 4)", {24, 0}},
    {"min(1in, 50px, 4em)", {50, 0}},
    {"clamp(10px, 1px, 20px)", {10, 0}},
    {"clamp(30px, 40px, 20px)", {30, 0}},
    {"max(10%, 20%)", {0, 20}},
    {"2lh", {2 * 1.2 * 16, 0}},
    {"calc(10px * sin(30deg) + 1px * cos(pi) + 2px * tan(45deg))", {6, 0}},
    {"calc(4px * sin(asin(0.25)) + 4px * cos(acos(0.5)) + 1px * tan(atan(7)))", {10, 0}},
    {"calc(1px * tan(atan2(6px, 2px)))", {3, 0}},
    {"calc(1px * (sqrt(9) + pow(2, 3) + log(e) + log(8, 2) + exp(0)))", {16, 0}},
    {"hypot(-3px, 4px, 12px)", {13, 0}},
    {"calc(abs(-5px) * sign(-2%))", {-5, 0}},
    {"mod(-18px, 5px)", {2, 0}},
    {"rem(-18px, 5px)", {-3, 0}},
    {"round(-25px, 10px)", {-20, 0}},
    {"round(up, 41%, 20%)", {0, 60}},
    {"round(to-zero, -1.9)", {-1, 0}},
};

TEST_EACH(lengths_come_to_pixels_and_percent, COUNT_OF(LENGTHS))
{
    Parser parser = parser_of(LENGTHS[_i].text);
    Length length;

    ck_assert(read_length(&parser, &length) && parser_is_done(&parser));
    assert_near(length.px, LENGTHS[_i].length.px, 1e-9);
    assert_near(length.percent, LENGTHS[_i].length.percent, 1e-9);
}

TEST(malformed_lengths_are_refused)
{
    static const char *const TEXTS[] = {"px",
                                        "1deg",
                                        "1 px",
                                        "calc(1px * 1px)",
                                        "calc(1px / 0)",
                                        "calc(1px -1px)",
                                        "calc(1px",
                                        "min(1px, 1%)",
                                        "sqrt(4px)",
                                        "sqrt(-1)",
                                        "pow(2)",
                                        "mod(1px, 0px)",
                                        "abs(1px, 2px)",
                                        "round(1px)"};

    for (size_t i = 0; i < COUNT_OF(TEXTS); i++) {
        Parser parser = parser_of(TEXTS[i]);
        Length length;

        ck_assert_msg(!read_length(&parser, &length) || !parser_is_done(&parser), "%s", TEXTS[i]);
    }
}

static const struct {
    const char *text;
    Vec image; /* of (1, 2) */
} TRANSFORMS[] = {
    {"translate(10)", {11, 2}},
    {"translate (10-5) , scale(2)", {12, -1}},
    {"rotate(90 1 1)", {0, 1}},
    {"rotate(0.5turn)", {-1, -2}},
    {"skewX(45)", {3, 2}},
    {"skewY(45deg)", {1, 3}},
    {"matrix(1,2,3,4,5,6)", {12, 16}},
    {"translateY(1in)scaleX(300%)", {3, 98}},
    {"none", {1, 2}},
};

TEST_EACH(transform_lists_apply_right_to_left, COUNT_OF(TRANSFORMS))
{
    Parser parser = parser_of(TRANSFORMS[_i].text);
    Matrix matrix;

    ck_assert(read_transform_list(&parser, &matrix));
    assert_vec_near(matrix_apply(&matrix, vec(1, 2)), TRANSFORMS[_i].image, 1e-12);
}

TEST(a_position_can_count_from_the_far_edges)
{
    Parser parser = parser_of("bottom 10px right 20%");
    LengthPair position;

    ck_assert(read_position(&parser, &position));
    assert_near(length_against(position.x, 50), 40, 1e-12);
    assert_near(length_against(position.y, 50), 40, 1e-12);
}
