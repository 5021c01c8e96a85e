/* An export is drawn again without the drafts, and must give the picture of the original. */
#include "support/picture.h"

static bool collect(const char *bytes, size_t size, void *buffer)
{
    buffer_append(test_arena, buffer, (Str){bytes, bytes + size});
    return true;
}

static const char *export_at(const char *body, double zoom)
{
    burin_output_t *output = ARENA_OWN(test_arena, burin_output_create(), burin_output_destroy);
    Buffer text = {0};

    burin_output_set_format(output, BURIN_FORMAT_SVG);
    burin_output_set_filter_dpi(output, 96);
    burin_output_set_zoom(output, zoom, zoom);
    ck_assert_int_eq(burin_document_write_func(test_load(body), output, collect, &text), BURIN_OK);
    return text.items;
}

static const char *export(const char *body)
{
    return export_at(body, 1);
}

static int occurrences(const char *text, const char *part)
{
    int count = 0;

    for (; (text = strstr(text, part)); text++)
        count++;
    return count;
}

#define DOT "<marker id='m' overflow='visible' markerUnits='userSpaceOnUse' orient='auto' "
#define BLUE_PIXEL                                                                       \
    "data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGNg" \
    "YPgPAAEDAQAIicLsAAAAAElFTkSuQmCC"

static const char *const DRAWINGS[] = {
    "<path d='M20,60 B-36 h40 b72 h40 b72 h30 z M5,5 R5,5 30,20 60,5 90,20 90,20' stroke='red'/>",
    "<path d='M50,20 A40,40 0 0 1 50,80 A40,40 0 0 1 z' fill='gold' stroke='navy' "
    "stroke-width='12' stroke-linejoin='arcs' stroke-opacity='.5'/>",
    "<path d='M20,90 50,30 80,90' fill='none' stroke='linear-gradient(red, blue)' "
    "stroke-width='16' stroke-linejoin='miter-clip' stroke-miterlimit='1.5' "
    "stroke-dasharray='80 9'/>",
    DOT "marker-knockout-left='9 circle' marker-knockout-right='9 circle'><rect width='5' "
        "height='3'/></marker><path d='M10,20 50,70 90,20' fill='gold' stroke='red' "
        "stroke-width='9' marker-pattern='20 url(#m)'/>",
    DOT "><circle r='9' fill='blue'/></marker><path d='M20,20 h60 v60 z' fill='gold' stroke='red' "
        "stroke-width='9' marker-mid='url(#m)' paint-order='stroke markers'/>",
    "<path d='M5,20 h14 v60' transform='scale(4 1)' fill='none' stroke-width='8' "
    "stroke='linear-gradient(to right, red, blue)' vector-effect='non-scaling-stroke'/>",
    "<path d='M50,50 z' stroke='red' stroke-width='40' stroke-linecap='square'/>",
    "<path d='M10.12345,50 a39.87654,39.87654 0 1 1 0,.0001 z'/>",
    "<g transform='scale(1e-5)'><circle cx='5e6' cy='5e6' r='4e6'/></g>",
    "<g transform='rotate(10) scale(1e5)'><circle cx='5e-4' cy='4e-4' r='3e-4'/></g>",
    "<g transform='scale(.3333333333) translate(-3e7 -3e7)'><circle cx='30000150' cy='30000150' "
    "r='99'/></g>",
    "<radialGradient id='g' fr='.2' fx='.4'><stop stop-color='red'/><stop offset='1' "
    "stop-color='blue'/></radialGradient><rect width='100' height='70' fill='url(#g)'/>",
    "<pattern id='p' width='.25' height='.25' patternTransform='rotate(20)'><circle cx='9' cy='9' "
    "r='8' fill='green'/></pattern><rect width='90' height='90' fill='url(#p)' fill-opacity='.6'/>",
    "<mask id='k' mask-type='alpha'><circle cx='40' cy='40' r='30' "
    "fill='linear-gradient(black, transparent)'/><image x='60' y='60' width='30' height='30' "
    "href='" BLUE_PIXEL "'/></mask><rect width='100' height='100' fill='red' mask='url(#k)'/>",
    "<mask id='k'><rect width='80' height='80' fill='#888'/></mask><clipPath id='c'><circle "
    "cx='50' cy='50' r='40'/></clipPath><rect width='100' height='100' mask='url(#k)' "
    "clip-path='url(#c)' transform='skewX(9)'/>",
    "<clipPath id='c'><circle cx='40' cy='50' r='30'/><circle cx='60' cy='50' r='30' "
    "clip-rule='evenodd'/></clipPath><rect width='100' height='100' clip-path='url(#c)'/>",
    "<rect width='60' height='60' fill='gold'/><svg x='20' y='20' width='60' height='60'><circle "
    "r='70' fill='cyan' style='mix-blend-mode:multiply'/></svg>",
    "<rect x='30' y='30' width='40' height='40' fill='red' opacity='.8' "
    "style='filter:drop-shadow(6px 6px 3px blue)'/>",
    "<image x='10' y='20' width='70' height='40' preserveAspectRatio='none' href='" BLUE_PIXEL
    "'/>",
    "<text x='5' y='40' font-size='30' rotate='0 20'>Abba</text><text x='5' y='85' font-size='40' "
    "fill='gold' stroke='navy' stroke-width='4' paint-order='stroke'>Abc</text>",
};

