/* What the files of the resolver share. Functions that return a node return NULL for nothing. */
#ifndef BURIN_RESOLVE_RESOLVER_H
#define BURIN_RESOLVE_RESOLVER_H

#include "resolve/resolve.h"

typedef struct DocumentFonts DocumentFonts;

/* The elements being resolved, innermost first. Meeting one again is a cycle. */
typedef struct Visit {
    const Element *element;
    const struct Visit *outer;
} Visit;

typedef struct {
    Job *job;
    Arena *arena;   /* the scene's; also for caches */
    Arena *scratch; /* released after each element */
    const ResolveSettings *settings;
    Files *files;
    DocumentFonts *fonts; /* NULL until there is text */

    Table stylers;   /* by document */
    Table documents; /* other SVG files, by resource */
    Table images, shared, gradients, patterns, clips, paths, solids, profiles;

    bool stops_at_error; /* in strict mode: nothing from `error` on is drawn */
    Location error;

    /* Set by whatever looks at these parts of its Scope, as such content cannot be shared. */
    bool used_transform, used_context;
} Resolver;

typedef struct Scope Scope;

/* An element's surroundings. A small value: make a changed copy for what is inside. */
struct Scope {
    Resolver *resolver;
    const Element *element;
    const Style *style;
    Vec viewport;         /* what percentages refer to */
    Matrix transform;     /* from user space to the document's pixels */
    const Scope *context; /* whose paint context-fill and context-stroke are; or NULL */
    Box context_box;      /* the context's bounding box; empty until it is known */
    Vec given_size;       /* of an svg or symbol, by the `use` that shows it; NaN where not given */
    bool is_clip;         /* inside a clipPath: every fill is black, and there are no strokes */
    unsigned decorations; /* the text-decoration lines of the element and those around it */
    const Visit *visits;
    unsigned depth;
};

typedef enum { AXIS_X, AXIS_Y, AXIS_DIAGONAL } Axis;

/* ---- scope.c */

Styler *resolver_styler(Resolver *resolver, const Document *document);

/* The scope of an element that inherits from `parent`. */
Scope scope_of_child(const Scope *parent, const Element *child);

/* The scope of a referenced element, which inherits from its own ancestors. */
Scope scope_of_resource(const Scope *user, const Element *resource);

/* Adds the scope's element to its visits. If it is there already, warns and returns false. */
bool scope_visit(Scope *scope);

/* Whether conditional attributes such as systemLanguage let the element be drawn. */
bool scope_passes_conditions(const Scope *scope, const Element *element);

double scope_length(const Scope *scope, Length length, Axis axis);

/* Warn at the scope's element. The first says that the document is in error. */
#define scope_warn(scope, ...) \
    job_warn((scope)->resolver->job, element_location((scope)->element), __VA_ARGS__)
#define scope_warn_skipped(scope, ...) \
    job_warn_skipped((scope)->resolver->job, element_location((scope)->element), __VA_ARGS__)

/* Notes a draft feature; false if those are off. */
bool scope_allows_draft(const Scope *scope, const char *feature);

/* ---- attribute.c: attributes of the scope's element. A bad one is warned about and counts as
 * absent. */

/* False if it is absent. */
bool attribute_parser(const Scope *scope, const char *name, Parser *parser);
void attribute_warn_invalid(const Scope *scope, const char *name);

double attribute_number(const Scope *scope, const char *name, double absent);

/* Its place among `words`, which are separated by "|". */
int attribute_keyword(const Scope *scope, const char *name, const char *words, int absent);

/* Leaves *length alone and returns false if it is absent. */
bool attribute_length(const Scope *scope, const char *name, Axis axis, Length *length);

/* A length in user units. */
double attribute_distance(const Scope *scope, const char *name, Axis axis, double absent);

/* The same for x, width, r and the like, which CSS can set too. `auto` counts as absent, and so
 * does a negative size. */
double geometry_distance(const Scope *scope, Property property, Axis axis, double absent);

/* Whether a "...Units" attribute says objectBoundingBox. */
bool attribute_is_box_units(const Scope *scope, const char *name, bool absent);

