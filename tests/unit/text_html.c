#include "support/text.h"

static const char *label(const char *html)
{
    return str_format(
        test_arena,
        "<foreignObject width='100' height='100'>"
        "<div xmlns='http://www.w3.org/1999/xhtml' style='height:100%%'>%s</div></foreignObject>",
        html);
}

#define HTML_CASES(name, ...)                                                        \
    static const TextCase name##_cases[] = {__VA_ARGS__};                            \
    TEST_EACH(name, COUNT_OF(name##_cases))                                          \
    {                                                                                \
        assert_text_is_path(label(name##_cases[_i].content), name##_cases[_i].path); \
        assert_no_diagnostics();                                                     \
    }

/* clang-format off */
HTML_CASES(lines_break_as_white_space_allows,
    {" AA \n AA B ", A(0, 16) A(20, 16) A(50, 16) A(70, 16) B(0, 36)},
    {"A<br/><br/> B<br/>", A(0, 16) B(0, 56)},
    {"<div style='width:20px;white-space:nowrap'>A B</div>", A(0, 16) B(30, 16)},
    {"<div style='white-space:pre'> A\n  B</div>", A(10, 16) B(20, 36)},
    {"<div style='width:25px'>AB</div>", A(0, 16) B(20, 16)},
    {"<div style='width:25px;overflow-wrap:break-word'>AB</div>", A(0, 16) B(0, 36)},
    {"<div style='width:30px'>\u65e5\u65e5</div>", "M0 16v-6h20v6zM0 36v-6h20v6z"})

HTML_CASES(lines_are_aligned_and_spaced,
    {"<span style='text-shadow:0 30px'>A</span>", A(0, 16) A(0, 46)},
    {"<div style='text-align:center;line-height:1.5'>A<br/>B</div>", A(40, 21) B(45, 51)},
    {"<div align='right' style='width:40px'>A A</div>", A(20, 16) A(20, 36)},
    {"<div style='text-align:justify;width:60px'>B B AA</div>", B(0, 16) B(50, 16) A(0, 36) A(20, 36)},
    {"<div dir='rtl'>\u05d0 A</div>", ALEF(90, 16) A(60, 16)},
    {"B<span style='font-size:40px'>x</span>", B(0, 32) "M10 32v-16h20v16z"},
    {"B<span style='vertical-align:10px'>B</span>", B(0, 26) B(10, 16)},
    {"B<span style='margin-left:5px;padding:0 10px'>B</span>B", B(0, 16) B(25, 16) B(45, 16)},
    {"<u>B</u><font size='6'>x</font>", B(0, 26) "M0 28h10v2h-10zM10 26v-12.8h16v12.8z"})

HTML_CASES(blocks_follow_the_box_model,
    {"<p>A</p><p>B</p>", A(0, 36) B(0, 76)},
    {"<div style='margin-top:10px'><div style='margin:30px 5px;padding:4px'>A</div></div>", A(9, 50)},
    {"<div style='width:40px;margin:0 auto'>A</div>", A(30, 16)},
    {"<div style='width:50%;height:9px;padding:5px;box-sizing:border-box;background:black'/>", "M0 0h50v10h-50z"},
    {"<div style='width:20px;height:20px;border:5px solid'/>", "M0 0h30v30h-30zM5 5v20h20v-20z"},
    {"<div style='border-bottom:2px solid;border-left:solid 6px;border-left-color:#0000'>A</div>", A(6, 16) "M6 20H100v2H0z"},
    {"<div style='width:20px;height:20px;border:solid;border-width:1px 2px 0 4px'/>", "M0 0h26v21h-2V1H4v20H0z"},
    {"<div style='width:50px;height:9px;border-top:4px dashed'/>", "M0 0h12v4H0zM20 0h12v4H20zM40 0h10v4H40z"},
    {"<span style='border-bottom:3px solid'>A</span>", A(0, 16) "M0 20h20v3H0z"},
    {"<div style='max-height:10px;overflow:hidden'>A</div>", "M0 0h20v10h-20z"},
    {"B<span style='display:inline-block'>x<br/>x</span>B", B(0, 36) X(10, 16) X(10, 36) B(20, 36)},
    {"<span>A<div>B</div>x</span>", A(0, 16) B(0, 36) X(0, 56)},
    {"<ul style='margin:0;list-style:none'><li>A</li></ul>", A(40, 16)})

HTML_CASES(flex_containers_and_tables_place_their_items,
    {"<div style='display:flex;justify-content:space-between;align-items:flex-end;height:50px'>"
     "<span>A</span> <span>B</span></div>", A(0, 46) B(90, 46)},
    {"<div style='display:flex;flex-direction:column;align-items:center'><i style='font-style:normal'>A</i>B</div>",
     A(40, 16) B(45, 36)},
    {"<table cellspacing='10' cellpadding='0'><tr><td>A</td><td>B</td></tr>"
     "<tr><td align='right'>x</td><td>B</td></tr></table>", A(10, 26) B(40, 26) X(20, 56) B(40, 56)},
    {"<table cellspacing='0' cellpadding='0'><tr><td colspan='2'>AAA</td></tr>"
     "<tr><td>x</td><td>B</td></tr></table>", "M0 0h60v16h-60z" X(0, 36) B(30, 36)})

#define DRAW_IO(outer, inner, text)                                                              \
    "<div style='display:flex;align-items:unsafe center;justify-content:unsafe center;height:1px;" \
    "padding-top:50px;" outer "'><div style='box-sizing:border-box;font-size:0;text-align:center'>" \
    "<div style='display:inline-block;font-size:20px;line-height:1.2;" inner "'>" text "</div></div></div>"

HTML_CASES(labels_of_diagram_tools_are_centred,
    {DRAW_IO("width:40px;margin-left:30px", "white-space:normal", "A BB"), A(40, 44.5) B(40, 68.5) B(50, 68.5)},
    {DRAW_IO("width:1px;margin-left:50px", "white-space:nowrap", "A B"), A(30.5, 56.5) B(60.5, 56.5)},
    {"<div style='display:table-cell;white-space:nowrap;line-height:1.5;max-width:200px;text-align:center'>"
     "<span><p style='margin:0'>AA<br/>B</p></span></div>", A(0, 21) A(20, 21) B(15, 51)},
    {"<div style='display:table;white-space:break-spaces;width:60px;text-align:center'>"
     "<span><p style='margin:0'>AA A</p></span></div>", A(5, 16) A(25, 16) A(20, 36)},
    {"<div style='display:table;height:100%;width:100%'><div style='display:table-cell;text-align:center;"
     "vertical-align:middle'>A</div></div>", A(40, 56)})
/* clang-format on */

TEST(colours_and_backgrounds_are_painted)
{
    Raster got = test_render_text(label("<span style='background:lime'><font color='red'>x</font> "
                                        "<span style='color:blue;opacity:.5'>x</span></span>"));

    assert_pixel(got, 5, 12, 0xff0000ff);
    assert_pixel(got, 15, 18, 0x00ff00ff);
    assert_pixel(got, 25, 12, 0x007f80ff);
    assert_pixel(got, 35, 12, 0);
}

TEST(a_label_takes_the_decoration_of_its_group_and_is_cut_to_its_box)
{
    assert_text_is_path(
        "<g style='text-decoration:underline'><foreignObject x='10' y='10' width='15' "
        "height='30'><div>A</div></foreignObject></g>",
        "M10 10h15v16h-15zM10 28h15v2h-15z");
}

TEST(list_items_are_numbered)
{
    assert_same_raster(
        test_render_text(label("<ol start='7' style='margin:0;font:20px/20px Liberation Mono'>"
                               "<li>a</li><li>b</li></ol>")),
        test_render_text("<text font-family='Liberation Mono'><tspan x='4' y='15'>7. a</tspan>"
                         "<tspan x='4' y='35'>8. b</tspan></text>"));
}

TEST(an_image_sits_on_the_baseline)
{
    assert_text_is_path(
        label("B<img width='30' src=\"data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' "
              "width='2' height='2'%3E%3Cpath d='M0 0h2v2H0z'/%3E%3C/svg%3E\"/>"),
        B(0, 30) "M10 0h30v30h-30z");
}

static const char *const PAST_THE_SUBSET[][2] = {
    {"<div style='display:grid'>A</div>", "grid"},
    {"<span style='position:absolute'>A</span>", "absolute"},
    {"<math>A</math>", "<math>"},
};

TEST_EACH(past_the_subset_a_switch_falls_back_and_otherwise_there_is_a_warning,
          COUNT_OF(PAST_THE_SUBSET))
{
    const char *content = label(PAST_THE_SUBSET[_i][0]);

    assert_text_is_path(str_format(test_arena, "<switch>%s<text y='50'>B</text></switch>", content),
                        B(0, 50));
    assert_no_diagnostics();
    assert_text_is_path(content, A(0, 16));
    assert_contains(test_diagnostics(), PAST_THE_SUBSET[_i][1]);
}

static const char *const EXTREMES[] = {
    "font-size:1e308px",
    "line-height:1e308",
    "margin:-1e308px;padding:1e308%",
    "letter-spacing:1e308px",
    "width:1e308%;height:1e308px;border-radius:1e308%",
    "vertical-align:1e308px;border-spacing:1e308px",
};

TEST_EACH(extreme_numbers_spoil_only_their_own_label, COUNT_OF(EXTREMES))
{
    const char *html =
        "<table><tr><td><u>A A</u></td></tr></table><div style='display:flex'>A<b>B</b></div>";
    Raster got = test_render_text(
        str_format(test_arena,
                   "<style>div *{border:1px dashed;background:red;%s}</style>%s<text y='90' "
                   "fill='blue'>A</text>",
                   EXTREMES[_i], label(html)));

    assert_pixel(got, 10, 85, 0x0000ffff);
}
