#include "document/parse.h"
#include "support/picture.h"

#include <glib.h>
#include <libdeflate.h>

#define ROOT "<svg xmlns='http://www.w3.org/2000/svg'>"
#define BYTES(literal) ((Str){literal, (literal) + sizeof(literal) - 1})

static const Document *parse(Str bytes)
{
    return document_parse(test_arena, test_scratch, bytes, NULL, false);
}

static const char *text_of(Str bytes)
{
    return element_text(test_arena, parse(bytes)->root);
}

static Str encoded(const char *text, const char *encoding)
{
    gsize size;
    char *bytes = g_convert(text, -1, encoding, "UTF-8", NULL, &size, NULL);

    ARENA_OWN(test_arena, bytes, g_free);
    return (Str){bytes, bytes + size};
}

static Str gzipped(Str text)
{
    struct libdeflate_compressor *compressor = libdeflate_alloc_compressor(1);
    size_t room = libdeflate_gzip_compress_bound(compressor, str_length(text));
    char *bytes = ARENA_ARRAY(test_arena, char, room);
    size_t size = libdeflate_gzip_compress(compressor, text.at, str_length(text), bytes, room);

    libdeflate_free_compressor(compressor);
    return (Str){bytes, bytes + size};
}

TEST(an_element_knows_where_its_tag_starts)
{
    const Document *document =
        parse(str("<?xml version='1.0'?>\n" ROOT "\n<!-- é --><g\n id='g'/></svg>"));
    const Element *group = document_find(document, str("g"));

    ck_assert_uint_eq(group->line, 3);
    ck_assert_uint_eq(group->column, 11);
}

TEST(href_beats_xlink_href_in_either_order)
{
    const Document *document =
        parse(str("<svg xmlns='http://www.w3.org/2000/svg' "
                  "xmlns:x='http://www.w3.org/1999/xlink'>"
                  "<use href='a' x:href='b'/><use x:href='b' href='a'/></svg>"));

    EACH_CHILD (use, document->root)
        ck_assert_str_eq(element_attribute(use, "href"), "a");
}

TEST(internal_entities_expand_in_names_values_and_content)
{
    const Document *document =
        parse(str("<!DOCTYPE svg [<!ENTITY ns 'http://www.w3.org/2000/svg'><!ENTITY c 'red'>"
                  "<!ENTITY r \"<rect fill='&c;'/>\">]><svg xmlns='&ns;'>&r;&r;</svg>"));

    ck_assert_uint_eq(document->root->child_count, 2);
    ck_assert_int_eq(document->root->first_child->tag, TAG_RECT);
    ck_assert_str_eq(element_attribute(document->root->first_child->next, "fill"), "red");
    assert_no_diagnostics();
}

static const struct {
    const char *declared, *actual, *prefix, *text, *warning;
} ENCODINGS[] = {
    {"UTF-8", "UTF-8", "\xef\xbb\xbf", "Größe €", NULL},
    {"UTF-16", "UTF-16LE", "\xef\xbb\xbf", "Größe €", NULL},
    {"UTF-8", "UTF-16BE", "\xef\xbb\xbf", "Größe €", NULL},
    {"UTF-16", "UTF-16LE", "", "Größe €", NULL},
    {"UTF-16", "UTF-16BE", "", "Größe €", NULL},
    {"UTF-32", "UTF-32LE", "\xef\xbb\xbf", "Größe €", NULL},
    {"ISO-8859-1", "windows-1252", "", "Größe €", NULL},
    {"windows-1251", "windows-1251", "", "Размер", NULL},
    {"Shift_JIS", "CP932", "", "大きさ", NULL},
    {"UTF-8", "windows-1252", "", "Größe €", "windows-1252"},
    {"ISO-8859-1", "UTF-8", "", "Größe €", "the text is UTF-8"},
    {"UTF-16", "UTF-8", "", "Größe €", "the text is UTF-8"},
    {"UTF-8", "UTF-8", "\r\n\r\n", "Größe €", "before the XML declaration"},
};

TEST_EACH(text_is_the_same_however_it_was_saved, COUNT_OF(ENCODINGS))
{
    const char *svg =
        str_format(test_arena, "%s<?xml version='1.0' encoding='%s'?>" ROOT "<text>%s</text></svg>",
                   ENCODINGS[_i].prefix, ENCODINGS[_i].declared, ENCODINGS[_i].text);

    ck_assert_str_eq(text_of(encoded(svg, ENCODINGS[_i].actual)), ENCODINGS[_i].text);
    if (ENCODINGS[_i].warning)
        assert_contains(test_diagnostics(), ENCODINGS[_i].warning);
    else
        assert_no_diagnostics();
}

