/* The gate for outside files. Every file here is made by the test, in its own folder. */
#include "support/picture.h"

#include <sys/stat.h>
#include <unistd.h>

#define GREEN_SVG                                                                                \
    "<svg xmlns='http://www.w3.org/2000/svg' width='100' height='100'><rect id='r' width='100' " \
    "height='100' fill='#0f0'/></svg>"

static const char *in_folder(const char *name)
{
    return str_format(test_arena, "%s/%s", test_dir(), name);
}

static burin_document_t *load_inside(const char *body)
{
    return test_load_file(test_write_file("inside/main.svg", str(test_svg(body))));
}

/* Each is green if it can load the file, whose name goes between the two parts. */
static const struct {
    const char *before, *after, *file, *content;
} ROUTES[] = {
    {"<image width='100' height='100' href='", "'/>", "a.svg", GREEN_SVG},
    {"<use href='", "#r'/>", "a.svg", GREEN_SVG},
    {"<filter id='f'><feImage href='",
     "'/></filter><rect width='100' height='100' filter='url(#f)'/>", "a.svg", GREEN_SVG},
    {"<style>@import '", "';</style><rect width='100' height='100'/>", "a.css", "rect{fill:#0f0}"},
    {"<?xml-stylesheet href='",
     "'?><svg xmlns='http://www.w3.org/2000/svg' width='100' height='100'><rect width='100' "
     "height='100'/></svg>",
     "a.css", "rect{fill:#0f0}"},
    {"<rect width='100' height='100' fill='url(", "#g)'/>", "a.svg",
     "<svg xmlns='http://www.w3.org/2000/svg'><linearGradient id='g'><stop "
     "stop-color='#0f0'/></linearGradient></svg>"},
};

static bool loads_by(int route, const char *folder)
{
    const char *body = str_format(test_arena, "%s%s%s%s", ROUTES[route].before, folder,
                                  ROUTES[route].file, ROUTES[route].after);

    return raster_at(test_draw(load_inside(body), 1), 50, 50) == 0x00ff00ff;
}

static void write_target(int route, const char *folder)
{
    test_write_file(str_format(test_arena, "%s/%s", folder, ROUTES[route].file),
                    str(ROUTES[route].content));
}

TEST_EACH(files_load_from_the_documents_folder_and_below, COUNT_OF(ROUTES))
{
    write_target(_i, "inside/a b");
    ck_assert(loads_by(_i, "a%20b/"));
    assert_no_diagnostics();
}

TEST_EACH(files_elsewhere_need_permission, COUNT_OF(ROUTES))
{
    write_target(_i, "inside-not");
    ck_assert(!loads_by(_i, "../inside-not/"));
    ck_assert(!loads_by(_i, "%2e%2e/inside-not/"));
    ck_assert(!loads_by(_i, in_folder("inside-not/")));
    ck_assert(!loads_by(_i, str_format(test_arena, "file://%s", in_folder("inside-not/"))));
    ck_assert_int_eq(symlink("../inside-not", in_folder("inside/link")), 0);
    ck_assert(!loads_by(_i, "link/"));
    assert_contains(test_diagnostics(), "--allow-dir");

    burin_options_allow_dir(test_options(), in_folder("inside-not"));
    ck_assert(loads_by(_i, "../inside-not/"));
}

TEST(fonts_and_colour_profiles_pass_the_same_gate)
{
    test_write_file("a.ttf", str("font"));
    test_write_file("a.icc", str("profile"));
    load_inside("<style>@font-face{font-family:F;src:url(../a.ttf)}</style>"
                "<color-profile name='p' href='../a.icc'/>"
                "<text font-family='F' fill='red icc-color(p, 1, 1, 1)'>a</text>");
    assert_contains(test_diagnostics(), "\"../a.ttf\": it is outside");
    assert_contains(test_diagnostics(), "\"../a.icc\": it is outside");
}

TEST(a_refusal_does_not_tell_whether_the_file_exists)
{
    load_inside("<image href='../absent.png'/>");
    assert_contains(test_diagnostics(), "outside the permitted folders");
}

TEST(an_svg_image_loads_no_files)
{
    test_write_file("inside/green.svg", str(GREEN_SVG));
    test_write_file("inside/outer.svg", str(test_svg("<image href='green.svg'/>")));
    assert_pixel(test_draw(load_inside("<image href='outer.svg'/>"), 1), 50, 50, 0);
    assert_contains(test_diagnostics(), "loads no files");
}

TEST(a_document_from_memory_has_no_folder)
{
    const char *path = test_write_file("green.svg", str(GREEN_SVG));

    assert_pixel(test_render(str_format(test_arena, "<image href='%s'/>", path)), 50, 50, 0);
}

TEST(a_url_of_a_network_is_named_and_skipped)
{
    load_inside("<image href='https://host.invalid/a.png'/><image href='//host.invalid/b.png'/>");
    assert_contains(test_diagnostics(), "a.png\": nothing is fetched");
    assert_contains(test_diagnostics(), "b.png\": nothing is fetched");
}

TEST(a_fifo_is_not_waited_for)
{
    load_inside("");
    ck_assert_int_eq(mkfifo(in_folder("inside/pipe"), 0600), 0);
    load_inside("<image href='pipe'/>");
    assert_contains(test_diagnostics(), "not a regular file");
}

TEST(external_entities_and_dtds_are_not_read)
{
    const char *text = test_write_file("secret.txt", str("secret"));
    const char *dtd = test_write_file("a.dtd", str("<!ENTITY e 'secret'>"));
    const char *const doctypes[] = {
        str_format(test_arena, "[<!ENTITY e SYSTEM '%s'>]", text),
        str_format(test_arena, "SYSTEM '%s'", dtd),
        str_format(test_arena, "[<!ENTITY %% p SYSTEM '%s'> %%p;]", dtd),
    };

    burin_options_allow_dir(test_options(), test_dir());
    for (size_t i = 0; i < COUNT_OF(doctypes); i++)
        ck_assert_int_eq(test_try(str(str_format(test_arena, "<!DOCTYPE svg %s>%s", doctypes[i],
                                                 test_svg("<title>&e;</title>")))),
                         BURIN_ERROR_SYNTAX);
}

TEST(dependencies_are_the_files_asked_for_even_if_absent)
{
    test_write_file("inside/a.css", str(""));

    burin_document_t *document =
        load_inside("<style>@import 'a.css'; @import 'a.css';</style><image href='b.png'/>");

    assert_contains(burin_document_get_dependency(document, 0), "/inside/a.css");
    assert_contains(burin_document_get_dependency(document, 1), "/inside/b.png");
    ck_assert_ptr_null(burin_document_get_dependency(document, 2));
}

TEST(a_style_sheet_that_imports_itself_ends)
{
    test_write_file("inside/css/a.css", str("@import 'a.css'; rect{fill:#0f0}"));
    assert_pixel(
        test_draw(load_inside("<style>@import 'css/a.css';</style><rect width='9' height='9'/>"),
                  1),
        5, 5, 0x00ff00ff);
    assert_contains(test_diagnostics(), "imports itself");
}
