#include "filter/bitmap.h"

#include "filter/kernels.h"

#include <string.h>

/* Leaves room to add a few such numbers. */
enum { FARTHEST = 1 << 28 };

Box grid_cover(const Grid *grid, Box box)
{
    /* An edge meant to lie between pixels may be off by rounding. */
    const double slack = 1e-4;

    if (!box_has_area(box))
        return BOX_EMPTY;

    Vec start = grid_point(grid, box_origin(box)), end = grid_point(grid, vec(box.x1, box.y1));

    return box_round_out((Box){start.x + slack, start.y + slack, end.x - slack, end.y - slack});
}

Vec grid_sample_step(const Grid *grid, Vec unit)
{
    enum { LONGEST = 256 };
    Vec size = grid_size(grid, unit);

    return vec(clamp(round(size.x), 1, LONGEST), clamp(round(size.y), 1, LONGEST));
}

Rect rect_from_box(Box box)
{
    if (box_has_area(box))
        box = box_intersection(box, (Box){-FARTHEST, -FARTHEST, FARTHEST, FARTHEST});
    if (!box_has_area(box))
        return (Rect){0};
    return (Rect){(int)box.x0, (int)box.y0, (int)box_width(box), (int)box_height(box)};
}

Box rect_to_box(Rect rect)
{
    return rect_is_empty(rect) ? BOX_EMPTY : box_at(rect.x, rect.y, rect.width, rect.height);
}

Rect rect_intersection(Rect a, Rect b)
{
    return rect_from_box(box_intersection(rect_to_box(a), rect_to_box(b)));
}

Rect rect_grow(Rect rect, int x, int y)
{
    return (Rect){rect.x - x, rect.y - y, rect.width + 2 * x, rect.height + 2 * y};
}

void rect_spend(Job *job, Rect rect, double steps)
{
    job_spend(job, BURIN_LIMIT_PAINT_WORK, job_amount(steps * rect.width * rect.height));
}

Bitmap bitmap_create(Arena *arena, Rect rect, ColorSpace space)
{
    size_t width = (size_t)rect.width;

    rect_spend(arena->job, rect, 1);
    return (Bitmap){arena_alloc_raw(arena, (size_t)rect.height, width * sizeof(uint32_t)), width,
                    rect, space};
}

Bitmap bitmap_crop(const Bitmap *bitmap, Rect rect)
{
    Rect part = rect_intersection(bitmap->rect, rect);

    if (rect_is_empty(part))
        return BITMAP_EMPTY;
    return (Bitmap){bitmap_at(bitmap, part.x, part.y), bitmap->stride, part, bitmap->space};
}

void bitmap_fill(const Bitmap *out, uint32_t pixel)
{
    size_t width = (size_t)out->rect.width;

    for (int y = 0; y < out->rect.height; y++) {
        uint32_t *row = out->pixels + (size_t)y * out->stride;

        for (size_t x = 0; x < width; x++)
            row[x] = pixel;
    }
}

static bool needs_conversion(const Bitmap *bitmap, ColorSpace space)
{
    return bitmap->space != space && bitmap->space != SPACE_BLACK;
}

static bool covers(const Bitmap *part, Rect whole)
{
    return part->rect.width == whole.width && part->rect.height == whole.height;
}

void bitmap_copy(const Bitmap *in, const Bitmap *out)
{
    Bitmap from = bitmap_crop(in, out->rect), to = bitmap_crop(out, from.rect);

    if (!covers(&from, out->rect))
        bitmap_fill(out, 0);
    if (needs_conversion(&from, out->space)) {
        kernel_convert(&from, &to);
        return;
    }
    for (size_t y = 0; y < (size_t)to.rect.height; y++)
        memcpy(to.pixels + y * to.stride, from.pixels + y * from.stride,
               (size_t)to.rect.width * sizeof *to.pixels);
}

Bitmap bitmap_view(Arena *scratch, const Bitmap *bitmap, Rect rect, ColorSpace space)
{
    Bitmap view = bitmap_crop(bitmap, rect);

    if (covers(&view, rect) && !needs_conversion(&view, space))
        return view;
    if (needs_conversion(&view, space))
        rect_spend(scratch->job, view.rect, 4);
    view = bitmap_create(scratch, rect, bitmap->space == SPACE_BLACK ? SPACE_BLACK : space);
    bitmap_copy(bitmap, &view);
    return view;
}
