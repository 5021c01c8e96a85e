#include "filter/kernels.h"

#include <pthread.h>

enum { LINEAR_STEPS = 4095 };

static struct {
    TransferTables to_linear, to_srgb;
    float light[256];                   /* from 0 to 1, by sRGB value */
    uint8_t by_light[LINEAR_STEPS + 1]; /* the way back */
} gamma_tables;

static void fill_gamma_tables(void)
{
    for (int i = 0; i < 256; i++) {
        double light = srgb_to_linear(i / 255.0);
        uint8_t encoded = (uint8_t)lround(255 * srgb_from_linear(i / 255.0));

        gamma_tables.light[i] = (float)light;
        for (int channel = 0; channel < CHANNEL_ALPHA; channel++) {
            gamma_tables.to_linear.of[channel][i] = (uint8_t)lround(255 * light);
            gamma_tables.to_srgb.of[channel][i] = encoded;
        }
        gamma_tables.to_linear.of[CHANNEL_ALPHA][i] = (uint8_t)i;
        gamma_tables.to_srgb.of[CHANNEL_ALPHA][i] = (uint8_t)i;
    }
    for (int i = 0, value = 0; i <= LINEAR_STEPS; i++) {
        const float *light = gamma_tables.light;

        while (value < 255 && (light[value] + light[value + 1]) / 2 * LINEAR_STEPS < (float)i)
            value++;
        gamma_tables.by_light[i] = (uint8_t)value;
    }
}

static void prepare_gamma_tables(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;

    pthread_once(&once, fill_gamma_tables);
}

/* The same layout as a pixel, but not premultiplied. */
INLINED uint32_t unpremultiplied(uint32_t pixel)
{
    Sample sample = sample_unpremultiply(sample_unpack(pixel));

    return (pixel & 0xff000000) | sample_round(sample.red, 255) << 16 |
           sample_round(sample.green, 255) << 8 | sample_round(sample.blue, 255);
}

/* Looking up does not vectorise, so it has a loop to itself. */
VECTORISED static void transfer_row(const uint32_t *restrict in, const TransferTables *tables,
                                    uint32_t *restrict out, int count)
{
    for (int x = 0; x < count; x++)
        out[x] = unpremultiplied(in[x]);
    for (int x = 0; x < count; x++) {
        uint32_t pixel = out[x];

        out[x] = (uint32_t)tables->of[CHANNEL_ALPHA][pixel >> 24] << 24 |
                 (uint32_t)tables->of[CHANNEL_RED][pixel >> 16 & 255] << 16 |
                 (uint32_t)tables->of[CHANNEL_GREEN][pixel >> 8 & 255] << 8 |
                 tables->of[CHANNEL_BLUE][pixel & 255];
    }
    for (int x = 0; x < count; x++)
        out[x] = sample_pack_straight(sample_unpack(out[x]));
}

static void transfer(const Bitmap *in, const TransferTables *tables, const Bitmap *out)
{
    Rect rect = out->rect;

    for (int y = rect.y; y < rect.y + rect.height; y++)
        transfer_row(bitmap_at(in, rect.x, y), tables, bitmap_at(out, rect.x, y), rect.width);
}

void kernel_convert(const Bitmap *in, const Bitmap *out)
{
    prepare_gamma_tables();
    transfer(in, out->space == SPACE_LINEAR ? &gamma_tables.to_linear : &gamma_tables.to_srgb, out);
}

void kernel_transfer(Arena *scratch, const Bitmap *in, const TransferTables *tables,
                     const Bitmap *out)
{
    Bitmap view = bitmap_view(scratch, in, out->rect, out->space);

    rect_spend(scratch->job, out->rect, 4);
    transfer(&view, tables, out);
}

VECTORISED static void alpha_row(const uint32_t *restrict in, uint32_t *restrict out, int count)
{
    for (int x = 0; x < count; x++)
        out[x] = in[x] & 0xff000000;
}

