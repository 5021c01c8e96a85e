/* Each kernel against a direct reading of Filter Effects 1, in doubles. */
#include "support/test.h"

#include "filter/kernels.h"

static const Grid UNIT_GRID = {{1, 1}, {0, 0}};
static const Rect SMALL = {-3, 2, 70, 19};

static Bitmap blank(Rect rect, ColorSpace space)
{
    Bitmap bitmap = bitmap_create(test_arena, rect, space);

    bitmap_fill(&bitmap, 0xdeadbeef);
    return bitmap;
}

static Bitmap one_pixel(uint32_t pixel, ColorSpace space)
{
    Bitmap bitmap = blank((Rect){0, 0, 1, 1}, space);

    *bitmap.pixels = pixel;
    return bitmap;
}

static Bitmap speckled(Rect rect, ColorSpace space)
{
    Bitmap bitmap = blank(rect, space);

    for (int i = 0; i < rect.width * rect.height; i++) {
        uint32_t alpha = (uint32_t)test_random(0, 256);

        bitmap.pixels[i] = alpha << 24;
        for (int shift = 0; space != SPACE_BLACK && shift < 24; shift += 8)
            bitmap.pixels[i] |= (uint32_t)test_random(0, alpha + 1) << shift;
    }
    return bitmap;
}

/* `shift` is 0 for blue, 8 for green, 16 for red and 24 for alpha. */
static double channel_at(const Bitmap *bitmap, int x, int y, int shift)
{
    return bitmap_sample(bitmap, x, y) >> shift & 255;
}

typedef double Expected(const Bitmap *in, int x, int y, int shift, Vec size);

static void assert_everywhere(const Bitmap *out, Expected *expected, const Bitmap *in, Vec size,
                              double tolerance)
{
    double worst = 0;

    for (int y = out->rect.y; y < out->rect.y + out->rect.height; y++) {
        for (int x = out->rect.x; x < out->rect.x + out->rect.width; x++) {
            for (int shift = 0; shift < 32; shift += 8)
                worst = greater(
                    worst, fabs(channel_at(out, x, y, shift) - expected(in, x, y, shift, size)));
        }
    }
    ck_assert_double_le(worst, tolerance);
}

/* Below 2 the true bell; from there on, the share of the ways in which three boxes add up. */
static double blur_weight(double deviation, int distance)
{
    int d = (int)floor(deviation * 3 * sqrt(2 * M_PI) / 4 + 0.5), ways = 0;

    if (deviation == 0)
        return distance == 0;
    if (deviation < 2)
        return exp(-distance * distance / (2 * deviation * deviation)) /
               (deviation * sqrt(2 * M_PI));
    for (int a = -(d / 2); a <= (d - 1) / 2; a++) {
        for (int b = -((d - 1) / 2); b <= d / 2; b++)
            ways += fabs((double)distance - a - b) <= floor(d / 2.0);
    }
    return (double)ways / (d * d * (d % 2 ? d : d + 1));
}

static double blurred(const Bitmap *in, int x, int y, int shift, Vec deviation)
{
    return blur_weight(deviation.x, x) * blur_weight(deviation.y, y) * channel_at(in, 0, 0, shift);
}

static const Vec DEVIATIONS[] = {{0, 0}, {0.8, 0}, {0, 1.9}, {2, 0}, {0, 2.6}, {7, 0}, {1, 2}};

TEST_EACH(blur_spreads_a_pixel_as_specified, 2 * COUNT_OF(DEVIATIONS))
{
    Bitmap in = _i % 2 ? one_pixel(0xff000000, SPACE_BLACK) : one_pixel(0xffc08040, SPACE_SRGB);
    Bitmap out = blank((Rect){-25, -9, 50, 18}, in.space);

    kernel_blur(test_scratch, &in, DEVIATIONS[_i / 2], &out);
    assert_everywhere(&out, blurred, &in, DEVIATIONS[_i / 2], 0.75);
}

