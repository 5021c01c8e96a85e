/* Shapes and text. A stroke stays a stroke wherever SVG 1.1 can say it. */
#include "output/svg_writer.h"

#include "path/shapes.h"
#include "scene/text.h"

static const double OUTLINE_TOLERANCE = 0.02; /* in pixels */
static const double INITIAL_MITER_LIMIT = 4;

enum { MITER_LIMIT_DECIMALS = 6 };

static void write_dashes(const SvgWriter *writer, const DashPattern *dashes)
{
    /* Each dash adds its error to that of the ones before. */
    int decimals = writer->decimals + 3;

    for (size_t i = 0; i < dashes->count; i++) {
        job_spend(writer->file->arena->job, BURIN_LIMIT_PAINT_WORK, 100);
        svg_put(writer->file, i == 0 ? " stroke-dasharray=\"" : " ");
        svg_put_number(writer->file, dashes->lengths[i], decimals);
    }
    svg_put(writer->file, "\"");
    if (dashes->offset != 0)
        svg_number(writer->file, "stroke-dashoffset", dashes->offset, decimals);
}

static void write_pen(const SvgWriter *writer, const Paint *paint, const StrokeStyle *style)
{
    SvgFile *file = writer->file;

    svg_paint(writer, "stroke", paint);
    if (style->width != 1)
        svg_number(file, "stroke-width", style->width, writer->decimals + 1);
    if (style->cap != CAP_BUTT)
        svg_attribute(file, "stroke-linecap", style->cap == CAP_ROUND ? "round" : "square");
    if (style->join == JOIN_ROUND || style->join == JOIN_BEVEL)
        svg_attribute(file, "stroke-linejoin", style->join == JOIN_ROUND ? "round" : "bevel");
    else if (style->miter_limit != INITIAL_MITER_LIMIT)
        svg_number(file, "stroke-miterlimit", greater(style->miter_limit, 1), MITER_LIMIT_DECIMALS);
    if (style->dashes.count)
        write_dashes(writer, &style->dashes);
}

/* One element, for a shape without markers whose stroke is plain and lies over its fill. */
static void write_path(const SvgWriter *writer, const Shape *shape, Box bounds, Matrix transform)
{
    SvgFile *file = writer->file;
    SvgWriter inner;

    if ((!shape->fill && !shape->stroke) || !shape->path.count ||
        !svg_enter(writer, transform, &inner))
        return;
    inner.visible = box_intersection(inner.visible, bounds);
    svg_start(file, "path");
    svg_transform(writer, "transform", transform, bounds);
    svg_paint(&inner, "fill", shape->fill);
    if (shape->fill && shape->even_odd)
        svg_attribute(file, "fill-rule", "evenodd");
    if (shape->stroke)
        write_pen(&inner, shape->stroke->paint, &shape->stroke->style);
    if (shape->is_crisp)
        svg_attribute(file, "shape-rendering", "crispEdges");
    svg_path_data(&inner, &shape->path);
    svg_end_empty(file);
}

/* The stroke alone, made in the space that `to_pen` leads to. */
static void write_uncut_stroke(const SvgWriter *writer, const Shape *shape, Box bounds,
                               const Matrix *to_pen)
{
    Arena *scratch = writer->file->scratch;
    Matrix from_pen = matrix_inverse(to_pen);
    Paint paint = *shape->stroke->paint;
    Stroke stroke = {.paint = &paint, .style = shape->stroke->style};
    Shape part = {.stroke = &stroke, .is_crisp = shape->is_crisp};
    SvgWriter pen;

    if (!svg_enter(writer, from_pen, &pen))
        return;
    bounds = box_transform(bounds, to_pen);
    paint.transform = matrix_multiply(*to_pen, paint.transform);
    path_append(scratch, &part.path, &shape->path, to_pen);
    if (shape->stroke->needs_outline) {
        double pixel = 1 / matrix_max_scale(&pen.to_page);

        part.path = stroke_outline(scratch, &part.path, &stroke.style, OUTLINE_TOLERANCE * pixel,
                                   box_grow(box_intersection(pen.visible, bounds), pixel));
        part.fill = &paint;
        part.stroke = NULL;
    }
    write_path(writer, &part, bounds, from_pen);
}

static void write_stroke(const SvgWriter *writer, const Shape *shape, Box bounds)
{
    Arena *scratch = writer->file->scratch;
    const Stroke *stroke = shape->stroke;

    ARRAY_EACH (layer, &stroke->holes) {
        Box around = box_union(bounds, path_bounds(layer));
        Clip outside = {.even_odd = true};

        path_add_rect(scratch, &outside.path, box_grow(around, vec_length(box_size(around)) / 16),
                      vec(0, 0));
        path_append(scratch, &outside.path, layer, &MATRIX_IDENTITY);
        svg_open_clip(writer, &outside);
    }
    write_uncut_stroke(writer, shape, bounds, stroke->to_host ? stroke->to_host : &MATRIX_IDENTITY);
    for (size_t i = 0; i < stroke->holes.count; i++)
        svg_close(writer->file, "g");
}

