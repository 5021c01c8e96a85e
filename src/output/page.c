#include "output/page.h"

#include "output/ink.h"

/* 0.1 * 3 * 10 pixels are three, not four; and editors write sizes to some seven digits. */
static const double ROUNDING_NOISE = 1e-4;

static bool is_raster(const burin_output_t *output)
{
    return output->format == BURIN_FORMAT_PNG || output->format == BURIN_FORMAT_AUTO;
}

static double round_up(double pixels)
{
    return greater(ceil(pixels - ROUNDING_NOISE), 1);
}

/* A side of `bounds` that is 0 does not bind. */
static Vec fit_inside(Vec size, Vec bounds)
{
    if (bounds.y == 0 || (bounds.x > 0 && bounds.x / size.x < bounds.y / size.y))
        return vec(bounds.x, size.y * bounds.x / size.x);
    return vec(size.x * bounds.y / size.y, bounds.y);
}

static Vec scaled_size(const burin_output_t *output, Vec natural, Vec asked)
{
    Vec zoomed = vec(natural.x * output->zoom.x, natural.y * output->zoom.y);
    bool has_both = asked.x > 0 && asked.y > 0;

    if (vec_is_zero(asked))
        return zoomed;
    if (vec_equal(output->zoom, vec(1, 1)))
        return has_both && !output->keeps_aspect_ratio ? asked : fit_inside(natural, asked);

    bool overflows = (asked.x > 0 && zoomed.x > asked.x) || (asked.y > 0 && zoomed.y > asked.y);

    if (!overflows)
        return zoomed;
    if (output->keeps_aspect_ratio)
        return fit_inside(zoomed, asked);
    return vec(asked.x > 0 ? asked.x : zoomed.x, asked.y > 0 ? asked.y : zoomed.y);
}

static double without_margins(Job *job, double side, double margin)
{
    if (side == 0)
        return 0;
    if (side <= 2 * margin)
        job_fail(job, BURIN_ERROR_ARGUMENT, "the margin leaves no room for the drawing");
    return side - 2 * margin;
}

/* So that a cropped picture has the very pixels of the whole one. */
static Box snap_to_pixels(Box box, Vec zoom)
{
    return (Box){floor(box.x0 * zoom.x + ROUNDING_NOISE) / zoom.x,
                 floor(box.y0 * zoom.y + ROUNDING_NOISE) / zoom.y,
                 round_up(box.x1 * zoom.x) / zoom.x, round_up(box.y1 * zoom.y) / zoom.y};
}

/* The part of the scene that is scaled to the size. */
static Box find_view(Arena *scratch, const burin_output_t *output, const Scene *scene)
{
    Box whole = box_at(0, 0, scene->size.x, scene->size.y);

    if (!box_has_area(whole) && output->element)
        job_fail(scratch->job, BURIN_ERROR_DRAW, "the element \"%.*s\" draws nothing",
                 STR_ARG(str(output->element)));
    if (!box_has_area(whole))
        job_fail(scratch->job, BURIN_ERROR_DRAW,
                 "the drawing has no size: it is empty, or 0 wide or high");
    if (!output->crops)
        return whole;

    Box ink = ink_find(scratch, scene->root, whole);

    if (!box_has_area(ink))
        job_fail(scratch->job, BURIN_ERROR_DRAW, "there is nothing to crop to: the page is blank");
    return is_raster(output) && vec_is_zero(output->size) ? snap_to_pixels(ink, output->zoom) : ink;
}

PageLayout page_layout(Arena *scratch, const burin_output_t *output, const Scene *scene)
{
    Job *job = scratch->job;
    Box view = find_view(scratch, output, scene);
    Vec asked = vec(without_margins(job, output->size.x, output->margin),
                    without_margins(job, output->size.y, output->margin));
    Vec drawn = scaled_size(output, box_size(view), asked);
    Vec margin = vec(output->margin, output->margin);
    Vec corner = vec_add(output->offset, margin);
    Matrix scaling = matrix_scaling(drawn.x / box_width(view), drawn.y / box_height(view));
    bool has_page = !vec_is_zero(output->page_size);
    bool fills_page = !has_page && !output->crops && vec_is_zero(corner) && output->margin == 0;
    PageLayout layout = {
        .size = has_page ? output->page_size : vec_add(drawn, vec_scale(margin, 2)),
        .transform = matrix_multiply(
            matrix_translation(vec_sub(corner, matrix_apply(&scaling, box_origin(view)))), scaling),
        .clip = fills_page ? BOX_EVERYTHING : box_at(0, 0, scene->size.x, scene->size.y),
    };

    if (!matrix_is_invertible(&layout.transform) || !vec_is_finite(layout.size))
        job_fail(job, BURIN_ERROR_DRAW, "the drawing cannot be scaled that far");
    if (is_raster(output))
        layout.size = vec(round_up(layout.size.x), round_up(layout.size.y));
    return layout;
}

const Node *page_compose(Arena *arena, const burin_output_t *output, const PageLayout *layout,
                         const Node *content)
{
    Group placed = GROUP_PLAIN;
    Group page = GROUP_PLAIN;

    placed.transform = layout->transform;
    content = node_cropped(arena, content, layout->clip);
    if (output->background.alpha == 0)
        return node_wrap(arena, placed, content);

    /* As in a browser, blend modes do not see what is behind the document. */
    placed.is_isolated = content->holds & HOLDS_BACKDROP_MIX;
    ARRAY_PUSH(arena, &page.children,
               node_filled_box(arena, box_at(0, 0, layout->size.x, layout->size.y),
                               paint_solid(arena, output->background)));
    ARRAY_PUSH(arena, &page.children, node_wrap(arena, placed, content));
    return node_group(arena, &page);
}

Page page_make(Arena *arena, const burin_output_t *output, const Scene *scene, Vec dpi)
{
    PageLayout layout = page_layout(arena, output, scene);

    return (Page){
        .size = layout.size,
        .dpi = dpi,
        .root = page_compose(arena, output, &layout, scene->root),
        .title = scene->title,
        .is_opaque = output->background.alpha == 1,
    };
}
