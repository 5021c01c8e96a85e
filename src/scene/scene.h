/* The resolved drawing, as data: no XML, CSS, units, ids to look up or cycles. It never changes
 * once built, so threads can paint it at once. It belongs to the arena it was built in. */
#ifndef BURIN_SCENE_SCENE_H
#define BURIN_SCENE_SCENE_H

#include "base/color.h"
#include "image/image.h"
#include "marker/knockout.h"
#include "marker/place.h"
#include "stroke/stroke.h"

typedef struct Node Node;
typedef struct Filter Filter;
typedef struct TextRun TextRun;

typedef enum { SPREAD_PAD, SPREAD_REFLECT, SPREAD_REPEAT } Spread;

typedef struct {
    double offset;
    Color color;
} GradientStop;

typedef ARRAY(GradientStop) GradientStops;

/* From one point to another, or from the focal circle to the outer one. Colours mix in sRGB
 * without premultiplying, as in SVG; other rules have been turned into extra stops. */
typedef struct {
    bool is_radial;
    Vec start, end;
    double start_radius, end_radius;
    Spread spread;
    GradientStops stops;
} Gradient;

typedef struct {
    Vec size;            /* of the tile, whose corner is the origin */
    const Node *content; /* to be clipped to the tile */
} Pattern;

/* A gradient, a pattern, or else the colour. The colour's alpha fades all three. */
typedef struct {
    Color color;
    const Gradient *gradient;
    const Pattern *pattern;
    Matrix transform; /* from their space to user space */
} Paint;

typedef struct {
    const Paint *paint;
    StrokeStyle style;
    const Matrix *to_host; /* a non-scaling stroke is made in this space; else NULL */
    HoleLayers holes;      /* knockouts, in user space */
    bool needs_outline;    /* Cairo cannot stroke it */
} Stroke;

/* Content that may be drawn many times: stored once in a PDF, and stamped in a raster. */
typedef struct {
    const Node *content;
    uint64_t uses;
} Symbol;

typedef enum { ORIENT_ANGLE, ORIENT_AUTO, ORIENT_AUTO_START_REVERSE } Orient;

/* A marker element as one shape uses it. Its frame has the origin at the marker's place, x along
 * its axis, and the shape's user units. */
struct Marker {
    const char *id; /* or NULL */
    Symbol *symbol; /* in content units, clipped already; NULL if it draws nothing */
    Matrix content; /* from content units to the frame */
    Box viewport;   /* in the frame */
    Orient orient;
    Vec axis; /* for ORIENT_ANGLE */
    Knockout knockout;
    bool has_knockout;
};

typedef enum { DRAW_FILL, DRAW_STROKE, DRAW_MARKERS, DRAW_STEP_COUNT } DrawStep;

/* The parts of a shape that a pointer can hit. */
typedef enum {
    POINTER_PAINTED,
    POINTER_NONE,
    POINTER_FILL,
    POINTER_STROKE,
    POINTER_BOTH,
    POINTER_BOX,
} PointerTarget;

/* Where a shape came from, for the inspector. */
typedef struct {
    const char *id;      /* or NULL */
    const char *element; /* NULL for a shape that no element stands for */
    unsigned line;
    const char *path_error; /* why the path data stopped where the path ends, or NULL */
} ShapeSource;

typedef struct {
    Path path;
    const Paint *fill;    /* or NULL */
    const Stroke *stroke; /* or NULL */
    MarkerPlaces markers;
    DrawStep order[DRAW_STEP_COUNT];
    bool even_odd;
    bool is_crisp; /* no antialiasing */
    PointerTarget pointer;
    Box fill_bounds;
    ShapeSource source;
} Shape;

typedef struct {
    const Image *image;
    Box box; /* where it goes */
    bool is_pixelated;
} PlacedImage;

typedef struct {
    const Symbol *symbol;
    Matrix transform;
} Instance;

/* Clips that one path can express; any other is an alpha mask. */
typedef struct Clip {
    Path path;
    bool even_odd;
    bool is_box; /* the path is exactly its bounds */
    bool is_crisp;
    Box bounds;
    const struct Clip *next; /* to intersect with */
} Clip;

typedef enum { MASK_LUMINANCE, MASK_LINEAR_LUMINANCE, MASK_ALPHA } MaskKind;

typedef struct Mask {
    MaskKind kind;
    const Node *content;     /* cut to the mask's region already */
    const struct Mask *next; /* to multiply with */
} Mask;

