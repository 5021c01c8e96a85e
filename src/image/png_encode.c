#include "image/png_encode.h"

#include "image/deflate.h"
#include "image/png_rows.h"

#include <libdeflate.h>
#include <math.h>
#include <zlib.h>

enum {
    /* Rows go to the deflater in batches that stay in the cache. */
    BATCH_SIZE = 128 * 1024,
    LARGEST_CHUNK = 1 << 30,
    CHUNK_FRAME_SIZE = 12,
    LEVEL_NORMAL = 6,
    LEVEL_SMALL = 9,
};

typedef struct {
    Arena *scratch;
    PngRows rows;
    QuickDeflater *deflater;
    uint8_t *batch;
    size_t batch_rows;
    DeflateEnd end;
} Packer;

typedef struct {
    Str bytes;
    uint32_t checksum; /* of the rows before packing */
} Packed;

static Str bytes_at(const void *start, size_t size)
{
    return (Str){start, (const char *)start + size};
}

static size_t smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}

static void put_number(uint8_t *out, uint32_t number)
{
    for (int i = 0; i < 4; i++)
        out[i] = (uint8_t)(number >> (24 - 8 * i));
}

static void append_number(Arena *arena, Buffer *file, uint32_t number)
{
    uint8_t bytes[4];

    put_number(bytes, number);
    buffer_append(arena, file, bytes_at(bytes, sizeof bytes));
}

static void append_chunk(Arena *arena, Buffer *file, const char *type, Str data)
{
    ARRAY_RESERVE(arena, file, str_length(data) + CHUNK_FRAME_SIZE + 1);
    append_number(arena, file, (uint32_t)str_length(data));

    size_t start = file->count;

    buffer_append(arena, file, str(type));
    buffer_append(arena, file, data);
    append_number(arena, file, libdeflate_crc32(0, file->items + start, file->count - start));
}

static uint32_t pixels_per_metre(double dpi)
{
    return (uint32_t)fmin(fmax(round(dpi / 0.0254), 1), INT32_MAX);
}

Str png_header(Arena *arena, const PngFormat *format)
{
    enum { TYPE_RGB = 2, TYPE_RGBA = 6, UNIT_METRE = 1, INTENT_PERCEPTUAL = 0 };
    uint8_t header[13] = {[8] = 8, [9] = format->is_opaque ? TYPE_RGB : TYPE_RGBA};
    uint8_t resolution[9] = {[8] = UNIT_METRE};
    Buffer file = {0};

    put_number(header, format->width);
    put_number(header + 4, format->height);
    put_number(resolution, pixels_per_metre(format->dpi_x));
    put_number(resolution + 4, pixels_per_metre(format->dpi_y));
    buffer_append(arena, &file, str("\x89PNG\r\n\x1a\n"));
    append_chunk(arena, &file, "IHDR", bytes_at(header, sizeof header));
    append_chunk(arena, &file, "sRGB", bytes_at((uint8_t[]){INTENT_PERCEPTUAL}, 1));
    append_chunk(arena, &file, "pHYs", bytes_at(resolution, sizeof resolution));
    append_chunk(arena, &file, "IDAT", str("\x78\x9c")); /* zlib's header */
    return buffer_str(&file);
}

static Str write_batch(const Packer *packer, RowFilter filter, size_t first, size_t count)
{
    job_poll(packer->scratch->job);
    png_rows_write(&packer->rows, filter, first, count, packer->batch);
    return bytes_at(packer->batch, count * packer->rows.row_size);
}

typedef struct {
    RowFilter filter;
    size_t size, packed_size;
} Sample;

/* Packs a few rows out of every so many. */
static Sample take_sample(const Packer *packer, RowFilter filter)
{
    enum { SAMPLE_ROWS = 4, PERIOD = 64 };
    size_t count = packer->rows.count;
    size_t run = smaller(SAMPLE_ROWS, packer->batch_rows), size = 0;
    Buffer out = {0};

    for (size_t y = (smaller(PERIOD, count) - run + 1) / 2; y + run <= count; y += PERIOD) {
        deflate_quickly(packer->deflater, write_batch(packer, filter, y, run), DEFLATE_MORE, &out);
        size += run * packer->rows.row_size;
    }
    deflate_quickly(packer->deflater, str(""), DEFLATE_END_STREAM, &out);
    return (Sample){filter, size, out.count};
}

/* Flat art packs best unfiltered and gradients filtered, and only trying tells them apart. */
static Sample best_sample(const Packer *packer)
{
    Sample plain = take_sample(packer, ROW_FILTER_NONE);
    Sample filtered = take_sample(packer, ROW_FILTER_PAETH);

    return plain.packed_size <= filtered.packed_size ? plain : filtered;
}

