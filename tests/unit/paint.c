/* Where Cairo needs help: huge coordinates, hairlines, repeated content and the caller's context.
 */
#include "support/picture.h"

static const char *const TWINS[][2] = {
    {"<clipPath id='c'><path d='M10.5 10.5h20v20h-20zM50.5 50.5h20v20h-20z'/></clipPath><path "
     "d='M0 0h99v40h-99zM0 45h99v40h-99z' clip-path='url(#c)'/>",
     "<path d='M10.5 10.5h20v20h-20zM50.5 50.5h20v20h-20z'/>"},
    {"<rect x='-9e9' y='20' width='2e10' height='30'/>", "<rect y='20' width='100' height='30'/>"},
    {"<path d='M-1e5 -1e5L1e5 1e5H-1e5z'/>", "<path d='M0 0L100 100H0z'/>"},
    {"<path d='M-1e9 -1e9L1e9 1e9' stroke='red' stroke-width='9'/>",
     "<path d='M-50 -50L150 150' stroke='red' stroke-width='9'/>"},
    {"<circle cx='50' cy='100000050' r='1e8'/>", "<rect y='50' width='100' height='50'/>"},
    {"<circle cx='50' cy='100000050' r='1e8' fill='none' stroke='red' stroke-width='20'/>",
     "<rect y='40' width='100' height='20' fill='red'/>"},
    {"<path d='M-2e9 50H2e9' stroke='red' stroke-width='8' stroke-dasharray='10'/>",
     "<path d='M0 50H100' stroke='red' stroke-width='8' stroke-dasharray='10'/>"},
    {"<clipPath id='c'><path d='M-1e8 -1e8L1e8 1e8H-1e8z'/></clipPath><rect width='100' "
     "height='100' clip-path='url(#c)'/>",
     "<path d='M0 0L100 100H0z'/>"},
    {"<g transform='translate(-43000000 -27000000)'><circle cx='43000050' cy='27000050' "
     "r='30'/></g>",
     "<circle cx='50' cy='50' r='30'/>"},
    {"<path transform='scale(1e4)' d='M0 .005H.01' stroke='red' stroke-width='.001' "
     "stroke-dasharray='.001'/>",
     "<path d='M0 50H100' stroke='red' stroke-width='10' stroke-dasharray='10'/>"},
    {"<path d='M0 50H100' stroke='red' stroke-width='20' stroke-dasharray='1e-6 3e-6'/>",
     "<rect y='40' width='100' height='20' fill='red' opacity='.25'/>"},
    {"<linearGradient id='g' gradientUnits='userSpaceOnUse' x1='5e7' x2='5.1e7'><stop/><stop "
     "offset='1' stop-color='red'/></linearGradient>"
     "<rect transform='scale(1e-4) translate(-5e7)' x='5e7' width='1e6' height='1e6' "
     "fill='url(#g)'/>",
     "<linearGradient id='g'><stop/><stop offset='1' stop-color='red'/></linearGradient><rect "
     "width='100' height='100' fill='url(#g)'/>"},
    {"<pattern id='p' patternUnits='userSpaceOnUse' x='50' width='1e6' height='1e6'><rect "
     "width='30' height='1e6'/></pattern><rect width='100' height='100' fill='url(#p)'/>",
     "<rect x='50' width='30' height='100'/>"},
};

TEST_EACH(extreme_geometry_draws_as_its_modest_twin, COUNT_OF(TWINS))
{
    assert_twins(TWINS[_i][0], TWINS[_i][1]);
}

#define CLIPPED                                                                                  \
    "<g id='c'><rect width='900' height='900'/><svg x='9' width='.5' height='.5'><circle r='9' " \
    "fill='red'/></svg></g>"

#define USE "<use href='#c'/>"
#define USED_AT(scale) \
    "<defs>" CLIPPED "</defs><g transform='scale(" scale ")'>" USE USE USE USE "</g>"

static const char *const SHRUNK[] = {
    USED_AT("1e-3"),
    USED_AT("1e-7"),
    "<pattern id='p' width='1e-5' height='.02' viewBox='0 0 900 900' "
    "preserveAspectRatio='none'>" CLIPPED "</pattern><rect width='99' height='99' fill='url(#p)'/>",
    "<pattern id='p' width='.5' height='.5' patternTransform='skewX(89.99)'>" CLIPPED
    "</pattern><rect width='99' height='99' fill='url(#p)'/>",
};

TEST_EACH(repeated_content_may_shrink_to_nothing_in_a_pdf, COUNT_OF(SHRUNK))
{
    const char *path = str_format(test_arena, "%s/out.pdf", test_dir());

    ck_assert_int_eq(burin_document_write_file(test_load(SHRUNK[_i]), NULL, path), BURIN_OK);
}