TEST(blur_keeps_a_flat_colour_exactly)
{
    Bitmap in = blank((Rect){-200, -200, 400, 400}, SPACE_SRGB), out = one_pixel(0, SPACE_SRGB);

    bitmap_fill(&in, 0xffff8001);
    for (int i = 0; i < 14; i++) {
        kernel_blur(test_scratch, &in, vec(0.2 * pow(1.55, i), 0.2 * pow(1.5, i)), &out);
        ck_assert_uint_eq(*out.pixels, 0xffff8001);
    }
}

static double extreme(const Bitmap *in, int x, int y, int shift, Vec radius, double sign)
{
    double best = -INFINITY;

    for (int dy = -(int)radius.y; dy <= radius.y; dy++) {
        for (int dx = -(int)radius.x; dx <= radius.x; dx++)
            best = greater(best, sign * channel_at(in, x + dx, y + dy, shift));
    }
    return sign * best;
}

static double dilated(const Bitmap *in, int x, int y, int shift, Vec radius)
{
    return extreme(in, x, y, shift, radius, 1);
}

static double eroded(const Bitmap *in, int x, int y, int shift, Vec radius)
{
    return extreme(in, x, y, shift, radius, -1);
}

TEST_EACH(morphology_takes_the_extreme_of_a_rectangle, 6)
{
    Bitmap in = speckled(SMALL, _i % 2 ? SPACE_BLACK : SPACE_SRGB);
    Bitmap out = blank(rect_grow(SMALL, 2, -1), in.space);
    Vec radius = vec(_i, (_i + 1) % 3);

    kernel_dilate(test_scratch, &in, radius, &out);
    assert_everywhere(&out, dilated, &in, radius, 0);
    kernel_erode(test_scratch, &in, radius, &out);
    assert_everywhere(&out, eroded, &in, radius, 0);
}

static const double WEIGHTS[] = {1, 2, 3, 4, 5, 9};

static double convolved(const Bitmap *in, int x, int y, int shift, Vec target)
{
    double sum = 0;

    for (int i = 0; i < 2; i++) {
        for (int j = 0; j < 3; j++)
            sum += channel_at(in, x - (int)target.x + j, y - (int)target.y + i, shift) *
                   WEIGHTS[(2 - i - 1) * 3 + (3 - j - 1)];
    }
    return sum / 30;
}

TEST_EACH(convolution_turns_its_matrix_about_the_target, 6)
{
    Convolution convolution = {.columns = 3,
                               .rows = 2,
                               .target_x = _i % 3,
                               .target_y = _i / 3,
                               .weights = WEIGHTS,
                               .divisor = 30};
    Bitmap in = speckled(SMALL, SPACE_SRGB), out = blank(SMALL, SPACE_SRGB);

    kernel_convolve(test_scratch, &in, &convolution, &UNIT_GRID, &out);
    assert_everywhere(&out, convolved, &in, vec(convolution.target_x, convolution.target_y), 0.501);
}

TEST(convolution_can_preserve_alpha)
{
    Convolution half = {.columns = 1, .rows = 1, .weights = WEIGHTS, .divisor = 2};
    Bitmap in = one_pixel(0x80804000, SPACE_SRGB), out = one_pixel(0, SPACE_SRGB);

    half.preserves_alpha = true;
    half.bias = 0.25;
    kernel_convolve(test_scratch, &in, &half, &UNIT_GRID, &out);
    ck_assert_uint_eq(*out.pixels, 0x80604020);
}

static double tiled(const Bitmap *in, int x, int y, int shift, Vec size)
{
    return channel_at(in, (x + 420) % (int)size.x, (y + 420) % (int)size.y, shift);
}

static double duplicated(const Bitmap *in, int x, int y, int shift, Vec size)
{
    return channel_at(in, (int)clamp(x, 0, size.x - 1), (int)clamp(y, 0, size.y - 1), shift);
}