TEST_EACH(export_looks_the_same_without_drafts, COUNT_OF(DRAWINGS))
{
    Raster original = test_render(DRAWINGS[_i]);
    const char *exported = export(DRAWINGS[_i]);

    burin_options_set_drafts(test_options(), false);
    assert_same_raster(test_render(exported), original);
    assert_no_diagnostics();
}

TEST_EACH(export_says_nothing_newer_than_svg_1_1, COUNT_OF(DRAWINGS))
{
    static const char *const NEWER[] = {"arcs",        "miter-clip", "marker",
                                        "mask-type",   " fr=",       "vector-effect",
                                        "paint-order", " href",      "-gradient("};
    const char *exported = export(DRAWINGS[_i]);

    for (size_t i = 0; i < COUNT_OF(NEWER); i++)
        ck_assert_msg(!strstr(exported, NEWER[i]), "%s is in %s", NEWER[i], exported);
}

TEST(plain_stroke_stays_a_stroke)
{
    assert_contains(
        export("<polyline points='1,2 30.5,2 30.5,-4.25 7,9' fill='none' stroke='red' "
               "stroke-width='3' stroke-linecap='round' stroke-dasharray='4'/>"),
        "<path fill=\"none\" stroke=\"#ff0000\" stroke-width=\"3\" "
        "stroke-linecap=\"round\" stroke-dasharray=\"4 4\" d=\"M1 2H30.5V-4.25L7 9\"/>");
}

TEST(size_follows_the_zoom)
{
    assert_contains(export_at("<rect width='9' height='9'/>", 2.505),
                    "width=\"250.5\" height=\"250.5\" viewBox=\"0 0 250.5 250.5\"");
}

TEST(repeated_marker_is_written_once)
{
    const char *exported = export(DOT "><circle r='2' fill='#123456'/></marker>"
                                      "<path d='M0,50 h100' marker-pattern='url(#m) 10'/>");

    ck_assert_int_eq(occurrences(exported, "#123456"), 1);
    ck_assert_int_eq(occurrences(exported, "<use "), 11);
}

TEST(nested_uses_do_not_multiply)
{
    const char *body = "<rect id='u0' width='9' height='9'/>";

    for (int i = 0; i < 16; i++)
        body =
            str_format(test_arena, "%s<g id='u%d'><use href='#u%d'/><use href='#u%d' x='1'/></g>",
                       body, i + 1, i, i);
    ck_assert_uint_lt(strlen(export(body)), 10000);
}

TEST(repeated_image_is_written_once)
{
    ck_assert_int_eq(occurrences(export("<image width='9' height='9' href='" BLUE_PIXEL "'/>"
                                        "<image width='70' height='70' href='" BLUE_PIXEL "'/>"),
                                 "base64"),
                     1);
}

TEST(text_from_the_document_stays_text)
{
    const char *exported = export("<title>a &lt;script&gt; &amp; b</title>"
                                  "<a href='https://example.org/?a=1&amp;b=\"2\"'>"
                                  "<text y='50'>\"&gt;&lt;é</text></a>"
                                  "<a href='javascript:go()'><rect width='9' height='9'/></a>");

    assert_contains(exported, "<title>a &lt;script&gt; &amp; b</title>");
    assert_contains(exported, "xlink:href=\"https://example.org/?a=1&amp;b=&quot;2&quot;\"");
    assert_contains(exported, "aria-label=\"&quot;&gt;&lt;é\"");
    ck_assert_ptr_null(strstr(exported, "javascript"));
    ck_assert_str_eq(burin_document_get_title(test_load(exported)), "a <script> & b");
}

TEST(huge_numbers_stay_numbers)
{
    test_load(export("<path d='M0,0 L1e300,5 0,-1e300 A1e200,1 9 1 1 4,4' stroke='red' "
                     "stroke-miterlimit='1e308'/>"));
    assert_no_diagnostics();
}
