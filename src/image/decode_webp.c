#include "image/decoder.h"

#include <webp/decode.h>
#include <webp/demux.h>

/* The lossless decoder works in a picture of its own, and lossy pictures may have such an alpha. */
enum { WORKING_BYTES_PER_PIXEL = 5 };

static _Noreturn void fail(Job *job)
{
    job_fail(job, BURIN_ERROR_SYNTAX, "damaged WebP image");
}

static Str read_profile(const WebPDemuxer *file)
{
    WebPChunkIterator found;

    if (!WebPDemuxGetChunk(file, "ICCP", 1, &found))
        return str("");

    const char *profile = (const char *)found.chunk.bytes;
    size_t size = found.chunk.size;

    WebPDemuxReleaseChunkIterator(&found);
    return (Str){profile, profile + size};
}

Decoded decode_webp(Arena *arena, Arena *scratch, Str bytes)
{
    /* The demuxer keeps a record for each chunk, which is larger than an empty one. */
    arena_charge(scratch, 4 * (uint64_t)str_length(bytes));

    WebPDemuxer *file = WebPDemux(&(WebPData){(const uint8_t *)bytes.at, str_length(bytes)});
    WebPIterator *frame;

    if (!file)
        fail(arena->job);
    ARENA_OWN(scratch, file, WebPDemuxDelete);
    frame = ARENA_OWN(scratch, ARENA_NEW(scratch, WebPIterator), WebPDemuxReleaseIterator);
    if (!WebPDemuxGetFrame(file, 1, frame))
        fail(arena->job);

    Decoded decoded = decoded_create(arena, WebPDemuxGetI(file, WEBP_FF_CANVAS_WIDTH),
                                     WebPDemuxGetI(file, WEBP_FF_CANVAS_HEIGHT));

    if (frame->x_offset + frame->width > decoded.width ||
        frame->y_offset + frame->height > decoded.height)
        fail(arena->job);

    uint8_t *corner = decoded_row(&decoded, (size_t)frame->y_offset) + 4 * frame->x_offset;
    size_t room = (size_t)(decoded_row(&decoded, (size_t)decoded.height) - corner);

    arena_charge(scratch,
                 (uint64_t)frame->width * (uint64_t)frame->height * WORKING_BYTES_PER_PIXEL);
    if (!WebPDecodeRGBAInto(frame->fragment.bytes, frame->fragment.size, corner, room,
                            4 * decoded.width))
        fail(arena->job);
    decoded.profile = read_profile(file);
    return decoded;
}
