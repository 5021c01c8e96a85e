#include "support/picture.h"

static bool collect(const char *bytes, size_t size, void *buffer)
{
    buffer_append(test_arena, buffer, (Str){bytes, bytes + size});
    return true;
}

static burin_inspection_t *inspection_of(unsigned layers, const char *id)
{
    burin_inspection_t *inspection =
        ARENA_OWN(test_arena, burin_inspection_create(), burin_inspection_destroy);

    burin_inspection_set_layers(inspection, layers);
    burin_inspection_set_element(inspection, id);
    return inspection;
}

static const char *report(const char *body, const burin_inspection_t *inspection,
                          burin_report_format_t format)
{
    Buffer text = {0};

    ck_assert_int_eq(
        burin_document_write_report(test_load(body), inspection, format, collect, &text), BURIN_OK);
    return text.items;
}

static const char *json(const char *body)
{
    return report(body, NULL, BURIN_REPORT_JSON);
}

#define MARKER "<marker id='m' orient='auto-start-reverse'><circle r='1'/></marker>"

TEST(shape_is_described_in_its_own_user_space)
{
    assert_contains(
        json("\n\n<rect id='r' x='1' y='2' width='30' height='40' transform='scale(2)'/>"),
        "{\"id\": \"r\", \"element\": \"rect\", \"line\": 3, \"length\": 140, "
        "\"bbox\": [1, 2, 30, 40], \"transform\": [2, 0, 0, 2, 0, 0]");
}

TEST(markers_come_in_paint_order_with_the_angle_that_is_drawn)
{
    static const char *const EXPECTED[] = {
        "\"start\", \"marker\": \"m\", \"position\": 0, \"x\": 10, \"y\": 10, \"angle\": 180",
        "\"segment\", \"marker\": \"m\", \"position\": 20, \"x\": 30, \"y\": 10, \"angle\": 0",
        "\"mid\", \"marker\": \"m\", \"position\": 40, \"x\": 50, \"y\": 10, \"angle\": 45",
        "\"segment\", \"marker\": \"m\", \"position\": 55, \"x\": 50, \"y\": 25, \"angle\": 90",
        "\"pattern\", \"marker\": \"m\", \"position\": 50, \"x\": 50, \"y\": 20, \"angle\": 90",
        "\"end\", \"marker\": \"m\", \"position\": 70, \"x\": 50, \"y\": 40, \"angle\": 90",
        "\"positioned\", \"marker\": null, \"position\": 7, \"x\": 17, \"y\": 10, \"angle\": -90",
    };
    const char *rest = json(MARKER "<path d='M10,10 h40 v30' marker-start='url(#m)' "
                                   "marker-mid='url(#m)' marker-end='url(#m)' "
                                   "marker-segment='url(#m)' marker-pattern='50 url(#m)'>"
                                   "<marker position='10%' orient='270'/></path>");

    for (size_t i = 0; i < COUNT_OF(EXPECTED); i++) {
        assert_contains(rest, EXPECTED[i]);
        rest = strstr(rest, EXPECTED[i]);
    }
}

/* The ratio is 1 / sin(angle / 2): the square root of 2 at a right angle. */
TEST(join_names_its_vertex_and_ratio)
{
    const char *text = json("<path d='M0,0 h9 z v20 h30 h-5' stroke='red' stroke-miterlimit='2'/>");

    assert_contains(text, "{\"vertex\": 3, \"x\": 0, \"y\": 20, \"ratio\": 1.41421356237");
    assert_contains(text,
                    "{\"vertex\": 4, \"x\": 30, \"y\": 20, \"ratio\": null, \"exceeded\": true}");
}

TEST(dashes_of_a_non_scaling_stroke_end_in_user_space)
{
    assert_contains(json("<path d='M0,5 h20' transform='scale(4)' stroke='red' "
                         "stroke-dasharray='8 32' vector-effect='non-scaling-stroke'/>"),
                    "\"start\": 40, \"end\": 48, \"x1\": 10, \"y1\": 5, \"x2\": 12, \"y2\": 5}");
}