void kernel_alpha(Arena *scratch, const Bitmap *in, const Bitmap *out)
{
    Rect rect = out->rect;
    Bitmap view = bitmap_view(scratch, in, rect, in->space);

    for (int y = rect.y; y < rect.y + rect.height; y++)
        alpha_row(bitmap_at(&view, rect.x, y), bitmap_at(out, rect.x, y), rect.width);
}

typedef struct {
    Sample factors;
    float constant;
} MatrixRow;

INLINED float apply_row(MatrixRow row, Sample sample)
{
    return row.factors.red * sample.red + row.factors.green * sample.green +
           row.factors.blue * sample.blue + row.factors.alpha * sample.alpha + row.constant;
}

VECTORISED static void color_matrix_row(const uint32_t *restrict in, const MatrixRow *restrict rows,
                                        uint32_t *restrict out, int count)
{
    for (int x = 0; x < count; x++) {
        Sample sample = sample_unpremultiply(sample_unpack(in[x]));

        out[x] =
            sample_pack_straight((Sample){apply_row(rows[0], sample), apply_row(rows[1], sample),
                                          apply_row(rows[2], sample), apply_row(rows[3], sample)});
    }
}

void kernel_color_matrix(Arena *scratch, const Bitmap *in, const ColorMatrix *matrix,
                         const Bitmap *out)
{
    Rect rect = out->rect;
    Bitmap view =
        bitmap_view(scratch, in, rect, out->space == SPACE_BLACK ? in->space : out->space);
    MatrixRow rows[CHANNEL_COUNT];

    for (int i = 0; i < CHANNEL_COUNT; i++) {
        const double *row = matrix->of[i];

        rows[i] = (MatrixRow){{sample_factor(row[0]), sample_factor(row[1]), sample_factor(row[2]),
                               sample_factor(row[3])},
                              255 * sample_factor(row[4])};
    }
    rect_spend(scratch->job, rect, 2);
    for (int y = rect.y; y < rect.y + rect.height; y++)
        color_matrix_row(bitmap_at(&view, rect.x, y), rows, bitmap_at(out, rect.x, y), rect.width);
}

static float mix_channel(uint32_t top, uint32_t bottom, float top_share)
{
    float light = gamma_tables.light[top & 255] * top_share +
                  gamma_tables.light[bottom & 255] * (1 - top_share);

    return gamma_tables.by_light[sample_round(light * LINEAR_STEPS, LINEAR_STEPS)];
}

static uint32_t mix_linearly(uint32_t top, uint32_t bottom)
{
    float top_alpha = sample_unpack(top).alpha;
    float alpha = top_alpha + sample_unpack(bottom).alpha * (1 - top_alpha / 255);
    uint32_t a = unpremultiplied(top), b = unpremultiplied(bottom);
    float share = top_alpha / alpha;

    return sample_pack_straight((Sample){mix_channel(a >> 16, b >> 16, share),
                                         mix_channel(a >> 8, b >> 8, share),
                                         mix_channel(a, b, share), alpha});
}

void kernel_over_linearly(Arena *scratch, const Bitmap *top, const Bitmap *bottom,
                          const Bitmap *out)
{
    Bitmap part = bitmap_crop(top, out->rect);
    Rect rect = part.rect;

    prepare_gamma_tables();
    rect_spend(scratch->job, out->rect, 6);
    bitmap_copy(bottom, out);
    for (int y = rect.y; y < rect.y + rect.height; y++) {
        const uint32_t *in = bitmap_at(&part, rect.x, y);
        uint32_t *row = bitmap_at(out, rect.x, y);

        for (int x = 0; x < rect.width; x++) {
            if (in[x] >> 24 == 255 || row[x] >> 24 == 0)
                row[x] = in[x];
            else if (in[x] >> 24 != 0)
                row[x] = mix_linearly(in[x], row[x]);
        }
    }
}
