#include "output/ink.h"

#include "paint/paint.h"

enum { PROBE_SIDE = 2048 };

static Box painted_pixels(const uint32_t *pixels, int width, int height)
{
    Box painted = BOX_EMPTY;

    for (int y = 0; y < height; y++, pixels += width) {
        int left = 0, right = width;

        while (left < right && !pixels[left])
            left++;
        while (left < right && !pixels[right - 1])
            right--;
        if (left < right)
            painted = box_union(painted, (Box){left, y, right, y + 1});
    }
    return painted;
}

static Box probe(Arena *scratch, const Node *root, Vec size)
{
    int width = (int)clamp(size.x, 1, PROBE_SIDE + 2);
    int height = (int)clamp(size.y, 1, PROBE_SIDE + 2);
    uint32_t *pixels = ARENA_ARRAY(scratch, uint32_t, (size_t)width * (size_t)height);
    cairo_surface_t *surface =
        ARENA_OWN(scratch,
                  cairo_image_surface_create_for_data((unsigned char *)pixels, CAIRO_FORMAT_ARGB32,
                                                      width, height, width * 4),
                  cairo_surface_destroy);
    cairo_t *cr = ARENA_OWN(scratch, cairo_create(surface), cairo_destroy);

    paint_node(scratch, cr, root, &PAINT_DEFAULTS);
    cairo_surface_flush(surface);
    return painted_pixels(pixels, width, height);
}

Box ink_find(Arena *scratch, const Node *root, Box area)
{
    Box bounds = box_intersection(root->bounds, area);

    if (!box_has_area(bounds))
        return BOX_EMPTY;

    /* A power of two, so that edges at round coordinates are found exactly. */
    double scale = exp2(floor(log2(PROBE_SIDE / greater(box_width(bounds), box_height(bounds)))));
    Matrix scaling = matrix_scaling(scale, scale);
    Box grid = box_round_out(box_transform(bounds, &scaling));
    Matrix to_probe = matrix_multiply(matrix_translation(vec(-grid.x0, -grid.y0)), scaling);

    if (!matrix_is_invertible(&to_probe))
        return bounds;

    ArenaMark mark = arena_mark(scratch);
    Matrix from_probe = matrix_inverse(&to_probe);
    Box painted = probe(scratch, node_transformed(scratch, root, to_probe), box_size(grid));

    arena_release(scratch, mark);
    return box_intersection(bounds, box_transform(painted, &from_probe));
}
