#include "support/picture.h"

#include <glib.h>
#include <lcms2.h>

#define PAGE(attributes) "<rect width='100' height='100' " attributes "/>"
#define RED_TO_BLUE "<stop stop-color='red'/><stop offset='1' stop-color='blue'/>"
#define LINEAR(attributes)                                                                        \
    "<linearGradient id='g' " attributes ">" RED_TO_BLUE "</linearGradient>" PAGE("fill='url(#g)" \
                                                                                  "'")
#define RADIAL(attributes)                                                                        \
    "<radialGradient id='g' " attributes ">" RED_TO_BLUE "</radialGradient>" PAGE("fill='url(#g)" \
                                                                                  "'")
#define USER "gradientUnits='userSpaceOnUse' "

static const char *const TWINS[][2] = {
    /* Paint servers */
    {PAGE("fill='url(#absent) red'"), PAGE("fill='red'")},
    {LINEAR("x1='.5' x2='.5'"), PAGE("fill='blue'")},
    {"<radialGradient id='t' " USER ">" RED_TO_BLUE
     "</radialGradient><linearGradient id='g' href='#t' x2='50'/>" PAGE("fill='url(#g)'"),
     LINEAR("x2='.5'")},
    {LINEAR("gradientTransform='rotate(90)'"), LINEAR("x2='0' y2='1'")},
    {"<linearGradient id='g'>" RED_TO_BLUE
     "</linearGradient><path d='M0 50H100' stroke='url(#g) lime' stroke-width='100'/>",
     PAGE("fill='lime'")},
    {"<pattern id='p' x='.1' width='.5' height='1' patternContentUnits='objectBoundingBox'><rect "
     "width='.2' height='9'/></pattern>" PAGE("fill='url(#p)'"),
     "<path d='M10 0h20v100h-20zM60 0h20v100h-20z'/>"},
    {"<pattern id='t' viewBox='0 0 2 2'><rect width='1' height='2'/></pattern><pattern id='p' "
     "href='#t' width='1' height='1'/>" PAGE("fill='url(#p)' fill-opacity='.5'"),
     "<rect width='50' height='100' opacity='.5'/>"},
    {"<linearGradient id='g'>" RED_TO_BLUE
     "</linearGradient><defs><g id='s' fill='context-fill'><rect width='50' height='100'/>"
     "<rect width='25' height='100' transform='translate(50) scale(2 1)'/></g></defs><use "
     "href='#s' fill='url(#g)'/>",
     LINEAR("")},

    /* Draft paints */
    {"<solidColor id='s' solid-color='red' solid-opacity='.5'/>" PAGE("fill='url(#s)'"),
     PAGE("fill='#ff000080'")},
    {"<g fill='child'><solidColor solid-color='red'/><solidColor solid-color='lime'/>" PAGE(
         "") "</g>",
     PAGE("fill='lime'")},
    {"<g fill='select(.a)'><defs><solidColor class='a' "
     "solid-color='lime'/></defs><solidColor/>" PAGE("") "</g>",
     PAGE("fill='lime'")},
    {PAGE("fill='child lime'"), PAGE("fill='lime'")},
    {PAGE("fill='red icc-color(absent, 0, 1, 0)'"), PAGE("fill='red'")},
    {PAGE("fill='linear-gradient(red, blue)'"), LINEAR("x2='0' y2='1'")},
    {PAGE("fill='linear-gradient(to top left, red, blue)'"), LINEAR("x1='1' y1='1' x2='0'")},
    {PAGE("fill='linear-gradient(0.25turn, red -50px, blue 50%)'"), LINEAR("x1='-.5' x2='.5'")},
    {PAGE("fill='linear-gradient(90deg, red 0 30%, blue 0)'"),
     PAGE("fill='blue'") "<rect width='30' height='100' fill='red'/>"},
    {PAGE("fill='repeating-linear-gradient(to right, red 10px, blue 35px)'"),
     LINEAR("x1='.1' x2='.35' spreadMethod='repeat'")},
    {PAGE("fill='radial-gradient(red, blue)'"), RADIAL("r='.7071'")},
    {PAGE("fill='radial-gradient(circle closest-side at 30px 50%, red, blue)'"),
     RADIAL("cx='.3' r='.3'")},
    {PAGE("fill='radial-gradient(80px 40px at left top, red, blue)'"),
     RADIAL(USER "cx='0' cy='0' r='80' gradientTransform='scale(1 .5)'")},
    {PAGE("fill='linear-gradient(to right, red, transparent)'"),
     "<linearGradient id='g'><stop stop-color='red'/><stop offset='1' stop-color='red' "
     "stop-opacity='0'/></linearGradient>" PAGE("fill='url(#g)'")},

    /* Strokes */
    {"<path d='M0 50H100' stroke='red' stroke-width='20' pathLength='10' stroke-dasharray='3' "
     "stroke-dashoffset='-1'/>",
     "<path d='M10 40h30v20h-30zM70 40h30v20h-30z' fill='red'/>"},
    {"<path d='M50 50z' stroke='red' stroke-width='20' stroke-linecap='square'/>",
     "<rect x='40' y='40' width='20' height='20' fill='red'/>"},
    {"<path d='M2 20H8V80' fill='none' transform='scale(10 1)' stroke='red' stroke-width='10' "
     "vector-effect='non-scaling-stroke'/>",
     "<path d='M20 20H80V80' fill='none' stroke='red' stroke-width='10'/>"},
    {"<defs><path id='p' d='M0 10H50' stroke='red' stroke-width='4' "
     "vector-effect='non-scaling-stroke'/></defs><use href='#p'/><use href='#p' "
     "transform='scale(2)'/>",
     "<path d='M0 10H50M0 20H100' stroke='red' stroke-width='4'/>"},
    {"<rect x='20' y='20' width='60' height='60' stroke='red' stroke-width='40' "
     "paint-order='stroke'/>",
     PAGE("fill='red'") "<rect x='20' y='20' width='60' height='60'/>"},

    /* Clips and masks */
    {"<clipPath id='c' clipPathUnits='objectBoundingBox'><circle cx='.5' cy='.5' "
     "r='.4'/></clipPath>" PAGE("clip-path='url(#c)'"),
     "<circle cx='50' cy='50' r='40'/>"},
    {"<clipPath id='c'><path d='M0 0h60v60h-60z'/><path d='M40 40v60h60v-60z'/></clipPath>" PAGE(
         "clip-path='url(#c)'"),
     "<path d='M0 0h60v40h40v60h-60v-40h-40z'/>"},
    {"<clipPath id='d'><rect width='30' height='99'/></clipPath><clipPath id='c' "
     "clip-path='url(#d)'><rect width='99' height='20'/></clipPath>" PAGE("clip-path='url(#c)'"),
     "<rect width='30' height='20'/>"},
    {PAGE("clip-path='circle(30px at 40% 50%)'"), "<circle cx='40' cy='50' r='30'/>"},
    {PAGE("clip-path='inset(10px 20% round 5px)'"),
     "<rect x='20' y='10' width='60' height='80' rx='5'/>"},
    {PAGE("clip-path='polygon(0 0, 100% 0, 50% 80px)'"), "<path d='M0 0H100L50 80z'/>"},
    {"<mask id='m' x='0' width='.5'>" PAGE("fill='#808080'") "</mask>" PAGE("mask='url(#m)'"),
     "<rect width='50' height='100' opacity='.5'/>"},
    {"<mask id='m' mask-type='alpha'>" PAGE("opacity='.5'") "</mask>" PAGE(
         "mask='url(#m)' opacity='.5'"),
     PAGE("opacity='.25'")},

    /* Compositing */
    {"<g opacity='.5'>" PAGE("fill='red'") PAGE("fill='blue'") "</g>", PAGE("fill='#0000ff80'")},
    {PAGE("fill='yellow'") PAGE("fill='cyan' style='mix-blend-mode: multiply'"),
     PAGE("fill='lime'")},
    {PAGE("fill='yellow'") "<g style='isolation: isolate'>" PAGE(
         "fill='cyan' style='mix-blend-mode: multiply'") "</g>",
     PAGE("fill='cyan'")},

    /* Half of white's light is 1.055 * 0.5^(1/2.4) - 0.055 = 0.735 in sRGB. */
    {PAGE("") PAGE("fill='white' fill-opacity='.5' color-interpolation='linearRGB'"),
     PAGE("fill='#bcbcbc'")},
};

