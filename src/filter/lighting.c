/* Alpha is read as the height of a surface, and lit. A row passes through a few loops without
 * branches, each of which vectorises. */
#include "filter/kernels.h"

#include <string.h>

typedef struct {
    float x, y, z;
} Vector;

/* One row of what the loops hand on. */
typedef struct {
    float *restrict x, *restrict y, *restrict z;
} Vectors;

/* Everything in pixel units. */
typedef struct {
    const Lighting *lighting;
    Bitmap surface;
    Rect rect; /* of the result */
    int step_x, step_y;
    float height_scale;
    Point3 position;
    Vector spot_axis;
    Sample color;

    float *sums, *rises; /* of three rows of heights, with step_x more on either side */
    Vectors normals, lights;
    float *strengths;
} Stage;

INLINED float dot(Vector a, Vector b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

INLINED Vector unit(Vector v)
{
    float length = sqrtf(dot(v, v));
    float factor = 1 / (length > 0 ? length : 1);

    return (Vector){v.x * factor, v.y * factor, v.z * factor};
}

INLINED Vector load(Vectors row, int i)
{
    return (Vector){row.x[i], row.y[i], row.z[i]};
}

INLINED void store(Vectors row, int i, Vector v)
{
    row.x[i] = v.x;
    row.y[i] = v.y;
    row.z[i] = v.z;
}

/* The exponent's bits, and the series for the logarithm of what is left. */
INLINED float binary_logarithm(float value)
{
    int32_t bits;
    float mantissa;

    memcpy(&bits, &value, sizeof bits);

    int32_t whole = (bits - 0x3f3504f3) >> 23; /* leaves from the root of a half to that of two */

    bits -= whole * (1 << 23);
    memcpy(&mantissa, &bits, sizeof mantissa);

    float t = (mantissa - 1) / (mantissa + 1), square = t * t;

    return (float)whole +
           2 * (float)M_LOG2E * t * (1 + square * (1.0f / 3 + square * (1.0f / 5 + square / 7)));
}

static float usable_exponent(double exponent)
{
    return (float)clamp(exponent, 0, 1e6);
}

/* For a base up to 1. powf neither vectorises nor gives the same bits on every processor. */
INLINED float raised(float base, float exponent)
{
    float halvings = fabsf(exponent * binary_logarithm(fabsf(base)));
    int32_t whole = (int32_t)(halvings + 0.5f), bits = (127 - (whole < 100 ? whole : 100)) << 23;
    float t = ((float)whole - halvings) * (float)M_LN2, power;

    memcpy(&power, &bits, sizeof power);
    power *= 1 + t * (1 + t * (1.0f / 2 + t * (1.0f / 6 + t / 24)));
    return power * (base > 0 ? 1.0f : 0.0f);
}

INLINED float alpha_of(uint32_t pixel)
{
    return (float)(int)(pixel >> 24);
}

/* The vertical halves of Sobel's operator. At an edge the missing row has no weight and the
 * difference is one-sided, which with the same along x gives the nine kernels of Filter Effects. */
VECTORISED static void measure_columns(const Stage *stage, int y, float *restrict sums,
                                       float *restrict rises)
{
    Rect rect = stage->surface.rect;
    bool has_up = y - stage->step_y >= rect.y, has_down = y + stage->step_y < rect.y + rect.height;
    const uint32_t *up = bitmap_at(&stage->surface, rect.x, y - has_up * stage->step_y);
    const uint32_t *level = bitmap_at(&stage->surface, rect.x, y);
    const uint32_t *down = bitmap_at(&stage->surface, rect.x, y + has_down * stage->step_y);
    float up_weight = has_up, down_weight = has_down;
    float sum_share = 1 / (2 + up_weight + down_weight), rise_share = has_up && has_down ? 0.5f : 1;

    for (int i = 0; i < rect.width; i++) {
        sums[i] = sum_share * (up_weight * alpha_of(up[i]) + 2 * alpha_of(level[i]) +
                               down_weight * alpha_of(down[i]));
        rises[i] = rise_share * (alpha_of(down[i]) - alpha_of(up[i]));
    }
}

VECTORISED static void find_normals(const Stage *stage, const float *restrict sums,
                                    const float *restrict rises, Vectors normals)
{
    int step = stage->step_x, count = stage->rect.width;
    int first = stage->surface.rect.x - stage->rect.x, end = first + stage->surface.rect.width;
    float scale = -2 * stage->height_scale;

    for (int i = 0; i < count; i++) {
        float has_left = i - step >= first ? 1 : 0, has_right = i + step < end ? 1 : 0;
        float left = sums[i - step], right = sums[i + step];
        float along_x = ((has_right > 0 ? right : sums[i]) - (has_left > 0 ? left : sums[i])) /
                        (1 + has_left * has_right);
        float along_y = (has_left * rises[i - step] + 2 * rises[i] + has_right * rises[i + step]) /
                        (2 + has_left + has_right);

        store(normals, i, unit((Vector){scale * along_x, scale * along_y, 1}));
    }
}

static Vector from_to(Point3 from, Point3 to)
{
    return (Vector){(float)(to.x - from.x), (float)(to.y - from.y), (float)(to.z - from.z)};
}

VECTORISED static void find_lights(const Stage *stage, int y, Vectors lights)
{
    const uint32_t *heights = bitmap_at(&stage->surface, stage->rect.x, y);
    Point3 light = stage->position;
    int left = stage->rect.x, count = stage->rect.width;
    float scale = stage->height_scale;

    for (int i = 0; i < count; i++)
        store(lights, i,
              unit((Vector){(float)(light.x - (left + i)), (float)(light.y - y),
                            (float)light.z - scale * alpha_of(heights[i])}));
}

VECTORISED static void reflect(const Stage *stage, float *restrict strengths)
{
    Vectors normals = stage->normals, lights = stage->lights;
    float exponent = usable_exponent(stage->lighting->specular_exponent);
    int count = stage->rect.width;

    if (!stage->lighting->is_specular) {
        for (int i = 0; i < count; i++)
            strengths[i] = sample_limit(dot(load(normals, i), load(lights, i)), 1);
        return;
    }
    for (int i = 0; i < count; i++) {
        Vector half_way = unit((Vector){lights.x[i], lights.y[i], lights.z[i] + 1});

        strengths[i] = raised(dot(load(normals, i), half_way), exponent);
    }
}

VECTORISED static void focus_spot(const Stage *stage, float *restrict strengths)
{
    /* The cone's edge fades over this much of the cosine, as in browsers. */
    const float soft_edge = 0.016f;
    float exponent = usable_exponent(stage->lighting->spot_exponent);
    float edge = (float)stage->lighting->cone_cosine;
    Vectors lights = stage->lights;
    Vector axis = stage->spot_axis;
    int count = stage->rect.width;

    for (int i = 0; i < count; i++) {
        float cosine = -dot(load(lights, i), axis);

        strengths[i] *= raised(cosine, exponent) * sample_limit((cosine - edge) / soft_edge, 1);
    }
}

/* A highlight is as opaque as its brightest channel. */
VECTORISED static void tint(const Stage *stage, uint32_t *restrict out)
{
    const float *strengths = stage->strengths;
    float constant = sample_factor(stage->lighting->constant);
    float least_alpha = stage->lighting->is_specular ? 0 : 255;
    Sample color = stage->color;
    float brightest = (float)greater(color.red, greater(color.green, color.blue));
    int count = stage->rect.width;

    for (int i = 0; i < count; i++) {
        float k = constant * strengths[i];

        out[i] = sample_pack((Sample){color.red * k, color.green * k, color.blue * k,
                                      brightest * k > least_alpha ? brightest * k : least_alpha});
    }
}

static void light_row(const Stage *stage, int y, uint32_t *out)
{
    int first = stage->surface.rect.x - stage->rect.x;

    measure_columns(stage, y, stage->sums + first, stage->rises + first);
    find_normals(stage, stage->sums, stage->rises, stage->normals);
    if (stage->lighting->kind != LIGHT_DISTANT)
        find_lights(stage, y, stage->lights);
    reflect(stage, stage->strengths);
    if (stage->lighting->kind == LIGHT_SPOT)
        focus_spot(stage, stage->strengths);
    tint(stage, out);
}

/* Small enough that squares of it fit in a float. */
static double within_floats(double value)
{
    return clamp(value, -1e15, 1e15);
}

static Point3 to_pixels(const Grid *grid, Point3 point)
{
    Vec place = grid_point(grid, vec(point.x, point.y));

    return (Point3){within_floats(place.x), within_floats(place.y),
                    within_floats(point.z * vec_length(grid->scale) / M_SQRT2)};
}

static float channel_in(ColorSpace space, double value)
{
    return sample_factor(255 * (space == SPACE_LINEAR ? srgb_to_linear(value) : value));
}

static void allocate_rows(Arena *scratch, Stage *stage)
{
    float **rows[] = {&stage->sums, &stage->rises, &stage->strengths};
    size_t width = (size_t)stage->rect.width, margin = (size_t)stage->step_x;
    float *vectors = ARENA_ARRAY(scratch, float, 6 * width);

    for (size_t i = 0; i < COUNT_OF(rows); i++)
        *rows[i] = ARENA_ARRAY(scratch, float, width + 2 * margin) + margin;
    stage->normals = (Vectors){vectors, vectors + width, vectors + 2 * width};
    stage->lights = (Vectors){vectors + 3 * width, vectors + 4 * width, vectors + 5 * width};
}

void kernel_lighting(Arena *scratch, const Bitmap *in, Rect surface, const Lighting *lighting,
                     const Grid *grid, const Bitmap *out)
{
    Rect rect = out->rect;
    Vec step = grid_sample_step(grid, lighting->unit);
    Rect read = rect_intersection(surface, rect_grow(rect, (int)step.x, (int)step.y));
    Stage stage = {
        .lighting = lighting,
        .surface = bitmap_view(scratch, in, read, in->space),
        .rect = rect,
        .step_x = (int)step.x,
        .step_y = (int)step.y,
        .height_scale = (float)within_floats(lighting->surface_scale) / 255,
        .position = to_pixels(grid, lighting->position),
        .color = {channel_in(out->space, lighting->color.red),
                  channel_in(out->space, lighting->color.green),
                  channel_in(out->space, lighting->color.blue), 255},
    };

    rect_spend(scratch->job, rect, 10);
    allocate_rows(scratch, &stage);
    stage.spot_axis = unit(from_to(stage.position, to_pixels(grid, lighting->points_at)));
    for (int i = 0; lighting->kind == LIGHT_DISTANT && i < rect.width; i++)
        store(stage.lights, i, from_to((Point3){0}, lighting->position));
    for (int y = rect.y; y < rect.y + rect.height; y++)
        light_row(&stage, y, bitmap_at(out, rect.x, y));
}
