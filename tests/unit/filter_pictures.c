/* Filters from the markup to the pixels, against plain twins and worked-out colours. */
#include "support/picture.h"

#include <cairo-pdf.h>

#define PAGE "filterUnits='userSpaceOnUse' x='0' y='0' width='100' height='100' "
#define SRGB "color-interpolation-filters='sRGB' "
#define RECT(x, y, width, height, rest) \
    "<rect x='" #x "' y='" #y "' width='" #width "' height='" #height "' " rest "/>"
#define SQUARE(rest) RECT(20, 20, 40, 40, rest)
#define GREEN "fill='green' "
#define FILTER(attributes, primitives) "<filter id='f' " attributes ">" primitives "</filter>"
#define USES_FILTER "filter='url(#f)' "

/* A green square through a filter as large as the page. */
#define FILTERED(primitives) FILTER(PAGE SRGB, primitives) SQUARE(GREEN USES_FILTER)
#define FLOOD(rest) "<feFlood flood-color='blue' " rest "/>"
#define BLUE "fill='blue' "
#define COPY_OF_BACKGROUND FILTER(PAGE, "<feOffset in='BackgroundImage' dx='40'/>")

static const struct {
    const char *drawing, *twin;
} TWINS[] = {
    /* Regions */
    {FILTER("", FLOOD("")) SQUARE(USES_FILTER), RECT(16, 16, 48, 48, BLUE)},
    {FILTER("x='0.25' width='50%'", FLOOD("")) SQUARE(USES_FILTER), RECT(30, 16, 20, 48, BLUE)},
    {FILTER("filterUnits='userSpaceOnUse' x='10%' height='50'", FLOOD("")) "<g " USES_FILTER "/>",
     RECT(10, 0, 90, 40, BLUE)},
    {FILTER(PAGE "primitiveUnits='objectBoundingBox'",
            FLOOD("x='0.5' y='25%' width='1' height='0.5'")) SQUARE(USES_FILTER),
     RECT(40, 30, 40, 20, BLUE)},
    {FILTERED(FLOOD("x='10' y='10' width='20' height='20'") "<feOffset dx='5'/>"),
     RECT(15, 10, 15, 20, BLUE)},
    {"<filter id='base' x='0' width='0.5'>" FLOOD("") "</filter>" FILTER("href='#base' x='0.5'", "")
         SQUARE(USES_FILTER),
     RECT(40, 16, 20, 48, BLUE)},

    {FILTER(
         PAGE "primitiveUnits='objectBoundingBox'",
         "<feOffset dx='.5'/>") "<path d='M20 40H60' stroke='green' stroke-width='40' " USES_FILTER
                                "/>",
     RECT(40, 20, 40, 40, GREEN)},
    {FILTERED(
         "<feFlood width='0'/><feColorMatrix values='0 0 0 0 1 0 0 0 0 0 0 0 0 0 0 0 0 0 0 1'/>"
         "<feComposite in2='SourceGraphic'/>"),
     SQUARE(GREEN)},

    /* Inputs and results */
    {FILTERED("<feOffset dx='10' result='a'/>" FLOOD("") "<feOffset in='a' dy='5'/>"),
     RECT(30, 25, 40, 40, GREEN)},
    {FILTERED("<feOffset dx='10'/><feOffset in='later' dx='10' result='later'/>"),
     RECT(40, 20, 40, 40, GREEN)},
    {FILTERED("<feOffset in='SourceAlpha'/>"), SQUARE("")},
    {FILTERED("<feOffset in='FillPaint'/>"), RECT(0, 0, 100, 100, GREEN)},
    {FILTERED("<feOffset in='SourceAlpha' dx='9' result='a'/><feMerge><feMergeNode in='a'/>"
              "<feMergeNode in='SourceGraphic'/></feMerge>"),
     RECT(29, 20, 40, 40, "") SQUARE(GREEN)},

    /* Primitives */
    {FILTERED("<feMorphology operator='dilate' radius='5 0'/>"), RECT(15, 20, 50, 40, GREEN)},
    {FILTERED("<feMorphology radius='5'/>"), RECT(25, 25, 30, 30, GREEN)},
    {FILTERED("<feDropShadow dx='7' stdDeviation='0' flood-color='blue' flood-opacity='.5'/>"),
     RECT(27, 22, 40, 40, BLUE "opacity='.5'") SQUARE(GREEN)},
    {FILTERED(FLOOD("width='40'") "<feComposite in='SourceGraphic' operator='out'/>"),
     RECT(40, 20, 20, 40, GREEN)},
    {FILTERED("<feFlood flood-color='#c86'/><feBlend in2='SourceGraphic' mode='hue'/>"),
     SQUARE(GREEN) RECT(0, 0, 100, 100, "fill='#c86' style='mix-blend-mode:hue'")},
    {FILTERED("<feOffset x='10' y='0' width='20'/><feTile width='60'/>"),
     RECT(0, 20, 10, 40, GREEN) RECT(20, 20, 10, 40, GREEN) RECT(40, 20, 10, 40, GREEN)},
    {FILTERED("<feConvolveMatrix order='3 1' kernelMatrix='0 0 1' kernelUnitLength='6'/>"),
     RECT(26, 20, 40, 40, GREEN)},
    {FILTERED("<feOffset x='20' y='20' width='40' height='40'/>"
              "<feGaussianBlur stdDeviation='9' edgeMode='duplicate'/>"),
     SQUARE(GREEN)},
    {FILTERED("<feFlood flood-color='red'/><feDisplacementMap in='SourceGraphic' scale='20' "
              "xChannelSelector='R' yChannelSelector='G'/>"),
     RECT(10, 30, 40, 40, GREEN)},
    {"<defs>" RECT(5, 5, 9, 9, BLUE "id='r'") "</defs>" FILTERED("<feImage href='#r' x='30'/>"),
     RECT(35, 5, 9, 9, BLUE)},
    {FILTERED("<feImage x='10' width='20' href='data:image/svg+xml,%3Csvg "
              "xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 1 1\"%3E%3Crect width=\"1\" "
              "height=\"1\"/%3E%3C/svg%3E'/>"),
     RECT(10, 40, 20, 20, "")},

    {FILTERED("<feDropShadow dx='5' dy='0' stdDeviation='0'/><feTile/>"),
     RECT(25, 20, 40, 40, "") SQUARE(GREEN)},

    /* Transforms and lists */
    {FILTER(PAGE, "<feOffset dx='20'/>")
         SQUARE(GREEN USES_FILTER "transform='matrix(0 1 -1 0 90 0)'"),
     RECT(30, 40, 40, 40, GREEN)},
    {FILTER(PAGE, "<feOffset dx='20'/>")
         SQUARE(GREEN USES_FILTER "transform='matrix(-1 0 0 .5 100.5 0)'"),
     RECT(20.5, 10, 40, 20, GREEN)},
    {FILTER(PAGE, "<feOffset dx='20'/>") SQUARE(GREEN "filter='url(#f) url(#missing) url(#f)'"),
     RECT(60, 20, 40, 40, GREEN)},
    {SQUARE(GREEN "color='blue' filter='drop-shadow(30px 0) opacity(50%)'"),
     "<g opacity='.5'>" RECT(50, 20, 40, 40, BLUE) SQUARE(GREEN) "</g>"},
    {SQUARE(GREEN "filter='blur(4px)'"), FILTERED("<feGaussianBlur stdDeviation='4'/>")},

    /* The background */
    {COPY_OF_BACKGROUND RECT(0, 0, 9, 9, "") "<g enable-background='new'>" SQUARE(
         GREEN) "<g transform='translate(5)'><g " USES_FILTER "/></g></g>",
     RECT(0, 0, 9, 9, "") RECT(20, 20, 80, 40, GREEN)},
    {COPY_OF_BACKGROUND
     "<g style='enable-background:new 0 0 30 99'>" SQUARE(GREEN) "<g " USES_FILTER "/></g>",
     RECT(20, 20, 50, 40, GREEN)},
    {COPY_OF_BACKGROUND SQUARE(GREEN) "<g " USES_FILTER "/>", SQUARE(GREEN)},
};

