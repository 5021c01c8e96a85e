#include "image/image.h"

#include "base/vectorise.h"
#include "image/decoder.h"
#include "image/icc.h"
#include "image/orientation.h"

#include <endian.h>
#include <limits.h>

typedef Decoded Decoder(Arena *arena, Arena *scratch, Str bytes);

static bool has_signature(Str bytes, size_t offset, const char *signature)
{
    size_t length = strlen(signature);

    return str_length(bytes) >= offset + length &&
           memcmp(bytes.at + offset, signature, length) == 0;
}

static Decoder *find_decoder(Str bytes)
{
    if (has_signature(bytes, 0, "\x89PNG\r\n\x1a\n"))
        return decode_png;
    if (has_signature(bytes, 0, "\xff\xd8\xff"))
        return decode_jpeg;
    if (has_signature(bytes, 0, "GIF87a") || has_signature(bytes, 0, "GIF89a"))
        return decode_gif;
    if (has_signature(bytes, 0, "RIFF") && has_signature(bytes, 8, "WEBP"))
        return decode_webp;
    return NULL;
}

bool image_is_raster(Str bytes)
{
    return find_decoder(bytes) != NULL;
}

const char *image_unsupported_format(Str bytes)
{
    static const struct {
        const char *name;
        size_t offset;
        const char *signature;
    } FORMATS[] = {{"BMP", 0, "BM"},
                   {"TIFF", 0, "II*"},
                   {"TIFF", 0, "MM"},
                   {"EMF", 40, " EMF"},
                   {"WMF", 0, "\xd7\xcd\xc6\x9a"},
                   {"AVIF", 4, "ftypavi"},
                   {"HEIC", 4, "ftyphei"},
                   {"PDF", 0, "%PDF-"}};

    /* Markup could spell a signature that is not at the start. */
    if (str_starts_with(bytes, "<"))
        return NULL;
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++) {
        if (has_signature(bytes, FORMATS[i].offset, FORMATS[i].signature))
            return FORMATS[i].name;
    }
    return NULL;
}

Decoded decoded_create(Arena *arena, uint32_t width, uint32_t height)
{
    if (width == 0 || height == 0 || width > INT_MAX || height > INT_MAX)
        job_fail(arena->job, BURIN_ERROR_SYNTAX, "the image claims to be %u by %u pixels", width,
                 height);
    job_spend(arena->job, BURIN_LIMIT_IMAGE_PIXELS, (uint64_t)width * height);
    return (Decoded){
        .width = (int)width,
        .height = (int)height,
        .samples = arena_alloc(arena, (size_t)width * height, 4),
    };
}

/* a * b / 255, rounded. */
INLINED uint32_t product(uint32_t a, uint32_t b)
{
    uint32_t scaled = a * b + 128;

    return (scaled + (scaled >> 8)) >> 8;
}

/* Turns the samples into ARGB32, in place, and returns whether all are opaque. Without a profile,
 * CMYK takes the same arithmetic, with black in the place of alpha. */
VECTORISED static bool premultiply(uint32_t *pixels, size_t count, bool is_cmyk)
{
    uint32_t forced = is_cmyk ? 0xff000000 : 0;
    uint32_t common = UINT32_MAX;

    for (size_t i = 0; i < count; i++) {
        uint32_t rgba = le32toh(pixels[i]);
        uint32_t alpha = rgba >> 24;

        pixels[i] = forced | alpha << 24 | product(rgba & 255, alpha) << 16 |
                    product(rgba >> 8 & 255, alpha) << 8 | product(rgba >> 16 & 255, alpha);
        common &= pixels[i];
    }
    return common >> 24 == 255;
}

JOB_BODY static void decode(Arena *arena, Arena *scratch, Str bytes, Image *image)
{
    Decoder *decoder = find_decoder(bytes);

    if (!decoder)
        job_fail(arena->job, BURIN_ERROR_SYNTAX, "not a PNG, JPEG, GIF or WebP image");

    Decoded decoded = decoder(arena, scratch, bytes);
    uint32_t *pixels = (uint32_t *)decoded.samples;
    size_t count = (size_t)decoded.width * (size_t)decoded.height;
    bool recoloured =
        icc_convert_pixels(scratch, decoded.profile, decoded.is_cmyk, decoded.samples, count);
    Orientation orientation = orientation_from_exif(decoded.exif);

    image->is_opaque = premultiply(pixels, count, decoded.is_cmyk && !recoloured);
    orientation_apply(scratch, orientation, pixels, &decoded.width, &decoded.height);
    image->width = decoded.width;
    image->height = decoded.height;
    image->pixels = pixels;
    if (decoded.suits_pdf && !recoloured && orientation == ORIENTATION_UPRIGHT)
        image->jpeg = bytes;
}

const Image *image_decode(Arena *arena, Str bytes)
{
    Job *job = arena->job;
    ArenaMark mark = arena_mark(arena);
    Image *image = ARENA_NEW(arena, Image);
    Arena *scratch = ARENA_NEW(arena, Arena);

    /* The caller may forgive a damaged image, and should not go on paying for it. */
    scratch->job = job;
    JOB_RUN(job, decode(arena, scratch, bytes, image));
    arena_free(scratch);
    if (job->status != BURIN_OK)
        arena_release(arena, mark);
    job_rethrow(job);
    return image;
}
