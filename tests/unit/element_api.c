#include "support/picture.h"

#define DOT(attributes)                                                               \
    "<marker id='dot' markerUnits='userSpaceOnUse' overflow='visible' orient='auto'>" \
    "<circle r='5' " attributes "/></marker>"

static burin_path_t *new_path(void)
{
    return ARENA_OWN(test_arena, burin_path_create(), burin_path_destroy);
}

static const char *path_data_of(burin_document_t *document, const char *id)
{
    burin_path_t *path = new_path();
    const char *data;

    ck_assert_int_eq(burin_element_get_path(document, id, path), BURIN_OK);
    ck_assert_int_eq(burin_path_get_data(path, &data), BURIN_OK);
    return data;
}

static const burin_marker_list_t *markers_of(burin_document_t *document, const char *id)
{
    burin_marker_list_t *list;

    ck_assert_int_eq(burin_element_get_markers(document, id, &list), BURIN_OK);
    return ARENA_OWN(test_arena, list, burin_marker_list_destroy);
}

static long marker_at(burin_document_t *document, double x, double y)
{
    size_t index;

    ck_assert_int_eq(burin_element_find_marker(document, "p", (burin_point_t){x, y}, &index),
                     BURIN_OK);
    return index == BURIN_NO_INDEX ? -1 : (long)index;
}

TEST(a_path_comes_back_as_written_and_a_shape_as_its_equivalent)
{
    burin_document_t *document = test_load(
        "<defs><path id='a' d='m1,2B30h5 L oops'/></defs>"
        "<path id='b' d='M0,0' style='d: path(\"M3,4 v5\"); display: none'/><path id='c'/>"
        "<svg width='50' viewBox='0 0 20 20'><rect id='d' width='50%' height='2' "
        "fill='none'/></svg>"
        "<circle id='e' r='1' transform='scale(9)'/>");

    ck_assert_str_eq(path_data_of(document, "a"), "m 1 2 B 30 h 5");
    ck_assert_str_eq(path_data_of(document, "b"), "M 3 4 v 5");
    ck_assert_str_eq(path_data_of(document, "c"), "");
    ck_assert_str_eq(path_data_of(document, "d"), "M 0 0 L 10 0 L 10 2 L 0 2 Z");
    ck_assert_str_eq(path_data_of(document, "e"), "M 1 0 A 1 1 0 0 1 0 1 A 1 1 0 0 1 -1 0 "
                                                  "A 1 1 0 0 1 0 -1 A 1 1 0 0 1 1 0 Z");
}

TEST(setting_a_path_or_an_attribute_changes_the_picture)
{
    burin_document_t *document = test_load("<path id='p' d='M0,0 h9 v9'/>");
    burin_path_t *path = new_path();
    const char *value;

    burin_path_set_data(path, "M10,10 B90 h50 b-90 h50 z", NULL);
    ck_assert_int_eq(burin_element_set_path(document, "p", path), BURIN_OK);
    ck_assert_int_eq(burin_element_set_attribute(document, "p", "fill", "teal"), BURIN_OK);
    assert_same_raster(test_draw(document, 1),
                       test_render("<path d='M10,10 V60 H60' fill='teal'/>"));
    ck_assert_int_eq(burin_element_get_attribute(document, "p", "fill", &value), BURIN_OK);
    ck_assert_str_eq(value, "teal");
}

TEST(a_change_that_fails_is_undone)
{
    burin_document_t *document =
        test_load(DOT("") "<path id='p' d='M20,20 H80' marker='url(#dot)'/>");
    const char *value;

    ck_assert_int_eq(burin_element_set_attribute(document, "p", "marker-pattern", "1e-9 url(#dot)"),
                     BURIN_ERROR_LIMIT);
    burin_element_get_attribute(document, "p", "marker-pattern", &value);
    ck_assert_ptr_null(value);
    assert_same_raster(
        test_draw(document, 1),
        test_render("<circle cx='20' cy='20' r='5'/><circle cx='80' cy='20' r='5'/>"));
}

TEST(a_change_can_take_a_strict_document_out_of_error)
{
    burin_options_set_strict(test_options(), true);

    burin_document_t *document = test_load("<path id='p' d='M0,0 h'/>");

    ck_assert(burin_document_is_in_error(document));
    ck_assert_int_eq(burin_element_set_attribute(document, "p", "d", "M0,0 h1"), BURIN_OK);
    ck_assert(!burin_document_is_in_error(document));
}