TEST(edges_wrap_or_are_duplicated)
{
    Bitmap in = speckled((Rect){0, 0, 7, 5}, SPACE_SRGB), out = blank(SMALL, SPACE_SRGB);

    kernel_tile(test_scratch, &in, box_at(0, 0, 7, 6), &out);
    assert_everywhere(&out, tiled, &in, vec(7, 6), 0);
    kernel_duplicate_edges(test_scratch, &in, box_at(0, 0, 7, 5), &out);
    assert_everywhere(&out, duplicated, &in, vec(7, 5), 0);
}

static double shifted(const Bitmap *in, int x, int y, int shift, Vec by)
{
    return channel_at(in, x + (int)by.x, y + (int)by.y, shift);
}

TEST(displacement_reads_the_map_without_its_alpha)
{
    Displacement displacement = {{10, 4}, CHANNEL_RED, CHANNEL_BLUE};
    Bitmap in = speckled(SMALL, SPACE_SRGB), map = blank(SMALL, SPACE_SRGB);
    Bitmap out = blank(SMALL, SPACE_SRGB);

    bitmap_fill(&map, 0x40400000);
    kernel_displace(test_scratch, &in, &map, &displacement, &UNIT_GRID, &out);
    assert_everywhere(&out, shifted, &in, vec(5, -2), 0);
}

TEST(colours_convert_between_the_spaces_without_their_alpha)
{
    Bitmap in = one_pixel(0x80805e00, SPACE_SRGB), out = one_pixel(0, SPACE_LINEAR);

    /* 0x5e is 0.735 of 0x80, which is half the light. */
    bitmap_copy(&in, &out);
    ck_assert_uint_eq(*out.pixels, 0x80804000);
    bitmap_copy(&out, &in);
    ck_assert_uint_eq(*in.pixels, 0x80805e00);
}

TEST(colour_matrix_works_on_straight_colours_and_clamps)
{
    ColorMatrix matrix = {{{0, 1, 0, 0, 0}, {9, 0, 0, 0, 0}, {-1, 0, 0, 0, 0.2}, {0, 0, 0, 5, 0}}};
    Bitmap in = one_pixel(0x33331100, SPACE_SRGB), out = one_pixel(0, SPACE_SRGB);

    kernel_color_matrix(test_scratch, &in, &matrix, &out);
    ck_assert_uint_eq(*out.pixels, 0xff55ff00);
}

TEST(linear_mixing_spares_an_opaque_top)
{
    Bitmap dark = one_pixel(0xff030507, SPACE_SRGB), white = one_pixel(0xffffffff, SPACE_SRGB);
    Bitmap veil = one_pixel(0x80000000, SPACE_SRGB), out = one_pixel(0, SPACE_SRGB);

    kernel_over_linearly(test_scratch, &dark, &white, &out);
    ck_assert_uint_eq(*out.pixels, 0xff030507);
    kernel_over_linearly(test_scratch, &veil, &white, &out);
    ck_assert_uint_eq(*out.pixels, 0xffbbbbbb);
}

TEST(porter_duff_and_arithmetic_follow_their_formulas)
{
    static const uint32_t WANT[] = {
        [COMPOSITE_OVER] = 0xff330088, [COMPOSITE_IN] = 0x33330000,
        [COMPOSITE_OUT] = 0,           [COMPOSITE_ATOP] = 0xff330088,
        [COMPOSITE_XOR] = 0xcc000088,  [COMPOSITE_LIGHTER] = 0xff3300aa,
    };
    Bitmap top = one_pixel(0x33330000, SPACE_SRGB), bottom = one_pixel(0xff0000aa, SPACE_SRGB);
    Bitmap out = one_pixel(0, SPACE_SRGB);

    for (size_t mode = 0; mode < COUNT_OF(WANT); mode++) {
        kernel_composite(test_scratch, &top, &bottom, (CompositeMode)mode, &out);
        ck_assert_uint_eq(*out.pixels, WANT[mode]);
    }
    kernel_arithmetic(test_scratch, &top, &bottom, (double[]){1, 2, -0.2, 0.2}, &out);
    ck_assert_uint_eq(*out.pixels, 0x99993311);
}

