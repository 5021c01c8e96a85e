#include "support/picture.h"

#define RAMP                                                                                 \
    "<linearGradient id='ramp'><stop stop-color='red'/><stop offset='1' stop-color='blue'/>" \
    "</linearGradient>"

static const char *with_background(const char *background)
{
    return str_format(test_arena,
                      "<svg xmlns='http://www.w3.org/2000/svg' width='100' height='100' "
                      "style='background: %s'/>",
                      background);
}

static const char *const BACKGROUNDS[][2] = {
    {"linear-gradient(to right, red, blue)", RAMP "<path d='M0 0h100v100H0z' fill='url(#ramp)'/>"},
    {"linear-gradient(red 50%, #0000 0), linear-gradient(90deg, blue 50%, #0000 0) no-repeat lime",
     "<path d='M0 0h100v50H0z' fill='red'/><path d='M0 50h50v50H0z' fill='blue'/>"
     "<path d='M50 50h50v50H50z' fill='lime'/>"},
    {"linear-gradient(red 50%, #0000 0), lime",
     "<path d='M0 0h100v50H0z' fill='red'/><path d='M0 50h100v50H0z' fill='lime'/>"},
    {"conic-gradient(red 25%, blue 0)",
     "<path d='M0 0h100v100H0z' fill='blue'/><path d='M50 0h50v50H50z' fill='red'/>"},
    {"conic-gradient(from 90deg at 20px 30%, #f008 0.25turn, #f000 0)",
     "<path d='M20 30h80v70H20z' fill='#f008'/>"},
    {"repeating-conic-gradient(red 90deg 180deg, blue 0 270deg)",
     "<path d='M0 0h100v100H0z' fill='blue'/><path d='M0 0h50v100h50V50H0z' fill='red'/>"},
    {"repeating-conic-gradient(black, white 1e-9deg)", "<path d='M0 0h100v100H0z' fill='gray'/>"},
};

TEST_EACH(a_background_draws_as_its_plain_twin, COUNT_OF(BACKGROUNDS))
{
    assert_twins(with_background(BACKGROUNDS[_i][0]), BACKGROUNDS[_i][1]);
    assert_no_diagnostics();
}

TEST(a_conic_gradient_follows_the_angle_without_seams)
{
    Raster raster = test_render(with_background("conic-gradient(black, lime)"));

    for (int y = 0; y < 100; y += 3) {
        for (int x = 0; x < 100; x += 3) {
            double turns = fmod(atan2(x - 49.5, 49.5 - y) / (2 * M_PI) + 1, 1);

            if (hypot(x - 49.5, y - 49.5) > 20)
                assert_pixel(raster, x, y, (uint32_t)lround(turns * 255) << 16 | 255);
        }
    }
}

TEST(an_angular_gradient_as_design_tools_write_it)
{
    assert_twins("<clipPath id='c'><path d='M10 10h80v80H10z'/></clipPath><g clip-path='url(#c)'>"
                 "<g transform='matrix(0 0.04 -0.04 0 50 50)'>"
                 "<foreignObject x='-1050' y='-1050' width='2100' height='2100'>"
                 "<div xmlns='http://www.w3.org/1999/xhtml' style='background:conic-gradient("
                 "from 90deg,red 0deg,red 180deg,blue 180deg,blue 360deg);height:100%;width:100%'/>"
                 "</foreignObject></g></g>",
                 "<path d='M10 10h40v80H10z' fill='red'/><path d='M50 10h40v80H50z' fill='blue'/>");
}

TEST(a_background_is_cut_to_rounded_corners)
{
    assert_twins(
        "<foreignObject width='100' height='100'><div xmlns='http://www.w3.org/1999/xhtml' "
        "style='height:100px;border-radius:50%;"
        "background-image:linear-gradient(90deg,red,blue)'/></foreignObject>",
        RAMP "<circle cx='50' cy='50' r='50' fill='url(#ramp)'/>");
}

static const char *const MASKS[][2] = {
    {"mask-image: linear-gradient(black 50%, transparent 0)", "M20 20h60v30H20z"},
    {"-webkit-mask: conic-gradient(black 25%, transparent 0)", "M50 20h30v30H50z"},
    {"mask: linear-gradient(black 50%, white 0); mask-mode: luminance", "M20 50h60v30H20z"},
    {"mask: url(#dark); mask-mode: alpha", "M20 20h20v20H20z"},
};

TEST_EACH(a_mask_takes_a_gradient_and_a_mode, COUNT_OF(MASKS))
{
    assert_twins(str_format(test_arena,
                            "<mask id='dark'><rect width='40' height='40'/></mask>"
                            "<rect x='20' y='20' width='60' height='60' style='%s'/>",
                            MASKS[_i][0]),
                 str_format(test_arena, "<path d='%s'/>", MASKS[_i][1]));
    assert_no_diagnostics();
}
