/* The draft joins and path commands, against twins in plain SVG. */
#include "support/picture.h"

/* Two arcs of radius 25 about (50, 30) and (50, 70), stroked 8 wide. The outer edges have radius
 * 29 and meet at x = 29 and 71; the inner ones have radius 21 and meet at 50 ± √41. */
#define LENS "d='M35,50 A25,25 0 0 1 65,50 A25,25 0 0 1 35,50 z' stroke-width='8' fill='none' "
#define LENS_HOLE "M43.597,50 A21,21 0 0 0 56.403,50 A21,21 0 0 0 43.597,50"
#define LENS_SHAPE "d='M29,50 A29,29 0 0 1 71,50 A29,29 0 0 1 29,50 " LENS_HOLE "' "

#define GRADIENT                                                             \
    "<linearGradient id='g' gradientUnits='userSpaceOnUse' x1='20' x2='80'>" \
    "<stop stop-color='red'/><stop offset='1' stop-color='blue' "            \
    "stop-opacity='.4'/></linearGradient>"

#define WEDGE "d='M10,25 L70,50 10,75' fill='none' stroke='teal' stroke-width='13' "

static const char *const TWINS[][2] = {
    /* arcs */
    {"<path " LENS "stroke='teal' stroke-linejoin='arcs'/>", "<path " LENS_SHAPE "fill='teal'/>"},
    {"<path " LENS "stroke='teal' stroke-opacity='.5' stroke-linejoin='arcs'/>",
     "<path " LENS_SHAPE "fill='teal' fill-opacity='.5'/>"},
    {GRADIENT "<path " LENS "stroke='url(#g)' stroke-linejoin='arcs'/>",
     GRADIENT "<path " LENS_SHAPE "fill='url(#g)'/>"},
    {"<path transform='matrix(2 .5 1 -3 -100 175)' " LENS "stroke='teal' stroke-linejoin='arcs'/>",
     "<path transform='matrix(2 .5 1 -3 -100 175)' " LENS_SHAPE "fill='teal'/>"},
    {"<path transform='scale(10)' d='M3.5,5 A2.5,2.5 0 0 1 6.5,5 A2.5,2.5 0 0 1 z' fill='none' "
     "stroke='teal' stroke-width='8' stroke-linejoin='arcs' vector-effect='non-scaling-stroke'/>",
     "<path " LENS_SHAPE "fill='teal'/>"},
    {"<path " LENS "stroke='teal' stroke-linejoin='arcs' stroke-miterlimit='1'/>",
     "<clipPath id='c'><rect x='31' width='38' height='100'/></clipPath>"
     "<path " LENS_SHAPE "fill='teal' clip-path='url(#c)'/>"},

    /* A dash over the start of the lens, from the top of one arc to the bottom of the other */
    {"<path " LENS "stroke='teal' stroke-linejoin='arcs' pathLength='4' stroke-dasharray='2' "
     "stroke-dashoffset='1'/>",
     "<clipPath id='c'><rect width='50' height='100'/></clipPath>"
     "<path " LENS_SHAPE "fill='teal' clip-path='url(#c)'/>"},
    {"<path " LENS "stroke='teal' stroke-linejoin='arcs' pathLength='4' stroke-dasharray='2' "
     "stroke-dashoffset='-1'/>",
     "<clipPath id='c'><rect x='50' width='50' height='100'/></clipPath>"
     "<path " LENS_SHAPE "fill='teal' clip-path='url(#c)'/>"},

    /* Lines, and a Bézier whose control point is on the vertex, give a miter. */
    {"<path " WEDGE "stroke-linejoin='arcs'/>", "<path " WEDGE "/>"},
    {"<path d='M20,80 C20,20 70,20 70,20 V80' fill='none' stroke='teal' stroke-width='12' "
     "stroke-linejoin='arcs'/>",
     "<path d='M20,80 C20,20 70,20 70,20 V80' fill='none' stroke='teal' stroke-width='12'/>"},

    /* miter-clip */
    {"<path " WEDGE "stroke-linejoin='miter-clip'/>", "<path " WEDGE "/>"},
    {"<path " WEDGE "stroke-linejoin='miter-clip' stroke-miterlimit='1.5' stroke-opacity='.5'/>",
     "<clipPath id='c'><rect width='79.75' height='100'/></clipPath>"
     "<path " WEDGE "stroke-opacity='.5' clip-path='url(#c)'/>"},
    {"<path " WEDGE
     "stroke-linejoin='miter-clip' stroke-miterlimit='2' stroke-dasharray='0 39 52 99'/>",
     "<clipPath id='c'><rect width='83' height='100'/></clipPath>"
     "<path d='M46,40 L70,50 46,60' fill='none' stroke='teal' stroke-width='13' "
     "clip-path='url(#c)'/>"},
    {"<path d='M10,50 H60 H30' stroke='teal' stroke-width='10' stroke-linejoin='miter-clip'/>",
     "<rect x='10' y='45' width='70' height='10' fill='teal'/>"},

    /* Caps without length */
    {"<path d='M30,50 z M70,50 h0' stroke='teal' stroke-width='20' stroke-linecap='square'/>",
     "<path d='M20,40 h20 v20 h-20 z M60,40 h20 v20 h-20 z' fill='teal'/>"},
    {"<path d='M20,50 H80' stroke='teal' stroke-width='10' stroke-linecap='round' "
     "stroke-dasharray='0 25'/>",
     "<g fill='teal'><circle cx='20' cy='50' r='5'/><circle cx='45' cy='50' r='5'/>"
     "<circle cx='70' cy='50' r='5'/></g>"},

    /* Dashes without gaps still end at the corners. */
    {"<rect x='20' y='20' width='60' height='60' fill='none' stroke='teal' stroke-width='10' "
     "stroke-dasharray='30 0'/>",
     "<path d='M20,20 H80 M80,20 V80 M80,80 H20 M20,80 V20' stroke='teal' stroke-width='10'/>"},
    {"<rect x='20' y='20' width='60' height='60' fill='none' stroke='teal' stroke-width='10' "
     "pathLength='1' stroke-dasharray='1'/>",
     "<rect x='20' y='20' width='60' height='60' fill='none' stroke='teal' stroke-width='10'/>"},

    /* Stray handles */
    {"<path d='M15,80 C15.05,80 80,20 80.05,20 V80' fill='none' stroke='teal' stroke-width='16'/>",
     "<path d='M15,80 L80.05,20 V80' fill='none' stroke='teal' stroke-width='16'/>"},

    /* Path commands, also from CSS and in a clip */
    {"<path style='d: path(\"M50,10 B45 h42.426 b90 h42.426 b90 h42.426 z\")'/>",
     "<path d='M50,10 80,40 50,70 20,40 z'/>"},
    {"<clipPath id='c'><path d='M20,80 R20,80 50,20 80,80 80,80 z'/></clipPath>"
     "<rect width='100' height='100' clip-path='url(#c)'/>",
     "<path d='M20,80 C25,70 40,20 50,20 S75,70 80,80 z'/>"},
    {"<path d='M20,20 H80 Q80,80 z' fill='none' stroke='teal' stroke-width='8'/>",
     "<path d='M20,20 H80 Q80,80 20,20 z' fill='none' stroke='teal' stroke-width='8'/>"},
};

