#include "support/text.h"

#define TEXT_CASES(name, ...)                                                 \
    static const TextCase name##_cases[] = {__VA_ARGS__};                     \
    TEST_EACH(name, COUNT_OF(name##_cases))                                   \
    {                                                                         \
        assert_text_is_path(name##_cases[_i].content, name##_cases[_i].path); \
        assert_no_diagnostics();                                              \
    }

/* clang-format off */
TEXT_CASES(white_space_collapses_unless_preserved,
    {"<text y='50'>\n A \t\n B </text>", A(0, 50) B(30, 50)},
    {"<text y='50'>A <tspan> <tspan> B</tspan></tspan></text>", A(0, 50) B(30, 50)},
    {"<text x='90' y='50' text-anchor='end'>A<tspan> </tspan></text>", A(70, 50)},
    {"<g xml:space='preserve'><text y='50'> A\n\tB</text></g>", A(10, 50) B(50, 50)},
    {"<text y='50' style='white-space:pre'>  A</text>", A(20, 50)},
    {"<text y='50'><tspan xml:space='preserve'>A  </tspan> B</text>", A(0, 50) B(40, 50)},
    {"<text y='50'>A<tspan display='none'>A</tspan><title>A</title>B</text>", A(0, 50) B(20, 50)},
    {"<text y='50'><tspan visibility='hidden'>A</tspan>B</text>", B(20, 50)},
    {"<defs><text id='t'>B<tspan>x</tspan></text></defs><text y='50'>A<tref href='#t'/></text>",
     A(0, 50) B(20, 50) X(30, 50)})

TEXT_CASES(lists_place_each_character,
    {"<text y='20' style='line-height:30px'>B<tspan dy='1lh'>B</tspan></text>", B(0, 20) B(10, 50)},
    {"<text x='10 50' y='30 60 90'>ABxx</text>", A(10, 30) B(50, 60) X(60, 90) X(70, 90)},
    {"<text y='30' dx='5,10' dy='0 20'>ABx</text>", A(5, 30) B(35, 50) X(45, 50)},
    {"<text x='0 30 60' y='50%'>A<tspan x='40'>Bx</tspan></text>", A(0, 50) B(40, 50) X(60, 50)},
    {"<text x='20' y='20' rotate='0 90'>ABx</text>", A(20, 20) "M40 20h12v10h-12zM50 20h8v10h-8z"},
    {"<text x='10' y='50' rotate='180'><tspan rotate='0'>A</tspan>B</text>", A(10, 50) B(20, 62)})

TEXT_CASES(each_chunk_is_anchored_as_a_whole,
    {"<text x='50' y='50' text-anchor='middle'>A<tspan>B</tspan>x</text>", A(30, 50) B(50, 50) X(60, 50)},
    {"<text x='50' y='30' text-anchor='end'>A<tspan x='50' dy='40'>Bx</tspan></text>",
     A(30, 30) B(30, 70) X(40, 70)},
    {"<text x='50' y='50' direction='rtl'>AB</text>", A(20, 50) B(40, 50)},
    {"<text x='50' y='50' text-anchor='end' letter-spacing='10'>BB</text>", B(20, 50) B(40, 50)})

TEXT_CASES(baselines_follow_the_font,
    {"<text y='50' dominant-baseline='central'>A</text>", A(0, 56)},
    {"<text y='50' dominant-baseline='middle'>A</text>", A(0, 54)},
    {"<text y='50' dominant-baseline='hanging'>A</text>", A(0, 62.8)},
    {"<g dominant-baseline='text-before-edge'><text y='50'>A<tspan>B</tspan></text></g>", A(0, 66) B(20, 66)},
    {"<text y='50'>A<tspan alignment-baseline='after-edge'>B</tspan></text>", A(0, 50) B(20, 46)},
    {"<text y='50'><tspan baseline-shift='super'>A<tspan baseline-shift='-100%'>B</tspan></tspan>"
     "<tspan baseline-shift='sub'>x</tspan></text>", A(0, 42) B(20, 62) X(30, 54)})

TEXT_CASES(spacing_kerning_and_ligatures,
    {"<text y='50' letter-spacing='5' word-spacing='10'>A B</text>", A(0, 50) B(50, 50)},
    {"<text y='50'>A<tspan fill='black'>V</tspan></text>", A(0, 50) "M16 50v-4h20v4z"},
    {"<text y='50' style='font-kerning:none'>AV</text>", A(0, 50) "M20 50v-4h20v4z"},
    {"<text y='50'>fi</text>", "M0 50v-10h12v10z"},
    {"<text y='50' dy='0 20'>fi</text>", "M0 50v-14h10v14zM10 70v-6h10v6z"},
    {"<text y='50' letter-spacing='10'>fi</text>", "M0 50v-14h10v14zM20 50v-6h10v6z"},
    {"<text y='50' style='font-feature-settings:\"liga\" off'>fi</text>", "M0 50v-14h10v14zM10 50v-6h10v6z"},
    {"<text y='50' font-variant='small-caps'>f</text>", "M0 50v-14h14v14z"},
    {"<text y='50' style='text-transform:uppercase'>ab</text>", A(0, 50) B(20, 50)},
    {"<text y='50' font-size-adjust='0.8'>x</text>", "M0 50v-16h20v16z"})

TEXT_CASES(text_length_is_met,
    {"<text y='50' textLength='80'>ABx</text>", A(0, 50) B(40, 50) X(70, 50)},
    {"<text y='50' textLength='60' lengthAdjust='spacingAndGlyphs'>AB</text>", "M0 50v-16h40v4h20v12z"},
    {"<text x='50' y='50' text-anchor='middle' textLength='80'>BB</text>", B(10, 50) B(80, 50)},
    {"<text y='50' textLength='90'>A<tspan textLength='30'>Bx</tspan></text>", A(0, 50) B(60, 50) X(80, 50)})

TEXT_CASES(bidirectional_text_is_reordered,
    {"<text y='50'>A\u05d0\u05d1B</text>", A(0, 50) BET(20, 50) ALEF(30, 50) B(40, 50)},
    {"<text x='50' y='50' direction='rtl'>\u05d0AB</text>", A(10, 50) B(30, 50) ALEF(40, 50)},
    {"<text y='50'>\u05d0<tspan dy='20'>\u05d1</tspan></text>", BET(0, 70) ALEF(10, 50)},
    {"<text y='50'>x<tspan direction='rtl' unicode-bidi='bidi-override'>AB</tspan>x</text>",
     X(0, 50) B(10, 50) A(20, 50) X(40, 50)})

/* The centre line is 6 above the alphabetic baseline. */
TEXT_CASES(columns_turn_latin_and_keep_ideographs_upright,
    {"<text x='50' y='10' writing-mode='tb'>AB</text>", "M44 10h16v20h-4v10h-12z"},
    {"<text x='50' y='10' writing-mode='vertical-rl'>\u65e5\u65e5</text>", "M40 26v-6h20v6zM40 46v-6h20v6z"},
    {"<text x='50' y='10' style='writing-mode:vertical-lr;text-orientation:upright'>Bx</text>",
     B(45, 26) X(45, 46)})

#define CORNER "<defs><path id='p' d='M10 30h40v60' pathLength='10'/></defs>"

TEXT_CASES(glyphs_follow_a_path_by_their_middles,
    {CORNER "<text><textPath href='#p'>AAB</textPath></text>", A(10, 30) A(30, 30) "M50 30h12v10h-12z"},
    {CORNER "<text><textPath href='#p' startOffset='2' dy='9'>B</textPath></text>", B(30, 30)},
    {CORNER "<text text-anchor='end'><textPath href='#p' startOffset='30%'>AAB</textPath></text>",
     A(10, 30) B(30, 30)},
    {CORNER "<text><textPath href='#p'><tspan dy='20'>B</tspan></textPath>x</text>", B(10, 50) X(50, 90)},
    {"<text><textPath path='M90 50H10' side='right'>AB</textPath></text>", A(10, 50) B(30, 50)},
    {"<rect id='r' width='40' height='9' fill='none' transform='translate(20 50)'/>"
     "<text><textPath href='#r'>A</textPath></text>", A(20, 50)})

TEXT_CASES(decorations_follow_the_font_and_the_glyphs,
    {"<text y='50' text-decoration='underline'>B B</text>", B(0, 50) B(20, 50) "M0 52h30v2h-30z"},
    {"<g text-decoration='overline'><text y='50' dy='0 20'>xx</text></g>",
     X(0, 50) X(10, 70) "M0 33h10v2h-10zM10 53h10v2h-10z"},
    {"<text y='50' text-decoration='line-through'>x x</text>", X(0, 50) X(20, 50) "M10 44h10v2h-10z"},
    {"<text y='50' style='text-decoration:underline double'>A</text>", A(0, 50) "M0 52h20v2h-20zM0 56h20v2h-20z"})

TEXT_CASES(decorations_take_a_thickness_and_an_offset,
    {"<text y='20' style='text-decoration:underline 6px'>B</text>", B(0, 20) "M0 22h10v6h-10z"},
    {"<text y='20' style='text-decoration:underline;text-underline-offset:50%'>B</text>", B(0, 20) "M0 30h10v2h-10z"})

TEXT_CASES(shadows_repeat_the_glyphs_and_their_lines,
    {"<text y='20' style='text-shadow:30px 0,0 2em black'>A<tspan style='text-shadow:none'>B</tspan></text>", A(0, 20) B(20, 20) A(30, 20) A(0, 60)},
    {"<text y='20' text-decoration='underline' style='text-shadow:20px 0'>B</text>", B(0, 20) B(20, 20) "M0 22h10v2h-10zM20 22h10v2h-10z"})

TEXT_CASES(layout_is_the_same_at_any_size,
    {"<text y='0.005' font-size='0.002' transform='scale(10000)'>A B</text>", A(0, 50) B(30, 50)},
    {"<text y='5e5' font-size='2e5' transform='scale(0.0001)'>A B</text>", A(0, 50) B(30, 50)},
    {"<text y='90' font-size='80'>B</text>", "M0 90v-48h40v48z"})
/* clang-format on */

TEST(text_is_stroked_and_dashed_like_its_outline)
{
    const char *style =
        "fill='gold' stroke='blue' stroke-width='6' stroke-dasharray='7 3' paint-order='stroke'";

    assert_same_raster(
        test_render_text(str_format(test_arena, "<text x='20' y='50' %s>A</text>", style)),
        test_render(str_format(test_arena, "<path d='" A(20, 50) "' %s/>", style)));
}

#define HALVES                                                                      \
    "<linearGradient id='g'><stop offset='.5' stop-color='red'/><stop offset='.5' " \
    "stop-color='blue'/></linearGradient>"

TEST(a_gradient_on_a_span_covers_the_whole_text)
{
    Raster got = test_render_text(HALVES "<text y='50'>A<tspan fill='url(#g)'>AAA</tspan></text>");

    assert_pixel(got, 35, 45, 0xff0000ff);
    assert_pixel(got, 45, 45, 0x0000ffff);
}

TEST(spans_take_opacity_and_decorations_keep_their_own_paint)
{
    Raster got =
        test_render_text("<text y='50' fill='red' text-decoration='underline'>"
                         "<tspan fill='blue'>A</tspan><tspan opacity='.5'>A</tspan></text>");

    assert_pixel(got, 10, 45, 0x0000ffff);
    assert_pixel(got, 10, 52, 0xff0000ff);
    assert_pixel(got, 30, 45, 0xff000080);
}

TEST(the_first_shadow_is_on_top_and_a_blur_is_two_deviations)
{
    assert_same_raster(
        test_render_text(
            "<text x='30' y='40' style='text-shadow:9px 9px #f008,14px 14px 8px blue'>A</text>"),
        test_render("<filter id='f' x='-1' y='-1' width='3' height='3'>"
                    "<feGaussianBlur stdDeviation='4'/></filter>"
                    "<path d='" A(44, 54) "' fill='blue' filter='url(#f)'/>"
                                          "<path d='" A(39, 49) "' fill='#f008'/><path d='" A(
                                              30, 40) "'/>"));
}

TEST(text_clips_by_its_glyphs)
{
    assert_text_is_path(
        "<clipPath id='c'><text y='50' fill='none' stroke='red' stroke-width='9'>A B"
        "</text></clipPath><rect width='100' height='100' clip-path='url(#c)'/>",
        A(0, 50) B(30, 50));
}

TEST(small_glyphs_are_not_snapped_to_pixels)
{
    Raster got = test_render_text("<text x='10.25' y='50.5'>A</text>");

    assert_pixel(got, 10, 40, 0x000000bf);
    assert_pixel(got, 20, 50, 0x00000080);
}

TEST(a_long_text_keeps_its_advances_across_blocks)
{
    Buffer words = {0};

    for (int i = 0; i < 5000; i++)
        buffer_append(test_arena, &words, str("B "));
    assert_text_is_path(str_format(test_arena, "<text x='-99960' y='50'>%sA</text>", words.items),
                        B(0, 50) B(20, 50) A(40, 50));
}

TEST(bad_lists_and_paths_are_named_and_the_rest_is_drawn)
{
    assert_text_is_path(
        "<text y='50' rotate='5mm' textLength='-1'>A<textPath href='#no'>B</textPath></text>",
        A(0, 50));
    assert_contains(test_diagnostics(), "rotate");
    assert_contains(test_diagnostics(), "textLength");
    assert_contains(test_diagnostics(), "\"no\"");
}

static const char *const EXTREMES[] = {
    "font-size='1e308'",
    "font-size='1e-308'",
    "font-size='0' font-size-adjust='1e308'",
    "x='1e308' dx='1e308 1e308'",
    "letter-spacing='1e308' word-spacing='-1e308' text-anchor='middle'",
    "rotate='1e308'",
    "textLength='1e308' lengthAdjust='spacingAndGlyphs'",
    "textLength='0' lengthAdjust='spacingAndGlyphs'",
};

TEST_EACH(extreme_numbers_spoil_only_their_own_text, COUNT_OF(EXTREMES))
{
    Raster got = test_render_text(str_format(
        test_arena,
        "<text y='20' stroke='red' style='text-decoration:underline wavy' %s>A \u05d0C</text>"
        "<text y='90' fill='blue'>A</text>",
        EXTREMES[_i]));

    assert_pixel(got, 10, 85, 0x0000ffff);
}