/* A length in user units, or with `box_units` a fraction of the bounding box. */
double attribute_in_units(const Scope *scope, const char *name, Axis axis, bool box_units,
                          double absent_percent);

/* ---- reference.c */

/* A loaded file as a document; else warns and returns NULL. */
Document *reference_parse_file(const Scope *scope, const Resource *resource, const char *url);

/* The element that a URL names, in this file or another; else warns and returns NULL. */
const Element *reference_follow_url(const Scope *scope, const Document *base, const char *url);

/* The same for the href of the scope's element; NULL without a warning if it has none. */
const Element *reference_follow_href(const Scope *scope);

typedef bool ElementTest(const Element *element);

/* The element that a property names, if it is `wanted`; else warns that it is not a `kind` and
 * returns NULL. */
const Element *reference_follow(const Scope *scope, const Reference *reference, ElementTest *wanted,
                                const char *kind);

/* Gradients, patterns and filters take what they lack from the element that their href names, and
 * so on. The first scope is the element's own. */
typedef ARRAY(Scope) Templates;

Templates templates_of(const Scope *resource, ElementTest *wanted);

/* The first that has the attribute; else the first of all, where it reads as absent. */
const Scope *templates_with(const Templates *templates, const char *attribute);

/* ---- share.c: content that is resolved once for all who would get the same. */

typedef const Node *ContentResolver(const Scope *scope);

/* `resolve(scope)`, or what it gave before for the same element, viewport and context paint and,
 * if `inherited` is not NULL, the same inherited style. NULL for nothing. */
Symbol *share_content(const Scope *scope, const Style *inherited, ContentResolver *resolve);

/* ---- audit.c: warns of the elements that Burin does not draw. */
void audit_elements(Job *job, const Document *document);

/* ---- root.c: a whole document at its natural size. `outer` is what shows it, or a bare scope. */
Scene resolve_root(const Scope *outer, const Document *document);

/* The size as far as the root's attributes tell, which is needed before any style is. */
Vec root_size_estimate(Arena *arena, const Document *document, const Environment *environment);

/* ---- viewport.c */

bool viewport_parse_view_box(const char *text, Box *view_box);

/* How far along the viewBox (or else the viewport) refX or refY lies. */
double viewport_reference(const Scope *scope, Axis axis);

/* False if there is none. One without area disables drawing. */
bool viewport_view_box(const Scope *scope, Box *view_box);

/* Maps `content` into `viewport` as the element's preserveAspectRatio says. */
Matrix viewport_fit(const Scope *scope, Box content, Box viewport);

/* The scope inside `viewport`, and the matrix from its user space. False if nothing can show. */
bool viewport_enter(const Scope *scope, Box viewport, Scope *inner, Matrix *fit);

/* `content` (or NULL) over a background. */
const Node *viewport_underlay(const Scope *scope, const Node *content, Box viewport, Color color);

bool viewport_clips(const Scope *scope);

/* `content`, which is in the space that `fit` maps, as seen through `viewport`. */
const Node *viewport_wrap(const Scope *scope, const Node *content, Matrix fit, Box viewport);

/* ---- transform.c */

/* The element's own transform; `attribute` is "transform" or the like. `content` may be NULL. */
Matrix transform_of(const Scope *scope, const char *attribute, const Node *content);
bool transform_needs_content(const Scope *scope);

/* The fill box, stroke box or view box of the element whose content that is. */
Box reference_box(const Scope *scope, ReferenceBox box, const Node *content);

/* ---- element.c */

/* The x and y of a `use` are part of its transform, so its clip and filter move with them. */
Matrix element_transform(const Scope *scope, const Node *content);

/* The scope's element, with its transform and effects. */
const Node *resolve_element(const Scope *scope);
const Node *resolve_child(const Scope *parent, const Element *child);
const Node *resolve_children(const Scope *scope);

/* ---- effects.c: applies the element's filter, clip, mask, opacity and blending to `content`,
 * which may be NULL, and then `transform`. `object_box` is what their units refer to. */
const Node *resolve_effects(const Scope *scope, const Node *content, Box object_box,
                            Matrix transform);

