/* Primitives and functions that recolour each pixel by itself. The coefficients are those of
 * Filter Effects 1. */
#include "resolve/filter_builder.h"

/* What each of red, green and blue adds to each. */
typedef double Mixing[3][3];

static const Mixing UNMIXED = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
static const Mixing GREY = {{0.213, 0.715, 0.072}, {0.213, 0.715, 0.072}, {0.213, 0.715, 0.072}};
static const Mixing SEPIA = {{0.393, 0.769, 0.189}, {0.349, 0.686, 0.168}, {0.272, 0.534, 0.131}};
static const Mixing QUARTER_TURN = {
    {-0.213, -0.715, 0.928}, {0.143, 0.140, -0.283}, {-0.787, 0.715, 0.072}};

static void add_mixing(ColorMatrix *matrix, const Mixing mixing, double share)
{
    for (int row = 0; row < 3; row++) {
        for (int column = 0; column < 3; column++)
            matrix->of[row][column] += share * mixing[row][column];
    }
}

/* `kept` of the colour, and the rest from `mixing`. */
static ColorMatrix matrix_keeping(double kept, const Mixing mixing)
{
    ColorMatrix matrix = {.of[CHANNEL_ALPHA][CHANNEL_ALPHA] = 1};

    add_mixing(&matrix, UNMIXED, kept);
    add_mixing(&matrix, mixing, 1 - kept);
    return matrix;
}

static ColorMatrix matrix_rotating_hue(double angle_in_degrees)
{
    Vec turn = vec_from_degrees(angle_in_degrees);
    ColorMatrix matrix = matrix_keeping(turn.x, GREY);

    add_mixing(&matrix, QUARTER_TURN, turn.y);
    return matrix;
}

static ColorMatrix matrix_linear(double slope, double intercept, double opacity)
{
    return (ColorMatrix){{{slope, 0, 0, 0, intercept},
                          {0, slope, 0, 0, intercept},
                          {0, 0, slope, 0, intercept},
                          {0, 0, 0, opacity, 0}}};
}

static void add_matrix(FilterBuilder *builder, size_t input, ColorMatrix matrix)
{
    filter_add(builder, (FilterStep){.kind = FILTER_COLOR_MATRIX,
                                     .inputs = {input},
                                     .matrix = ARENA_COPY(builder->arena, &matrix)});
}

static ColorMatrix function_matrix(const FilterFunction *function)
{
    double amount = function->amount, share = clamp(amount, 0, 1);

    switch (function->kind) {
    case FUNCTION_BRIGHTNESS:
        return matrix_linear(amount, 0, 1);
    case FUNCTION_CONTRAST:
        return matrix_linear(amount, (1 - amount) / 2, 1);
    case FUNCTION_GRAYSCALE:
        return matrix_keeping(1 - share, GREY);
    case FUNCTION_HUE_ROTATE:
        return matrix_rotating_hue(amount);
    case FUNCTION_INVERT:
        return matrix_linear(1 - 2 * share, share, 1);
    case FUNCTION_SATURATE:
        return matrix_keeping(amount, GREY);
    case FUNCTION_SEPIA:
        return matrix_keeping(1 - share, SEPIA);
    default:
        return matrix_linear(1, 0, share);
    }
}

void filter_add_color_function(FilterBuilder *builder, size_t input, const FilterFunction *function)
{
    add_matrix(builder, input, function_matrix(function));
}

void filter_add_color_matrix(FilterBuilder *builder, const Scope *primitive)
{
    enum { TYPE_MATRIX, TYPE_SATURATE, TYPE_HUE_ROTATE, TYPE_LUMINANCE };
    size_t input = filter_input(builder, primitive, "in");
    int type = attribute_keyword(primitive, "type", "matrix|saturate|hueRotate|luminanceToAlpha",
                                 TYPE_MATRIX);
    Numbers values = filter_numbers(primitive, "values");
    ColorMatrix matrix = {.of[CHANNEL_ALPHA] = {0.2125, 0.7154, 0.0721}};
    size_t wanted = type == TYPE_MATRIX ? sizeof matrix / sizeof(double) : 1;

    if (type != TYPE_LUMINANCE && values.count != wanted) {
        if (values.count > 0)
            attribute_warn_invalid(primitive, "values");
        filter_add_copy(builder, input);
        return;
    }
    if (type == TYPE_MATRIX)
        memcpy(&matrix, values.items, sizeof matrix);
    else if (type == TYPE_SATURATE)
        matrix = matrix_keeping(values.items[0], GREY);
    else if (type == TYPE_HUE_ROTATE)
        matrix = matrix_rotating_hue(values.items[0]);
    add_matrix(builder, input, matrix);
}

