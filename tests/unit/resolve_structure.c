#include "support/picture.h"

#define SVG "<svg xmlns='http://www.w3.org/2000/svg' "
#define SQUARE "<rect width='40' height='40'/>"

static const char *const TWINS[][2] = {
    {SVG "width='100' height='100' transform='scale(-1 1)'>" SQUARE "</svg>",
     "<rect x='60' width='40' height='40'/>"},
    {SVG "width='100' height='100' transform='scale(2)' transform-origin='0 0'>" SQUARE "</svg>",
     "<rect width='80' height='80'/>"},
    {"<rect width='20' height='20' style='-webkit-transform: scale(2); -moz-opacity: 0'/>", SQUARE},
    {"<rect width='80' height='80' style='clip-path: xywh(10px 25% 50% 30px)'/>",
     "<rect x='10' y='20' width='40' height='30'/>"},
    {"<rect width='80' height='80' style='clip-path: rect(10px 50% auto 5px round 4px)'/>",
     "<rect x='5' y='10' width='35' height='70' rx='4'/>"},
    {"<g><svg clip='rect(auto, 40px, 40px, 0)'><circle r='200'/></svg></g>", SQUARE},
    {"<g><svg clip='rect(30 30 30 30)'><circle r='200'/></svg></g>",
     "<rect x='30' y='30' width='40' height='40'/>"},
    {"<rect x='10%' y='5mm' width='calc(50% - 10px)' height='.5in'/>",
     "<path d='M10 18.898h40v48h-40z'/>"},
    {"<rect width='80' height='40' rx='99'/>", "<ellipse cx='40' cy='20' rx='40' ry='20'/>"},
    {"<ellipse cx='50' cy='50' ry='30'/>", "<circle cx='50' cy='50' r='30'/>"},
    {"<circle r='1' style='cx: 50px; cy: 50%; r: 30px'/>", "<circle cx='50' cy='50' r='30'/>"},
    {"<polygon points='10,10 90,10 50,90 7'/>", "<path d='M10 10H90L50 90z'/>"},
    {"<path d='M0 0h9v9z' style='d: path(\"M0 0h40v40h-40z\")'/>", SQUARE},
    {"<g display='none'><rect width='99' height='99' display='inline'/></g>" SQUARE, SQUARE},
    {"<g visibility='hidden'><rect width='99' height='99'/><rect width='40' height='40' "
     "visibility='visible'/></g>",
     SQUARE},
    {"<defs><rect id='r' width='20' height='20'/></defs><use href='#r' x='10' transform='scale(2)' "
     "fill='red'/>",
     "<rect x='20' width='40' height='40' fill='red'/>"},
    {"<defs><rect id='r' width='20' height='20'/></defs><use href='#r' fill='red'/><use href='#r' "
     "y='50' fill='blue'/>",
     "<rect width='20' height='20' fill='red'/><rect y='50' width='20' height='20' fill='blue'/>"},
    {"<symbol id='s' viewBox='0 0 1 1'><rect width='9' height='9'/></symbol><use href='#s' "
     "width='40' height='40'/>",
     SQUARE},
    {"<symbol id='s' viewBox='0 0 2 2' refX='center' refY='bottom'><rect width='2' "
     "height='2'/></symbol>"
     "<use href='#s' x='20' y='40' width='40' height='40'/>",
     SQUARE},
    {"<g><svg x='10' width='80' height='40' viewBox='0 0 1 1' preserveAspectRatio='xMaxYMid'><rect "
     "width='1' height='1'/></svg></g>",
     "<rect x='50' width='40' height='40'/>"},
    {"<g><svg width='40' height='40' viewBox='0 0 2 1' preserveAspectRatio='xMinYMin slice'><rect "
     "width='2' height='1'/></svg></g>",
     SQUARE},
    {"<g><svg width='40' height='40' viewport-fill='black'/></g>", SQUARE},
    {"<switch><rect width='9' height='9' systemLanguage='fr'/><g "
     "requiredExtensions='urn:x'/><title/>"
     "<rect width='40' height='40' systemLanguage='de, en-GB'/><circle r='99'/></switch>",
     SQUARE},
    {"<rect x='30' y='40' width='40' height='20' transform='rotate(90)' "
     "transform-origin='center'/>",
     "<rect x='40' y='30' width='20' height='40'/>"},
    {"<rect x='10' y='10' width='20' height='20' style='transform-box: fill-box; transform-origin: "
     "50% 50%; transform: translate(100%) scale(2)'/>",
     "<rect x='20' width='40' height='40'/>"},
    {"<rect width='10' height='20' style='translate: 40px; rotate: 90deg; scale: 4 2'/>", SQUARE},
    {"<g transform='scale(0)'><rect width='99' height='99'/></g>" SQUARE, SQUARE},
    {"<image width='40' height='40' href='data:image/svg+xml,%3Csvg "
     "xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 1 1\">"
     "%3Crect width=\"5\" height=\"5\"/>%3C/svg>'/>",
     SQUARE},
    {SVG "width='100' height='100' viewBox='0 0 1 2' style='background: red'/>",
     "<rect width='100' height='100' fill='red'/>"},
};

TEST_EACH(structure_draws_as_its_plain_twin, COUNT_OF(TWINS))
{
    assert_twins(TWINS[_i][0], TWINS[_i][1]);
}

