/* A filter runs on a grid along the element's own axes, as fine as the device's pixels. Where those
 * axes are the device's too, the two grids are one and nothing is resampled. */
#include "paint/painter.h"

#include "filter/run.h"

enum {
    /* The most that is drawn as one resampled image. */
    MOST_PIXELS = 48 << 20,
    LONGEST_SIDE = 32000,

    /* Resampling looks past the edge of what is visible. */
    RESAMPLING_MARGIN = 2,
    SMALLEST_PATCH = 256,
};

typedef struct {
    FilterRun run; /* first, so that draw_input can find the rest */
    const Painter *painter;
    const Group *group;
    bool is_resampled;
} Drawing;

static uint32_t *draw_input(const FilterRun *run, Arena *arena, const Node *picture, int width,
                            int height, Matrix transform)
{
    const Drawing *drawing = (const Drawing *)run;
    Painter owner = *drawing->painter;

    owner.scratch = arena;

    Layer layer = layer_create(&owner, width, height, transform);

    layer.painter.scratch = drawing->painter->scratch;
    if (picture)
        draw_node(&layer.painter, picture);
    else
        draw_children(&layer.painter, drawing->group);
    layer_flush(&layer);
    return layer.pixels;
}

static bool keeps_axes(const Matrix *m)
{
    return (m->b == 0 && m->c == 0) || (m->a == 0 && m->d == 0);
}

static Matrix grid_to_device(const Drawing *drawing)
{
    Matrix to_grid = grid_matrix(&drawing->run.grid);

    return matrix_multiply(drawing->painter->transform, matrix_inverse(&to_grid));
}

/* Moves the origin of the grid to that of the device, so that they have the same pixels. */
static void align_with_device(Drawing *drawing)
{
    Matrix to_device = grid_to_device(drawing), from_device = matrix_inverse(&to_device);

    drawing->run.grid.origin = vec_sub(drawing->run.grid.origin, vec(from_device.e, from_device.f));
}

/* The pixels of the grid that can be seen. */
static Box wanted_pixels(const Drawing *drawing, Box visible)
{
    const Grid *grid = &drawing->run.grid;
    Matrix to_user = matrix_inverse(&drawing->painter->transform);
    Box seen = grid_cover(grid, box_transform(visible, &to_user));

    return box_intersection(box_grow(seen, drawing->is_resampled ? RESAMPLING_MARGIN : 0),
                            grid_cover(grid, drawing->group->filter_bounds));
}

/* On paper, what is larger than a B4 sheet is seen from further away, and gets no more pixels. */
static double most_pixels(const Painter *painter)
{
    const double square_points = 709 * 1001;

    return painter->is_vector
               ? lesser(MOST_PIXELS, square_points * painter->pixel_scale * painter->pixel_scale)
               : MOST_PIXELS;
}

static double affordable_scale(const Drawing *drawing, Box visible)
{
    double scale = filter_affordable_scale(drawing->painter->scratch, &drawing->run);
    Box wanted = wanted_pixels(drawing, visible);

    if (!drawing->is_resampled || !box_has_area(wanted))
        return scale;
    return lesser(scale, lesser(sqrt(most_pixels(drawing->painter) / box_area(wanted)),
                                LONGEST_SIDE / greater(box_width(wanted), box_height(wanted))));
}

/* Lowers the resolution until the buffers are affordable. False if the grid is of no use. */
static bool choose_grid(Drawing *drawing, Box visible)
{
    const Painter *painter = drawing->painter;
    Grid *grid = &drawing->run.grid;

    drawing->is_resampled = painter->is_vector || !keeps_axes(&painter->transform);
    *grid =
        (Grid){.scale = vec_scale(matrix_axis_scales(&painter->transform), painter->pixel_scale)};
    for (;;) {
        Matrix to_grid = grid_matrix(grid);

        if (!matrix_is_invertible(&to_grid))
            return false;

        double scale = affordable_scale(drawing, visible);

        if (scale >= 1)
            return true;
        grid->scale = vec_scale(grid->scale, lesser(scale, 0.75));
        drawing->is_resampled = true;
    }
}

static void draw_patch(Drawing drawing, Box visible)
{
    Grid *grid = &drawing.run.grid;

    if (!choose_grid(&drawing, visible))
        return;
    if (!drawing.is_resampled)
        align_with_device(&drawing);

    Box wanted = wanted_pixels(&drawing, visible);

    if (!box_has_area(wanted))
        return;

    /* The user's origin may be further away than an int can count. */
    grid->origin = vec_sub(grid->origin, box_origin(wanted));

    Bitmap result = filter_run(drawing.painter->scratch, &drawing.run,
                               rect_from_box(box_at(0, 0, box_width(wanted), box_height(wanted))));
    Matrix placement = matrix_translation(vec(result.rect.x, result.rect.y));

    if (!rect_is_empty(result.rect))
        draw_pixels(drawing.painter, result.pixels, result.rect.width, result.rect.height,
                    matrix_multiply(grid_to_device(&drawing), placement));
}

/* A long, shallow band that crosses the grid at an angle would need a huge square of it. */
static void draw_in_patches(const Drawing *drawing, Box visible)
{
    const Painter *painter = drawing->painter;
    double width = greater(2 * box_height(visible), SMALLEST_PATCH);

    for (int i = 0; i * width < box_width(visible); i++) {
        ArenaMark mark = arena_mark(painter->scratch);
        Box patch = box_intersection(
            visible, box_at(visible.x0 + i * width, visible.y0, width, box_height(visible)));

        painter_save(painter);
        cairo_rectangle(painter->cr, patch.x0, patch.y0, box_width(patch), box_height(patch));
        cairo_clip(painter->cr);
        draw_patch(*drawing, patch);
        arena_release(painter->scratch, mark);
    }
}

void draw_filtered(const Painter *painter, const Group *group)
{
    Drawing drawing = {
        .run = {.filter = group->filter, .source_bounds = BOX_EMPTY, .draw = draw_input},
        .painter = painter,
        .group = group,
    };
    Box visible = painter_visible_part(painter, group->filter_bounds);
    ArenaMark mark = arena_mark(painter->scratch);

    if (!box_has_area(visible))
        return;
    ARRAY_EACH (child, &group->children)
        drawing.run.source_bounds = box_union(drawing.run.source_bounds, (*child)->bounds);
    if (painter->is_vector || keeps_axes(&painter->transform))
        draw_patch(drawing, visible);
    else
        draw_in_patches(&drawing, box_round_out(visible));
    arena_release(painter->scratch, mark);
}
