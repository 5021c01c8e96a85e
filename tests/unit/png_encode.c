#include "support/test.h"

#include "image/image.h"
#include "image/png_encode.h"

#include <zlib.h>

typedef enum { ART_BLANK, ART_CONFETTI, ART_GRADIENT, ART_NOISE, ART_COUNT } Art;

enum { EFFORT_COUNT = 3 };

static uint32_t random_pixel(bool is_opaque)
{
    uint32_t alpha = is_opaque ? 255 : (uint32_t)test_random(0, 256), pixel = alpha;

    for (int channel = 0; channel < 3; channel++)
        pixel = pixel << 8 | (uint32_t)test_random(0, alpha + 1);
    return pixel;
}

static const uint32_t *make_art(Art art, const PngFormat *format)
{
    size_t count = (size_t)format->width * format->height;
    uint32_t *pixels = ARENA_ARRAY(test_arena, uint32_t, count);

    for (size_t i = 0; i < count; i++) {
        uint32_t x = (uint32_t)(i % format->width), y = (uint32_t)(i / format->width);

        if (art == ART_GRADIENT)
            pixels[i] = 0xff000000 | (x & 255) << 16 | (y & 255) << 8 | ((x + y) / 2 & 255);
        else if (i == 0 || art == ART_NOISE || (art == ART_CONFETTI && test_random(0, 9) < 1))
            pixels[i] = random_pixel(format->is_opaque);
        else
            pixels[i] = pixels[i - 1];
    }
    return pixels;
}

static Str encode(const PngFormat *format, const uint32_t *pixels, uint32_t strip_rows)
{
    ARRAY(PngStrip) strips = {0};
    Buffer file = {0};

    buffer_append(test_arena, &file, png_header(test_arena, format));
    for (uint32_t top = 0; top < format->height; top += strip_rows) {
        uint32_t left = format->height - top;

        ARRAY_PUSH(test_arena, &strips,
                   png_pack_strip(test_arena, test_scratch, format, pixels + top * format->width,
                                  top, left < strip_rows ? left : strip_rows));
        buffer_append(test_arena, &file, ARRAY_LAST(&strips).bytes);
    }
    buffer_append(test_arena, &file, png_trailer(test_arena, strips.items, strips.count));
    return buffer_str(&file);
}

static uint32_t number_at(const char *at)
{
    const uint8_t *bytes = (const uint8_t *)at;

    return (uint32_t)bytes[0] << 24 | (uint32_t)bytes[1] << 16 | (uint32_t)bytes[2] << 8 | bytes[3];
}

/* The data of all the chunks of one type. Checks every chunk's CRC. */
static Str chunk_data(Str file, const char *type)
{
    Buffer data = {0};

    for (const char *at = file.at + 8; at < file.end; at += 12 + number_at(at)) {
        uint32_t size = number_at(at);

        ck_assert_uint_eq(number_at(at + 8 + size), crc32(0, (const Bytef *)at + 4, size + 4));
        if (memcmp(at + 4, type, 4) == 0)
            buffer_append(test_arena, &data, (Str){at + 8, at + 8 + size});
    }
    return buffer_str(&data);
}

/* zlib is stricter than libpng: the stream must end where the data does, with the right sum. */
static const uint8_t *inflate_rows(Str file, const PngFormat *format)
{
    Str stream = chunk_data(file, "IDAT");
    uLong want = (1 + (uLong)format->width * (format->is_opaque ? 3 : 4)) * format->height;
    uLong size = want, used = str_length(stream);
    uint8_t *rows = arena_alloc(test_arena, want, 1);

    ck_assert_int_eq(uncompress2(rows, &size, (const Bytef *)stream.at, &used), Z_OK);
    ck_assert(size == want && used == str_length(stream));
    return rows;
}

static void assert_round_trip(const PngFormat *format, Art art, uint32_t strip_rows)
{
    const uint32_t *pixels = make_art(art, format);
    Str file = encode(format, pixels, strip_rows);
    const Image *image = image_decode(test_arena, file);

    inflate_rows(file, format);
    ck_assert(image->width == (int)format->width && image->height == (int)format->height);
    ck_assert(memcmp(image->pixels, pixels, sizeof *pixels * format->width * format->height) == 0);
}

TEST_EACH(strips_of_any_size_join_into_one_stream, EFFORT_COUNT *ART_COUNT)
{
    for (int round = 0; round < 12; round++) {
        PngFormat format = {
            .width = (uint32_t)test_random(1, round < 4 ? 4 : 90),
            .height = (uint32_t)test_random(1, 40),
            .effort = (PngEffort)(_i % EFFORT_COUNT),
            .is_opaque = round % 2,
        };

        assert_round_trip(&format, (Art)(_i / EFFORT_COUNT), (uint32_t)test_random(1, 20));
    }
}

TEST_EACH(strips_of_many_blocks_join_into_one_stream, 2 * ART_COUNT)
{
    PngFormat format = {.width = 9000, .height = 25, .effort = (PngEffort)(_i % 2)};

    assert_round_trip(&format, (Art)(_i / 2), 20);
}

TEST(unpremultiplying_rounds_to_the_nearest)
{
    PngFormat format = {.width = 1, .height = 1};
    const uint8_t *row = inflate_rows(encode(&format, (uint32_t[]){0x06010306}, 1), &format);

    /* 42.5, 127.5 and 255 */
    ck_assert_mem_eq(row + 1, "\x2b\x80\xff\x06", 4);
}

TEST(gradients_are_filtered)
{
    PngFormat format = {.width = 256, .height = 256};

    /* No two pixels are alike, so unfiltered they would take over a byte each. */
    ck_assert_uint_lt(str_length(encode(&format, make_art(ART_GRADIENT, &format), 128)),
                      256 * 256 / 8);
}

TEST(resolution_and_srgb_are_recorded)
{
    PngFormat format = {.width = 1, .height = 1, .dpi_x = 254, .dpi_y = 96};
    Str file = encode(&format, (uint32_t[]){0}, 1), resolution = chunk_data(file, "pHYs");

    ck_assert_uint_eq(number_at(resolution.at), 10000);
    ck_assert_uint_eq(number_at(resolution.at + 4), 3780);
    ck_assert_int_eq(resolution.at[8], 1);
    ck_assert_uint_eq(str_length(chunk_data(file, "sRGB")), 1);
}
