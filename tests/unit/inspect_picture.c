/* Pictures are written as SVG, where each label can be read. */
#include "support/picture.h"

#include "api/inspect.h"

#include <stdlib.h>

static bool collect(const char *bytes, size_t size, void *buffer)
{
    buffer_append(test_arena, buffer, (Str){bytes, bytes + size});
    return true;
}

static burin_inspection_t *inspection_of(unsigned layers)
{
    burin_inspection_t *inspection =
        ARENA_OWN(test_arena, burin_inspection_create(), burin_inspection_destroy);

    burin_inspection_set_layers(inspection, layers);
    return inspection;
}

static burin_output_t *svg_output(void)
{
    burin_output_t *output = ARENA_OWN(test_arena, burin_output_create(), burin_output_destroy);

    burin_output_set_format(output, BURIN_FORMAT_SVG);
    return output;
}

static const char *picture(const char *body, const burin_output_t *output,
                           const burin_inspection_t *inspection)
{
    Buffer text = {0};
    burin_writer_t *writer;

    burin_writer_open_func(test_options(), collect, &text, &writer);
    ARENA_OWN(test_arena, writer, burin_writer_destroy);
    ck_assert_int_eq(burin_writer_add_inspection(writer, test_load(body), output, inspection),
                     BURIN_OK);
    ck_assert_int_eq(burin_writer_finish(writer), BURIN_OK);
    return text.items;
}

static bool has_label(const char *svg, const char *start)
{
    return strstr(svg, str_format(test_arena, "aria-label=\"%s", start));
}

/* The corner's half angle has a sine of 7/25, so its ratio is 3.57. */
static const char SAMPLE[] =
    "<marker id='head' markerWidth='4' markerHeight='4' marker-knockout-left='2'/>"
    "<path d='M10,70 l14,-48 l14,48 C60,90 70,90 80,50 L' fill='none' stroke='blue' "
    "stroke-width='3' stroke-miterlimit='3' stroke-dasharray='60 9' marker-end='url(#head)'/>";

static const struct {
    burin_layer_t layer;
    const char *legend, *label;
} LAYERS[] = {
    {BURIN_LAYER_PATHS, "path", "path"},
    {BURIN_LAYER_VERTICES, "vertex", "3\""},
    {BURIN_LAYER_HANDLES, "control handle", "control handle"},
    {BURIN_LAYER_DIRECTIONS, "incoming", "outgoing"},
    {BURIN_LAYER_MARKERS, "marker’s viewport", "end #head 0° fixed"},
    {BURIN_LAYER_DASHES, "dash start", "dash end"},
    {BURIN_LAYER_KNOCKOUTS, "knockout", "knockout"},
    {BURIN_LAYER_JOINS, "join over", "ratio 3.57 &gt; 3"},
    {BURIN_LAYER_ERRORS, "error in", "line 1: expected a number"},
};

TEST_EACH(layer_shows_its_own_marks_and_no_others, COUNT_OF(LAYERS))
{
    const char *svg = picture(SAMPLE, svg_output(), inspection_of(LAYERS[_i].layer));

    ck_assert_msg(has_label(svg, LAYERS[_i].label), "no label %s", LAYERS[_i].label);
    for (int i = 0; i < (int)COUNT_OF(LAYERS); i++)
        ck_assert_int_eq(has_label(svg, LAYERS[i].legend), i == _i);
}

/* A vertex is a white dot. The page has 28 pixels of padding. */
TEST_EACH(drawing_is_dimmed_and_marks_keep_their_size, 2)
{
    burin_output_t *output = svg_output();
    int zoom = _i ? 8 : 3, centre = 28 + 50 * zoom;

    burin_output_set_zoom(output, zoom, zoom);

    Raster raster = test_render(picture("<path d='M0,0 H100 V100 H0 z M50,50'/>", output,
                                        inspection_of(BURIN_LAYER_VERTICES)));
    uint32_t dimmed = raster_at(raster, 28 + 20 * zoom, centre);

    ck_assert(dimmed >> 24 > 150 && dimmed >> 24 < 210);
    assert_pixel(raster, centre, centre, 0xffffffff);
    ck_assert_uint_lt(raster_at(raster, centre + 2, centre) >> 24, 100);
    assert_pixel(raster, centre + 4, centre + 4, dimmed);
}

TEST(size_is_that_of_the_whole_page)
{
    burin_output_t *output = svg_output();

    burin_output_set_size(output, 500, 300);
    assert_contains(picture(SAMPLE, output, NULL), "viewBox=\"0 0 500 300\"");
}