static const struct {
    const char *attributes;
    Vec size;
} SIZES[] = {
    {"width='1in' height='36pt'", {96, 48}},
    {"width='100%' viewBox='5 5 30 20'", {30, 20}},
    {"width='60' viewBox='0 0 30 20'", {60, 40}},
    {"width='2em' height='9' font-size='10'", {20, 9}},
    {"width='9' height='9' style='width: 70px'", {70, 9}},
    {"", {40, 40}},
    {"height='7'", {40, 7}},
};

TEST_EACH(the_natural_size_is_declared_or_the_view_box_or_the_drawing, COUNT_OF(SIZES))
{
    Vec size;

    burin_document_get_size(
        test_load(str_format(test_arena, SVG "%s>" SQUARE "</svg>", SIZES[_i].attributes)), &size.x,
        &size.y);
    assert_vec_near(size, SIZES[_i].size, 1e-9);
}

static const char *const CYCLES[] = {
    "<use id='u' href='#u'/>",
    "<g id='g'><use href='#g'/></g>",
    "<g id='a'><use href='#b'/></g><g id='b'><use href='#a'/></g>",
    "<pattern id='p' width='1' height='1'><rect width='9' height='9' "
    "fill='url(#p)'/></pattern><rect width='9' height='9' fill='url(#p)'/>",
    "<linearGradient id='a' href='#b'/><linearGradient id='b' href='#a'/><rect width='9' "
    "height='9' fill='url(#a)'/>",
    "<clipPath id='c' clip-path='url(#c)'>" SQUARE
    "</clipPath><rect width='9' height='9' clip-path='url(#c)'/>",
    "<mask id='m'><rect width='9' height='9' mask='url(#m)'/></mask><rect width='9' height='9' "
    "mask='url(#m)'/>",
    "<marker id='m'><path d='M0 0h1' marker-end='url(#m)'/></marker><path d='M0 0h9' "
    "marker-end='url(#m)'/>",
};

TEST_EACH(a_cycle_ends_with_a_warning_and_the_rest_is_drawn, COUNT_OF(CYCLES))
{
    assert_twins(str_format(test_arena, "%s" SQUARE, CYCLES[_i]), SQUARE);
    ck_assert(strstr(test_diagnostics(), "itself") || strstr(test_diagnostics(), "leads back"));
}

TEST(what_is_skipped_is_named)
{
    test_load(
        "<blob/><rect><animate/></rect><script/><use href='#absent'/><metadata><any/></metadata>");
    assert_contains(test_diagnostics(), "<blob> is not an SVG element");
    assert_contains(test_diagnostics(), "animation is ignored");
    assert_contains(test_diagnostics(), "scripts are ignored");
    assert_contains(test_diagnostics(), "no element has the id \"absent\"");
    ck_assert_ptr_null(strstr(test_diagnostics(), "<any>"));
}

/* The checkerboard's squares are 5 px, and the one at (7, 2) is clear. */
TEST(strict_mode_draws_up_to_the_first_error_under_a_checkerboard)
{
    burin_options_set_strict(test_options(), true);

    burin_document_t *document = test_load(
        "<rect width='10' height='9' fill='blue'/><rect x='10' width='10' height='9' opacity='x'/>"
        "<rect x='20' width='10' height='9'/>");
    Raster picture = test_draw(document, 1);

    ck_assert(burin_document_is_in_error(document));
    assert_pixel(picture, 7, 2, 0x0000ffff);
    assert_pixel(picture, 17, 2, 0);
    assert_pixel(picture, 27, 2, 0);
    assert_pixel(picture, 52, 52, 0xff000040);
}

TEST(strict_mode_draws_a_path_up_to_its_error)
{
    burin_options_set_strict(test_options(), true);
    assert_pixel(test_render("<path d='M0 0H20V20H0 L5'/>"), 7, 2, 0x000000ff);
}

TEST(strict_mode_leaves_a_valid_document_alone)
{
    burin_options_set_strict(test_options(), true);
    ck_assert(!burin_document_is_in_error(test_load("<script/>" SQUARE)));
}

TEST(without_drafts_the_picture_is_a_browsers)
{
    burin_options_set_drafts(test_options(), false);
    assert_twins("<marker id='m' overflow='visible'><circle r='3'/></marker><solidColor id='s' "
                 "solid-color='red'/>"
                 "<g fill='blue' stroke-linejoin='bevel'><path d='M10 10H60V60 B90 h9' "
                 "fill='linear-gradient(red, red)' stroke='url(#s) lime' "
                 "stroke-width='9' stroke-linejoin='arcs' marker='url(#m)' "
                 "marker-segment='url(#m)'><marker href='#m' position='0'/></path></g>",
                 "<path d='M10 10H60V60' fill='blue' stroke='lime' stroke-width='9' "
                 "stroke-linejoin='bevel'/>");
    assert_contains(test_diagnostics(), "drafts are off");
}

TEST(an_image_of_another_format_is_named_and_the_rest_is_drawn)
{
    assert_twins("<image width='9' height='9' href='data:image/png,BM%3A%00%00%00'/>" SQUARE,
                 SQUARE);
    assert_contains(test_diagnostics(), "BMP images are not supported");
}