TEST_EACH(filter_matches_its_twin, COUNT_OF(TWINS))
{
    assert_twins(TWINS[_i].drawing, TWINS[_i].twin);
}

#define ORANGE_THROUGH(primitives) FILTER(SRGB, primitives) SQUARE("fill='#c84' " USES_FILTER)
#define ORANGE_WITH(functions) SQUARE("fill='#c84' filter='" functions "'")
#define TRANSFER(functions) \
    ORANGE_THROUGH("<feComponentTransfer>" functions "</feComponentTransfer>")

/* #c84 is 204, 136, 68, and its luminance 145.6. */
static const struct {
    const char *drawing;
    uint32_t color;
} COLORS[] = {
    {ORANGE_WITH("grayscale()"), 0x929292ff},
    {ORANGE_WITH("saturate(0.5)"), 0xaf8d6bff},
    {ORANGE_WITH("hue-rotate(180deg)"), 0x579bdfff},
    {ORANGE_WITH("sepia(2)"), 0xc6b089ff},
    {ORANGE_WITH("invert()"), 0x3377bbff},
    {ORANGE_WITH("brightness(1.5)"), 0xffcc66ff},
    {ORANGE_WITH("contrast(50%)"), 0xa68462ff},
    {ORANGE_THROUGH("<feColorMatrix type='luminanceToAlpha'/>"), 0x00000092},
    {ORANGE_THROUGH("<feColorMatrix values='0 0 1 0 0 0 0 0 0 1 1 0 0 0 0 0 0 0 1 0'/>"),
     0x44ffccff},
    {TRANSFER("<feFuncR type='table' tableValues='0 1 0'/>"
              "<feFuncG type='discrete' tableValues='1 .2'/><feFuncB type='linear' slope='2'/>"),
     0x663388ff},
    {TRANSFER("<feFuncR type='gamma' exponent='2' amplitude='.5' offset='.2'/>"), 0x858844ff},
    {ORANGE_THROUGH("<feDiffuseLighting lighting-color='lime'><feDistantLight elevation='30'/>"
                    "</feDiffuseLighting>"),
     0x008000ff},
    {ORANGE_THROUGH("<feSpecularLighting specularExponent='2'><feDistantLight/>"
                    "</feSpecularLighting>"),
     0xffffff80},

    /* Half the light, in the default colour space. */
    {FILTER("", "<feComposite operator='arithmetic' k2='.5' result='half'/><feFlood/>"
                "<feComposite in='half'/>") SQUARE("fill='white' " USES_FILTER),
     0xbcbcbcff},

    /* Dark colours survive a shadow in linearRGB. */
    {FILTER("", "<feDropShadow/>") SQUARE("fill='#060708' " USES_FILTER), 0x060708ff},
};

