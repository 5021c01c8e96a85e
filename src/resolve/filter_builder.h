/* What the files that turn filter elements and CSS filter functions into steps share. A step is
 * known by its place in the list. Steps, and what they point to, are in the scene's arena. */
#ifndef BURIN_RESOLVE_FILTER_BUILDER_H
#define BURIN_RESOLVE_FILTER_BUILDER_H

#include "filter/filter.h"
#include "resolve/resolver.h"

enum { STEP_SOURCE = 0 };

typedef struct {
    const Scope *user; /* the filtered element */
    Arena *arena, *scratch;
    Filter filter; /* in `scratch` until it is finished */
    Box object_box, region;
    bool in_box_units; /* primitiveUnits */
    bool is_linear;    /* for the steps being added */
    Table results;     /* by name, to the place of a step */
    size_t previous;   /* the result of the last primitive */
    bool has_inputs;
    Box input_regions; /* around those of the inputs that this primitive has named */
} FilterBuilder;

typedef ARRAY(double) Numbers;

/* ---- filter_builder.c */

FilterBuilder filter_begin(const Scope *user, Box object_box, Box region);

/* `content` in a group with the filter. */
const Node *filter_finish(FilterBuilder *builder, const Node *content);

/* The step gets the builder's colour space, and no region. */
size_t filter_add(FilterBuilder *builder, FilterStep step);
void filter_add_copy(FilterBuilder *builder, size_t input);
size_t filter_add_transparent(FilterBuilder *builder);
size_t filter_add_picture(FilterBuilder *builder, const Node *picture); /* NULL for nothing */
void filter_add_shadow(FilterBuilder *builder, size_t input, Vec offset, Vec deviation,
                       Color color);

/* The step that the primitive's `in` or `in2` names. */
size_t filter_input(FilterBuilder *builder, const Scope *primitive, const char *attribute);

/* From primitiveUnits to user space. */
Vec filter_size(const FilterBuilder *builder, Vec size);
Point3 filter_point(const FilterBuilder *builder, Point3 point);

/* `box` with whichever of x, y, width and height the scopes give, in that order. */
Box filter_read_box(const Scope *const scopes[4], bool in_box_units, Box object_box, Box box);

/* The subregion of a primitive whose inputs have been named, not cut to the filter's region. */
Box filter_subregion(const FilterBuilder *builder, const Scope *primitive);

/* Attributes. A bad one is warned about and counts as absent; an absent list is empty. */
Numbers filter_numbers(const Scope *scope, const char *name);
Vec filter_number_pair(const Scope *scope, const char *name, Vec absent);

/* kernelUnitLength in user space, or zero. */
Vec filter_kernel_unit(const FilterBuilder *builder, const Scope *primitive);

/* ---- filter_primitive.c: adds its steps, of which the last is its result. False if the element
 * is not a primitive. */
bool filter_add_primitive(FilterBuilder *builder, const Scope *primitive);

/* ---- filter_background.c: in the filtered element's user space; NULL for transparent. */
const Node *filter_background(const FilterBuilder *builder, const Scope *primitive);

/* ---- filter_color.c */
void filter_add_color_matrix(FilterBuilder *builder, const Scope *primitive);
void filter_add_component_transfer(FilterBuilder *builder, const Scope *primitive);
void filter_add_color_function(FilterBuilder *builder, size_t input,
                               const FilterFunction *function);

/* ---- filter_light.c */
void filter_add_diffuse_lighting(FilterBuilder *builder, const Scope *primitive);
void filter_add_specular_lighting(FilterBuilder *builder, const Scope *primitive);

#endif
