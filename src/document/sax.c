#include "document/sax.h"

#include "base/scan.h"
#include "document/builder.h"
#include "document/cursor.h"
#include "document/decode.h"

#include <libxml/SAX2.h>
#include <libxml/parserInternals.h>
#include <pthread.h>

/* What a use of an entity costs beyond its text, so that empty ones cannot multiply for free. */
enum { ENTITY_USE_COST = 8, FIELDS_PER_ATTRIBUTE = 5 };

typedef struct {
    Job *job;
    xmlParserCtxt *parser; /* an entity's content is read by another, which shares this Reader */
    Builder builder;
    Str text;
    Cursor cursor;
    char problem[MESSAGE_SIZE];
    const char *stopped_at;
} Reader;

typedef struct {
    XmlName name;
    const xmlChar **attributes;
    size_t attribute_count;
} StartTag;

static Reader *reader_of(void *parser)
{
    return ((xmlParserCtxt *)parser)->_private;
}

static const char *position(const Reader *reader)
{
    const xmlParserInput *input = reader->parser->inputTab[0];
    size_t offset = input->consumed + (size_t)(input->cur - input->base);

    return offset < str_length(reader->text) ? reader->text.at + offset : reader->text.end;
}

static void stop(Reader *reader, xmlParserCtxt *parser)
{
    if (!reader->stopped_at)
        reader->stopped_at = position(reader);
    xmlStopParser(parser);
}

/* Runs our side of a callback, which a failure must not jump out of. */
#define GUARDED(parser, statement)                         \
    do {                                                   \
        Reader *guarded_ = reader_of(parser);              \
        if (!guarded_->stopped_at)                         \
            JOB_RUN(guarded_->job, statement);             \
        if (guarded_->stopped_at || guarded_->job->status) \
            stop(guarded_, parser);                        \
    } while (0)

/* libxml2 compares each attribute of a tag with every other, before any callback can stop it. */
JOB_BODY static void check_attribute_counts(Job *job, Str text)
{
    while (!str_is_empty(text)) {
        Str run = scan_until(&text, '<');
        size_t count = 0;

        if (str_length(run) < LIMIT_ATTRIBUTES || *run.at == '!')
            continue;
        while (!str_is_empty(run) && *run.at != '>') {
            char c = *run.at++;

            if (c == '"' || c == '\'')
                scan_until(&run, c);
            count += c == '=';
        }
        if (count > LIMIT_ATTRIBUTES)
            job_fail(job, BURIN_ERROR_LIMIT,
                     "over the attribute limit: more than %d on one element; it cannot be raised",
                     LIMIT_ATTRIBUTES);
    }
}

JOB_BODY static void open_element(Reader *reader, const xmlParserCtxt *parser, const StartTag *tag)
{
    const char *end = position(reader);
    const char *start = parser == reader->parser && end > reader->cursor.at
                            ? memrchr(reader->cursor.at, '<', (size_t)(end - reader->cursor.at))
                            : NULL;

    builder_open(&reader->builder, tag->name, tag->attribute_count,
                 cursor_advance(&reader->cursor, start ? start : end));
    for (size_t i = 0; i < tag->attribute_count; i++) {
        const char *const *fields = (const char *const *)tag->attributes + i * FIELDS_PER_ATTRIBUTE;

        builder_attribute(&reader->builder, (XmlName){fields[0], fields[1], fields[2]},
                          (Str){fields[3], fields[4]});
    }
    reader->builder.text_location = cursor_advance(&reader->cursor, end);
    reader->builder.text_location.column++;
}

static void on_start(void *parser, const xmlChar *local, const xmlChar *prefix, const xmlChar *uri,
                     int namespace_count, const xmlChar **namespaces, int attribute_count,
                     int defaulted_count, const xmlChar **attributes)
{
    StartTag tag = {{(const char *)local, (const char *)prefix, (const char *)uri},
                    attributes,
                    (size_t)attribute_count};

    (void)namespace_count, (void)namespaces, (void)defaulted_count;
    GUARDED(parser, open_element(reader_of(parser), parser, &tag));
}

static void on_end(void *parser, const xmlChar *local, const xmlChar *prefix, const xmlChar *uri)
{
    (void)local, (void)prefix, (void)uri;
    GUARDED(parser, builder_close(&reader_of(parser)->builder));
    if (builder_is_done(&reader_of(parser)->builder))
        stop(reader_of(parser), parser);
}

static void on_text(void *parser, const xmlChar *text, int length)
{
    Str range = {(const char *)text, (const char *)text + length};

    GUARDED(parser, builder_text(&reader_of(parser)->builder, range));
}

JOB_BODY static void add_stylesheet(Builder *builder, Str instruction)
{
    Str type = xml_pseudo_attribute(instruction, "type");

    if ((str_is_empty(type) || str_is(type, "text/css")) &&
        !str_is(xml_pseudo_attribute(instruction, "alternate"), "yes"))
        ARRAY_PUSH(builder->arena, &builder->document->stylesheet_urls,
                   str_copy(builder->arena, xml_pseudo_attribute(instruction, "href")));
}

static void on_instruction(void *parser, const xmlChar *target, const xmlChar *data)
{
    if (xmlStrEqual(target, BAD_CAST "xml-stylesheet"))
        GUARDED(parser, add_stylesheet(&reader_of(parser)->builder, str((const char *)data)));
}

