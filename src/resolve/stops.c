#include "resolve/resolver.h"

/* Halving stops when the straight mix is this close, or the pieces are this fine. */
static const double TOLERANCE = 0.4 / 255;
enum { MAX_HALVINGS = 8, MIN_HALVINGS = 2 };

typedef struct {
    Arena *arena;
    GradientStops *stops;
    GradientStop from, to;
    StopMixing mixing;
} Span;

static double mix_channel(const Span *span, double from, double to, double t)
{
    if (!span->mixing.in_linear_rgb)
        return from + t * (to - from);
    from = srgb_to_linear(from);
    return srgb_from_linear(from + t * (srgb_to_linear(to) - from));
}

static Color color_at(const Span *span, double place)
{
    Color a = span->from.color, b = span->to.color;
    double t = pow(place, log(0.5) / log(clamp(span->mixing.midpoint, 1e-6, 1 - 1e-6)));
    double alpha = a.alpha + t * (b.alpha - a.alpha);

    if (span->mixing.premultiplied && (a.alpha > 0 || b.alpha > 0))
        t = alpha > 0 ? t * b.alpha / alpha : a.alpha == 0;
    return (Color){mix_channel(span, a.red, b.red, t), mix_channel(span, a.green, b.green, t),
                   mix_channel(span, a.blue, b.blue, t), alpha};
}

static bool is_halfway(Color middle, Color a, Color b)
{
    return fabs((a.red + b.red) / 2 - middle.red) < TOLERANCE &&
           fabs((a.green + b.green) / 2 - middle.green) < TOLERANCE &&
           fabs((a.blue + b.blue) / 2 - middle.blue) < TOLERANCE &&
           fabs((a.alpha + b.alpha) / 2 - middle.alpha) < TOLERANCE;
}

static void push_at(const Span *span, double place)
{
    double offset = span->from.offset + place * (span->to.offset - span->from.offset);

    ARRAY_PUSH(span->arena, span->stops, (GradientStop){offset, color_at(span, place)});
}

static void push_between(const Span *span, double start, double end, int halvings)
{
    double middle = (start + end) / 2;

    if (halvings == MAX_HALVINGS ||
        (halvings >= MIN_HALVINGS &&
         is_halfway(color_at(span, middle), color_at(span, start), color_at(span, end))))
        return;
    push_between(span, start, middle, halvings + 1);
    push_at(span, middle);
    push_between(span, middle, end, halvings + 1);
}

void stops_append(Arena *arena, GradientStops *stops, GradientStop stop, StopMixing mixing)
{
    if (stops->count > 0 && stop.offset > ARRAY_LAST(stops).offset) {
        Span span = {arena, stops, ARRAY_LAST(stops), stop, mixing};

        if (mixing.in_linear_rgb || mixing.midpoint != 0.5 ||
            (mixing.premultiplied && span.from.color.alpha != stop.color.alpha)) {
            push_at(&span, 0);
            push_between(&span, 0, 1, 0);
            push_at(&span, 1);
        }
    }
    ARRAY_PUSH(arena, stops, stop);
}

Color stops_average(const GradientStops *stops)
{
    Color average = stops->items[0].color;

    for (size_t i = 1; i < stops->count; i++)
        average =
            color_lerp(average, color_lerp(stops->items[i - 1].color, stops->items[i].color, 0.5),
                       1 / (double)i);
    return average;
}
