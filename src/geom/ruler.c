#include "geom/ruler.h"

/* A span is halved until that changes its length by less than this share of the whole. */
static const double SPAN_TOLERANCE = 2e-12;

enum { MAX_HALVINGS = 24, MAX_NEWTON_STEPS = 48 };

/* Gauss-Legendre quadrature of order 12. Each node counts on both sides of the middle. */
static const struct {
    double node, weight;
} GAUSS[] = {
    {0.12523340851146894, 0.24914704581340288}, {0.36783149899818018, 0.23349253653835478},
    {0.58731795428661748, 0.20316742672306584}, {0.76990267419430469, 0.16007832854334633},
    {0.9041172563704748, 0.10693932599531818},  {0.98156063424671924, 0.047175336386511835},
};

static double speed(const Curve *curve, double t)
{
    return vec_length(curve_velocity(curve, t));
}

static double span_length(const Curve *curve, double t0, double t1)
{
    double middle = (t0 + t1) / 2, radius = (t1 - t0) / 2;
    double sum = 0;

    for (size_t i = 0; i < sizeof GAUSS / sizeof *GAUSS; i++) {
        double offset = radius * GAUSS[i].node;

        sum += GAUSS[i].weight * (speed(curve, middle - offset) + speed(curve, middle + offset));
    }
    return sum * radius;
}

static void add_mark(Ruler *ruler, double t, double length)
{
    double distance = ruler_length(ruler) + length;

    ruler->marks[ruler->count++] = (RulerMark){t, isnan(distance) ? INFINITY : distance};
}

/* Marks the curve from the last mark up to `end`. `estimate` is that span's length in one go. */
static void mark_span(Ruler *ruler, const Curve *curve, double end, double estimate,
                      double tolerance, int halvings)
{
    double start = ruler->marks[ruler->count - 1].t;
    double middle = (start + end) / 2;
    double first = span_length(curve, start, middle), second = span_length(curve, middle, end);

    /* Every span that is still waiting needs a mark of its own. */
    bool has_room = ruler->count + MAX_HALVINGS + CURVE_MAX_EXTREMA + 2 < RULER_MAX_MARKS;

    if (fabs(first + second - estimate) > tolerance && halvings < MAX_HALVINGS && has_room) {
        mark_span(ruler, curve, middle, first, tolerance, halvings + 1);
        mark_span(ruler, curve, end, second, tolerance, halvings + 1);
    } else {
        add_mark(ruler, end, first + second);
    }
}

/* Quadrature can miss a kink in the speed, unless it lies at the end of a span. A cusp is an
 * extremum in any frame, and so is the tip of an ellipse in the ellipse's own. */
static size_t find_kinks(const Curve *curve, double t[CURVE_MAX_EXTREMA])
{
    Curve upright = *curve;

    if (upright.kind == CURVE_ARC)
        upright.arc.axis = vec(1, 0);
    return curve_extrema(&upright, t);
}

void ruler_init(Ruler *ruler, const Curve *curve)
{
    ruler->count = 1;
    ruler->marks[0] = (RulerMark){0, 0};
    if (curve_is_uniform(curve)) {
        add_mark(ruler, 1,
                 curve->kind == CURVE_LINE ? speed(curve, 0)
                                           : curve->arc.radii.x * fabs(curve->arc.sweep));
        return;
    }

    double ends[CURVE_MAX_EXTREMA + 1], estimates[CURVE_MAX_EXTREMA + 1];
    size_t count = find_kinks(curve, ends);
    double total = 0;

    ends[count++] = 1;
    for (size_t i = 0; i < count; i++) {
        estimates[i] = span_length(curve, i ? ends[i - 1] : 0, ends[i]);
        total += estimates[i];
    }
    for (size_t i = 0; i < count; i++)
        mark_span(ruler, curve, ends[i], estimates[i], total * SPAN_TOLERANCE, 0);
}

/* Newton's method, falling back on bisection where a step would leave the bracket. */
double parameter_between(const Curve *curve, RulerMark before, RulerMark after, double distance)
{
    double wanted = distance - before.distance, span = after.distance - before.distance;
    double low = before.t, high = after.t;

    if (!(wanted > 0))
        return low;
    if (!(wanted < span))
        return high;

    double t = low + (high - low) * (wanted / span);

    if (curve_is_uniform(curve))
        return t;
    for (int step = 0; step < MAX_NEWTON_STEPS; step++) {
        double excess = span_length(curve, before.t, t) - wanted;

        if (!(fabs(excess) > span * 1e-14))
            break;
        *(excess > 0 ? &high : &low) = t;

        double next = t - excess / speed(curve, t);

        if (!(next >= low && next <= high))
            next = (low + high) / 2;
        else if (fabs(next - t) < (after.t - before.t) * 1e-7)
            return next; /* the next step would be the square of this one */
        t = next;
    }
    return t;
}

double ruler_parameter(const Ruler *ruler, const Curve *curve, double distance)
{
    size_t after = 1;

    if (distance >= ruler_length(ruler))
        return 1;
    while (ruler->marks[after].distance < distance)
        after++;
    return parameter_between(curve, ruler->marks[after - 1], ruler->marks[after], distance);
}