/* ---- clip.c, mask.c: add to `group`. False if nothing can be seen through them. */
bool resolve_clip(const Scope *scope, const Node *content, Box object_box, Group *group);
bool resolve_mask(const Scope *scope, Box object_box, Group *group);

/* ---- filter.c: `content` (never NULL, perhaps an empty group) inside a group for each filter;
 * NULL if the element is not to be drawn. */
const Node *resolve_filters(const Scope *scope, const Node *content, Box object_box);

/* ---- paint.c: `property` is PROP_FILL or PROP_STROKE; its opacity is included. NULL for none. */
const Paint *resolve_paint(const Scope *scope, Property property, Box object_box);

/* ---- gradient.c, css_gradient.c, pattern.c: false if the server cannot paint this box, so that
 * the fallback counts. */
bool resolve_gradient(const Scope *user, const Element *element, Box object_box, Paint *paint);
bool resolve_css_gradient(const Scope *user, const CssGradient *css, Box object_box, Paint *paint);
bool resolve_pattern(const Scope *user, const Element *element, Box object_box, Paint *paint);

/* ---- css_image.c: a CSS gradient of any kind over `box`, or all of background-image. */
const Node *resolve_css_image(const Scope *scope, const CssGradient *css, Box box);
const Node *resolve_background_image(const Scope *scope, Box box);

/* ---- stops.c: gradients mix in sRGB without premultiplying; other rules become extra stops. */
typedef struct {
    bool in_linear_rgb, premultiplied;
    double midpoint; /* where the colours mix evenly, from 0 to 1 */
} StopMixing;

/* Appends `stop`, and what is needed to reach it from the last one. */
void stops_append(Arena *arena, GradientStops *stops, GradientStop stop, StopMixing mixing);

Color stops_average(const GradientStops *stops);

/* ---- css_gradient.c: the offsets are distances along a gradient line of this length. */
GradientStops css_gradient_stops(const Scope *user, const CssGradient *css, double length);

/* ---- icc.c: leaves *color alone if the profile cannot be used. */
void resolve_icc_color(const Scope *scope, const IccColor *icc, Color *color);

/* ---- basic_shape.c */
Path resolve_basic_shape(const Scope *scope, const BasicShape *shape, const Node *content,
                         Box object_box);

/* ---- stroke.c: NULL for none. `path` is for pathLength and the joins. */
Stroke *resolve_stroke(const Scope *scope, const Path *path, Box object_box);

/* ---- geometry.c */

/* The equivalent path of a shape; empty if it is not drawn. `error` may be NULL. */
Path resolve_geometry(const Scope *scope, const char **error);

/* The d property, else the d attribute, else NULL. */
const char *geometry_path_data(const Element *path, const Style *style);

/* What pathLength multiplies distances by: 1 without it, infinity if it is zero. */
double resolve_path_scale(const Scope *scope, const Path *path);

/* ---- marker.c: fills in the shape's markers, and the knockouts of `stroke` (or NULL). */
void resolve_markers(const Scope *scope, Shape *shape, Stroke *stroke);

/* ---- image.c: what the element's href names, as pixels or as a drawing. */
typedef struct {
    Vec size; /* natural */
    const Image *raster;
    Symbol *svg;
    const char *url;
} Picture;

/* Warns and returns NULL if it cannot be had. */
const Picture *resolve_picture(const Scope *scope, const char *url);

/* Fits it into `viewport` as the element's preserveAspectRatio says. */
const Node *resolve_picture_in(const Scope *scope, const Picture *picture, Box viewport);

/* ---- The content of each kind of element, before its transform and effects. */
const Node *resolve_shape(const Scope *scope);
const Node *resolve_image(const Scope *scope);
const Node *resolve_use(const Scope *scope);
const Node *resolve_text(const Scope *scope);
const Node *resolve_foreign_object(const Scope *scope);

/* An svg or a symbol. */
const Node *resolve_viewport(const Scope *scope);

/* Whether a foreignObject's content is within what we lay out, so that a switch may pick it. */
bool foreign_object_is_supported(const Scope *scope);

#endif
