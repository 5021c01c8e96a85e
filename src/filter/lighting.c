#include "filter/kernels.h"

typedef struct {
    float x, y, z;
} Vector;

/* The light, and the pixels whose alpha is the height of the surface, in pixel units. */
typedef struct {
    const Lighting *lighting;
    Bitmap heights;
    int step_x, step_y;
    float height_scale;
    Point3 position;
    Vector spot_axis;
    Sample color;
} Stage;

INLINED float dot(Vector a, Vector b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

INLINED Vector unit(Vector v)
{
    float length = sqrtf(dot(v, v));
    float factor = length > 0 ? 1 / length : 0;

    return (Vector){v.x * factor, v.y * factor, v.z * factor};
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

static Vector from_to(Point3 from, Point3 to)
{
    return (Vector){(float)(to.x - from.x), (float)(to.y - from.y), (float)(to.z - from.z)};
}

static float channel_in(ColorSpace space, double value)
{
    return sample_factor(255 * (space == SPACE_LINEAR ? srgb_to_linear(value) : value));
}

static int alpha_at(const uint32_t *row, int x)
{
    return (int)(row[x] >> 24);
}

/* Sobel's operator. At an edge the missing side has no weight and the difference is one-sided,
 * which gives each of the nine kernels in Filter Effects. */
static Vector normal_at(const Stage *stage, int x, int y)
{
    const Rect *rect = &stage->heights.rect;
    int has_left = x - stage->step_x >= rect->x;
    int has_right = x + stage->step_x < rect->x + rect->width;
    int has_up = y - stage->step_y >= rect->y;
    int has_down = y + stage->step_y < rect->y + rect->height;
    int left = -has_left * stage->step_x, right = has_right * stage->step_x;
    const uint32_t *up = bitmap_at(&stage->heights, x, y - has_up * stage->step_y);
    const uint32_t *level = bitmap_at(&stage->heights, x, y);
    const uint32_t *down = bitmap_at(&stage->heights, x, y + has_down * stage->step_y);
    int rise_x = has_up * (alpha_at(up, right) - alpha_at(up, left)) +
                 2 * (alpha_at(level, right) - alpha_at(level, left)) +
                 has_down * (alpha_at(down, right) - alpha_at(down, left));
    int rise_y = has_left * (alpha_at(down, left) - alpha_at(up, left)) +
                 2 * (alpha_at(down, 0) - alpha_at(up, 0)) +
                 has_right * (alpha_at(down, right) - alpha_at(up, right));

    if (rise_x == 0 && rise_y == 0)
        return (Vector){0, 0, 1};

    int run_x = (2 + has_up + has_down) * (1 + (has_left & has_right));
    int run_y = (2 + has_left + has_right) * (1 + (has_up & has_down));

    return unit((Vector){-2 * stage->height_scale * (float)rise_x / (float)run_x,
                         -2 * stage->height_scale * (float)rise_y / (float)run_y, 1});
}

static Vector towards_light(const Stage *stage, int x, int y)
{
    if (stage->lighting->kind == LIGHT_DISTANT)
        return from_to((Point3){0}, stage->lighting->position);

    float height = stage->height_scale * (float)alpha_at(bitmap_at(&stage->heights, x, y), 0);

    return unit(from_to((Point3){x, y, height}, stage->position));
}

static float raised(float base, double exponent)
{
    if (!(base > 0))
        return 0;
    return exponent == 1 ? base : powf(base, sample_factor(exponent));
}

static float spot_strength(const Stage *stage, Vector light)
{
    /* The cone's edge fades over this much of the cosine, as in browsers. */
    const float soft_edge = 0.016f;
    float cosine = -dot(light, stage->spot_axis);
    float inside = cosine - (float)stage->lighting->cone_cosine;

    return raised(cosine, stage->lighting->spot_exponent) * sample_limit(inside / soft_edge, 1);
}

static uint32_t shade(const Stage *stage, int x, int y)
{
    const Lighting *lighting = stage->lighting;
    Vector normal = normal_at(stage, x, y), light = towards_light(stage, x, y);
    float strength = lighting->kind == LIGHT_SPOT ? spot_strength(stage, light) : 1;

    if (lighting->is_specular)
        strength *= raised(dot(normal, unit((Vector){light.x, light.y, light.z + 1})),
                           lighting->specular_exponent);
    else
        strength *= sample_limit(dot(normal, light), 1);
    strength *= sample_factor(lighting->constant);

    Sample lit = {stage->color.red * strength, stage->color.green * strength,
                  stage->color.blue * strength, 255};

    if (lighting->is_specular)
        lit.alpha = (float)greater(lit.red, greater(lit.green, lit.blue));
    return sample_pack(lit);
}

void kernel_lighting(Arena *scratch, const Bitmap *in, Rect surface, const Lighting *lighting,
                     const Grid *grid, const Bitmap *out)
{
    Rect rect = out->rect;
    Vec step = grid_sample_step(grid, lighting->unit);
    Rect read = rect_intersection(surface, rect_grow(rect, (int)step.x, (int)step.y));
    Stage stage = {
        .lighting = lighting,
        .heights = bitmap_view(scratch, in, read, in->space),
        .step_x = (int)step.x,
        .step_y = (int)step.y,
        .height_scale = (float)within_floats(lighting->surface_scale) / 255,
        .position = to_pixels(grid, lighting->position),
        .color = {channel_in(out->space, lighting->color.red),
                  channel_in(out->space, lighting->color.green),
                  channel_in(out->space, lighting->color.blue), 255},
    };

    stage.spot_axis = unit(from_to(stage.position, to_pixels(grid, lighting->points_at)));
    rect_spend(scratch->job, rect, 30);
    for (int y = rect.y; y < rect.y + rect.height; y++) {
        uint32_t *row = bitmap_at(out, rect.x, y);

        job_poll(scratch->job);
        for (int x = 0; x < rect.width; x++)
            row[x] = shade(&stage, rect.x + x, y);
    }
}
