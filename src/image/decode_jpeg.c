#include "image/decoder.h"

#include <stdio.h>
#include <stdlib.h>

#include <jerror.h>
#include <jpeglib.h>

enum {
    /* Encoders write about ten. A scan of a few bytes makes the decoder cross the whole picture. */
    MOST_SCANS = 100,

    /* libjpeg keeps the markers that it is asked for in a list that it walks to add each one. */
    MOST_MARKERS = 1000,
    MARKER_EXIF = JPEG_APP0 + 1,
    MARKER_ICC = JPEG_APP0 + 2,
};

typedef struct {
    struct jpeg_decompress_struct jpeg;
    struct jpeg_error_mgr errors;
    struct jpeg_progress_mgr progress;
    Job *job;
    int markers;
    bool is_damaged;
} Reader;

/* libjpeg expects its callbacks to jump. */
static void fail(j_common_ptr jpeg)
{
    const Reader *reader = jpeg->client_data;
    char message[JMSG_LENGTH_MAX];

    if (jpeg->err->msg_code == JERR_OUT_OF_MEMORY)
        job_fail_memory(reader->job);
    jpeg->err->format_message(jpeg, message);
    job_fail(reader->job, BURIN_ERROR_SYNTAX, "damaged JPEG image: %s", message);
}

static void take_note(j_common_ptr jpeg, int level)
{
    Reader *reader = jpeg->client_data;
    int code = jpeg->err->msg_code;

    (void)level;
    if (code == JWRN_HIT_MARKER || code == JWRN_HUFF_BAD_CODE || code == JWRN_MUST_RESYNC)
        reader->is_damaged = true;
    if (code == JTRC_MISC_MARKER && ++reader->markers > MOST_MARKERS)
        job_fail(reader->job, BURIN_ERROR_SYNTAX, "damaged JPEG image: over %d markers",
                 MOST_MARKERS);
}

static void watch_progress(j_common_ptr jpeg)
{
    const Reader *reader = jpeg->client_data;

    job_poll(reader->job);
    if (reader->jpeg.input_scan_number > MOST_SCANS)
        job_fail(reader->job, BURIN_ERROR_SYNTAX, "damaged JPEG image: over %d scans", MOST_SCANS);
}

static Reader *create_reader(Arena *scratch, Str bytes)
{
    Reader *reader = ARENA_NEW(scratch, Reader);

    reader->job = scratch->job;
    reader->jpeg.client_data = reader;
    reader->jpeg.err = jpeg_std_error(&reader->errors);
    reader->errors.error_exit = fail;
    reader->errors.emit_message = take_note;
    ARENA_OWN(scratch, &reader->jpeg, jpeg_destroy_decompress);
    jpeg_create_decompress(&reader->jpeg);
    reader->progress.progress_monitor = watch_progress;
    reader->jpeg.progress = &reader->progress;
    jpeg_mem_src(&reader->jpeg, (const unsigned char *)bytes.at, str_length(bytes));
    jpeg_save_markers(&reader->jpeg, MARKER_EXIF, UINT16_MAX);
    jpeg_save_markers(&reader->jpeg, MARKER_ICC, UINT16_MAX);
    return reader;
}

static Str read_exif(j_decompress_ptr jpeg)
{
    static const char PREFIX[6] = "Exif";

    for (jpeg_saved_marker_ptr marker = jpeg->marker_list; marker; marker = marker->next) {
        const char *data = (const char *)marker->data;

        if (marker->marker == MARKER_EXIF && marker->data_length >= sizeof PREFIX &&
            memcmp(data, PREFIX, sizeof PREFIX) == 0)
            return (Str){data + sizeof PREFIX, data + marker->data_length};
    }
    return str("");
}

static Str read_profile(Arena *scratch, j_decompress_ptr jpeg)
{
    JOCTET *data;
    unsigned size;

    if (!jpeg_read_icc_profile(jpeg, &data, &size))
        return str("");

    const char *profile = arena_own(scratch, data, free);

    return (Str){profile, profile + size};
}

/* With several scans, libjpeg holds the coefficients of the whole picture. */
static void charge_coefficients(Arena *scratch, j_decompress_ptr jpeg)
{
    for (int i = 0; jpeg_has_multiple_scans(jpeg) && i < jpeg->num_components; i++) {
        const jpeg_component_info *component = &jpeg->comp_info[i];

        arena_charge(scratch,
                     sizeof(JBLOCK) * component->width_in_blocks * component->height_in_blocks);
    }
}

Decoded decode_jpeg(Arena *arena, Arena *scratch, Str bytes)
{
    Reader *reader = create_reader(scratch, bytes);
    j_decompress_ptr jpeg = &reader->jpeg;

    jpeg_read_header(jpeg, TRUE);

    Decoded decoded = decoded_create(arena, jpeg->image_width, jpeg->image_height);
    J_COLOR_SPACE space = jpeg->jpeg_color_space;

    decoded.exif = read_exif(jpeg);
    decoded.profile = read_profile(scratch, jpeg);
    decoded.is_cmyk = space == JCS_CMYK || space == JCS_YCCK;
    jpeg->out_color_space = decoded.is_cmyk ? JCS_CMYK : JCS_EXT_RGBA;
    charge_coefficients(scratch, jpeg);
    jpeg_start_decompress(jpeg);
    for (size_t y = 0; y < jpeg->output_height; y++)
        jpeg_read_scanlines(jpeg, (JSAMPROW[]){decoded_row(&decoded, y)}, 1);

    /* Browsers show as much as there is. */
    if (reader->is_damaged)
        job_warn_skipped(arena->job, NOWHERE, "part of a JPEG image is missing or damaged");
    decoded.suits_pdf =
        (space == JCS_YCbCr || space == JCS_GRAYSCALE) && !jpeg->arith_code && !reader->is_damaged;
    return decoded;
}