TEST(a_deep_zoom_into_an_image_finds_its_pixels)
{
    /* Red and lime over blue and yellow. */
    const char *image =
        "<image x='-1e6' y='-1e6' width='2000100' height='2000100' image-rendering='%s' "
        "href='data:;base64,R0lGODlhAgACAPEAAP8AAAD/AP//AAAA/"
        "yH5BAAAAAAAIf8LSW1hZ2VNYWdpY2sNZ2FtbWE9MC40NTQ1NQAsAAAAAAIAAgAAAgNEJgUAOw=='/>";
    Raster blocks = test_render(str_format(test_arena, image, "pixelated"));

    assert_pixel(blocks, 48, 48, 0xff0000ff);
    assert_pixel(blocks, 52, 52, 0xffff00ff);
    assert_pixel(test_render(str_format(test_arena, image, "auto")), 50, 50, 0x808040ff);
}

TEST(a_hairline_leaves_as_much_ink_as_it_covers)
{
    Raster picture = test_render("<path d='M0 20.3L100 70.3' stroke='#000' stroke-width='0.04'/>");
    double ink = 0;

    for (int i = 0; i < 100 * 100; i++)
        ink += (picture.pixels[i] >> 24) / 255.0;
    assert_near(ink, 0.04 * hypot(100, 50), 0.4);
}

TEST(a_tangled_translucent_stroke_is_painted_once)
{
    Buffer path = {0};

    buffer_append(test_arena, &path,
                  str("<path fill='none' stroke='red' stroke-opacity='.5' stroke-width='4' "
                      "stroke-linejoin='bevel' d='M0 20"));
    for (int i = 0; i <= 2500; i++)
        buffer_append(test_arena, &path,
                      str(str_format(test_arena, " %g 80 %g 20", i / 25.0, i / 25.0)));
    buffer_append(test_arena, &path, str("'/>"));
    assert_twins(path.items, "<rect y='20' width='100' height='60' fill='red' opacity='.5'/>");
}

TEST(stamps_look_like_the_shapes_they_stand_for)
{
    Buffer uses = {0}, shapes = {0};

    buffer_append(test_arena, &uses,
                  str("<defs><circle id='c' r='1.3' fill-opacity='.3'/></defs>"));
    for (int i = 0; i < 1100; i++) {
        double x = test_random(-2, 102), y = test_random(-2, 102);

        buffer_append(test_arena, &uses,
                      str(str_format(test_arena, "<use href='#c' x='%f' y='%f'/>", x, y)));
        buffer_append(test_arena, &shapes,
                      str(str_format(test_arena,
                                     "<circle r='1.3' fill-opacity='.3' cx='%f' cy='%f'/>", x, y)));
    }
    assert_twins(uses.items, shapes.items);
}

TEST(turned_stamps_look_like_the_markers_they_stand_for)
{
    Buffer marked = {0}, shapes = {0};

    buffer_append(test_arena, &marked,
                  str("<marker id='m' orient='auto' overflow='visible'><path d='M0-.5L2 0 0 .5z' "
                      "fill-opacity='.2'/></marker>"));
    for (int i = 0; i < 4000; i++) {
        double x = test_random(-2, 102), y = test_random(-2, 102), angle = test_random(0, 360);

        buffer_append(test_arena, &marked,
                      str(str_format(test_arena, "<path d='M%f %fB%fh1' marker-start='url(#m)'/>",
                                     x, y, angle)));
        buffer_append(test_arena, &shapes,
                      str(str_format(test_arena,
                                     "<path d='M0-.5L2 0 0 .5z' fill-opacity='.2' "
                                     "transform='translate(%f %f) rotate(%f)'/>",
                                     x, y, angle)));
    }
    assert_twins(marked.items, shapes.items);
}

TEST(drawing_follows_the_callers_clip_and_device_scale_and_leaves_its_state)
{
    Raster got = {200, 200, ARENA_ARRAY(test_arena, uint32_t, 200 * 200)};
    cairo_surface_t *surface = cairo_image_surface_create_for_data(
        (unsigned char *)got.pixels, CAIRO_FORMAT_ARGB32, 200, 200, 800);

    cairo_surface_set_device_scale(surface, 2, 2);

    cairo_t *cr = cairo_create(surface);

    cairo_rectangle(cr, 0, 0, 50, 100);
    cairo_clip(cr);
    cairo_set_line_width(cr, 7);
    ck_assert_int_eq(
        burin_document_draw(
            test_load("<g opacity='.5'><circle cx='50' cy='50' r='30' stroke='red'/></g>"), cr),
        BURIN_OK);
    ck_assert_double_eq(cairo_get_line_width(cr), 7);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    assert_same_raster(got, test_draw(test_load("<g opacity='.5'><svg width='50'><circle cx='50' "
                                                "cy='50' r='30' stroke='red'/></svg></g>"),
                                      2));
}
