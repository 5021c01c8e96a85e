/* What the files of the SVG writer share. Groups never set inherited properties, so an element
 * looks the same wherever it is used. Ids belong to the file's arena. */
#ifndef BURIN_OUTPUT_SVG_WRITER_H
#define BURIN_OUTPUT_SVG_WRITER_H

#include "base/table.h"
#include "output/settings.h"
#include "scene/scene.h"

typedef struct {
    Arena *arena;
    Arena *scratch; /* released after each node */
    const burin_output_t *output;
    Vec page_size;
    Vec image_scale; /* pixels of a filter's image to one of the page */
    Buffer body, definitions;
    unsigned depth;
    Table ids;     /* of the definitions, by what they were made from */
    Table digests; /* of their text, by id */
} SvgFile;

/* A small value: to write in another space, make a changed copy. */
typedef struct {
    SvgFile *file;
    Matrix to_page;
    Box visible;   /* in user space */
    int decimals;  /* that a length needs here */
    bool is_white; /* only alpha counts, and a mask takes it from the luminance */
} SvgWriter;

/* Markup: svg_markup.c */

void svg_put(SvgFile *file, const char *markup);
void svg_put_text(SvgFile *file, Str text);
void svg_put_number(SvgFile *file, double number, int decimals);

/* A start tag is svg_start, any attributes, and then svg_end_empty, or svg_open for children. */
void svg_start(SvgFile *file, const char *name);
void svg_end_empty(SvgFile *file);
void svg_open(SvgFile *file);
void svg_close(SvgFile *file, const char *name);

void svg_attribute(SvgFile *file, const char *name, const char *text);
void svg_number(SvgFile *file, const char *name, double number, int decimals);
void svg_length(const SvgWriter *writer, const char *name, double length);
void svg_box(const SvgWriter *writer, Box box);
void svg_href(SvgFile *file, const char *id);
void svg_url(SvgFile *file, const char *name, const char *id);

/* Geometry: svg_geometry.c */

/* A writer for the space that `transform` maps into this one's. False if that is degenerate. */
bool svg_enter(const SvgWriter *writer, Matrix transform, SvgWriter *inner);

/* Precise enough for what lies in `content`, before the transform. The identity writes nothing. */
void svg_transform(const SvgWriter *writer, const char *name, Matrix transform, Box content);
void svg_path_data(const SvgWriter *writer, const Path *path);

/* Definitions: svg_define.c. One may begin at any point, even inside a tag or another one. */

typedef struct {
    const char *element;
    size_t start, id_at;
    unsigned outer_depth;
} SvgDefinition;

/* Starts the element's tag. */
SvgDefinition svg_begin_definition(SvgFile *file, const char *element);

/* Moves what was written into `defs`, unless the same is there already, and returns its id. */
const char *svg_end_definition(SvgFile *file, SvgDefinition definition);

/* Writes a definition of `object` and returns its id. */
typedef const char *SvgDefiner(const SvgWriter *writer, const void *object);

/* Calls `define` once for all the places that need about the same precision. Its writer knows the
 * scale but not the place, so it sees everything. */
const char *svg_define_once(const SvgWriter *writer, SvgDefiner *define, const void *object,
                            bool has_pixels);

/* Content. Where there is a `transform`, it goes from the content's space to the writer's. */

void svg_write_node(const SvgWriter *writer, const Node *node, Matrix transform);

/* For content that other places may show too. */
void svg_write_shared(const SvgWriter *writer, const Node *node, Matrix transform);
void svg_write_symbol(const SvgWriter *writer, const Symbol *symbol, Matrix transform);

void svg_write_shape(const SvgWriter *writer, const Shape *shape, Box bounds, Matrix transform);
void svg_write_text(const SvgWriter *writer, const TextRun *run, Matrix transform);
void svg_write_image(const SvgWriter *writer, const PlacedImage *placed, Matrix transform);

/* The group's children through its filter, and nothing else of the group. */
void svg_write_filtered(const SvgWriter *writer, const Group *group);

/* Writes `property`, "fill" or "stroke", and its opacity. `paint` may be NULL. */
void svg_paint(const SvgWriter *writer, const char *property, const Paint *paint);

/* Opens a group that is clipped to the path. */
void svg_open_clip(const SvgWriter *writer, const Clip *clip);

#endif
