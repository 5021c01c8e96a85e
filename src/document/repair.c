#include "document/repair.h"

#include "base/scan.h"
#include "base/table.h"
#include "document/cursor.h"

#include <glib.h>
#include <libxml/HTMLparser.h>
#include <stdio.h>

typedef struct {
    Arena *arena;
    Str in;
    Cursor cursor;
    Buffer out;
    Table declared_entities;
    RepairedMarkup result;
} Repairer;

static void note(Repairer *repairer, const char *message)
{
    ARRAY_EACH (repair, &repairer->result.repairs) {
        if (repair->message == message)
            return;
    }
    ARRAY_PUSH(repairer->arena, &repairer->result.repairs,
               (Repair){cursor_advance(&repairer->cursor, repairer->in.at), message});
}

static void emit(Repairer *repairer, const char *text)
{
    buffer_append(repairer->arena, &repairer->out, str(text));
}

static void copy_to(Repairer *repairer, const char *end)
{
    buffer_append(repairer->arena, &repairer->out, (Str){repairer->in.at, end});
    repairer->in.at = end;
}

static const char *end_of(Str text, const char *terminator)
{
    const char *found = str_find(text, terminator);

    return found ? found + strlen(terminator) : text.end;
}

static Str scan_name(Str *text)
{
    const char *start = text->at;

    for (char c; (c = scan_peek(text)) && (g_ascii_isalnum(c) || c & 0x80 || strchr("_:.-", c));)
        text->at++;
    return (Str){start, text->at};
}

static void copy_space(Repairer *repairer)
{
    Str rest = repairer->in;

    scan_space(&rest);
    copy_to(repairer, rest.at);
}

static void repair_reference(Repairer *repairer)
{
    Str rest = {repairer->in.at + 1, repairer->in.end};
    bool is_numeric = scan_char(&rest, '#');
    Str name = scan_name(&rest);
    char text[32];

    if (str_is_empty(name) || !scan_char(&rest, ';')) {
        note(repairer, "a bare \"&\" is not XML; reading it as text");
        emit(repairer, "&amp;");
        repairer->in.at++;
        return;
    }
    snprintf(text, sizeof text, "%.*s", STR_ARG(name));

    const htmlEntityDesc *entity = is_numeric ? NULL : htmlEntityLookup((const xmlChar *)text);

    if (entity && entity->value > 127 && !table_get(&repairer->declared_entities, name)) {
        note(repairer, "HTML entities such as &nbsp; are not XML; reading them as in HTML");
        snprintf(text, sizeof text, "&#%u;", entity->value);
        emit(repairer, text);
        repairer->in.at = rest.at;
    } else {
        copy_to(repairer, rest.at);
    }
}

/* One character or reference, in text or in an attribute's value. */
static void repair_character(Repairer *repairer)
{
    char c = *repairer->in.at;

    if (c == '&') {
        repair_reference(repairer);
        return;
    }
    if (c == '<') {
        note(repairer, "a bare \"<\" is not XML; reading it as text");
        emit(repairer, "&lt;");
    } else if ((unsigned char)c < ' ' && c != '\n' && c != '\r' && c != '\t') {
        note(repairer, "control characters are not XML; reading them as spaces");
        emit(repairer, " ");
    } else {
        buffer_append_char(repairer->arena, &repairer->out, c);
    }
    repairer->in.at++;
}

static void repair_value(Repairer *repairer)
{
    Str *in = &repairer->in;
    char quote = scan_peek(in);

    if (quote == '"' || quote == '\'') {
        copy_to(repairer, in->at + 1);
        while (!str_is_empty(*in) && *in->at != quote)
            repair_character(repairer);
        copy_to(repairer, str_is_empty(*in) ? in->end : in->at + 1);
        return;
    }
    note(repairer, "an attribute value without quotes is not XML; reading it as in HTML");
    emit(repairer, "\"");
    while (!str_is_empty(*in) && !char_is_space(*in->at) && *in->at != '>' &&
           !str_starts_with(*in, "/>"))
        repair_character(repairer);
    emit(repairer, "\"");
}

