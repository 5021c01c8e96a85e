/* The files are written here by the formats' own libraries. */
#include "support/test.h"

#include "image/icc.h"
#include "image/image.h"

#include <stdio.h>
#include <stdlib.h>

#include <gif_lib.h>
#include <jpeglib.h>
#include <png.h>
#include <webp/encode.h>

static const Chromaticities SRGB_PRIMARIES = {
    {0.3127, 0.329}, {0.64, 0.33}, {0.3, 0.6}, {0.15, 0.06}};

static Str bytes_at(const void *start, size_t size)
{
    return (Str){start, (const char *)start + size};
}

static void assert_pixel_near(uint32_t got, uint32_t want, int tolerance)
{
    for (int shift = 0; shift < 32; shift += 8)
        ck_assert_msg(abs((int)(got >> shift & 255) - (int)(want >> shift & 255)) <= tolerance,
                      "%08x is not %08x", got, want);
}

JOB_BODY static void decode(Str bytes)
{
    image_decode(test_arena, bytes);
}

static burin_status_t decoding_status(Str bytes)
{
    JOB_RUN(test_job, decode(bytes));
    return job_finish(test_job);
}

typedef struct {
    int width, type, depth;
    const void *row;
    bool is_interlaced;
    double gamma;
    Str profile;
} PngFile;

static void append_png_bytes(png_structp png, png_bytep bytes, size_t count)
{
    buffer_append(test_arena, png_get_io_ptr(png), bytes_at(bytes, count));
}

/* Three equal rows. */
static Str make_png(PngFile file)
{
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
    png_infop info = png_create_info_struct(png);
    png_bytep row = (png_bytep)file.row;
    Buffer out = {0};

    png_set_write_fn(png, &out, append_png_bytes, NULL);
    png_set_IHDR(png, info, (png_uint_32)file.width, 3, file.depth, file.type, file.is_interlaced,
                 0, 0);
    if (file.type == PNG_COLOR_TYPE_PALETTE) {
        png_set_PLTE(png, info, (png_color[]){{255, 0, 0}, {0, 0, 255}}, 2);
        png_set_tRNS(png, info, (png_byte[]){51}, 1, NULL);
    }
    if (file.gamma > 0)
        png_set_gAMA(png, info, file.gamma);
    if (!str_is_empty(file.profile))
        png_set_iCCP(png, info, "test", 0, (png_const_bytep)file.profile.at,
                     (png_uint_32)str_length(file.profile));
    png_write_info(png, info);
    png_write_image(png, (png_bytep[]){row, row, row});
    png_write_end(png, info);
    png_destroy_write_struct(&png, &info);
    return buffer_str(&out);
}

static const struct {
    PngFile file;
    uint32_t pixels[2];
} PNG_CASES[] = {
    {{.type = PNG_COLOR_TYPE_RGBA, .depth = 8, .row = "\xff\x80\x00\x80\x01\x02\x03\xff"},
     {0x80804000, 0xff010203}},
    {{.type = PNG_COLOR_TYPE_RGB, .depth = 8, .row = "\1\2\3\4\5\6", .is_interlaced = true},
     {0xff010203, 0xff040506}},
    {{.type = PNG_COLOR_TYPE_GRAY, .depth = 1, .row = "\x40"}, {0xff000000, 0xffffffff}},
    {{.type = PNG_COLOR_TYPE_GA, .depth = 16, .row = "\x20\x20\xff\xff\xff\xff\x33\x33"},
     {0xff202020, 0x33333333}},
    {{.type = PNG_COLOR_TYPE_PALETTE, .depth = 4, .row = "\x01"}, {0x33330000, 0xff0000ff}},
};

TEST_EACH(every_kind_of_png_becomes_premultiplied_argb, COUNT_OF(PNG_CASES))
{
    PngFile file = PNG_CASES[_i].file;
    const uint32_t *want = PNG_CASES[_i].pixels;

    file.width = 2;

    const Image *image = image_decode(test_arena, make_png(file));

    ck_assert(image->width == 2 && image->height == 3);
    ck_assert(image->is_opaque == ((want[0] & want[1]) >> 24 == 255));
    for (int i = 0; i < 6; i++)
        ck_assert_uint_eq(image->pixels[i], want[i % 2]);
}

/* Half the light is 188 in sRGB. */
TEST(png_gamma_and_profiles_are_applied)
{
    PngFile file = {.width = 1, .type = PNG_COLOR_TYPE_RGB, .depth = 8, .row = "\x80\x80\x80"};

    file.gamma = 1 / 2.2;
    ck_assert_uint_eq(image_decode(test_arena, make_png(file))->pixels[0], 0xff808080);
    file.gamma = 1;
    assert_pixel_near(image_decode(test_arena, make_png(file))->pixels[0], 0xffbcbcbc, 1);
    file.gamma = 0;
    file.profile = icc_describe_rgb(test_arena, &SRGB_PRIMARIES, 1);
    assert_pixel_near(image_decode(test_arena, make_png(file))->pixels[0], 0xffbcbcbc, 1);
}