TEST(the_wrong_element_is_refused_with_a_reason)
{
    burin_document_t *document = test_load("<g id='g'><rect id='r' width='1' height='1'/></g>");
    burin_marker_list_t *list;

    ck_assert_int_eq(burin_element_get_path(document, "x", new_path()), BURIN_ERROR_NOT_FOUND);
    ck_assert_int_eq(burin_element_get_markers(document, "g", &list), BURIN_ERROR_ARGUMENT);
    ck_assert_ptr_null(list);
    ck_assert_int_eq(burin_element_set_path(document, "r", new_path()), BURIN_ERROR_ARGUMENT);
    ck_assert_int_eq(burin_element_set_attribute(document, "r", "id", "s"), BURIN_ERROR_ARGUMENT);
    assert_contains(test_diagnostics(), "<g> is not a shape");
    assert_contains(test_diagnostics(), "<rect> is not a path");
}

TEST(markers_are_listed_in_paint_order_in_user_space)
{
    burin_document_t *document = test_load(
        DOT("") "<path id='p' d='M0,0 h30 v40' transform='rotate(9) scale(2)' "
                "marker='none url(#dot) url(#dot)'><marker position='10' orient='-30'/></path>");
    const burin_marker_list_t *list = markers_of(document, "p");
    const burin_marker_t want[] = {{BURIN_MARKER_MID, "dot", 30, {30, 0}, 45},
                                   {BURIN_MARKER_END, "dot", 70, {30, 40}, 90},
                                   {BURIN_MARKER_POSITIONED, NULL, 10, {10, 0}, -30}};

    ck_assert_uint_eq(burin_marker_list_get_count(list), COUNT_OF(want));
    ck_assert_ptr_null(burin_marker_list_get(list, COUNT_OF(want)));
    for (size_t i = 0; i < COUNT_OF(want); i++) {
        const burin_marker_t *got = burin_marker_list_get(list, i);

        ck_assert_int_eq(got->kind, want[i].kind);
        ck_assert_pstr_eq(got->id, want[i].id);
        assert_near(got->position, want[i].position, 1e-12);
        assert_vec_near(vec(got->point.x, got->point.y), vec(want[i].point.x, want[i].point.y),
                        1e-12);
        assert_near(got->angle, want[i].angle, 1e-12);
    }
}

TEST(the_topmost_marker_at_a_point_is_found)
{
    burin_document_t *document = test_load(
        DOT("") "<path id='p' d='M10,10 h6 h40' transform='scale(2)' marker='url(#dot)'/>");

    ck_assert_int_eq(marker_at(document, 7, 10), 0);
    ck_assert_int_eq(marker_at(document, 13, 10), 1);
    ck_assert_int_eq(marker_at(document, 59.5, 13.5), 2);
    ck_assert_int_eq(marker_at(document, 59.6, 13.6), -1);
    ck_assert_int_eq(marker_at(document, NAN, 0), -1);
}

/* Whether a circle of radius 5 is hit in its middle, on its edge and in the corner of its box. */
static const struct {
    const char *content, *shape, *hits;
} POINTER_CASES[] = {
    {DOT("fill='none' stroke='red'"), "", "nyn"},
    {DOT("opacity='0'"), "", "ynn"},
    {DOT("clip-path='inset(0 0 90% 0)'"), "", "nnn"},
    {DOT("visibility='hidden'"), "", "nnn"},
    {DOT("pointer-events='none'"), "", "nnn"},
    {DOT(""), "pointer-events='none'", "nnn"},
    {DOT("fill='none' stroke='red' pointer-events='all'"), "", "yyn"},
    {DOT("stroke='red' pointer-events='stroke'"), "", "nyn"},
    {DOT("stroke='red' pointer-events='visibleFill'"), "", "ynn"},
    {DOT("visibility='hidden' pointer-events='fill'"), "", "ynn"},
    {DOT("pointer-events='bounding-box'"), "", "yny"},
};

TEST_EACH(hit_testing_honours_pointer_events, COUNT_OF(POINTER_CASES))
{
    burin_document_t *document = test_load(
        str_format(test_arena, "%s<path id='p' d='M20,20 h30' marker-start='url(#dot)' %s/>",
                   POINTER_CASES[_i].content, POINTER_CASES[_i].shape));
    char hits[] = {marker_at(document, 20, 20) == 0 ? 'y' : 'n',
                   marker_at(document, 25.3, 20) == 0 ? 'y' : 'n',
                   marker_at(document, 24.8, 24.8) == 0 ? 'y' : 'n', 0};

    ck_assert_str_eq(hits, POINTER_CASES[_i].hits);
}