/* In the order of the keywords. */
typedef enum {
    TRANSFER_IDENTITY,
    TRANSFER_TABLE,
    TRANSFER_DISCRETE,
    TRANSFER_LINEAR,
    TRANSFER_GAMMA,
} TransferKind;

typedef struct {
    TransferKind kind;
    Numbers values;
    double slope, intercept, amplitude, exponent, offset;
} Transfer;

static Transfer read_transfer(const Scope *function)
{
    Transfer transfer = {0};

    transfer.kind = (TransferKind)attribute_keyword(
        function, "type", "identity|table|discrete|linear|gamma", TRANSFER_IDENTITY);
    transfer.values = filter_numbers(function, "tableValues");
    transfer.slope = attribute_number(function, "slope", 1);
    transfer.intercept = attribute_number(function, "intercept", 0);
    transfer.amplitude = attribute_number(function, "amplitude", 1);
    transfer.exponent = attribute_number(function, "exponent", 1);
    transfer.offset = attribute_number(function, "offset", 0);
    return transfer;
}

static double value_at(const Numbers *values, double place)
{
    return values->items[(size_t)lesser(place, (double)values->count - 1)];
}

static double interpolate(const Numbers *values, double share)
{
    double place = share * ((double)values->count - 1), fraction = place - floor(place);

    return value_at(values, place) * (1 - fraction) + value_at(values, place + 1) * fraction;
}

static double transfer_at(const Transfer *transfer, double value)
{
    const Numbers *values = &transfer->values;

    switch (transfer->kind) {
    case TRANSFER_TABLE:
        return values->count ? interpolate(values, value) : value;
    case TRANSFER_DISCRETE:
        return values->count ? value_at(values, value * (double)values->count) : value;
    case TRANSFER_LINEAR:
        return transfer->slope * value + transfer->intercept;
    case TRANSFER_GAMMA:
        return transfer->amplitude * pow(value, transfer->exponent) + transfer->offset;
    default:
        return value;
    }
}

/* If a channel has several, the last counts. */
static Transfer find_transfer(const Scope *primitive, const char *name)
{
    const Element *found = NULL;

    EACH_CHILD (child, primitive->element) {
        job_spend(primitive->resolver->job, BURIN_LIMIT_STYLE_WORK, 1);
        if (child->tag == TAG_OTHER && strcmp(child->name, name) == 0)
            found = child;
    }
    if (!found)
        return (Transfer){.kind = TRANSFER_IDENTITY};

    Scope function = scope_of_resource(primitive, found);

    return read_transfer(&function);
}

void filter_add_component_transfer(FilterBuilder *builder, const Scope *primitive)
{
    static const char *const NAMES[CHANNEL_COUNT] = {"feFuncR", "feFuncG", "feFuncB", "feFuncA"};
    size_t input = filter_input(builder, primitive, "in");
    TransferTables *tables = ARENA_NEW(builder->arena, TransferTables);

    for (int channel = 0; channel < CHANNEL_COUNT; channel++) {
        Transfer transfer = find_transfer(primitive, NAMES[channel]);

        for (int i = 0; i < 256; i++)
            tables->of[channel][i] =
                (uint8_t)(255 * clamp(transfer_at(&transfer, i / 255.0), 0, 1) + 0.5);
    }
    filter_add(builder, (FilterStep){.kind = FILTER_TRANSFER, .inputs = {input}, .tables = tables});
}