typedef struct {
    J_COLOR_SPACE space;
    const char *corner, *rest; /* the samples of the top left block, and of the five others */
    uint8_t orientation;
    Str profile;
    bool has_many_scans;
} JpegFile;

enum { JPEG_WIDTH = 48, JPEG_HEIGHT = 32, JPEG_BLOCK = 16 };

static void ask_for_many_scans(j_compress_ptr jpeg)
{
    enum { SCAN_COUNT = 3 * DCTSIZE2 };
    jpeg_scan_info *scans = ARENA_ARRAY(test_arena, jpeg_scan_info, SCAN_COUNT);

    for (int i = 0; i < SCAN_COUNT; i++)
        scans[i] = (jpeg_scan_info){1, {i % 3}, i / 3, i / 3, 0, 0};
    jpeg->scan_info = scans;
    jpeg->num_scans = SCAN_COUNT;
}

static Str make_jpeg(JpegFile file)
{
    struct jpeg_error_mgr errors;
    struct jpeg_compress_struct jpeg = {.err = jpeg_std_error(&errors)};
    uint8_t exif[] = "Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0?\0\0";
    size_t channels = file.space == JCS_CMYK ? 4 : 3;
    uint8_t *bytes = NULL, row[4 * JPEG_WIDTH];
    unsigned long size = 0;

    jpeg_create_compress(&jpeg);
    jpeg_mem_dest(&jpeg, &bytes, &size);
    jpeg.image_width = JPEG_WIDTH;
    jpeg.image_height = JPEG_HEIGHT;
    jpeg.input_components = (int)channels;
    jpeg.in_color_space = file.space;
    jpeg_set_defaults(&jpeg);
    jpeg_set_quality(&jpeg, 100, TRUE);
    if (file.has_many_scans)
        ask_for_many_scans(&jpeg);
    jpeg_start_compress(&jpeg, TRUE);
    exif[25] = file.orientation;
    jpeg_write_marker(&jpeg, JPEG_APP0 + 1, exif, sizeof exif);
    if (!str_is_empty(file.profile))
        jpeg_write_icc_profile(&jpeg, (const JOCTET *)file.profile.at,
                               (unsigned)str_length(file.profile));
    for (size_t y = 0; y < JPEG_HEIGHT; y++) {
        for (size_t x = 0; x < JPEG_WIDTH; x++)
            memcpy(row + x * channels, x < JPEG_BLOCK && y < JPEG_BLOCK ? file.corner : file.rest,
                   channels);
        jpeg_write_scanlines(&jpeg, (JSAMPROW[]){row}, 1);
    }
    jpeg_finish_compress(&jpeg);
    jpeg_destroy_compress(&jpeg);
    return bytes_at(arena_own(test_arena, bytes, free), size);
}

#define RED_ON_BLUE .space = JCS_RGB, .corner = "\xff\0\0", .rest = "\0\0\xff"

/* EXIF names the sides at which the first row and the first column belong. */
TEST_EACH(jpeg_is_turned_as_exif_says, 8)
{
    static const bool AT_RIGHT[] = {0, 1, 1, 0, 0, 1, 1, 0}, AT_BOTTOM[] = {0, 0, 1, 1, 0, 0, 1, 1};
    Str file = make_jpeg((JpegFile){RED_ON_BLUE, .orientation = (uint8_t)(_i + 1)});
    const Image *image = image_decode(test_arena, file);

    ck_assert_int_eq(image->width, _i < 4 ? JPEG_WIDTH : JPEG_HEIGHT);
    ck_assert(str_equal(image->jpeg, _i == 0 ? file : str("")));
    for (int corner = 0; corner < 4; corner++) {
        bool right = corner % 2, bottom = corner / 2;
        int place = bottom * (image->height - 1) * image->width + right * (image->width - 1);
        bool is_first = right == AT_RIGHT[_i] && bottom == AT_BOTTOM[_i];

        assert_pixel_near(image->pixels[place], is_first ? 0xffff0000 : 0xff0000ff, 2);
    }
}

/* Adobe's files hold 255 for no ink. */
TEST(cmyk_jpeg_becomes_rgb_and_is_not_for_embedding)
{
    const Image *image = image_decode(test_arena, make_jpeg((JpegFile){.space = JCS_CMYK,
                                                                       .corner = "\0\xff\xff\xff",
                                                                       .rest = "\xff\xff\0\x80"}));

    assert_pixel_near(image->pixels[0], 0xff00ffff, 1);
    assert_pixel_near(image->pixels[JPEG_WIDTH - 1], 0xff808000, 1);
    ck_assert(image->is_opaque && str_is_empty(image->jpeg));
}

TEST(jpeg_that_its_profile_recolours_is_not_for_embedding)
{
    JpegFile file = {.space = JCS_RGB, .corner = "\x80\x80\x80", .rest = "\0\0\0"};

    file.profile = icc_describe_rgb(test_arena, &SRGB_PRIMARIES, 1);

    const Image *image = image_decode(test_arena, make_jpeg(file));

    assert_pixel_near(image->pixels[0], 0xffbcbcbc, 1);
    ck_assert(str_is_empty(image->jpeg));
}

