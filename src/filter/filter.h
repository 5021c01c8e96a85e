/* A filter as plain data: a list of small steps, each reading at most two earlier ones. Lengths are
 * in the filtered element's user space. It never changes once built, and belongs to the scene. */
#ifndef BURIN_FILTER_FILTER_H
#define BURIN_FILTER_FILTER_H

#include "base/array.h"
#include "base/color.h"
#include "geom/box.h"

typedef struct Filter Filter;

/* Something that the filter's caller can draw. */
typedef struct Node Node;

typedef enum {
    /* No input */
    FILTER_SOURCE,
    FILTER_PICTURE,
    FILTER_FLOOD,
    FILTER_TURBULENCE,
    /* One */
    FILTER_ALPHA,
    FILTER_OFFSET,
    FILTER_DUPLICATE_EDGES, /* these two fill the plane from their input's region */
    FILTER_TILE,
    FILTER_BLUR,
    FILTER_ERODE,
    FILTER_DILATE,
    FILTER_CONVOLVE,
    FILTER_COLOR_MATRIX,
    FILTER_TRANSFER,
    FILTER_LIGHTING,
    /* Two */
    FILTER_COMPOSITE,
    FILTER_ARITHMETIC,
    FILTER_DISPLACE,
} FilterKind;

/* feComposite's operators in the order of their keywords, then feBlend's. */
typedef enum {
    COMPOSITE_OVER,
    COMPOSITE_IN,
    COMPOSITE_OUT,
    COMPOSITE_ATOP,
    COMPOSITE_XOR,
    COMPOSITE_LIGHTER,
    COMPOSITE_MULTIPLY,
    COMPOSITE_SCREEN,
    COMPOSITE_OVERLAY,
    COMPOSITE_DARKEN,
    COMPOSITE_LIGHTEN,
    COMPOSITE_COLOR_DODGE,
    COMPOSITE_COLOR_BURN,
    COMPOSITE_HARD_LIGHT,
    COMPOSITE_SOFT_LIGHT,
    COMPOSITE_DIFFERENCE,
    COMPOSITE_EXCLUSION,
    COMPOSITE_HUE,
    COMPOSITE_SATURATION,
    COMPOSITE_COLOR,
    COMPOSITE_LUMINOSITY,
} CompositeMode;

typedef enum { CHANNEL_RED, CHANNEL_GREEN, CHANNEL_BLUE, CHANNEL_ALPHA, CHANNEL_COUNT } Channel;

/* A row for each channel: a factor for each channel, then a constant. */
typedef struct {
    double of[CHANNEL_COUNT][CHANNEL_COUNT + 1];
} ColorMatrix;

/* What each value of each channel becomes, before premultiplying. */
typedef struct {
    uint8_t of[CHANNEL_COUNT][256];
} TransferTables;

typedef struct {
    int columns, rows, target_x, target_y;
    const double *weights; /* as the document lists them */
    double divisor, bias;
    Vec unit; /* the distance between samples; zero for one pixel */
    bool preserves_alpha;
} Convolution;

typedef struct {
    double x, y, z;
} Point3;

typedef enum { LIGHT_DISTANT, LIGHT_POINT, LIGHT_SPOT } LightKind;

typedef struct {
    LightKind kind;
    Point3 position; /* for a distant light, the direction in which it lies */
    Point3 points_at;
    double spot_exponent;
    double cone_cosine;
    Color color;

    bool is_specular;
    double surface_scale, constant, specular_exponent;
    Vec unit; /* the distance between samples; zero for one pixel */
} Lighting;

typedef struct {
    Vec frequency;
    int octaves;
    double seed;
    bool is_fractal;
    bool stitches;
    Box tile; /* what is stitched */
} Turbulence;

/* The first input is moved by the colours of the second. */
typedef struct {
    Vec scale;
    Channel x_channel, y_channel;
} Displacement;

typedef struct {
    FilterKind kind;
    size_t inputs[2]; /* the places of earlier steps; the first goes on top */
    Box region;       /* the result is cut to it */
    bool is_linear;   /* it works in linearRGB */
    union {
        struct {
            const Node *node;
            Box bounds;
        } picture;
        Color color;
        Vec offset;
        Vec deviation;
        Vec radius;
        CompositeMode mode;
        double k[4];
        Displacement displacement;
        const ColorMatrix *matrix;
        const TransferTables *tables;
        const Convolution *convolution;
        const Lighting *lighting;
        const Turbulence *turbulence;
    };
} FilterStep;

/* The last step is the result. There is at least one. */
struct Filter {
    ARRAY(FilterStep) steps;
};

static inline int filter_input_count(FilterKind kind)
{
    return kind >= FILTER_COMPOSITE ? 2 : kind >= FILTER_ALPHA ? 1 : 0;
}

/* Around all that the filter can draw, if the source's ink is within `source`. */
Box filter_bounds(Arena *scratch, const Filter *filter, Box source);

#endif
