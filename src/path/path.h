/* A path as its author drew it, in absolute coordinates: an arc stays one arc, because markers,
 * distances and joins are defined on these segments. A zeroed Path is empty. */
#ifndef BURIN_PATH_PATH_H
#define BURIN_PATH_PATH_H

#include "base/array.h"
#include "geom/curve.h"

typedef enum {
    SEGMENT_MOVE,
    SEGMENT_LINE,
    SEGMENT_QUADRATIC,
    SEGMENT_CUBIC,
    SEGMENT_ARC,
    SEGMENT_CLOSE, /* the line that Z draws; `to` is the subpath's initial point */
} SegmentKind;

/* It starts where the one before it ends. Every subpath starts with a move. */
typedef struct {
    SegmentKind kind;
    bool closes;     /* it ends a closed subpath: SEGMENT_CLOSE, or completed by Z */
    bool is_implied; /* a move that nobody wrote, after a Z; it is not a vertex of its own */
    bool large_arc, sweep;
    Vec to;
    union {
        Vec control[2];
        struct {
            Vec radii;       /* positive, and large enough to reach */
            double rotation; /* degrees */
        };
    };
} Segment;

typedef ARRAY(Segment) Path;

/* The unit vector along an arc's first radius. */
static inline Vec segment_axis(const Segment *arc)
{
    return arc->rotation == 0 ? vec(1, 0) : vec_from_degrees(arc->rotation);
}

void path_move_to(Arena *arena, Path *path, Vec to);
void path_line_to(Arena *arena, Path *path, Vec to);
void path_quadratic_to(Arena *arena, Path *path, Vec control, Vec to);
void path_cubic_to(Arena *arena, Path *path, Vec control1, Vec control2, Vec to);

/* Corrects out-of-range parameters as F.6.2 says, so it may add a line or nothing. */
void path_arc_to(Arena *arena, Path *path, Vec radii, double rotation, bool large_arc, bool sweep,
                 Vec to);

/* Does nothing to a subpath that is closed already. */
void path_close(Arena *arena, Path *path);

/* Appends `source` under any matrix. Arcs stay arcs. */
void path_append(Arena *arena, Path *path, const Path *source, const Matrix *transform);

/* The tight box. A move that starts nothing does not count. */
Box path_bounds(const Path *path);

/* Whether filling the path would cover `point`. */
bool path_contains(const Path *path, Vec point, bool even_odd);

/* The subpath whose move is at index `start`, as a view into `path`. */
Path path_subpath(const Path *path, size_t start);

/* What the segment at `index` draws. A move draws a line without length. */
Curve path_curve(const Path *path, size_t index);

bool path_segment_has_length(const Path *path, size_t index);

typedef struct {
    Vec control1, control2, to;
} CubicPiece;

enum { SEGMENT_MAX_CUBICS = 64 };

/* A quadratic, cubic or arc that starts at `from`, as cubics that stray less than `tolerance`
 * (or as little as SEGMENT_MAX_CUBICS can). Returns their number. */
size_t segment_to_cubics(Vec from, const Segment *segment, double tolerance,
                         CubicPiece pieces[SEGMENT_MAX_CUBICS]);

#endif
