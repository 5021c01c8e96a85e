#include "style/sheet.h"

#include "document/cursor.h"
#include "document/decode.h"
#include "style/condition.h"
#include "style/syntax.h"

/* One style sheet, and where in its nesting we are. */
typedef struct Source {
    Sheets *sheets;
    Origin origin;
    const Resource *resource; /* NULL unless it is a file of its own */
    const struct Source *importer;
    Cursor *cursor;
    const SelectorList *selectors; /* of the enclosing rule, or NULL */
    uint32_t layer;
    unsigned depth;
} Source;

static void read_block(const Source *source, Str text);

static Arena *arena_of(const Source *source)
{
    return source->sheets->vocabulary->arena;
}

static const Document *document_of(const Source *source)
{
    return source->origin == ORIGIN_AUTHOR ? source->sheets->document : NULL;
}

static Parser parser_for(const Source *source, Str text)
{
    return vocabulary_parser(source->sheets->vocabulary, document_of(source), text);
}

static void read_sheet(Source source, Str text, Location start)
{
    text = css_without_comments(arena_of(&source), text);
    job_spend(arena_of(&source)->job, BURIN_LIMIT_STYLE_WORK, str_length(text));
    source.cursor = &(Cursor){text.at, start};
    source.depth++;
    read_block(&source, text);
}

static void import(const Source *importer, const char *url, Location where)
{
    Sheets *sheets = importer->sheets;
    const char *folder = importer->resource ? importer->resource->folder : NULL;
    Source source = *importer;

    source.importer = importer;
    source.resource = files_load(sheets->files, sheets->document, folder, url, where);
    if (!source.resource)
        return;
    for (const Source *outer = importer; outer; outer = outer->importer) {
        if (outer->resource == source.resource) {
            job_warn(arena_of(importer)->job, where, "\"%.*s\" imports itself", STR_ARG(str(url)));
            return;
        }
    }

    const char *file = source.resource->path ? source.resource->path : "data: URL";

    read_sheet(source, decode_text(arena_of(importer), source.resource->bytes, file),
               (Location){file, 1, 1});
}

/* Layers rank in the order that they are first named. */
static uint32_t layer_rank(const Source *source, Str name)
{
    Table *layers = &source->sheets->layers;
    const uint32_t *rank = table_get(layers, name);
    uint32_t next = (uint32_t)layers->count;

    if (rank)
        return *rank;
    table_put(arena_of(source), layers, str_is_empty(name) ? TABLE_KEY(next) : name,
              ARENA_COPY(arena_of(source), &next));
    return next;
}

static void read_import(Source source, Str prelude, Location where)
{
    Parser parser = parser_for(&source, prelude);
    const char *url;

    if (!read_url(&parser, &url) && !read_string(&parser, &url)) {
        job_warn(parser.arena->job, where, "@import names no style sheet");
        return;
    }
    if (read_keyword(&parser, "layer"))
        source.layer = layer_rank(&source, str(""));
    else if (read_function(&parser, "layer"))
        source.layer = layer_rank(&source, str_trim(scan_until(&parser.text, ')')));
    if (read_function(&parser, "supports")) {
        Str condition = {parser.text.at - 1, css_scan_until(&parser.text, ")").end};

        if (!read_char(&parser, ')') || !condition_supports(source.sheets->vocabulary, condition))
            return;
    }
    if (condition_media(source.sheets->vocabulary, parser.text))
        import(&source, url, where);
}

static void read_font_sources(Parser parser, FontFaceRule *face)
{
    face->sources.count = 0;
    do {
        FontSource font = {0};

        if (read_function(&parser, "local")) {
            if (!read_string(&parser, &font.local_name))
                font.local_name =
                    str_copy(parser.arena, str_trim(css_scan_until(&parser.text, ")")));
        } else {
            read_url(&parser, &font.url);
        }
        if (font.url || font.local_name)
            ARRAY_PUSH(parser.arena, &face->sources, font);
        css_scan_until(&parser.text, ",");
    } while (read_char(&parser, ','));
}

static void read_font_face(const Source *source, Str block, Location where)
{
    FontFaceRule face = {.document = source->sheets->document,
                         .folder = source->resource ? source->resource->folder : NULL,
                         .location = where};
    const char **descriptors[] = {&face.family, &face.weight, &face.style, &face.stretch,
                                  &face.unicode_range};

    do {
        Str text = css_scan_until(&block, ";");
        Str name = str_trim(scan_until(&text, ':'));
        Parser parser = parser_for(source, str_trim(text));
        int index = str_keyword_index(
            name, "font-family|font-weight|font-style|font-stretch|unicode-range");

        if (str_is_keyword(name, "src"))
            read_font_sources(parser, &face);
        else if (index >= 0 && !read_string(&parser, descriptors[index]))
            *descriptors[index] = str_copy(parser.arena, parser.text);
    } while (scan_char(&block, ';'));
    if (face.family && face.sources.count)
        ARRAY_PUSH(arena_of(source), &source->sheets->font_faces, face);
    else
        job_warn(arena_of(source)->job, where, "@font-face needs both font-family and src");
}

static void flush_declarations(const Source *source, Declarations *declarations)
{
    if (declarations->count == 0)
        return;
    ARRAY_EACH (selector, &source->selectors->selectors)
        rules_add(arena_of(source), &source->sheets->rules,
                  (Rule){.selector = selector,
                         .declarations = *declarations,
                         .origin = source->origin,
                         .layer = source->layer});
    *declarations = (Declarations){0};
}