TEST(jpeg_that_is_cut_short_is_drawn_with_a_warning)
{
    Str file = make_jpeg((JpegFile){RED_ON_BLUE});

    file.end -= 12;
    assert_pixel_near(image_decode(test_arena, file)->pixels[0], 0xffff0000, 2);
    assert_contains(test_diagnostics(), "JPEG image is missing");
}

TEST(jpeg_with_endless_scans_is_refused)
{
    Str file = make_jpeg((JpegFile){RED_ON_BLUE, .has_many_scans = true});

    ck_assert_int_eq(decoding_status(file), BURIN_ERROR_SYNTAX);
    assert_contains(test_diagnostics(), "scans");
}

static int append_gif_bytes(GifFileType *gif, const GifByteType *bytes, int count)
{
    buffer_append(test_arena, gif->UserData, bytes_at(bytes, (size_t)count));
    return count;
}

/* A 2 by 5 screen with an interlaced 1 by 4 frame at (1, 1): red, green, transparent, white. */
static Str make_gif(void)
{
    GifColorType colors[] = {{255, 0, 0}, {0, 255, 0}, {0, 0, 255}, {255, 255, 255}};
    ColorMapObject palette = {.ColorCount = 4, .BitsPerPixel = 2, .Colors = colors};
    GifPixelType rows_as_stored[] = {0, 2, 1, 3};
    Buffer out = {0};
    GifFileType *gif = EGifOpen(&out, append_gif_bytes, NULL);

    EGifSetGifVersion(gif, true);
    EGifPutScreenDesc(gif, 2, 5, 2, 0, &palette);
    EGifPutExtension(gif, GRAPHICS_EXT_FUNC_CODE, 4, "\1\0\0\2");
    EGifPutImageDesc(gif, 1, 1, 1, 4, true, NULL);
    EGifPutLine(gif, rows_as_stored, 4);
    EGifCloseFile(gif, NULL);
    return buffer_str(&out);
}

TEST(gif_frame_lies_on_a_transparent_screen)
{
    static const uint32_t WANT[] = {0, 0, 0, 0xffff0000, 0, 0xff00ff00, 0, 0, 0, 0xffffffff};
    const Image *image = image_decode(test_arena, make_gif());

    ck_assert(image->width == 2 && image->height == 5 && !image->is_opaque);
    ck_assert_mem_eq(image->pixels, WANT, sizeof WANT);
}

static Str make_webp(void)
{
    uint8_t *bytes;
    size_t size = WebPEncodeLosslessRGBA((const uint8_t *)"\xff\x80\x00\x80\x01\x02\x03\xff", 2, 1,
                                         8, &bytes);

    return bytes_at(arena_own(test_arena, bytes, WebPFree), size);
}

TEST(webp_keeps_its_alpha)
{
    const Image *image = image_decode(test_arena, make_webp());

    ck_assert(image->width == 2 && image->height == 1);
    ck_assert(image->pixels[0] == 0x80804000 && image->pixels[1] == 0xff010203);
}

static Str make_any(int format)
{
    if (format == 0)
        return make_png(
            (PngFile){.width = 2, .type = PNG_COLOR_TYPE_GRAY, .depth = 8, .row = "ab"});
    return format == 1   ? make_jpeg((JpegFile){RED_ON_BLUE})
           : format == 2 ? make_gif()
                         : make_webp();
}

TEST_EACH(pixel_limit_holds_for_every_format, 4)
{
    ck_assert(image_is_raster(make_any(_i)));
    test_job->settings.limits.of[BURIN_LIMIT_IMAGE_PIXELS] = 1;
    ck_assert_int_eq(decoding_status(make_any(_i)), BURIN_ERROR_LIMIT);
}

TEST_EACH(half_a_file_is_an_error_that_keeps_no_memory, 4)
{
    Str file = make_any(_i);
    ArenaMark before = arena_mark(test_arena);

    file.end -= str_length(file) / 2;
    ck_assert_int_eq(decoding_status(file), BURIN_ERROR_SYNTAX);
    ck_assert_ptr_eq(arena_mark(test_arena).next, before.next);
    assert_contains(test_diagnostics(), "damaged");
}

TEST(svg_is_not_a_raster_image)
{
    ck_assert(!image_is_raster(str("<svg/>")) && !image_is_raster(str("")));
}

TEST(icc_color_needs_a_profile_with_as_many_channels)
{
    Str linear = icc_describe_rgb(test_arena, &SRGB_PRIMARIES, 1);
    const double components[] = {0.5, 0, 1, 0};
    Color color = COLOR_BLACK;

    ck_assert(!icc_to_srgb(test_scratch, linear, components, 4, &color));
    ck_assert(!icc_to_srgb(test_scratch, str("no profile"), components, 3, &color));
    ck_assert(icc_to_srgb(test_scratch, linear, components, 3, &color));
    assert_near(color.red, 0.7354, 0.005);
    assert_near(color.green, 0, 0.005);
    assert_near(color.blue, 1, 0.005);
}
