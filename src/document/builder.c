#include "document/builder.h"

static const char SVG_NAMESPACE[] = "http://www.w3.org/2000/svg";
static const char HTML_NAMESPACE[] = "http://www.w3.org/1999/xhtml";
static const char XLINK_NAMESPACE[] = "http://www.w3.org/1999/xlink";

typedef struct {
    const char *text;
    Tag tag; /* if it names an SVG element */
} Name;

static const Name SVG_NAMES[] = {
#define X(id, name) {name, TAG_##id},
    SVG_TAGS(X)
#undef X
        {"solidcolor", TAG_SOLID_COLOR},
};

Builder builder_start(Arena *arena, Arena *scratch, const char *file)
{
    Builder builder = {.arena = arena, .scratch = scratch, .document = ARENA_NEW(arena, Document)};

    builder.document->file = file;
    for (size_t i = 0; i < COUNT_OF(SVG_NAMES); i++)
        table_put(scratch, &builder.names, str(SVG_NAMES[i].text), &SVG_NAMES[i]);
    return builder;
}

static const Name *intern(Builder *builder, const char *text)
{
    const Name *name = table_get(&builder->names, str(text));

    if (!name) {
        Name added = {str_copy(builder->arena, str(text)), TAG_OTHER};

        name = ARENA_COPY(builder->scratch, &added);
        table_put(builder->scratch, &builder->names, str(text), name);
    }
    return name;
}

static bool is(const char *text, const char *wanted)
{
    return text && strcmp(text, wanted) == 0;
}

static Element *append_child(Builder *builder, Tag tag, const char *name, Location where)
{
    Element *element = ARENA_NEW(builder->arena, Element);

    job_spend(builder->arena->job, BURIN_LIMIT_ELEMENTS, tag != TAG_CHARACTERS);
    *element = (Element){.tag = tag,
                         .index = builder->document->element_count++,
                         .document = builder->document,
                         .parent = builder->open,
                         .previous = builder->last_child,
                         .name = name,
                         .line = where.line,
                         .column = where.column};
    builder->document->has_html |= tag == TAG_HTML;
    if (builder->last_child)
        builder->last_child->next = element;
    else if (builder->open)
        builder->open->first_child = element;
    else
        builder->document->root = element;
    builder->last_child = element;
    return element;
}

static void flush_text(Builder *builder)
{
    Str text = buffer_str(&builder->text);

    if (!str_is_empty(builder->text_depth ? text : str_trim(text)))
        append_child(builder, TAG_CHARACTERS, "", builder->text_location)->text =
            str_copy(builder->arena, text);
    builder->text.count = 0;
}

static bool is_working_draft_namespace(const char *uri)
{
    return str_starts_with(str(uri), "http://www.w3.org/") && !is(uri, SVG_NAMESPACE) &&
           (strstr(uri, "svg") || strstr(uri, "SVG"));
}

static void check_root(Builder *builder, XmlName name, Location where)
{
    Job *job = builder->arena->job;

    if (!is(name.local, "svg"))
        job_fail_at(job, BURIN_ERROR_SYNTAX, where, "not SVG: the root element is <%.*s>",
                    STR_ARG(str(name.local)));
    if (!name.uri) {
        builder->lacks_namespace = true;
        job_warn(job, where, "the root has no xmlns=\"%s\"; assuming it", SVG_NAMESPACE);
    } else if (is_working_draft_namespace(name.uri)) {
        job_warn_skipped(job, where, "\"%.*s\" is the namespace of a working draft of SVG",
                         STR_ARG(str(name.uri)));
    } else if (!is(name.uri, SVG_NAMESPACE)) {
        job_fail_at(job, BURIN_ERROR_SYNTAX, where, "not SVG: the root's namespace is \"%.*s\"",
                    STR_ARG(str(name.uri)));
    }
}

static Tag classify(const Builder *builder, XmlName name, Tag svg_tag)
{
    const Element *parent = builder->open;
    bool is_svg = name.uri ? is(name.uri, SVG_NAMESPACE) || is_working_draft_namespace(name.uri)
                           : builder->lacks_namespace && (!name.prefix || is(name.prefix, "svg"));

    if (is(name.uri, HTML_NAMESPACE))
        return TAG_HTML;

    /* Inline, an HTML parser needs no xmlns to switch languages at a foreignObject. */
    if (parent && (parent->tag == TAG_FOREIGN_OBJECT || parent->tag == TAG_HTML) &&
        (is_svg || !name.uri) && svg_tag != TAG_SVG && (svg_tag == TAG_OTHER || svg_tag == TAG_A))
        return TAG_HTML;
    return is_svg ? svg_tag : TAG_FOREIGN;
}

static const char *html_name(Builder *builder, const char *name)
{
    char lower[32];
    size_t length = 0;

    for (; name[length] && length < sizeof lower - 1; length++)
        lower[length] = char_lower(name[length]);
    lower[length] = '\0';
    return intern(builder, lower)->text;
}

void builder_open(Builder *builder, XmlName name, size_t attribute_count, Location where)
{
    if (!builder->open)
        check_root(builder, name, where);
    flush_text(builder);
    job_check(builder->arena->job, BURIN_LIMIT_DEPTH, ++builder->depth);

    const Name *known = intern(builder, name.local);
    Tag tag = classify(builder, name, known->tag);
    Element *element = append_child(
        builder, tag, tag == TAG_HTML ? html_name(builder, name.local) : known->text, where);

    element->ordinal = element->parent ? ++element->parent->child_count : 1;
    if (attribute_count)
        element->attributes = ARENA_ARRAY(builder->arena, Attribute, attribute_count);
    builder->open = element;
    builder->last_child = NULL;
    if (!builder->text_depth && (tag == TAG_TEXT || tag == TAG_FOREIGN_OBJECT || tag == TAG_STYLE))
        builder->text_depth = builder->depth;
}

/* NULL for an attribute that is of no use to us. */
static const char *attribute_name(Builder *builder, XmlName name)
{
    if (!name.prefix)
        return intern(builder, name.local)->text;
    if (is(name.prefix, "xml"))
        return is(name.local, "space") ? "xml:space" : is(name.local, "lang") ? "xml:lang" : NULL;
    if (!is(name.local, "href"))
        return NULL;
    if (!name.uri && is(name.prefix, "xlink")) {
        job_warn(builder->arena->job, element_location(builder->document->root),
                 "the prefix \"xlink\" is not declared; assuming xmlns:xlink=\"%s\"",
                 XLINK_NAMESPACE);
        return "href";
    }
    return is(name.uri, XLINK_NAMESPACE) || is(name.prefix, "xlink") ? "href" : NULL;
}

void builder_attribute(Builder *builder, XmlName name, Str value)
{
    Element *element = builder->open;
    Attribute attribute = {.name = attribute_name(builder, name)};

    if (!attribute.name)
        return;
    attribute.value = str_copy(builder->arena, value);
    if (is(attribute.name, "href") && element_attribute(element, "href")) {
        if (!name.prefix)
            element_set_attribute(builder->arena, element, "href", attribute.value);
        return;
    }
    element->attributes[element->attribute_count++] = attribute;
    if (is(attribute.name, "id") && !document_find(builder->document, value))
        table_put(builder->arena, &builder->document->ids, value, element);
}

void builder_text(Builder *builder, Str text)
{
    if (builder->open)
        buffer_append(builder->scratch, &builder->text, text);
}

void builder_close(Builder *builder)
{
    flush_text(builder);
    if (builder->text_depth == builder->depth--)
        builder->text_depth = 0;
    builder->last_child = builder->open;
    builder->open = builder->open->parent;
}
