/* The element tree. Everything in it belongs to the arena that the document was parsed into. */
#ifndef BURIN_DOCUMENT_ELEMENT_H
#define BURIN_DOCUMENT_ELEMENT_H

#include "base/table.h"

/* clang-format off */
#define SVG_TAGS(X)                                        \
    X(A,                     "a")                          \
    X(CIRCLE,                "circle")                     \
    X(CLIP_PATH,             "clipPath")                   \
    X(COLOR_PROFILE,         "color-profile")              \
    X(DEFS,                  "defs")                       \
    X(DESC,                  "desc")                       \
    X(ELLIPSE,               "ellipse")                    \
    X(FILTER,                "filter")                     \
    X(FOREIGN_OBJECT,        "foreignObject")              \
    X(G,                     "g")                          \
    X(IMAGE,                 "image")                      \
    X(LINE,                  "line")                       \
    X(LINEAR_GRADIENT,       "linearGradient")             \
    X(MARKER,                "marker")                     \
    X(MASK,                  "mask")                       \
    X(METADATA,              "metadata")                   \
    X(PATH,                  "path")                       \
    X(PATTERN,               "pattern")                    \
    X(POLYGON,               "polygon")                    \
    X(POLYLINE,              "polyline")                   \
    X(RADIAL_GRADIENT,       "radialGradient")             \
    X(RECT,                  "rect")                       \
    X(SOLID_COLOR,           "solidColor")                 \
    X(STOP,                  "stop")                       \
    X(STYLE,                 "style")                      \
    X(SVG,                   "svg")                        \
    X(SWITCH,                "switch")                     \
    X(SYMBOL,                "symbol")                     \
    X(TEXT,                  "text")                       \
    X(TEXT_PATH,             "textPath")                   \
    X(TITLE,                 "title")                      \
    X(TREF,                  "tref")                       \
    X(TSPAN,                 "tspan")                      \
    X(USE,                   "use")
/* clang-format on */

typedef enum {
    TAG_CHARACTERS, /* not an element: a run of text */
    TAG_FOREIGN,    /* in a namespace that means nothing to us */
    TAG_HTML,       /* any HTML element; its name is in lower case */
    TAG_OTHER,      /* any other SVG element, filter primitives among them; go by its name */
#define X(id, name) TAG_##id,
    SVG_TAGS(X)
#undef X
} Tag;

/* xlink:href is named "href" unless the element has both. xml:space and xml:lang keep their
 * prefix; attributes of other namespaces are dropped. */
typedef struct {
    const char *name;
    const char *value;
} Attribute;

typedef struct Document Document;

typedef struct Element {
    Tag tag;
    uint32_t index; /* in document order */
    const Document *document;
    struct Element *parent, *first_child, *previous, *next;
    const char *name;
    const char *text; /* of TAG_CHARACTERS, in UTF-8 */
    Attribute *attributes;
    uint32_t attribute_count;
    uint32_t ordinal;     /* among its parent's elements, from 1 */
    uint32_t child_count; /* likewise without the runs of text */
    unsigned line, column;
} Element;

/* Runs of text are children too, but only where text can matter. */
#define EACH_CHILD(child, element) \
    for (const Element *child = (element)->first_child; child; child = child->next)

struct Document {
    Element *root;
    const char *file;   /* for diagnostics; NULL for the one that the job is about */
    const char *folder; /* where relative references start; NULL if there is none */
    bool is_sealed;     /* it is an image inside another, and may load only data: URLs */
    bool has_html;
    uint32_t element_count;
    Table ids;                           /* to the first element with each */
    ARRAY(const char *) stylesheet_urls; /* from <?xml-stylesheet?> */
};

/* The value, or NULL. */
const char *element_attribute(const Element *element, const char *name);

void element_set_attribute(Arena *arena, Element *element, const char *name, const char *value);

Location element_location(const Element *element);

/* The next in document order that is still inside `root`, or NULL. */
const Element *element_following(const Element *element, const Element *root);

/* The same, passing over the element's own descendants. */
const Element *element_after(const Element *element, const Element *root);

/* All the text inside the element. */
char *element_text(Arena *arena, const Element *element);

bool element_is_shape(const Element *element);

/* Whether it is drawn when it stands in a group. */
bool element_is_drawable(const Element *element);

Element *document_find(const Document *document, Str id);

#endif
