/* What gets marked first has the first pick of room, so layers and shapes go by importance. */
#include "inspect/overlay.h"

#include <burin/inspect.h>

#include <stdlib.h>

/* Crowding goes by how many vertices share a patch this wide, wherever there are any. */
static const double PATCH_SIZE = 48, EASY_VERTICES_A_PATCH = 2, EASY_VERTICES = 80;
static const double MOST_CROWDING = 4;

/* In square pixels: what each marker needs to be shown, and each pixel of a path's outline. */
static const double AREA_OF_A_MARKER = 4000, AREA_OF_OUTLINE = 4, MOST_AREA = 16e6;

static const struct {
    burin_layer_t layer;
    LayerDrawer *draw;
} LAYERS[] = {
    {BURIN_LAYER_ERRORS, overlay_error},
    {BURIN_LAYER_JOINS, overlay_joins},
    {BURIN_LAYER_MARKERS, overlay_markers},
    {BURIN_LAYER_KNOCKOUTS, overlay_knockouts},
    {BURIN_LAYER_DASHES, overlay_dashes},
    {BURIN_LAYER_VERTICES, overlay_vertices},
    {BURIN_LAYER_DIRECTIONS, overlay_directions},
    {BURIN_LAYER_HANDLES, overlay_handles},
    {BURIN_LAYER_PATHS, overlay_path},
};

typedef struct {
    Sighting sighting;
    double importance;
    size_t order;
} Ranked;

typedef ARRAY(Ranked) Ranking;

double sighting_size(const Sighting *sighting)
{
    Box box = box_transform(sighting->bounds, &sighting->transform);

    return greater(greater(box_width(box), box_height(box)), 0);
}

/* Markers count for most, then a stroke, then size. */
static double importance(const Sighting *sighting)
{
    const double rank = 1e6;
    const Shape *shape = sighting->shape;

    return (shape->markers.count ? 2 * rank : 0) + (shape->stroke ? rank : 0) +
           clamp(sighting_size(sighting), 0, rank - 1);
}

static int compare_ranked(const void *first, const void *second)
{
    const Ranked *a = first, *b = second;

    if (a->importance != b->importance)
        return a->importance > b->importance ? -1 : 1;
    return a->order > b->order ? -1 : a->order < b->order;
}

static Ranking rank_visible(Arena *arena, const Sightings *sightings, Matrix scene_to_canvas,
                            Box area)
{
    Ranking ranking = {0};

    ARRAY_EACH (sighting, sightings) {
        Sighting placed = *sighting;

        placed.transform = matrix_multiply(scene_to_canvas, sighting->transform);
        placed.bounds = box_add_point(placed.bounds, ARRAY_LAST(&placed.shape->path).to);
        if (matrix_is_invertible(&placed.transform) &&
            box_overlaps(box_transform(placed.bounds, &placed.transform), area))
            ARRAY_PUSH(arena, &ranking, (Ranked){placed, importance(&placed), ranking.count});
    }
    if (ranking.count)
        qsort(ranking.items, ranking.count, sizeof *ranking.items, compare_ranked);
    return ranking;
}

static void judge_crowding(Overlay *overlay, const Ranking *ranking)
{
    Box area = overlay->canvas->area;
    Crowd patches = crowd_create(overlay->scratch, area, PATCH_SIZE);
    double room = lesser(box_area(area), MOST_AREA), vertices = 0, markers = 0;

    ARRAY_EACH (ranked, ranking) {
        const Sighting *sighting = &ranked->sighting;

        overlay->has_strokes |= sighting->shape->stroke || sighting->shape->markers.count;
        ARRAY_EACH (segment, &sighting->shape->path) {
            Vec point = sighting_point(sighting, segment->to);

            vertices += box_contains_point(area, point) && !segment->closes;
            crowd_fill(&patches, box_at(point.x, point.y, 0, 0), CROWD_MARK);
        }
        ARRAY_EACH (place, &sighting->shape->markers)
            markers += box_contains_point(area, sighting_point(sighting, place->point));
    }

    double easy = greater(EASY_VERTICES,
                          EASY_VERTICES_A_PATCH * (double)crowd_count(&patches, area, CROWD_MARK));

    overlay->canvas->crowding = clamp(sqrt(vertices / easy), 1, MOST_CROWDING);
    overlay->has_many_markers = markers > greater(room / AREA_OF_A_MARKER, EASY_VERTICES);
    overlay->outline_budget = room / AREA_OF_OUTLINE;
}

void overlay_draw(Canvas *canvas, Arena *scratch, const Sightings *sightings,
                  Matrix scene_to_canvas, unsigned layers)
{
    ArenaMark before_ranking = arena_mark(scratch);
    Ranking ranking = rank_visible(scratch, sightings, scene_to_canvas, canvas->area);
    Overlay overlay = {.canvas = canvas, .scratch = scratch};

    judge_crowding(&overlay, &ranking);
    for (size_t i = 0; i < COUNT_OF(LAYERS); i++) {
        if (!(layers & LAYERS[i].layer))
            continue;
        ARRAY_EACH (ranked, &ranking) {
            ArenaMark mark = arena_mark(scratch);

            job_poll(scratch->job);
            LAYERS[i].draw(&overlay, &ranked->sighting);
            arena_release(scratch, mark);
        }
    }
    arena_release(scratch, before_ranking);
}
