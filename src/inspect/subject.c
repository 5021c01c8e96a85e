#include "inspect/subject.h"

/* In the units of BURIN_LIMIT_PAINT_WORK. A long path can be used in very many places. */
enum { COST_OF_A_NODE = 16, COST_OF_A_POINT = 1000 };

typedef struct {
    Arena *arena;
    const char *id;
    Sightings found;
} Search;

static bool is_wanted(const Search *search, const ShapeSource *source)
{
    return source->element && (!search->id || (source->id && strcmp(source->id, search->id) == 0));
}

static void search_node(Search *search, const Node *node, Matrix transform)
{
    Job *job = search->arena->job;

    job_spend(job, BURIN_LIMIT_PAINT_WORK, COST_OF_A_NODE);
    if (node->kind == NODE_GROUP) {
        transform = matrix_multiply(transform, node->group->transform);
        ARRAY_EACH (child, &node->group->children)
            search_node(search, *child, transform);
    } else if (node->kind == NODE_INSTANCE) {
        search_node(search, node->instance->symbol->content,
                    matrix_multiply(transform, node->instance->transform));
    } else if (node->kind == NODE_SHAPE && is_wanted(search, &node->shape->source)) {
        job_spend(job, BURIN_LIMIT_PAINT_WORK,
                  COST_OF_A_POINT * (node->shape->path.count + node->shape->markers.count));
        ARRAY_PUSH(search->arena, &search->found,
                   (Sighting){node->shape, box_union(node->bounds, node->object_box), transform});
    }
}

Sightings subject_sightings(Arena *arena, const Subject *subject)
{
    Search search = {.arena = arena, .id = subject->id};

    search_node(&search, subject->scene->root, MATRIX_IDENTITY);
    return search.found;
}

Box sightings_bounds(const Sightings *sightings)
{
    Box bounds = BOX_EMPTY;

    ARRAY_EACH (sighting, sightings)
        bounds = box_union(bounds, box_transform(sighting->bounds, &sighting->transform));
    return bounds;
}

const size_t *vertex_numbers(Arena *arena, const Path *path)
{
    size_t *numbers = ARENA_ARRAY(arena, size_t, path->count);

    for (size_t i = 1; i < path->count; i++)
        numbers[i] = numbers[i - 1] + !path->items[i].is_implied;
    return numbers;
}

Path shape_stroked_path(Arena *arena, const Shape *shape, Matrix *to_user)
{
    const Matrix *to_host = shape->stroke->to_host;
    Path path = {0};

    *to_user = to_host ? matrix_inverse(to_host) : MATRIX_IDENTITY;
    if (!to_host)
        return shape->path;
    path_append(arena, &path, &shape->path, to_host);
    return path;
}

static Vec turned(const Matrix *transform, Vec direction)
{
    return vec_unit(matrix_apply_vector(transform, direction));
}

static void move_position(PathPosition *position, const Matrix *transform)
{
    position->point = matrix_apply(transform, position->point);
    position->direction = turned(transform, position->direction);
}

Dashes shape_dashes(Arena *arena, const Shape *shape)
{
    if (!shape->stroke || !shape->stroke->style.dashes.count)
        return (Dashes){0};

    Matrix to_user;
    Path path = shape_stroked_path(arena, shape, &to_user);
    Dashes dashes = stroke_dashes(arena, arena, &path, &shape->stroke->style.dashes);

    ARRAY_EACH (dash, &dashes) {
        move_position(&dash->from, &to_user);
        move_position(&dash->to, &to_user);
    }
    return dashes;
}

PathJoins shape_joins(Arena *arena, const Shape *shape)
{
    if (!shape->stroke)
        return (PathJoins){0};

    Matrix to_user;
    Path path = shape_stroked_path(arena, shape, &to_user);
    PathJoins joins = stroke_joins(arena, &path, &shape->stroke->style);

    ARRAY_EACH (join, &joins) {
        join->corner.point = matrix_apply(&to_user, join->corner.point);
        join->corner.incoming = turned(&to_user, join->corner.incoming);
        join->corner.outgoing = turned(&to_user, join->corner.outgoing);
    }
    return joins;
}

const char *marker_kind_name(MarkerKind kind)
{
    static const char *const NAMES[] = {
        [MARKER_START] = "start",     [MARKER_MID] = "mid", [MARKER_SEGMENT] = "segment",
        [MARKER_PATTERN] = "pattern", [MARKER_END] = "end", [MARKER_POSITIONED] = "positioned"};

    return NAMES[kind];
}

const char *segment_kind_name(SegmentKind kind)
{
    static const char *const NAMES[] = {
        [SEGMENT_MOVE] = "move",   [SEGMENT_LINE] = "line", [SEGMENT_QUADRATIC] = "quadratic",
        [SEGMENT_CUBIC] = "cubic", [SEGMENT_ARC] = "arc",   [SEGMENT_CLOSE] = "close"};

    return NAMES[kind];
}

const char *line_cap_name(LineCap cap)
{
    static const char *const NAMES[] = {
        [CAP_BUTT] = "butt", [CAP_ROUND] = "round", [CAP_SQUARE] = "square"};

    return NAMES[cap];
}

const char *line_join_name(LineJoin join)
{
    static const char *const NAMES[] = {[JOIN_MITER] = "miter",
                                        [JOIN_ROUND] = "round",
                                        [JOIN_BEVEL] = "bevel",
                                        [JOIN_MITER_CLIP] = "miter-clip",
                                        [JOIN_ARCS] = "arcs"};

    return NAMES[join];
}

const char *orient_name(Orient orient)
{
    static const char *const NAMES[] = {[ORIENT_ANGLE] = "fixed",
                                        [ORIENT_AUTO] = "auto",
                                        [ORIENT_AUTO_START_REVERSE] = "auto-start-reverse"};

    return NAMES[orient];
}
