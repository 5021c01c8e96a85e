#include "document/parse.h"

#include "base/scan.h"
#include "document/cursor.h"
#include "document/decode.h"
#include "document/repair.h"
#include "document/sax.h"

/* Decoding a photo as text would only add confusing warnings, so this looks at the bytes. */
static void check_is_markup(Job *job, Str bytes, const char *file)
{
    Location where = {.file = file};

    /* Passes over byte-order marks and the zeros of wide encodings. */
    while (!str_is_empty(bytes) && strchr(" \t\r\n\xef\xbb\xbf\xff\xfe", *bytes.at))
        bytes.at++;
    if (str_is_empty(bytes))
        job_fail_at(job, BURIN_ERROR_SYNTAX, where, "not SVG: the file is empty");
    if (*bytes.at != '<')
        job_fail_at(job, BURIN_ERROR_SYNTAX, where, "not SVG: the file does not start with \"<\"");
}

static void complain(Job *job, bool strict, Location where, const char *problem)
{
    if (strict)
        job_fail_at(job, BURIN_ERROR_SYNTAX, where, "malformed XML: %s", problem);
    job_warn(job, where, "skipping %s", problem);
}

static bool is_only_comments(Str text)
{
    while (!scan_is_done(&text)) {
        const char *terminator = str_starts_with(text, "<!--") ? "-->" : "?>";
        const char *end = str_find(text, terminator);

        if (!end || !(str_starts_with(text, "<!--") || str_starts_with(text, "<?")))
            return false;
        text.at = end + strlen(terminator);
    }
    return true;
}

static SaxResult parse_repaired(Arena *arena, Arena *scratch, Str text, Location start,
                                SaxResult failed)
{
    RepairedMarkup repaired = repair_markup(scratch, text, start);

    if (repaired.repairs.count == 0)
        return failed;

    SaxResult result = sax_parse(arena, scratch, repaired.text, start);

    ARRAY_EACH (repair, &repaired.repairs) {
        if (result.document && location_is_before(repair->location, result.location))
            job_warn(arena->job, repair->location, "%s", repair->message);
    }
    return result;
}

Document *document_parse(Arena *arena, Arena *scratch, Str bytes, const char *file, bool strict)
{
    Job *job = arena->job;
    ArenaMark mark = arena_mark(scratch);

    bytes = decode_compression(scratch, bytes, file);
    check_is_markup(job, bytes, file);

    Str text = decode_text(scratch, bytes, file);
    Str declaration = xml_declaration(text);
    Location start = cursor_advance(&(Cursor){text.at, {file, 1, 1}}, declaration.end);

    if (declaration.at != text.at)
        complain(job, strict, (Location){file, 1, 1}, "white space before the XML declaration");

    /* The text is UTF-8 by now, whatever the declaration says. */
    text.at = declaration.end;
    check_is_markup(job, text, file);

    ArenaMark before_tree = arena_mark(arena);
    uint64_t elements_before = job->spent[BURIN_LIMIT_ELEMENTS];
    SaxResult result = sax_parse(arena, scratch, text, start);

    if (!result.document && !strict) {
        arena_release(arena, before_tree);
        job_refund(job, BURIN_LIMIT_ELEMENTS, job->spent[BURIN_LIMIT_ELEMENTS] - elements_before);
        result = parse_repaired(arena, scratch, text, start, result);
    }
    if (!result.document)
        job_fail_at(job, BURIN_ERROR_SYNTAX, result.location, "%s", result.problem);
    if (!is_only_comments(result.rest))
        complain(job, strict, result.location, "bytes after the end of the root element");
    arena_release(scratch, mark);
    return result.document;
}