TEST_EACH(strokes_are_drawn_as_their_plain_twins, COUNT_OF(TWINS))
{
    assert_twins(TWINS[_i][0], TWINS[_i][1]);
    assert_no_diagnostics();
}

TEST(a_translucent_join_is_one_even_coat)
{
    Raster raster =
        test_draw(test_load("<path " LENS "stroke='#00f8' stroke-linejoin='arcs'/>"), 4);

    for (int x = 32 * 4; x < 41 * 4; x++) {
        for (int y = 49 * 4; y < 51 * 4; y++)
            assert_pixel(raster, x, y, 0x0000ff88);
    }
}

TEST(without_drafts_the_picture_is_that_of_a_browser)
{
    burin_options_set_drafts(test_options(), false);
    assert_twins("<path " LENS
                 "stroke='teal' stroke-linejoin='arcs'/><path d='M0,0 h30 v30 B90 h9'/>",
                 "<path " LENS "stroke='teal'/><path d='M0,0 h30 v30'/>");
}

/* The corner is 90 degrees, a ratio of 1.41, however it is squeezed. */
TEST(the_miter_limit_is_judged_before_the_transform)
{
    assert_twins(
        "<g transform='translate(50 40) scale(0.25 1)'><path d='M-40 40L0 0l40 40' fill='none' "
        "stroke='black' stroke-width='42.426' stroke-miterlimit='1.5'/></g>",
        "<path d='M50 10L63.75 65L56.25 95L50 70L43.75 95L36.25 65z'/>");
}