TEST_EACH(filter_gives_the_specified_colour, COUNT_OF(COLORS))
{
    assert_pixel(test_render(COLORS[_i].drawing), 40, 40, COLORS[_i].color);
    assert_no_diagnostics();
}

static const struct {
    const char *drawing, *warning;
    uint32_t color;
} MISTAKES[] = {
    {FILTERED("<feGaussianBlur stdDeviation='-1'/>"), "stdDeviation", 0x008000ff},
    {FILTERED("<feColorMatrix values='1 2 3'/>"), "values", 0x008000ff},
    {FILTERED("<feOffset/><feSparkle/>"), "feSparkle", 0x008000ff},
    {SQUARE(GREEN USES_FILTER), "no element has the id", 0x008000ff},
    {FILTERED("<feConvolveMatrix kernelMatrix='1'/>"), "kernelMatrix", 0},
    {FILTERED("<feDiffuseLighting/>"), "no light", 0},
    {FILTER("", "<feImage href='#r'/>") SQUARE(USES_FILTER "id='r'"), "refers to itself", 0},
    {FILTER("", "<feOffset/>") "<path d='M0 40H99' stroke='red' stroke-width='9' " USES_FILTER "/>",
     "bounding box has no area", 0},
};

TEST_EACH(mistake_is_named_and_recovered_from, COUNT_OF(MISTAKES))
{
    assert_pixel(test_render(MISTAKES[_i].drawing), 40, 40, MISTAKES[_i].color);
    assert_contains(test_diagnostics(), MISTAKES[_i].warning);
}

TEST(shadow_turns_with_its_element)
{
    Raster raster = test_render(RECT(0, -10, 20, 20,
                                     GREEN "filter='drop-shadow(50px 0 blue)' "
                                           "transform='translate(20 20) rotate(45)'"));

    assert_pixel(raster, 27, 27, 0x008000ff);
    assert_pixel(raster, 62, 62, 0x0000ffff);
    assert_pixel(raster, 77, 27, 0);
}

