/* Path data on its own: read it, edit its segments, measure it and write it out.
 *
 * A path is a list of segments as they were written. What is measured is what would be drawn: the
 * list up to its first error, which for a list that starts without a moveto is nothing. Lengths
 * are in the path's own units, and angles in degrees clockwise from its x axis. */
#ifndef BURIN_PUBLIC_PATH_H
#define BURIN_PUBLIC_PATH_H

#include <burin/common.h>

typedef struct burin_path burin_path_t;

/* One letter of path data with one set of numbers: "L 1 2 3 4" is two segments. R and r keep all
 * of their pairs together. A segment that a Z completes lacks its last pairs. */
typedef struct {
    char command;
    size_t count;
    const double *values;
} burin_segment_t;

#define BURIN_NO_INDEX SIZE_MAX

typedef struct {
    size_t offset; /* in bytes, from 0 */
    char message[128];
} burin_path_error_t;

typedef struct {
    burin_point_t point;
    double angle;   /* of the path's direction, from -180 to 180 */
    size_t segment; /* BURIN_NO_INDEX if the path draws nothing */
} burin_path_position_t;

/* Both return NULL when memory runs out. */
BURIN_API burin_path_t *burin_path_create(void);
BURIN_API burin_path_t *burin_path_copy(const burin_path_t *path);
BURIN_API void burin_path_destroy(burin_path_t *path);

/* Replaces the segments with those of `data`, draft commands included. After BURIN_ERROR_SYNTAX
 * the path holds the segments before the error, and `error`, unless NULL, says what it is. */
BURIN_API burin_status_t burin_path_set_data(burin_path_t *path, const char *data,
                                             burin_path_error_t *error);

/* Path data that reads back as the same numbers. It lasts until the path is changed. */
BURIN_API burin_status_t burin_path_get_data(burin_path_t *path, const char **data);

BURIN_API size_t burin_path_get_segment_count(const burin_path_t *path);

/* False past the last. The values last until the path is changed. */
BURIN_API bool burin_path_get_segment(const burin_path_t *path, size_t index,
                                      burin_segment_t *segment);

/* These copy the segment. They fail with BURIN_ERROR_ARGUMENT, and change nothing, for an index
 * out of range, an unknown letter, the wrong number of values, or one that is not finite. An arc's
 * flags become 0 or 1. */
BURIN_API burin_status_t burin_path_append_segment(burin_path_t *path,
                                                   const burin_segment_t *segment);
BURIN_API burin_status_t burin_path_insert_segment(burin_path_t *path, size_t index,
                                                   const burin_segment_t *segment);
BURIN_API burin_status_t burin_path_replace_segment(burin_path_t *path, size_t index,
                                                    const burin_segment_t *segment);
BURIN_API burin_status_t burin_path_remove_segment(burin_path_t *path, size_t index);
BURIN_API void burin_path_clear(burin_path_t *path);

/* Rewrites the path with absolute M, L, C and Z only. An arc becomes cubics that stray less than
 * a millionth of its radius. */
BURIN_API burin_status_t burin_path_normalize(burin_path_t *path);

/* Whether both have the same letters in the same order, each with as many values. */
BURIN_API bool burin_path_can_interpolate(const burin_path_t *a, const burin_path_t *b);

/* Sets `path` to `a` at t = 0, `b` at t = 1, and each number in proportion between or beyond.
 * Paths that cannot be interpolated switch at t = 0.5. `path` may be one of the two. */
BURIN_API burin_status_t burin_path_interpolate(burin_path_t *path, const burin_path_t *a,
                                                const burin_path_t *b, double t);

/* The first of these after a change takes linear time, and the rest logarithmic at most. The
 * relative error is under 1e-9. A distance is clamped to the path; on a vertex it belongs to the
 * later segment. */
BURIN_API burin_status_t burin_path_get_length(burin_path_t *path, double *length);
BURIN_API burin_status_t burin_path_get_position(burin_path_t *path, double distance,
                                                 burin_path_position_t *position);

/* The tight box of the curves themselves; all zero if the path draws nothing. */
BURIN_API burin_status_t burin_path_get_bounds(burin_path_t *path, burin_rect_t *bounds);

/* An elliptical arc as path data gives it. */
typedef struct {
    burin_point_t from, to;
    double rx, ry, rotation;
    bool large_arc, sweep;
} burin_endpoint_arc_t;

/* The same by its centre. The angles are those of the circle before it is stretched and turned. */
typedef struct {
    burin_point_t center;
    double rx, ry, rotation;
    double start_angle, sweep_angle;
} burin_center_arc_t;

/* Corrects the radii as drawing does. False if there is no ellipse: the ends coincide, a radius
 * is zero, or a number is not finite. */
BURIN_API bool burin_arc_to_center(const burin_endpoint_arc_t *arc, burin_center_arc_t *result);
BURIN_API void burin_arc_to_endpoints(const burin_center_arc_t *arc, burin_endpoint_arc_t *result);

#endif