static Packed pack_quickly(const Packer *packer, RowFilter filter)
{
    uint32_t checksum = 1;
    Buffer out = {0};

    for (size_t y = 0, left = packer->rows.count; left > 0;) {
        size_t run = smaller(packer->batch_rows, left);
        Str batch = write_batch(packer, filter, y, run);

        y += run;
        left -= run;
        checksum = libdeflate_adler32(checksum, batch.at, str_length(batch));
        deflate_quickly(packer->deflater, batch, left ? DEFLATE_MORE : packer->end, &out);
    }
    return (Packed){bytes_at(out.items, out.count), checksum};
}

static Packed pack_tightly(const Packer *packer, RowFilter filter, int level, DeflateEnd end)
{
    const PngRows *rows = &packer->rows;
    uint8_t *raw = arena_alloc_raw(packer->scratch, rows->count, rows->row_size);
    size_t size = rows->count * rows->row_size;

    png_rows_write(rows, filter, 0, rows->count, raw);
    return (Packed){deflate_tightly(packer->scratch, bytes_at(raw, size), level, end),
                    libdeflate_adler32(1, raw, size)};
}

static RowFilter find_best_filter(const Packer *packer)
{
    static const RowFilter FILTERS[] = {ROW_FILTER_NONE, ROW_FILTER_SUB, ROW_FILTER_UP,
                                        ROW_FILTER_PAETH};
    RowFilter best = ROW_FILTER_NONE;
    size_t least = SIZE_MAX;

    for (size_t i = 0; i < COUNT_OF(FILTERS); i++) {
        ArenaMark mark = arena_mark(packer->scratch);
        Packed trial = pack_tightly(packer, FILTERS[i], LEVEL_NORMAL, DEFLATE_END_STREAM);

        if (str_length(trial.bytes) < least) {
            least = str_length(trial.bytes);
            best = FILTERS[i];
        }
        arena_release(packer->scratch, mark);
    }
    return best;
}

/* The quick deflater does well on busy flat art. It misses the longer matches in gradients, and
 * wastes a byte on every 258 of a long run, which shows once a strip is nearly all runs. */
static Packed pack_balanced(const Packer *packer)
{
    enum { NEARLY_ALL_RUNS = 72 };
    Sample sample = best_sample(packer);
    RowFilter filter = sample.filter;

    if (filter == ROW_FILTER_NONE && sample.packed_size > sample.size / NEARLY_ALL_RUNS) {
        Packed quick = pack_quickly(packer, filter);

        if (str_length(quick.bytes) > packer->rows.count * packer->rows.row_size / NEARLY_ALL_RUNS)
            return quick;
    }
    return pack_tightly(packer, filter, LEVEL_NORMAL, packer->end);
}

static Packed pack(const Packer *packer, PngEffort effort)
{
    if (effort == PNG_EFFORT_FAST)
        return pack_quickly(packer, best_sample(packer).filter);
    if (effort == PNG_EFFORT_SMALL)
        return pack_tightly(packer, find_best_filter(packer), LEVEL_SMALL, packer->end);
    return pack_balanced(packer);
}

PngStrip png_pack_strip(Arena *arena, Arena *scratch, const PngFormat *format,
                        const uint32_t *pixels, uint32_t top, uint32_t rows)
{
    ArenaMark mark = arena_mark(scratch);
    Packer packer = {
        .scratch = scratch,
        .rows = png_rows_create(scratch, pixels, format->width, rows, format->is_opaque),
        .deflater = quick_deflater_create(scratch),
        .end = top + rows == format->height ? DEFLATE_END_STREAM : DEFLATE_END_PIECE,
    };
    Buffer chunks = {0};

    packer.batch_rows = smaller(BATCH_SIZE / packer.rows.row_size + 1, rows);
    packer.batch = arena_alloc_raw(scratch, packer.batch_rows, packer.rows.row_size);

    Packed packed = pack(&packer, format->effort);

    while (!str_is_empty(packed.bytes)) {
        Str part = bytes_at(packed.bytes.at, smaller(str_length(packed.bytes), LARGEST_CHUNK));

        append_chunk(arena, &chunks, "IDAT", part);
        packed.bytes.at = part.end;
    }
    arena_release(scratch, mark);
    return (PngStrip){buffer_str(&chunks), packed.checksum, rows * packer.rows.row_size};
}

Str png_trailer(Arena *arena, const PngStrip *strips, size_t count)
{
    uLong checksum = 1;
    uint8_t bytes[4];
    Buffer file = {0};

    for (size_t i = 0; i < count; i++)
        checksum = adler32_combine(checksum, strips[i].checksum, (z_off_t)strips[i].raw_size);
    put_number(bytes, (uint32_t)checksum);
    append_chunk(arena, &file, "IDAT", bytes_at(bytes, sizeof bytes));
    append_chunk(arena, &file, "IEND", str(""));
    return buffer_str(&file);
}
