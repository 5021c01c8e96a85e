#include "image/decoder.h"

#include "image/icc.h"

#include <png.h>

enum {
    LARGEST_CHUNK = 8 << 20,

    /* libpng inflates whatever follows the last row, so what one row may read is bounded. */
    SPARE_BYTES_PER_ROW = 1 << 20,
    LARGEST_PIXEL = 8,
};

typedef struct {
    Job *job;
    Str rest;
    size_t allowance;
    png_structp png;
    png_infop info;
} Reader;

/* libpng expects its callbacks to jump. */
static void fail(png_structp png, png_const_charp message)
{
    const Reader *reader = png_get_error_ptr(png);

    job_fail(reader->job, BURIN_ERROR_SYNTAX, "damaged PNG image: %s", message);
}

static void ignore_warning(png_structp png, png_const_charp message)
{
    (void)png;
    (void)message;
}

static void read_bytes(png_structp png, png_bytep bytes, size_t count)
{
    Reader *reader = png_get_io_ptr(png);

    if (count > str_length(reader->rest))
        png_error(png, "it is cut short");
    if (count > reader->allowance)
        png_error(png, "it holds more data than pixels");
    job_poll(reader->job);
    memcpy(bytes, reader->rest.at, count);
    reader->rest.at += count;
    reader->allowance -= count;
}

static void destroy_reader(Reader *reader)
{
    png_destroy_read_struct(&reader->png, &reader->info, NULL);
}

static Reader *create_reader(Arena *scratch, Str bytes)
{
    static const png_byte WANTED[][5] = {"iCCP", "sRGB", "gAMA", "cHRM", "eXIf"};
    Reader *reader = ARENA_OWN(scratch, ARENA_NEW(scratch, Reader), destroy_reader);

    *reader = (Reader){.job = scratch->job, .rest = bytes, .allowance = SIZE_MAX};
    reader->png = png_create_read_struct(PNG_LIBPNG_VER_STRING, reader, fail, ignore_warning);
    reader->info = png_create_info_struct(reader->png);
    if (!reader->info)
        job_fail_memory(scratch->job);
    png_set_read_fn(reader->png, reader, read_bytes);
    png_set_user_limits(reader->png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
    png_set_chunk_malloc_max(reader->png, LARGEST_CHUNK);

    /* Text chunks can inflate a thousandfold, and nothing here reads them. */
    png_set_keep_unknown_chunks(reader->png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
    png_set_keep_unknown_chunks(reader->png, PNG_HANDLE_CHUNK_AS_DEFAULT, (png_const_bytep)WANTED,
                                COUNT_OF(WANTED));
    return reader;
}

/* Many writers say "gamma 2.2" and mean sRGB. */
static Str profile_from_gamma(Arena *scratch, const Reader *reader)
{
    Chromaticities c = {{0.3127, 0.329}, {0.64, 0.33}, {0.3, 0.6}, {0.15, 0.06}};
    double encoding;

    if (!png_get_gAMA(reader->png, reader->info, &encoding) || !(encoding > 0))
        return str("");
    png_get_cHRM(reader->png, reader->info, &c.white[0], &c.white[1], &c.red[0], &c.red[1],
                 &c.green[0], &c.green[1], &c.blue[0], &c.blue[1]);

    double off_srgb = fabs(c.red[0] - 0.64) + fabs(c.green[0] - 0.3) + fabs(c.green[1] - 0.6) +
                      fabs(c.white[0] - 0.3127) + fabs(encoding - 1 / 2.2);

    return off_srgb < 0.02 ? str("") : icc_describe_rgb(scratch, &c, 1 / encoding);
}

static Str read_profile(Arena *scratch, const Reader *reader)
{
    png_charp name;
    png_bytep profile;
    png_uint_32 size;
    int compression;

    if (png_get_valid(reader->png, reader->info, PNG_INFO_sRGB))
        return str("");
    if (png_get_iCCP(reader->png, reader->info, &name, &compression, &profile, &size))
        return (Str){(const char *)profile, (const char *)profile + size};
    return profile_from_gamma(scratch, reader);
}

static Str read_exif(const Reader *reader)
{
    png_bytep exif;
    png_uint_32 size;

    if (!png_get_eXIf_1(reader->png, reader->info, &size, &exif))
        return str("");
    return (Str){(const char *)exif, (const char *)exif + size};
}

Decoded decode_png(Arena *arena, Arena *scratch, Str bytes)
{
    Reader *reader = create_reader(scratch, bytes);
    png_structp png = reader->png;

    png_read_info(png, reader->info);

    Decoded decoded = decoded_create(arena, png_get_image_width(png, reader->info),
                                     png_get_image_height(png, reader->info));
    size_t row_buffers = 2 * (size_t)decoded.width * LARGEST_PIXEL;
    int passes = png_set_interlace_handling(png);

    decoded.profile = read_profile(scratch, reader);
    decoded.exif = read_exif(reader);
    arena_charge(scratch, row_buffers);
    png_set_expand(png);
    png_set_scale_16(png);
    png_set_gray_to_rgb(png);
    png_set_add_alpha(png, 255, PNG_FILLER_AFTER);
    png_read_update_info(png, reader->info);
    for (int pass = 0; pass < passes; pass++) {
        for (size_t y = 0; y < (size_t)decoded.height; y++) {
            reader->allowance = row_buffers + SPARE_BYTES_PER_ROW;
            png_read_row(png, decoded_row(&decoded, y), NULL);
        }
    }
    return decoded;
}
