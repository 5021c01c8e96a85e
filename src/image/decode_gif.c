#include "image/decoder.h"

#include <gif_lib.h>

typedef struct {
    Job *job;
    Str rest;
    GifFileType *gif;
    int transparent_index;
} Reader;

static int read_bytes(GifFileType *gif, GifByteType *bytes, int wanted)
{
    Reader *reader = gif->UserData;
    size_t left = str_length(reader->rest);
    size_t count = (size_t)wanted < left ? (size_t)wanted : left;

    memcpy(bytes, reader->rest.at, count);
    reader->rest.at += count;
    return (int)count;
}

static void close_gif(GifFileType *gif)
{
    DGifCloseFile(gif, NULL);
}

static _Noreturn void fail(Job *job, int error)
{
    const char *message = GifErrorString(error);

    if (error == D_GIF_ERR_NOT_ENOUGH_MEM)
        job_fail_memory(job);
    job_fail(job, BURIN_ERROR_SYNTAX, "damaged GIF image: %s", message ? message : "bad data");
}

static void require(const Reader *reader, int result)
{
    job_poll(reader->job);
    if (result == GIF_ERROR)
        fail(reader->job, reader->gif->Error);
}

static void read_extension(Reader *reader)
{
    GraphicsControlBlock control;
    GifByteType *block;
    int code;

    require(reader, DGifGetExtension(reader->gif, &code, &block));
    if (code == GRAPHICS_EXT_FUNC_CODE && block &&
        DGifExtensionToGCB(block[0], block + 1, &control) == GIF_OK)
        reader->transparent_index = control.TransparentColor;
    while (block)
        require(reader, DGifGetExtensionNext(reader->gif, &block));
}

static void find_first_frame(Reader *reader)
{
    GifRecordType type;

    do {
        require(reader, DGifGetRecordType(reader->gif, &type));
        if (type == EXTENSION_RECORD_TYPE)
            read_extension(reader);
        else if (type != IMAGE_DESC_RECORD_TYPE)
            fail(reader->job, D_GIF_ERR_NO_IMAG_DSCR);
    } while (type != IMAGE_DESC_RECORD_TYPE);
    require(reader, DGifGetImageDesc(reader->gif));
}

static void read_row(const Reader *reader, GifPixelType *indices, uint8_t *samples)
{
    const GifImageDesc *frame = &reader->gif->Image;
    const ColorMapObject *palette = frame->ColorMap ? frame->ColorMap : reader->gif->SColorMap;

    if (!palette)
        fail(reader->job, D_GIF_ERR_NO_COLOR_MAP);
    require(reader, DGifGetLine(reader->gif, indices, frame->Width));
    for (int x = 0; x < frame->Width; x++, samples += 4) {
        if (indices[x] != reader->transparent_index && indices[x] < palette->ColorCount) {
            GifColorType color = palette->Colors[indices[x]];

            memcpy(samples, (uint8_t[]){color.Red, color.Green, color.Blue, 255}, 4);
        }
    }
}

static void read_frame(Arena *scratch, const Reader *reader, const Decoded *decoded)
{
    static const struct {
        int first, step;
    } PASSES[] = {{0, 1}, {0, 8}, {4, 8}, {2, 4}, {1, 2}};
    const GifImageDesc *frame = &reader->gif->Image;
    GifPixelType *indices = ARENA_ARRAY(scratch, GifPixelType, (size_t)frame->Width);
    size_t end = frame->Interlace ? COUNT_OF(PASSES) : 1;

    for (size_t pass = frame->Interlace ? 1 : 0; pass < end; pass++) {
        for (int y = PASSES[pass].first; y < frame->Height; y += PASSES[pass].step)
            read_row(reader, indices,
                     decoded_row(decoded, (size_t)frame->Top + (size_t)y) + 4 * frame->Left);
    }
}

static uint32_t larger(int a, int b)
{
    return (uint32_t)(a > b ? a : b);
}

Decoded decode_gif(Arena *arena, Arena *scratch, Str bytes)
{
    Reader *reader = ARENA_NEW(scratch, Reader);
    int error = 0;

    *reader = (Reader){arena->job, bytes, NULL, NO_TRANSPARENT_COLOR};
    reader->gif = DGifOpen(reader, read_bytes, &error);
    if (!reader->gif)
        fail(arena->job, error);
    ARENA_OWN(scratch, reader->gif, close_gif);
    find_first_frame(reader);

    const GifImageDesc *frame = &reader->gif->Image;

    if (frame->Width == 0)
        fail(arena->job, D_GIF_ERR_IMAGE_DEFECT);

    /* Browsers widen the screen to hold the first frame. */
    Decoded decoded = decoded_create(arena, larger(reader->gif->SWidth, frame->Left + frame->Width),
                                     larger(reader->gif->SHeight, frame->Top + frame->Height));

    read_frame(scratch, reader, &decoded);
    return decoded;
}
