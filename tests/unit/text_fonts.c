#include "support/text.h"

#include "text/face.h"

#include <glib.h>

static const char *data_url(const char *file)
{
    char *bytes;
    gsize length;

    ck_assert(g_file_get_contents(str_format(test_arena, SOURCE_DIR "/tests/fonts/%s", file),
                                  &bytes, &length, NULL));
    ARENA_OWN(test_arena, bytes, g_free);
    return str_format(
        test_arena, "url(data:font/any;base64,%s)",
        (char *)ARENA_OWN(test_arena, g_base64_encode((guchar *)bytes, length), g_free));
}

static const char *with_face(const char *descriptors, const char *source, const char *content)
{
    return str_format(test_arena, "<style>@font-face{font-family:Own;%s;src:%s}</style>%s",
                      descriptors, source, content);
}

static size_t diagnostic_count(void)
{
    size_t count = 0;

    for (const char *c = test_diagnostics(); *c; c++)
        count += *c == '\n';
    return count;
}

static const char *const FORMATS[] = {"installed/boxes.ttf", "web/boxes.otf", "web/boxes.woff",
                                      "web/boxes.woff2"};

TEST_EACH(a_font_face_loads_in_every_format, COUNT_OF(FORMATS))
{
    assert_text_is_path(
        with_face("", data_url(FORMATS[_i]), "<text y='50' font-family='own'>A</text>"), A(0, 50));
    assert_no_diagnostics();
}

TEST(a_font_face_is_private_to_its_document)
{
    const char *text = "<text y='50' font-family='Own'>A</text>";

    test_render(with_face("", data_url("web/boxes.woff2"), text));
    assert_no_diagnostics();
    test_render(text);
    assert_contains(test_diagnostics(), "\"Own\" is not installed");
}

TEST(a_damaged_source_gives_way_to_the_next)
{
    assert_text_is_path(with_face("",
                                  "url(data:,wOF2then-rubbish%00%00%01%00), local(Boxes-Regular)",
                                  "<text y='50' font-family='Own'>A</text>"),
                        A(0, 50));
    assert_contains(test_diagnostics(), "is not TrueType");
}

TEST(a_font_that_claims_to_be_huge_meets_a_limit)
{
    const char *body = with_face("", "url(data:,wOFF000000000000%ff%ff%ff%ff0000)",
                                 "<text font-family='Own'>A</text>");

    ck_assert_int_eq(test_try(str(test_svg(body))), BURIN_ERROR_LIMIT);
}

TEST(a_font_face_that_no_character_needs_is_not_loaded)
{
    assert_text_is_path(with_face("unicode-range:U+4??,U+42-5A", "url(absent.woff)",
                                  "<text y='50' font-family='Own,Boxes'>A</text>"),
                        A(0, 50));
    assert_no_diagnostics();
}

TEST(a_character_comes_from_the_first_family_that_has_it)
{
    assert_same_raster(
        test_render_text("<text y='50' font-family='Nothing,Boxes,DejaVu Sans'>AgB</text>"),
        test_render_text("<text y='50'>A<tspan font-family='DejaVu Sans'>g</tspan>B</text>"));
    assert_no_diagnostics();
}

TEST(families_are_found_by_alias_and_by_postscript_name)
{
    Raster want = test_render_text(
        "<text y='50' font-family='Liberation Sans' font-weight='bold'>Rag</text>");

    assert_same_raster(test_render_text("<text y='50' style='font:bold 20px Helvetica'>Rag</text>"),
                       want);
    assert_same_raster(
        test_render_text("<text y='50' font-family='LiberationSans-Bold'>Rag</text>"), want);
    assert_same_raster(test_render_text("<text y='50' font-family='Arial-BoldMT'>Rag</text>"),
                       want);
    assert_no_diagnostics();
}

TEST(one_warning_names_a_missing_family)
{
    test_render_text(
        "<g font-family='No Such'><text>A</text>\n<text font-weight='bold'>B</text></g>");
    assert_contains(test_diagnostics(), "\"No Such\"");
    ck_assert_uint_eq(diagnostic_count(), 1);
}

TEST(one_warning_names_a_missing_glyph_and_a_box_stands_for_it)
{
    assert_text_is_path("<text y='50'>&#x10FFF0;&#x10FFF1;&#x200B;B</text>",
                        "M0 50v-2h28v-10h10v12z");
    assert_contains(test_diagnostics(), "U+10FFF0");
    ck_assert_uint_eq(diagnostic_count(), 1);
}

TEST(italic_and_bold_are_faked_where_a_family_lacks_them)
{
    assert_text_is_path("<text y='50' font-style='italic'>A</text>", "M0 50l4-16h20l-4 16z");
    assert_text_is_path("<text x='10' y='90' font-size='112' font-weight='bold'>x</text>",
                        "M8 92v-48.8h60v48.8z");
}

TEST(a_variable_font_follows_weight_and_settings)
{
    assert_text_is_path("<text y='50' font-family='Fancy Boxes' font-weight='900'>A</text>",
                        "M0 50v-8h20v8z");
    assert_text_is_path("<text y='50' style='font-family:Fancy "
                        "Boxes;font-variation-settings:\"wght\" 650'>A</text>",
                        "M0 50v-12h20v12z");
}

TEST(layers_of_a_colour_glyph_take_the_palette_or_the_fill)
{
    Raster got = test_render_text("<text y='50' font-family='Fancy Boxes' fill='blue'>C</text>");

    assert_pixel(got, 15, 45, 0xff0000ff);
    assert_pixel(got, 5, 45, 0x0000ffff);
}

/* DejaVu Sans has the face as well, but in black. */
TEST(emoji_are_in_colour_unless_they_ask_to_be_text)
{
    const char *form = "<text y='80' font-size='80' font-family='DejaVu Sans'>&#x1F600;%s</text>";
    uint32_t brow = raster_at(test_render_text(str_format(test_arena, form, "")), 50, 20);
    Raster plain = test_render_text(str_format(test_arena, form, "&#xFE0E;"));

    ck_assert_msg(brow >> 24 > 220 && (brow >> 8 & 255) < 128, "%08x is not yellow", brow);
    for (int i = 0; i < plain.width * plain.height; i++)
        ck_assert_uint_eq(plain.pixels[i] & 0xffffff, 0);
}

static double choose_weight(double wanted, double first, double second)
{
    FaceRequest request = {wanted, STRETCH_NORMAL, false};
    FaceTraits a = {{first, first}, {100, 100}, false}, b = {{second, second}, {100, 100}, false};

    return face_mismatch(&a, &request) < face_mismatch(&b, &request) ? first : second;
}

/* CSS Fonts 4, 5.2. */
TEST(faces_are_chosen_by_stretch_then_style_then_weight)
{
    FaceRequest request = {700, 90, true};
    FaceTraits narrow = {{100, 100}, {50, 50}, false}, italic = {{100, 100}, {100, 100}, true};
    FaceTraits bold = {{700, 700}, {100, 100}, false};

    ck_assert_double_eq(choose_weight(400, 500, 390), 500);
    ck_assert_double_eq(choose_weight(500, 100, 510), 100);
    ck_assert_double_eq(choose_weight(300, 100, 310), 100);
    ck_assert_double_eq(choose_weight(600, 900, 590), 900);
    ck_assert_double_lt(face_mismatch(&narrow, &request), face_mismatch(&italic, &request));
    ck_assert_double_lt(face_mismatch(&italic, &request), face_mismatch(&bold, &request));
}