/* In the order of mix-blend-mode's keywords. */
typedef enum {
    MIX_NORMAL,
    MIX_MULTIPLY,
    MIX_SCREEN,
    MIX_OVERLAY,
    MIX_DARKEN,
    MIX_LIGHTEN,
    MIX_COLOR_DODGE,
    MIX_COLOR_BURN,
    MIX_HARD_LIGHT,
    MIX_SOFT_LIGHT,
    MIX_DIFFERENCE,
    MIX_EXCLUSION,
    MIX_HUE,
    MIX_SATURATION,
    MIX_COLOR,
    MIX_LUMINOSITY,
    MIX_PLUS_LIGHTER,
} MixMode;

typedef ARRAY(const Node *) NodeList;

/* The children are filtered, clipped, masked, faded and mixed in, in that order. All but
 * `transform` is in the children's space. Start from GROUP_PLAIN. */
typedef struct {
    NodeList children;
    Matrix transform;
    const Filter *filter; /* a list of filters is nested groups */
    Box filter_bounds;    /* around all that the filter can draw */
    const Clip *clip;
    const Mask *mask;
    double opacity;
    MixMode mix;
    bool is_isolated;
    bool mixes_in_linear_rgb;
    const char *link; /* a URL, or NULL */
} Group;

#define GROUP_PLAIN ((Group){.transform = MATRIX_IDENTITY, .opacity = 1})

typedef enum { NODE_GROUP, NODE_SHAPE, NODE_TEXT, NODE_IMAGE, NODE_INSTANCE } NodeKind;

/* What is somewhere inside a node. */
enum {
    HOLDS_BACKDROP_MIX = 1, /* something that looks at what lies under the node */
    HOLDS_LINK = 2,
    HOLDS_TEXT = 4,
    HOLDS_FILTER = 8,
    HOLDS_LINEAR_MIX = 16,
    HOLDS_CRISP = 32, /* a shape without antialiasing */
};

/* Its boxes are in its parent's space. */
struct Node {
    NodeKind kind;
    uint16_t holds;
    uint16_t depth;  /* of the nodes inside it */
    uint64_t weight; /* how many objects painting it visits */
    Box bounds;      /* around the ink */
    Box object_box;  /* SVG's bounding box: the geometry alone, painted or not */
    union {
        const Group *group;
        const Shape *shape;
        const TextRun *text;
        const PlacedImage *image;
        const Instance *instance;
    };
};

typedef struct {
    Vec size;         /* natural, in pixels; zero if the document says so */
    const Node *root; /* never NULL; in those pixels */
    const char *title;
} Scene;

/* These copy their argument, work out the node's summary and check it against the limits. */
const Node *node_group(Arena *arena, const Group *group);
const Node *node_shape(Arena *arena, const Shape *shape);
const Node *node_image(Arena *arena, const PlacedImage *image);
const Node *node_instance(Arena *arena, Symbol *symbol, Matrix transform);

/* `paints` are those that the run uses; any may be NULL. */
const Node *node_text(Arena *arena, const TextRun *text, Box bounds, Box object_box,
                      const Paint *fill, const Paint *stroke);

/* `child` inside `group`; or `child` itself if the group would do nothing. */
const Node *node_wrap(Arena *arena, Group group, const Node *child);
const Node *node_transformed(Arena *arena, const Node *child, Matrix transform);

/* `child` cut to `box`; or `child` itself if it fits. */
const Node *node_cropped(Arena *arena, const Node *child, Box box);

/* Appends `node` unless it is NULL. */
void nodes_add(Arena *arena, NodeList *nodes, const Node *node);

/* A plain group of the nodes; the node itself if there is one, and NULL if none. */
const Node *nodes_joined(Arena *arena, NodeList nodes);

const Node *node_filled_box(Arena *arena, Box box, const Paint *paint);

/* A shape with nothing but its path and the usual order. */
Shape shape_plain(Path path);

const Paint *paint_solid(Arena *arena, Color color);

/* Whether it does nothing to its children but transform them. */
bool group_only_transforms(const Group *group);

/* Whether the children must be drawn apart before they meet what lies under the group. */
bool group_needs_layer(const Group *group);

/* Where the marker's x axis points, and the matrix from its frame to the shape's user space. */
Vec marker_axis(const MarkerPlace *place);
Matrix marker_frame(const MarkerPlace *place);

/* From content units to the shape's user space. */
Matrix marker_transform(const MarkerPlace *place);

/* Around the stroke alone, in user space. */
Box shape_stroke_bounds(Arena *scratch, const Path *path, const Stroke *stroke);

#endif