static bool repair_attribute(Repairer *repairer)
{
    Str rest = repairer->in;

    if (str_is_empty(scan_name(&rest)))
        return false;
    if (!char_is_space(ARRAY_LAST(&repairer->out))) {
        note(repairer,
             "attributes without space between them are not XML; reading them as in HTML");
        emit(repairer, " ");
    }
    copy_to(repairer, rest.at);
    scan_space(&rest);
    if (scan_char(&rest, '=')) {
        copy_to(repairer, rest.at);
        copy_space(repairer);
        repair_value(repairer);
    } else {
        note(repairer, "an attribute without a value is not XML; reading it as in HTML");
        emit(repairer, "=\"\"");
    }
    return true;
}

static bool is_void_element(Str name)
{
    return str_keyword_index(name, "br|hr|img|wbr|input|link|meta|col") >= 0;
}

static void repair_start_tag(Repairer *repairer)
{
    Str rest = {repairer->in.at + 1, repairer->in.end};
    Str name = scan_name(&rest);

    copy_to(repairer, rest.at);
    do
        copy_space(repairer);
    while (repair_attribute(repairer));
    if (is_void_element(name) && scan_peek(&repairer->in) == '>') {
        note(repairer, "an unclosed <br> or the like is not XML; closing it");
        emit(repairer, "/");
    }
}

/* Void elements have been closed at their start tags. */
static void repair_end_tag(Repairer *repairer)
{
    Str rest = {repairer->in.at + 2, repairer->in.end};

    if (is_void_element(scan_name(&rest)) && scan_char(&rest, '>'))
        repairer->in.at = rest.at;
    else
        copy_to(repairer, rest.at);
}

static void repair_comment(Repairer *repairer)
{
    Str body = {repairer->in.at + strlen("<!--"), repairer->in.end};
    const char *end = str_find(body, "-->");

    if (!end || str_find(body, "--") == end) {
        copy_to(repairer, end_of(body, "-->"));
        return;
    }
    note(repairer, "\"--\" inside a comment is not XML; skipping the comment");
    for (copy_to(repairer, body.at); repairer->in.at < end; repairer->in.at++)
        emit(repairer, *repairer->in.at == '\n' ? "\n" : " ");
}

/* <!DOCTYPE ...> up to its internal subset, or one declaration in that subset. */
static void copy_declaration(Repairer *repairer)
{
    Str rest = repairer->in;

    if (str_is(scan_word(&rest), "<!ENTITY"))
        table_put(repairer->arena, &repairer->declared_entities, scan_word(&rest), repairer);
    while (!str_is_empty(rest) && *rest.at != '>' && *rest.at != '[') {
        char c = *rest.at++;

        if (c == '"' || c == '\'')
            scan_until(&rest, c);
    }
    copy_to(repairer, rest.at);
}

static void repair_next(Repairer *repairer)
{
    Str in = repairer->in;
    bool opens = *in.at == '<' && str_length(in) > 1;

    if (opens && (g_ascii_isalpha(in.at[1]) || in.at[1] == '_' || in.at[1] & 0x80))
        repair_start_tag(repairer);
    else if (opens && in.at[1] == '/')
        repair_end_tag(repairer);
    else if (opens && in.at[1] == '?')
        copy_to(repairer, end_of(in, "?>"));
    else if (str_starts_with(in, "<!--"))
        repair_comment(repairer);
    else if (str_starts_with(in, "<![CDATA["))
        copy_to(repairer, end_of(in, "]]>"));
    else if (str_starts_with(in, "<!"))
        copy_declaration(repairer);
    else
        repair_character(repairer);
}

RepairedMarkup repair_markup(Arena *arena, Str text, Location start)
{
    Repairer repairer = {.arena = arena, .in = text, .cursor = {text.at, start}};

    while (!str_is_empty(repairer.in)) {
        job_poll(arena->job);
        repair_next(&repairer);
    }
    repairer.result.text = buffer_str(&repairer.out);
    return repairer.result;
}