/* One deviation from a straight edge, a blur has 84% of its height. */
TEST(blur_grows_with_the_picture)
{
    Raster raster = test_draw(test_load(FILTERED("<feGaussianBlur stdDeviation='4 0'/>")), 4);

    assert_near((double)(raster_at(raster, 4 * 24, 160) & 255), 0.845 * 255, 5);
}

static const char *const EXTREMES[] = {
    "<feGaussianBlur stdDeviation='1e308'/>",
    "<feGaussianBlur stdDeviation='1e4 0' edgeMode='wrap'/>",
    "<feMorphology operator='dilate' radius='1e7 1'/>",
    "<feOffset dx='1e308' dy='-3e9'/>",
    "<feOffset x='1e-300' width='1e-300'/><feTile/>",
    "<feTurbulence baseFrequency='1e308' numOctaves='1e99' seed='-1e308' stitchTiles='stitch'/>",
    ("<feSpecularLighting surfaceScale='1e308' specularConstant='1e308' kernelUnitLength='1e308'>"
     "<feSpotLight x='1e308' z='-1e308' specularExponent='1e308'/></feSpecularLighting>"),
    "<feConvolveMatrix order='2 1' kernelMatrix='1e308 1e308' divisor='1e-308' bias='1e308'/>",
    "<feComposite operator='arithmetic' k1='1e308' k2='-1e308' k4='1e308'/>",
    "<feDisplacementMap scale='1e308'/>",
};

TEST_EACH(extreme_numbers_in_a_huge_region_are_drawn_in_little_memory, COUNT_OF(EXTREMES))
{
    const char *body = str_format(
        test_arena, FILTER("x='-1e9' y='-1e9' width='2e9' height='2e9'", "%s") SQUARE(USES_FILTER),
        EXTREMES[_i]);

    burin_options_set_limit(test_options(), BURIN_LIMIT_MEMORY, 200 << 20);
    ck_assert_int_eq(test_try(str(test_svg(body))), BURIN_OK);
}

TEST(backgrounds_inside_backgrounds_stop_doubling)
{
    Buffer body = {0};

    buffer_append(
        test_arena, &body,
        str(FILTER("", "<feBlend in2='BackgroundImage'/>") "<g enable-background='new'>"));
    for (int i = 0; i < 60; i++)
        buffer_append(test_arena, &body, str(RECT(38, 38, 4, 4, GREEN USES_FILTER)));
    buffer_append(test_arena, &body, str("</g>"));
    assert_pixel(test_render(body.items), 40, 40, 0x008000ff);
    assert_contains(test_diagnostics(), "too complex");
}

static cairo_status_t append_bytes(void *file, const unsigned char *bytes, unsigned count)
{
    buffer_append(test_arena, file, (Str){(const char *)bytes, (const char *)bytes + count});
    return CAIRO_STATUS_SUCCESS;
}

static int count_in_pdf(const char *body, const char *needle)
{
    Buffer file = {0};
    cairo_surface_t *surface = cairo_pdf_surface_create_for_stream(append_bytes, &file, 100, 100);
    cairo_t *cr = cairo_create(surface);
    int count = 0;

    ck_assert_int_eq(burin_document_draw(test_load(body), cr), BURIN_OK);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    for (Str rest = buffer_str(&file); (rest.at = str_find(rest, needle)); rest.at++)
        count++;
    return count;
}

/* 24 points at 300 dpi. An image and its alpha are two objects. */
TEST(in_a_pdf_only_the_filtered_element_is_an_image_and_repeats_are_shared)
{
    Buffer body = {0};

    buffer_append(test_arena, &body, str("<circle r='99' fill='red'/>"));
    for (int i = 0; i < 9; i++)
        buffer_append(test_arena, &body,
                      str(str_format(test_arena,
                                     "<rect width='24' height='24' fill='#c84' "
                                     "filter='opacity(.5)' transform='translate(%d.3)'/>",
                                     8 * i)));

    int images = count_in_pdf(body.items, "/Subtype /Image");

    ck_assert(images >= 1 && images <= 4);
    ck_assert_int_eq(count_in_pdf(body.items, "/Width 100\n"), images);
}
