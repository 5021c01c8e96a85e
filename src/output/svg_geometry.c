/* Transforms and path data, with as few digits as keep them true to a thousandth of a pixel. */
#include "output/svg_writer.h"

enum { DECIMALS_OF_A_PIXEL = 3, ANGLE_DECIMALS = 6, COST_OF_A_SEGMENT = 200 };

/* How many more decimals a number needs if it is multiplied by `factor`. */
static int extra_decimals(double factor)
{
    const double tolerated = 2;

    return (int)ceil(clamp(log10(factor / tolerated), -40, 40));
}

bool svg_enter(const SvgWriter *writer, Matrix transform, SvgWriter *inner)
{
    Matrix inverse = matrix_inverse(&transform);

    *inner = *writer;
    inner->to_page = matrix_multiply(writer->to_page, transform);
    if (!matrix_is_invertible(&transform) || !matrix_is_invertible(&inner->to_page))
        return false;
    inner->visible = box_intersection(box_transform(writer->visible, &inverse), BOX_EVERYTHING);
    inner->decimals = DECIMALS_OF_A_PIXEL + extra_decimals(matrix_max_scale(&inner->to_page));
    return true;
}

static void put_pair(SvgFile *file, Vec pair, int decimals)
{
    svg_put_number(file, pair.x, decimals);
    svg_put(file, " ");
    svg_put_number(file, pair.y, decimals);
}

static void start_function(SvgFile *file, const char *name)
{
    if (ARRAY_LAST(&file->body) == ')')
        svg_put(file, " ");
    svg_put(file, name);
    svg_put(file, "(");
}

static void put_translation(const SvgWriter *writer, Vec offset)
{
    if (vec_is_zero(offset))
        return;
    start_function(writer->file, "translate");
    put_pair(writer->file, offset, writer->decimals);
    svg_put(writer->file, ")");
}

static void put_scaling(SvgFile *file, Vec factors, int decimals)
{
    const double noise = 1e-12;
    bool is_uniform = fabs(factors.x - factors.y) <= noise * fabs(factors.x);

    if (is_uniform && fabs(factors.x - 1) <= noise)
        return;
    start_function(file, "scale");
    if (is_uniform)
        svg_put_number(file, factors.x, decimals);
    else
        put_pair(file, factors, decimals);
    svg_put(file, ")");
}

static void put_functions(const SvgWriter *writer, Matrix m, int decimals)
{
    SvgFile *file = writer->file;

    if (m.b == 0 && m.c == 0) {
        put_translation(writer, vec(m.e, m.f));
        put_scaling(file, vec(m.a, m.d), decimals);
    } else if (m.a == m.d && m.b == -m.c) {
        double scale = vec_length(vec(m.a, m.b));

        put_translation(writer, vec(m.e, m.f));
        start_function(file, "rotate");
        svg_put_number(file, degrees(vec_angle(vec(m.a, m.b))),
                       decimals + extra_decimals(radians(scale)));
        svg_put(file, ")");
        put_scaling(file, vec(scale, scale), decimals);
    } else {
        start_function(file, "matrix");
        put_pair(file, vec(m.a, m.b), decimals);
        svg_put(file, " ");
        put_pair(file, vec(m.c, m.d), decimals);
        svg_put(file, " ");
        put_pair(file, vec(m.e, m.f), writer->decimals);
        svg_put(file, ")");
    }
}

void svg_transform(const SvgWriter *writer, const char *name, Matrix transform, Box content)
{
    SvgFile *file = writer->file;
    size_t before = file->body.count;

    if (matrix_is_identity(&transform))
        return;
    svg_put(file, " ");
    svg_put(file, name);
    svg_put(file, "=\"");
    put_functions(writer, transform,
                  writer->decimals +
                      extra_decimals(vec_length(box_farthest_sides(content, vec(0, 0)))));
    if (ARRAY_LAST(&file->body) == ')')
        svg_put(file, "\"");
    else
        file->body.count = before;
}

static void put_command(const SvgWriter *writer, const char *prefix, Vec point)
{
    svg_put(writer->file, prefix);
    put_pair(writer->file, point, writer->decimals);
}

static void put_line(const SvgWriter *writer, Vec from, Vec to)
{
    if (from.x != to.x && from.y != to.y) {
        put_command(writer, "L", to);
        return;
    }
    svg_put(writer->file, from.y == to.y ? "H" : "V");
    svg_put_number(writer->file, from.y == to.y ? to.x : to.y, writer->decimals);
}

/* Rounding would move the centre of a half or a whole ellipse a long way, so those go in parts. */
static void put_arc(const SvgWriter *writer, const Segment *segment, Curve curve)
{
    const double longest_part = radians(125);
    int parts = (int)clamp(ceil(fabs(curve.arc.sweep) / longest_part), 1, 3);

    for (int i = 1; i <= parts; i++) {
        put_command(writer, "A", segment->radii);
        svg_put(writer->file, " ");
        svg_put_number(writer->file, segment->rotation, ANGLE_DECIMALS);
        put_command(writer, segment->sweep ? " 0 1 " : " 0 0 ",
                    curve_point(&curve, (double)i / parts));
    }
}

static void put_segment(const SvgWriter *writer, const Path *path, size_t index)
{
    const Segment *segment = &path->items[index];

    switch (segment->kind) {
    case SEGMENT_MOVE:
        put_command(writer, "M", segment->to);
        break;
    case SEGMENT_LINE:
        put_line(writer, segment[-1].to, segment->to);
        break;
    case SEGMENT_QUADRATIC:
        put_command(writer, "Q", segment->control[0]);
        put_command(writer, " ", segment->to);
        break;
    case SEGMENT_CUBIC:
        put_command(writer, "C", segment->control[0]);
        put_command(writer, " ", segment->control[1]);
        put_command(writer, " ", segment->to);
        break;
    case SEGMENT_ARC:
        put_arc(writer, segment, path_curve(path, index));
        break;
    case SEGMENT_CLOSE:
        break;
    }
    if (segment->closes)
        svg_put(writer->file, "Z");
}

void svg_path_data(const SvgWriter *writer, const Path *path)
{
    job_spend(writer->file->arena->job, BURIN_LIMIT_PAINT_WORK, COST_OF_A_SEGMENT * path->count);
    svg_put(writer->file, " d=\"");
    for (size_t i = 0; i < path->count; i++)
        put_segment(writer, path, i);
    svg_put(writer->file, "\"");
}
