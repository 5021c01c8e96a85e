/* Computed values. Units, calc() and var() are gone; what remains open is what only the place of
 * use can settle: percentages, currentColor and references. */
#ifndef BURIN_STYLE_VALUE_H
#define BURIN_STYLE_VALUE_H

#include "base/color.h"
#include "document/element.h"
#include "geom/box.h"

/* px + percent% */
typedef struct {
    double px, percent;
} Length;

static inline double length_against(Length length, double whole)
{
    return length.percent == 0 ? length.px : length.px + length.percent / 100 * whole;
}

typedef ARRAY(Length) LengthList;

typedef struct {
    Length x, y;
} LengthPair;

static inline Vec box_point(Box box, LengthPair offset)
{
    return vec(box.x0 + length_against(offset.x, box_width(box)),
               box.y0 + length_against(offset.y, box_height(box)));
}

typedef struct {
    Color color;
    bool is_current; /* currentColor */
} CssColor;

typedef struct SelectorList SelectorList;

typedef enum { REFERENCE_NONE, REFERENCE_URL, REFERENCE_CHILD, REFERENCE_SELECT } ReferenceKind;

typedef struct {
    ReferenceKind kind;
    const char *url;
    const Document *base; /* where the URL was written; NULL in the user's style sheet */
    const SelectorList *selectors;
    const Element *owner; /* whose children `child` and select() look at */
} Reference;

typedef struct {
    CssColor color;
    bool has_position;
    bool is_hint; /* a position alone: where the neighbours mix evenly */
    Length position;
} CssStop;

typedef enum {
    EXTENT_CLOSEST_SIDE,
    EXTENT_FARTHEST_SIDE,
    EXTENT_CLOSEST_CORNER,
    EXTENT_FARTHEST_CORNER,
    EXTENT_GIVEN,
} RadialExtent;

typedef enum { CSS_LINEAR, CSS_RADIAL, CSS_CONIC } CssGradientKind;

/* The stops of a conic gradient are at percentages of a turn. */
typedef struct {
    CssGradientKind kind;
    bool repeats;
    double angle; /* linear and conic: degrees clockwise from up */
    Vec corner;   /* linear: (1, -1) for "to top right"; zero if the angle counts */
    bool is_circle;
    RadialExtent extent;
    LengthPair radii, centre;
    ARRAY(CssStop) stops;
} CssGradient;

/* The first is on top. */
typedef ARRAY(CssGradient) CssLayers;

typedef struct {
    const char *profile;
    ARRAY(double) components;
} IccColor;

typedef enum {
    CSS_PAINT_NONE,
    CSS_PAINT_COLOR,
    CSS_PAINT_GRADIENT,
    CSS_PAINT_CONTEXT_FILL,
    CSS_PAINT_CONTEXT_STROKE,
} CssPaintKind;

/* With a `server`, the rest is its fallback. */
typedef struct {
    Reference server;
    bool has_fallback;
    CssPaintKind kind;
    CssColor color;
    const IccColor *icc; /* or NULL */
    const CssGradient *gradient;
} CssPaint;

/* One step of a marker-pattern: go the gap, then mark. */
typedef struct {
    Length gap;
    Reference marker;
} CssMarkerStep;

typedef enum {
    CSS_KNOCKOUT_OFFSET,
    CSS_CIRCLE,
    CSS_ELLIPSE,
    CSS_RECTANGLE,
    CSS_TRIANGLE
} CssKnockoutShape;

typedef struct {
    CssKnockoutShape shape;
    bool inverted;
    int size_count;
    Length sizes[2];
    Length offset;
} CssKnockout;

/* Percentages in translations make a transform depend on the size of its reference box. */
typedef struct {
    Matrix matrix;
    Vec per_width, per_height; /* added to the translation, times that size */
} CssTransform;

typedef enum { BOX_FILL, BOX_STROKE, BOX_VIEW } ReferenceBox;

typedef enum {
    SHAPE_BOX, /* the reference box itself */
    SHAPE_INSET,
    SHAPE_CIRCLE,
    SHAPE_ELLIPSE,
    SHAPE_POLYGON,
    SHAPE_PATH
} BasicShapeKind;

typedef struct {
    Length length;
    RadialExtent extent; /* closest-side, farthest-side or given */
} ShapeRadius;

/* A clip-path that is not a reference. */
typedef struct {
    BasicShapeKind kind;
    ReferenceBox box;
    bool even_odd;
    LengthList lengths; /* inset: top, right, bottom, left; polygon: x, y, x, y ... */
    ShapeRadius radii[2];
    LengthPair centre;
    const char *path_data;
} BasicShape;

typedef enum {
    FUNCTION_URL,
    FUNCTION_BLUR,
    FUNCTION_BRIGHTNESS,
    FUNCTION_CONTRAST,
    FUNCTION_DROP_SHADOW,
    FUNCTION_GRAYSCALE,
    FUNCTION_HUE_ROTATE,
    FUNCTION_INVERT,
    FUNCTION_OPACITY,
    FUNCTION_SATURATE,
    FUNCTION_SEPIA,
} FilterFunctionKind;

typedef struct {
    Vec offset;
    double blur; /* a standard deviation in drop-shadow(), and twice that in text-shadow */
    CssColor color;
} CssShadow;

typedef struct {
    FilterFunctionKind kind;
    Reference reference;
    double amount; /* a factor, degrees, or a standard deviation in px; not clamped to 1 */
    CssShadow shadow;
} FilterFunction;

typedef struct {
    const char *name;
} FontFamily;

typedef enum { PHASE_FILL, PHASE_STROKE, PHASE_MARKERS, PHASE_COUNT } CssPaintPhase;

enum { DECORATION_UNDERLINE = 1, DECORATION_OVERLINE = 2, DECORATION_LINE_THROUGH = 4 };

/* Either one of the property's keywords, or the member that its parser fills. */
typedef struct {
    const char *word; /* the keyword as the property table spells it, or NULL */
    int keyword;      /* its place in the table's list, or -1 */
    union {
        double number;
        unsigned flags;
        const char *string;
        Length length;
        LengthPair pair;
        LengthList lengths;
        CssColor color;
        CssPaint paint;
        CssTransform transform;
        CssKnockout knockout;
        CssPaintPhase order[PHASE_COUNT];
        struct {
            Reference reference;
            const BasicShape *shape;     /* clip-path only, or NULL */
            const CssGradient *gradient; /* mask only, or NULL */
        };
        struct {
            double factor; /* of the font size; 0 if a length was given */
            double px;
        } line_height;
        ARRAY(CssMarkerStep) marker_steps;
        ARRAY(FilterFunction) filters;
        ARRAY(CssShadow) shadows;
        CssLayers layers;
        ARRAY(FontFamily) families;
    };
} Value;

#endif
