#include "image/deflate.h"

#include <isa-l/igzip_lib.h>
#include <libdeflate.h>
#include <zlib.h>

enum { OUTPUT_STEP = 32 * 1024, LARGEST_STEP = 1 << 30 };

struct QuickDeflater {
    Arena *scratch;
    struct isal_zstream stream;
    uint8_t tables[ISAL_DEF_LVL2_DEFAULT];
};

static uint32_t step_size(size_t size)
{
    return size < LARGEST_STEP ? (uint32_t)size : LARGEST_STEP;
}

static void start_piece(QuickDeflater *deflater)
{
    isal_deflate_init(&deflater->stream);
    deflater->stream.level = 2;
    deflater->stream.level_buf = deflater->tables;
    deflater->stream.level_buf_size = sizeof deflater->tables;
}

QuickDeflater *quick_deflater_create(Arena *scratch)
{
    QuickDeflater *deflater = arena_alloc_raw(scratch, 1, sizeof *deflater);

    deflater->scratch = scratch;
    start_piece(deflater);
    return deflater;
}

void deflate_quickly(QuickDeflater *deflater, Str bytes, DeflateEnd end, Buffer *out)
{
    struct isal_zstream *stream = &deflater->stream;

    do {
        bool is_all = str_length(bytes) <= LARGEST_STEP;

        ARRAY_RESERVE(deflater->scratch, out, OUTPUT_STEP);
        stream->next_in = (uint8_t *)bytes.at;
        stream->avail_in = step_size(str_length(bytes));
        stream->next_out = (uint8_t *)out->items + out->count;
        stream->avail_out = step_size(out->capacity - out->count);
        stream->flush = is_all && end == DEFLATE_END_PIECE ? FULL_FLUSH : NO_FLUSH;
        stream->end_of_stream = is_all && end == DEFLATE_END_STREAM;
        if (isal_deflate(stream) != COMP_OK)
            job_fail(deflater->scratch->job, BURIN_ERROR_WRITE, "cannot compress the picture");
        bytes.at = (const char *)stream->next_in;
        out->count = (size_t)((char *)stream->next_out - out->items);
    } while (!str_is_empty(bytes) || stream->avail_out == 0);
    if (end != DEFLATE_MORE)
        start_piece(deflater);
}

static void end_inflation(z_stream *stream)
{
    inflateEnd(stream);
}

typedef struct {
    size_t start, end; /* in bits */
} BlockPlace;

/* Blocks do not state their length, so this unpacks them all. */
static BlockPlace find_final_block(Arena *scratch, uint8_t *bytes, size_t size)
{
    enum { UNUSED_BITS = 63, IS_FINAL = 64, BETWEEN_BLOCKS = 128, SINK_SIZE = 256 * 1024 };
    z_stream *stream = ARENA_OWN(scratch, ARENA_NEW(scratch, z_stream), end_inflation);
    uint8_t *sink = arena_alloc_raw(scratch, SINK_SIZE, 1);
    int status = inflateInit2(stream, -MAX_WBITS);
    BlockPlace block = {0, 0};

    stream->next_in = bytes;
    while (status == Z_OK) {
        stream->avail_in = step_size(size - stream->total_in);
        stream->next_out = sink;
        stream->avail_out = SINK_SIZE;
        status = inflate(stream, Z_BLOCK);
        if (status == Z_OK && stream->data_type & BETWEEN_BLOCKS) {
            block.start = block.end;
            block.end = 8 * stream->total_in - (size_t)(stream->data_type & UNUSED_BITS);
            if (stream->data_type & IS_FINAL)
                return block;
        }
    }
    job_fail_memory(scratch->job);
}

enum { EMPTY_BLOCK_SIZE = 5 };

/* libdeflate always ends the stream. This unmarks the final block, and adds an empty stored one to
 * reach a byte's edge: three zero bits, padding, the length and its complement. */
static size_t reopen(Arena *scratch, uint8_t *bytes, size_t size)
{
    static const uint8_t NO_LENGTH[] = {0, 0, 0xff, 0xff};
    BlockPlace block = find_final_block(scratch, bytes, size);
    size_t aligned = (block.end + 3 + 7) / 8;

    bytes[block.start / 8] &= (uint8_t) ~(1 << block.start % 8);
    bytes[size] = 0;
    bytes[block.end / 8] &= (uint8_t)((1 << block.end % 8) - 1);
    memcpy(bytes + aligned, NO_LENGTH, sizeof NO_LENGTH);
    return aligned + sizeof NO_LENGTH;
}

Str deflate_tightly(Arena *scratch, Str bytes, int level, DeflateEnd end)
{
    struct libdeflate_compressor *compressor =
        ARENA_OWN(scratch, libdeflate_alloc_compressor(level), libdeflate_free_compressor);
    size_t room = libdeflate_deflate_compress_bound(compressor, str_length(bytes));
    char *out = arena_alloc_raw(scratch, room + EMPTY_BLOCK_SIZE, 1);
    size_t size = libdeflate_deflate_compress(compressor, bytes.at, str_length(bytes), out, room);

    if (end != DEFLATE_END_STREAM)
        size = reopen(scratch, (uint8_t *)out, size);
    return (Str){out, out + size};
}