TEST(gzip_is_known_by_its_content)
{
    ck_assert_str_eq(text_of(gzipped(str(ROOT "<text>packed</text></svg>"))), "packed");
}

TEST(truncated_gzip_is_an_error)
{
    Str bytes = gzipped(str(ROOT "</svg>"));

    bytes.end -= 10;
    ck_assert_int_eq(test_try(bytes), BURIN_ERROR_SYNTAX);
    assert_contains(test_diagnostics(), "truncated");
}

static const struct {
    const char *markup, *text, *warning;
} REPAIRS[] = {
    {"<svg><text>a</text></svg>", "a", "no xmlns"},
    {ROOT "<text xlink:href='#a'>a</text></svg>", "a", "\"xlink\" is not declared"},
    {ROOT "<text>&nbsp;&copy;&amp;</text></svg>", "\u00a0©&", "HTML entities"},
    {ROOT "<text>R&D</text></svg>", "R&D", "a bare \"&\""},
    {ROOT "<text>1 < 2</text></svg>", "1 < 2", "a bare \"<\""},
    {ROOT "<foreignObject><p>a<br>b<br></br></p></foreignObject></svg>", "ab", "unclosed <br>"},
    {ROOT "<text x=1 hidden>a</text></svg>", "a", "without quotes"},
    {ROOT "<!-- a -- b --><text>a</text></svg>", "a", "inside a comment"},
    {ROOT "<text>a</text></svg>\x1a<junk", "a", "after the end"},
    {"<!DOCTYPE svg [<!ENTITY copy 'mine'>]>" ROOT "<text>&copy;&reg;</text></svg>", "mine®",
     "HTML entities"},
};

TEST_EACH(inline_markup_is_repaired_with_a_warning, COUNT_OF(REPAIRS))
{
    ck_assert_str_eq(text_of(str(REPAIRS[_i].markup)), REPAIRS[_i].text);
    assert_contains(test_diagnostics(), REPAIRS[_i].warning);
}

TEST(strict_mode_repairs_nothing)
{
    burin_options_set_strict(test_options(), true);
    ck_assert_int_eq(test_try(str(ROOT "<text>&nbsp;</text></svg>")), BURIN_ERROR_SYNTAX);
    ck_assert_int_eq(test_try(str(ROOT "</svg>junk")), BURIN_ERROR_SYNTAX);
}

TEST(a_file_cut_anywhere_is_an_error)
{
    Str whole = str("<?xml version='1.0'?>" ROOT
                    "<!-- c --><style><![CDATA[a{}]]></style><g id='&lt;'>t</g></svg>");

    for (const char *end = whole.at; end < whole.end; end++)
        ck_assert_int_eq(test_try((Str){whole.at, end}), BURIN_ERROR_SYNTAX);
    assert_contains(test_diagnostics(), "truncated");
}

TEST(what_is_not_svg_says_so_in_one_line)
{
    ck_assert_int_eq(test_try(BYTES("\x89PNG\r\n\x1a\n\0\0")), BURIN_ERROR_SYNTAX);
    ck_assert_int_eq(test_try(str("<html><body/></html>")), BURIN_ERROR_SYNTAX);
    ck_assert_str_eq(test_diagnostics(), "0:0: not SVG: the file does not start with \"<\"\n"
                                         "1:1: not SVG: the root element is <html>\n");
}

TEST(a_working_draft_is_named)
{
    parse(str("<!DOCTYPE svg PUBLIC '-//W3C//DTD SVG 20000303 Stylable//EN' 'a.dtd'>"
              "<svg xmlns='http://www.w3.org/2000/svg-20000303-stylable'/>"));
    assert_contains(test_diagnostics(), "DOCTYPE of a working draft");
    assert_contains(test_diagnostics(), "namespace of a working draft");
}

TEST(an_attribute_may_be_longer_than_libxml2_allows_by_default)
{
    const size_t length = 11000000;
    char *value = ARENA_ARRAY(test_arena, char, length + 1);

    memset(value, 'A', length);

    const Document *document =
        parse(str(str_format(test_arena, ROOT "<image href='%s'/></svg>", value)));

    ck_assert_uint_eq(strlen(element_attribute(document->root->first_child, "href")), length);
}
