#include "marker/place.h"
#include "support/paths.h"

/* Placing never looks inside a marker. */
static const max_align_t ANY;
#define MARK ((const Marker *)&ANY)

/* Each place as its kind, its position, its point and its angle. */
static const char *places_of(const char *data, MarkerSet set)
{
    static const char *const KINDS[] = {"start", "mid", "segment", "pattern", "end", "positioned"};
    Path path = test_path(data);
    MarkerPlaces places = marker_place_all(test_arena, test_scratch, &path, &set);
    const char *text = "";

    ARRAY_EACH (place, &places)
        text = str_format(test_arena, "%s%s %.4g (%.4g,%.4g) %ld; ", text, KINDS[place->kind],
                          place->position, place->point.x, place->point.y,
                          lround(degrees(vec_angle(place->direction))));
    return text;
}

static const char *angles_of(const char *data)
{
    Path path = test_path(data);
    MarkerSet set = {.start = MARK, .mid = MARK, .end = MARK};
    MarkerPlaces places = marker_place_all(test_arena, test_scratch, &path, &set);
    const char *text = "";

    ARRAY_EACH (place, &places)
        text = str_format(test_arena, "%s%s%ld", text, *text ? " " : "",
                          lround(degrees(vec_angle(place->direction)) + 360) % 360);
    return text;
}

static const char *const ANGLES[][2] = {
    {"M0,0 h9 v9", "0 45 90"},
    {"M0,0 v9 v-9", "90 90 270"},               /* straight back keeps the incoming one */
    {"M0,0 h9 v9 h-9 z", "315 45 135 225 315"}, /* a closed subpath has no loose ends */
    {"M0,0 h9 v9 h-9 v-9 z", "315 45 135 225 270 315"},
    {"M0,0 h9 v9 h-9 Lz", "315 45 135 225 315"},        /* a completing Z adds no vertex */
    {"M0,0 h9 v9 h-9 z h-9", "315 45 135 225 225 180"}, /* it leaves by the next subpath */
    {"M0,0 v9 M5,5 h9", "90 90 0 0"},                   /* a move has no direction */
    {"M0,0 h9 h0 v9", "0 0 90 90"},
    {"M0,0 h0 v9 h0", "90 90 90 90"},
    {"M0,0 v9 M5,5 h0 M7,7", "90 90 0 0 0"}, /* ends look only inside their subpath */
    {"M0,0 A5,5 0 1 1 5,5", "270 180"},      /* one arc, one vertex */
    {"M0,0 C0,0 9,9 9,0", "45 270"},
    {"M3,3", "0 0"},
};

TEST_EACH(vertex_markers_bisect_their_directions, COUNT_OF(ANGLES))
{
    ck_assert_str_eq(angles_of(ANGLES[_i][0]), ANGLES[_i][1]);
}

TEST(markers_come_in_paint_order)
{
    MarkerSet set = {MARK,
                     MARK,
                     MARK,
                     MARK,
                     .pattern = {&(MarkerStep){MARK, 12, 0}, 1, 1},
                     .positioned = {(MarkerStep[]){{MARK, -2, 1}, {MARK, 1, 0}}, 2, 2}};

    ck_assert_str_eq(places_of("M0,0 h10 v10", set),
                     "start 0 (0,0) 0; segment 5 (5,0) 0; mid 10 (10,0) 45; segment 15 (10,5) 90; "
                     "pattern 12 (10,2) 90; end 20 (10,10) 90; positioned 18 (10,8) 90; "
                     "positioned 1 (1,0) 0; ");
}

TEST(closing_segments_get_a_marker_and_empty_ones_do_not)
{
    ck_assert_str_eq(places_of("M0,0 h0 v8 z M9,9 z", (MarkerSet){.segment = MARK}),
                     "segment 4 (0,4) 90; segment 12 (0,4) -90; ");
}

TEST(a_segment_marker_is_halfway_by_length)
{
    ck_assert_str_eq(places_of("M0,1 C0,1 0,1 8,1", (MarkerSet){.segment = MARK}),
                     "segment 4 (4,1) 0; ");
}

TEST(a_pattern_runs_from_the_very_start_across_subpaths_to_the_very_end)
{
    MarkerSet set = {.pattern = {(MarkerStep[]){{MARK, 0, 0}, {NULL, 0.1, 0}}, 2, 2}};

    ck_assert_str_eq(places_of("M0,0 h.15 M1,0 v.15", set),
                     "pattern 0 (0,0) 0; pattern 0.1 (0.1,0) 0; pattern 0.2 (1,0.05) 90; "
                     "pattern 0.3 (1,0.15) 90; ");
}

TEST(an_infinite_gap_ends_a_pattern)
{
    MarkerSet set = {.pattern = {(MarkerStep[]){{MARK, 0, 0.5}, {MARK, INFINITY, 0}}, 2, 2}};

    ck_assert_str_eq(places_of("M0,0 h8", set), "pattern 4 (4,0) 0; ");
}

TEST(positions_off_the_path_get_no_marker)
{
    MarkerSet set = {.positioned = {(MarkerStep[]){{MARK, -0.01, 0}, {MARK, 0.01, 1}}, 2, 2}};

    ck_assert_str_eq(places_of("M0,0 h8", set), "");
}

JOB_BODY static void place_with_tiny_gap(void)
{
    places_of("M0,0 h8", (MarkerSet){.pattern = {&(MarkerStep){MARK, 1e-300, 0}, 1, 1}});
}

TEST(a_tiny_gap_passes_the_limit)
{
    JOB_RUN(test_job, place_with_tiny_gap());
    ck_assert_int_eq(job_finish(test_job), BURIN_ERROR_LIMIT);
}