static bool has_plain_stroke(const Shape *shape)
{
    const Stroke *stroke = shape->stroke;

    return stroke && !stroke->needs_outline && !stroke->to_host && !stroke->holes.count;
}

static void write_markers(const SvgWriter *writer, const MarkerPlaces *markers)
{
    ARRAY_EACH (place, markers) {
        if (place->marker->symbol)
            svg_write_symbol(writer, place->marker->symbol, marker_transform(place));
    }
}

static void write_steps(const SvgWriter *writer, const Shape *shape, Box bounds)
{
    for (int i = 0; i < DRAW_STEP_COUNT; i++) {
        if (shape->order[i] == DRAW_MARKERS) {
            write_markers(writer, &shape->markers);
        } else if (shape->order[i] == DRAW_FILL) {
            Shape part = *shape;

            if (i + 1 < DRAW_STEP_COUNT && shape->order[i + 1] == DRAW_STROKE &&
                has_plain_stroke(shape))
                i++;
            else
                part.stroke = NULL;
            write_path(writer, &part, bounds, MATRIX_IDENTITY);
        } else if (shape->stroke) {
            write_stroke(writer, shape, bounds);
        }
    }
}

static bool is_one_element(const Shape *shape)
{
    return !shape->markers.count &&
           (!shape->stroke || (has_plain_stroke(shape) && shape->order[0] == DRAW_FILL));
}

void svg_write_shape(const SvgWriter *writer, const Shape *shape, Box bounds, Matrix transform)
{
    SvgWriter inner;

    if (is_one_element(shape)) {
        write_path(writer, shape, bounds, transform);
    } else if (matrix_is_identity(&transform)) {
        write_steps(writer, shape, bounds);
    } else if (svg_enter(writer, transform, &inner)) {
        svg_start(writer->file, "g");
        svg_transform(writer, "transform", transform, bounds);
        svg_open(writer->file);
        write_steps(&inner, shape, bounds);
        svg_close(writer->file, "g");
    }
}

/* It has no fill of its own, and so takes that of the text. */
static const char *define_glyph(const SvgWriter *writer, const void *object)
{
    const Glyph *glyph = object;
    SvgDefinition definition = svg_begin_definition(writer->file, "path");

    svg_path_data(writer, &glyph->outline);
    svg_end_empty(writer->file);
    return svg_end_definition(writer->file, definition);
}

static void write_glyphs(const SvgWriter *writer, const TextRun *run)
{
    ARRAY_EACH (placed, &run->glyphs) {
        Matrix transform = text_glyph_matrix(run, placed);
        SvgWriter inner;

        if (!placed->glyph->outline.count || !svg_enter(writer, transform, &inner))
            continue;
        svg_start(writer->file, "use");
        svg_href(writer->file, svg_define_once(&inner, define_glyph, placed->glyph, false));
        svg_transform(writer, "transform", transform, placed->glyph->bounds);
        svg_end_empty(writer->file);
    }
}

/* Any other paint would show that the glyphs are drawn one by one. */
static bool can_share_glyphs(const TextRun *run)
{
    const Paint *fill = run->fill;

    return fill && !fill->gradient && !fill->pattern && fill->color.alpha == 1 && !run->stroke &&
           !run->is_crisp;
}

static Shape text_as_shape(Arena *arena, const TextRun *run)
{
    Shape shape = shape_plain(text_run_outline(arena, run));

    shape.fill = run->fill;
    shape.stroke = run->stroke;
    shape.is_crisp = run->is_crisp;
    if (run->strokes_first) {
        shape.order[0] = DRAW_STROKE;
        shape.order[1] = DRAW_FILL;
    }
    return shape;
}

void svg_write_text(const SvgWriter *writer, const TextRun *run, Matrix transform)
{
    SvgFile *file = writer->file;
    SvgWriter inner;

    if (!svg_enter(writer, transform, &inner))
        return;
    svg_start(file, "g");
    svg_attribute(file, "role", "img");
    svg_attribute(file, "aria-label", str_copy(file->scratch, run->text));
    svg_transform(writer, "transform", transform, run->bounds);
    if (can_share_glyphs(run)) {
        svg_paint(&inner, "fill", run->fill);
        svg_open(file);
        write_glyphs(&inner, run);
    } else {
        Shape shape = text_as_shape(file->scratch, run);

        svg_open(file);
        svg_write_shape(&inner, &shape, run->bounds, MATRIX_IDENTITY);
    }
    svg_close(file, "g");
}