static void on_doctype(void *parser, const xmlChar *name, const xmlChar *public_id,
                       const xmlChar *system_id)
{
    Reader *reader = reader_of(parser);
    Str id = str((const char *)public_id);
    bool is_recommendation = str_find(id, " SVG 1.") || str_find(id, " SVG 20010904/");

    xmlSAX2InternalSubset(parser, name, public_id, system_id);
    if (str_starts_with(id, "-//W3C//DTD SVG ") && !is_recommendation)
        job_warn_skipped(reader->job, cursor_advance(&reader->cursor, position(reader)),
                         "\"%.*s\" is the DOCTYPE of a working draft of SVG", STR_ARG(id));
}

/* Any other kind of entity would be read from a file. */
static void on_entity_declaration(void *parser, const xmlChar *name, int type,
                                  const xmlChar *public_id, const xmlChar *system_id,
                                  xmlChar *content)
{
    if (type != XML_INTERNAL_GENERAL_ENTITY)
        return;
    xmlSAX2EntityDecl(parser, name, type, public_id, system_id, content);
    GUARDED(parser, check_attribute_counts(reader_of(parser)->job, str((const char *)content)));
}

JOB_BODY static void spend_on_entity(Job *job, const xmlEntity *entity)
{
    job_spend(job, BURIN_LIMIT_ENTITY_BYTES,
              (entity ? (uint64_t)entity->length : 0) + ENTITY_USE_COST);
}

/* XML_PARSE_HUGE, which embedded photos need, turns off libxml2's own check on expansion. */
static xmlEntity *on_entity_use(void *parser, const xmlChar *name)
{
    xmlEntity *volatile entity = xmlGetDocEntity(reader_of(parser)->parser->myDoc, name);

    GUARDED(parser, spend_on_entity(reader_of(parser)->job, entity));
    return reader_of(parser)->stopped_at ? NULL : entity;
}

static void on_error(void *parser, xmlError *error)
{
    Reader *reader = reader_of(parser);

    /* Undeclared prefixes are the builder's to judge. */
    if (reader->stopped_at || error->level < XML_ERR_ERROR || error->domain == XML_FROM_NAMESPACE)
        return;
    reader->stopped_at = position(reader);
    if (reader->stopped_at == reader->text.end && error->code != XML_ERR_TAG_NAME_MISMATCH)
        snprintf(reader->problem, MESSAGE_SIZE, "the file is truncated: it ends before </svg>");
    else if (error->code == XML_ERR_UNDECLARED_ENTITY || error->code == XML_WAR_UNDECLARED_ENTITY)
        snprintf(reader->problem, MESSAGE_SIZE,
                 "malformed XML: the entity &%.*s; is undeclared, or external and so never loaded",
                 STR_ARG(str(error->str1)));
    else
        snprintf(reader->problem, MESSAGE_SIZE, "malformed XML: %.*s",
                 (int)strcspn(str(error->message).at, "\n"), str(error->message).at);
}

static void free_parser(xmlParserCtxt *parser)
{
    xmlFreeDoc(parser->myDoc);
    xmlFreeParserCtxt(parser);
}

static xmlParserCtxt *create_parser(Arena *scratch, Reader *reader)
{
    static pthread_once_t initialised = PTHREAD_ONCE_INIT;
    size_t size = str_length(reader->text);

    if (size > INT_MAX / 2)
        job_fail(reader->job, BURIN_ERROR_LIMIT,
                 "over the XML parser's limit of 1 GiB, which cannot be raised");
    pthread_once(&initialised, xmlInitParser);
    arena_charge(scratch, size);

    xmlParserCtxt *parser =
        ARENA_OWN(scratch, xmlCreateMemoryParserCtxt(reader->text.at, (int)size), free_parser);

    xmlCtxtUseOptions(parser,
                      XML_PARSE_NOENT | XML_PARSE_NONET | XML_PARSE_HUGE | XML_PARSE_IGNORE_ENC);
    parser->_private = reader;
    *parser->sax = (xmlSAXHandler){.initialized = XML_SAX2_MAGIC,
                                   .startDocument = xmlSAX2StartDocument,
                                   .internalSubset = on_doctype,
                                   .entityDecl = on_entity_declaration,
                                   .getEntity = on_entity_use,
                                   .processingInstruction = on_instruction,
                                   .startElementNs = on_start,
                                   .endElementNs = on_end,
                                   .characters = on_text,
                                   .ignorableWhitespace = on_text,
                                   .cdataBlock = on_text,
                                   .serror = on_error};
    return parser;
}

SaxResult sax_parse(Arena *arena, Arena *scratch, Str text, Location start)
{
    Reader reader = {.job = arena->job,
                     .builder = builder_start(arena, scratch, start.file),
                     .text = text,
                     .cursor = {text.at, start}};

    check_attribute_counts(reader.job, text);
    reader.parser = create_parser(scratch, &reader);
    xmlParseDocument(reader.parser);
    job_rethrow(reader.job);
    if (reader.parser->errNo == XML_ERR_NO_MEMORY)
        job_fail_memory(reader.job);

    const char *end = reader.stopped_at ? reader.stopped_at : text.end;

    return (SaxResult){
        .document = builder_is_done(&reader.builder) ? reader.builder.document : NULL,
        .problem = str_copy(scratch, str(reader.problem[0] ? reader.problem : "malformed XML")),
        .location = cursor_advance(&reader.cursor, end),
        .rest = {end, text.end}};
}