/* The initial value is set on the root, beneath all that the document declares. */
static void read_registered_property(const Source *source, Str name, Str block, Location where)
{
    do {
        Str text = css_scan_until(&block, ";");

        if (str_is_keyword(str_trim(scan_until(&text, ':')), "initial-value") &&
            str_starts_with(name, "--")) {
            Source beneath = {.sheets = source->sheets,
                              .origin = ORIGIN_USER_AGENT,
                              .selectors = selector_parse(arena_of(source), str(":root"), NULL),
                              .layer = UNLAYERED};
            Declarations declarations = {0};

            declarations_add(
                source->sheets->vocabulary, &declarations,
                (Declaration){.name = name, .text = str_trim(text), .location = where});
            flush_declarations(&beneath, &declarations);
        }
    } while (scan_char(&block, ';'));
}

static void read_at_rule(const Source *outer, Str prelude, Str block, Location where)
{
    const Vocabulary *vocabulary = outer->sheets->vocabulary;
    Parser parser = parser_for(outer, prelude);
    Source inner = *outer;
    Str name;

    read_char(&parser, '@');
    read_name(&parser, &name);
    prelude = parser.text;
    inner.depth++;
    if (str_is_keyword(name, "media")) {
        if (condition_media(vocabulary, prelude))
            read_block(&inner, block);
    } else if (str_is_keyword(name, "supports")) {
        if (condition_supports(vocabulary, prelude))
            read_block(&inner, block);
    } else if (str_is_keyword(name, "layer")) {
        do
            inner.layer = layer_rank(outer, str_trim(scan_until(&prelude, ',')));
        while (!str_is_empty(prelude));
        read_block(&inner, block);
    } else if (str_is_keyword(name, "import")) {
        read_import(*outer, prelude, where);
    } else if (str_is_keyword(name, "font-face")) {
        read_font_face(outer, block, where);
    } else if (str_is_keyword(name, "property")) {
        read_registered_property(outer, str_trim(prelude), block, where);
    } else if (!str_starts_with(name, "-") &&
               str_keyword_index(name, "charset|namespace|keyframes|page") < 0) {
        job_warn_skipped(parser.arena->job, where, "@%.*s is not supported", STR_ARG(name));
    }
}

static void read_style_rule(const Source *outer, Str prelude, Str block, Location where)
{
    Source inner = *outer;

    inner.selectors = selector_parse(arena_of(outer), prelude, outer->selectors);
    inner.depth++;
    if (inner.selectors)
        read_block(&inner, block);
    else
        job_warn(arena_of(outer)->job, where, "\"%.*s\" is not a valid selector", STR_ARG(prelude));
}

/* Old files hide their sheets from HTML parsers in a comment, and some put a ";" after a rule. */
static bool skip_filler(Str *text)
{
    size_t length = str_starts_with(*text, "<!--") ? 4 : str_starts_with(*text, "-->") ? 3 : 0;

    text->at += length;
    return length > 0 || scan_char(text, ';');
}

/* Rules, and inside a style rule declarations too. */
static void read_block(const Source *source, Str text)
{
    Job *job = arena_of(source)->job;
    Declarations declarations = {0};

    if (source->depth > LIMIT_CSS_NESTING) {
        job_warn_skipped(job, source->cursor->location, "the style sheet is nested too deeply");
        return;
    }
    while (!scan_is_done(&text)) {
        if (skip_filler(&text))
            continue;

        Location where = cursor_advance(source->cursor, text.at);
        Str prelude = str_trim(css_scan_until(&text, str_starts_with(text, "--") ? ";" : ";{"));
        bool has_block = scan_char(&text, '{');
        Str block = has_block ? css_scan_until(&text, "}") : str("");

        job_poll(job);
        scan_char(&text, '}');
        if (has_block || str_starts_with(prelude, "@")) {
            flush_declarations(source, &declarations);
            (scan_peek(&prelude) == '@' ? read_at_rule : read_style_rule)(source, prelude, block,
                                                                          where);
        } else if (source->selectors) {
            declarations_add_text(source->sheets->vocabulary, &declarations, prelude,
                                  document_of(source), where);
        } else {
            job_warn(job, where, "\"%.*s\" is not a style rule", STR_ARG(prelude));
        }
    }
    flush_declarations(source, &declarations);
}

void sheets_add_text(Sheets *sheets, Origin origin, Str text, Location start)
{
    read_sheet((Source){.sheets = sheets, .origin = origin, .layer = UNLAYERED}, text, start);
}

static void add_style_element(Sheets *sheets, const Element *style)
{
    Arena *arena = sheets->vocabulary->arena;
    Str type = str_trim(str(element_attribute(style, "type")));

    if (!str_is_empty(type) && !str_is_keyword(type, "text/css"))
        job_warn_skipped(arena->job, element_location(style),
                         "style sheets of type \"%.*s\" are not supported", STR_ARG(type));
    else if (style->first_child &&
             condition_media(sheets->vocabulary, str(element_attribute(style, "media"))))
        sheets_add_text(sheets, ORIGIN_AUTHOR, str(element_text(arena, style)),
                        element_location(style->first_child));
}

void sheets_add_document(Sheets *sheets)
{
    const Element *root = sheets->document->root;
    Source source = {.sheets = sheets, .origin = ORIGIN_AUTHOR, .layer = UNLAYERED};

    ARRAY_EACH (url, &sheets->document->stylesheet_urls)
        import(&source, *url, element_location(root));
    for (const Element *element = root; element;) {
        bool is_style = element->tag == TAG_STYLE ||
                        (element->tag == TAG_HTML && strcmp(element->name, "style") == 0);

        if (is_style)
            add_style_element(sheets, element);
        element = (is_style ? element_after : element_following)(element, root);
    }
}