TEST(crowded_marks_thin_out_and_the_legend_says_so)
{
    Buffer body = {0};

    buffer_append(test_arena, &body, str("<marker id='m'/><path marker-mid='url(#m)' d='M0,0"));
    for (int i = 1; i < 5002; i++)
        buffer_append(test_arena, &body,
                      str(str_format(test_arena, " %d,%d", i % 100, 25 + i / 100)));
    buffer_append(test_arena, &body, str("' fill='none'/>"));

    const char *svg = picture(body.items, svg_output(), inspection_of(BURIN_LAYER_MARKERS));
    const char *counts = strstr(svg, "and axis (");
    char *rest;

    ck_assert_ptr_nonnull(counts);

    long shown = strtol(strchr(counts, '(') + 1, &rest, 10);

    ck_assert(shown > 10 && shown < 300);
    ck_assert(str_starts_with(str(rest), " of 5000)"));
}

TEST(extreme_geometry_is_survived)
{
    ck_assert(has_label(
        picture(
            "<marker id='m' markerWidth='1e300'/><path d='M5,5 C1e300,0 0,-1e300 9,9 L50,9 9,9.1' "
            "stroke='red' stroke-width='1e20' marker='url(#m)'/>"
            "<path d='M0,50 h90' stroke='red' stroke-dasharray='1e-9'/>",
            svg_output(), NULL),
        "vertex"));
}

TEST(sheet_has_a_heading_for_each_value)
{
    burin_inspection_t *inspection = inspection_of(0);

    burin_inspection_add_variant(inspection, "stroke-linejoin", "arcs");
    burin_inspection_add_variant(inspection, "stroke", "#123456");
    burin_inspection_add_variant(inspection, "stroke-linejoin", "bevel");

    const char *svg = picture(SAMPLE, svg_output(), inspection);

    ck_assert(has_label(svg, "arcs") && has_label(svg, "bevel") && has_label(svg, "#123456"));
    assert_contains(svg, "fill=\"#123456\"");
    assert_contains(svg, "stroke=\"#123456\"");
    ck_assert(!has_label(svg, "vertex"));
}

#define ARROW(marker, path)                                                                     \
    "<marker id='m' markerUnits='userSpaceOnUse' overflow='visible' " marker "><circle r='12' " \
    "fill='none' stroke='red'/></marker><g><g><path d='M20,20 50,70 90,20' fill='gold' "        \
    "stroke='blue' marker-mid='url(#m)' style='stroke-width:6;" path "'/></g></g>"

static const struct {
    const char *property, *value, *twin;
} VARIANTS[] = {
    {"stroke-width", "14", ARROW("", "stroke-width:14")},
    {"opacity", "0.5", ARROW("", "opacity:.5")},
    {"marker", "url(#m)", ARROW("", "marker:url(#m)")},
    {"marker-knockout-left", "20", ARROW("marker-knockout-left='20'", "")},
};

TEST_EACH(variant_is_the_drawing_as_its_author_would_edit_it, COUNT_OF(VARIANTS))
{
    burin_inspection_t *inspection = inspection_of(0);
    burin_document_t *original = test_load(ARROW("", ""));
    Raster twin = test_render(VARIANTS[_i].twin);

    ck_assert_int_eq(
        burin_inspection_add_variant(inspection, VARIANTS[_i].property, VARIANTS[_i].value),
        BURIN_OK);
    burin_options_add_stylesheet(test_options(), variant_css(original, inspection, 0, 0));
    assert_same_raster(test_render(ARROW("", "")), twin);
    assert_no_diagnostics();
}

TEST(bad_variants_are_refused)
{
    burin_inspection_t *inspection = inspection_of(0);

    ck_assert_int_eq(burin_inspection_add_variant(inspection, "orient", "auto"),
                     BURIN_ERROR_NOT_FOUND);
    ck_assert_int_eq(burin_inspection_add_variant(inspection, "--a}", "1"), BURIN_ERROR_NOT_FOUND);
    ck_assert_int_eq(burin_inspection_add_variant(inspection, "stroke-width", "-1"),
                     BURIN_ERROR_SYNTAX);
    ck_assert_int_eq(burin_inspection_add_variant(inspection, "--a", "1} *{fill:red"),
                     BURIN_ERROR_SYNTAX);
    ck_assert_int_eq(burin_inspection_add_variant(inspection, "--a", "1"), BURIN_OK);
    for (int i = 0; i < 16; i++)
        ck_assert_int_eq(burin_inspection_add_variant(inspection, "fill", "red"), BURIN_OK);
    ck_assert_int_eq(burin_inspection_add_variant(inspection, "fill", "red"), BURIN_ERROR_ARGUMENT);
    ck_assert_int_eq(burin_inspection_add_variant(inspection, "stroke", "red"),
                     BURIN_ERROR_ARGUMENT);
}