/* Alpha rises by 3 a pixel to the right and by 4 downwards. The factors in Filter Effects make the
 * normal of such a plane (-2 s dx, -2 s dy, 1), at its edges and corners too. */
TEST(lighting_sees_one_normal_all_over_a_slope)
{
    Rect rect = {0, 0, 5, 4};
    Bitmap in = blank(rect, SPACE_BLACK), out = blank(rect, SPACE_SRGB);
    Lighting lighting = {.kind = LIGHT_DISTANT,
                         .position = {-0.6, 0, 0.8},
                         .color = {1, 1, 1, 1},
                         .surface_scale = 25.5,
                         .constant = 1};

    for (uint32_t i = 0; i < 20; i++)
        in.pixels[i] = (3 * (i % 5) + 4 * (i / 5)) << 24;
    kernel_lighting(test_scratch, &in, rect, &lighting, &UNIT_GRID, &out);
    for (int i = 0; i < 20; i++)
        assert_near(channel_at(&out, i % 5, i / 5, 8), 255 * (0.36 + 0.8) / sqrt(2), 0.5);
}

TEST(specular_spot_light_is_transparent_outside_its_cone)
{
    Rect rect = {0, 0, 60, 1};
    Bitmap out = blank(rect, SPACE_SRGB);
    Lighting lighting = {.kind = LIGHT_SPOT,
                         .position = {0, 0, 40},
                         .spot_exponent = 2,
                         .cone_cosine = sqrt(0.5),
                         .color = {0, 1, 0, 1},
                         .is_specular = true,
                         .constant = 1,
                         .specular_exponent = 4};

    kernel_lighting(test_scratch, &BITMAP_EMPTY, rect, &lighting, &UNIT_GRID, &out);
    ck_assert_uint_eq(out.pixels[0], 0xff00ff00);
    ck_assert_uint_eq(out.pixels[41], 0);

    /* At 30 the light comes in at a cosine of 0.8, so the half-way vector's is the root of 0.9. */
    assert_near(channel_at(&out, 30, 0, 24), 255 * 0.8 * 0.8 * 0.9 * 0.9, 0.5);
}

TEST(noise_is_zero_on_its_lattice_and_not_between)
{
    Turbulence noise = {.frequency = {0.125, 0.25}, .octaves = 3, .seed = 7, .is_fractal = true};
    Bitmap out = blank((Rect){0, 0, 17, 9}, SPACE_SRGB);
    int varied = 0;

    kernel_turbulence(test_scratch, &noise, &UNIT_GRID, &out);
    for (int i = 0; i < 17 * 9; i++) {
        if (i % 17 % 8 == 0 && i / 17 % 4 == 0)
            ck_assert_uint_eq(out.pixels[i], 0x80404040);
        else
            varied += out.pixels[i] != 0x80404040;
    }
    ck_assert_int_gt(varied, 130);
}

TEST(stitched_noise_repeats_across_its_tile)
{
    Turbulence noise = {.frequency = {0.11, 0.07}, .octaves = 2, .stitches = true};
    Bitmap out = blank((Rect){0, 0, 33, 33}, SPACE_SRGB);

    noise.tile = box_at(0, 0, 32, 32);
    kernel_turbulence(test_scratch, &noise, &UNIT_GRID, &out);
    ck_assert_uint_ne(bitmap_sample(&out, 0, 5), 0);
    for (int i = 0; i < 32; i++) {
        ck_assert_uint_eq(bitmap_sample(&out, 0, i), bitmap_sample(&out, 32, i));
        ck_assert_uint_eq(bitmap_sample(&out, i, 0), bitmap_sample(&out, i, 32));
    }
}