TEST(shape_is_listed_for_each_use_and_marker_content_is_not)
{
    const char *text = json(MARKER "<defs><path id='p' d='M0,0 h9' marker-end='url(#m)'/></defs>"
                                   "<use href='#p' x='5'/><use href='#p' y='7'/>");

    assert_contains(text, "[1, 0, 0, 1, 5, 0]");
    assert_contains(text, "[1, 0, 0, 1, 0, 7]");
    ck_assert_ptr_null(strstr(text, "circle"));
}

TEST_EACH(element_picks_its_shapes, 3)
{
    static const char *const IDS[] = {"shape", "group", "unused"};
    static const char *const ELEMENTS[] = {"\"line\", \"line\"", "\"circle\"", "\"ellipse\""};
    const char *text = report("<line id='shape' x2='9'/><g id='group'><circle r='3'/></g>"
                              "<defs><ellipse id='unused' rx='3'/></defs>",
                              inspection_of(BURIN_ALL_LAYERS, IDS[_i]), BURIN_REPORT_JSON);

    for (int i = 0; i < 3; i++)
        ck_assert_int_eq(strstr(text, ELEMENTS[i]) != NULL, i == _i);
}

TEST(layers_pick_the_lists)
{
    const char *text =
        report("<path d='M0,0 h9'/>", inspection_of(BURIN_LAYER_DASHES, NULL), BURIN_REPORT_JSON);

    assert_contains(text, "\"dashes\": []");
    ck_assert(!strstr(text, "segments") && !strstr(text, "markers") && !strstr(text, "joins"));
}

TEST(id_stays_text)
{
    const char *body = "<line id='a\"\\&#x9b;&#x202e;é' x2='9'/>";

    assert_contains(json(body), "\"id\": \"a\\\"\\\\\\u009b\\u202eé\"");
    assert_contains(report(body, NULL, BURIN_REPORT_TABLE), "line#a\"\\??é, line 1");
}

TEST(table_lines_up_and_tells_of_the_error)
{
    ck_assert_str_eq(report("<path d='M0,0 l30,40 h100.5 L7'/>", NULL, BURIN_REPORT_TABLE),
                     "path, line 1\n"
                     "  length 150.5, box 130.5 by 40 at 0, 0\n"
                     "  stops early: expected a number after \"L7\"\n"
                     "\n"
                     "  vertex  segment      x   y  position    in   out\n"
                     "       0  move         0   0         0     -  53.1\n"
                     "       1  line        30  40        50  53.1     0\n"
                     "       2  line     130.5  40     150.5     0     -\n");
}

TEST(long_table_keeps_the_join_over_the_limit)
{
    const char *steps = "";

    for (int i = 0; i < 50; i++)
        steps = str_format(test_arena, "%s h1 v1", steps);

    const char *text = report(str_format(test_arena, "<path d='M0,0%s v-5' stroke='red'/>", steps),
                              inspection_of(BURIN_LAYER_JOINS, NULL), BURIN_REPORT_TABLE);

    assert_contains(text, "100  50  50      ∞  over the limit: bevelled\n  and 60 more");
}

static bool refuse(const char *bytes, size_t size, void *closure)
{
    (void)bytes, (void)size, (void)closure;
    return false;
}

TEST(failures_are_told_apart)
{
    burin_document_t *document = test_load("");

    ck_assert_int_eq(burin_document_write_report(document, NULL, BURIN_REPORT_JSON, refuse, NULL),
                     BURIN_ERROR_WRITE);
    ck_assert_int_eq(burin_document_write_report(document, inspection_of(0, "missing"),
                                                 BURIN_REPORT_JSON, refuse, NULL),
                     BURIN_ERROR_NOT_FOUND);
    ck_assert_int_eq(burin_document_write_report(document, NULL, BURIN_REPORT_JSON, NULL, NULL),
                     BURIN_ERROR_ARGUMENT);
}