TEST_EACH(painting_draws_as_its_plain_twin, COUNT_OF(TWINS))
{
    assert_twins(TWINS[_i][0], TWINS[_i][1]);
}

TEST(a_linear_rgb_gradient_mixes_light)
{
    assert_pixel(test_render(LINEAR("x1='.005' x2='1.005' color-interpolation='linearRGB'")), 50,
                 50, 0xbc00bcff);
}

TEST(a_hint_is_where_the_colours_mix_evenly)
{
    assert_pixel(test_render(PAGE("fill='linear-gradient(to right, red, 20.5%, blue)'")), 20, 50,
                 0x800080ff);
}

TEST(an_icc_colour_goes_through_its_profile)
{
    cmsToneCurve *linear = cmsBuildGamma(NULL, 1);
    cmsHPROFILE profile = cmsCreateGrayProfile(cmsD50_xyY(), linear);
    unsigned char bytes[4096];
    cmsUInt32Number size = sizeof bytes;

    ck_assert(cmsSaveProfileToMem(profile, bytes, &size));
    cmsCloseProfile(profile);
    cmsFreeToneCurve(linear);

    const char *data = ARENA_OWN(test_arena, g_base64_encode(bytes, size), g_free);
    const char *body = str_format(test_arena,
                                  "<color-profile name='light' href='data:;base64,%s'/>" PAGE(
                                      "fill='red icc-color(light, 0.5)'"),
                                  data);

    assert_pixel(test_render(body), 50, 50, 0xbcbcbcff);
}
