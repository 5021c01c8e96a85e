#include "document/decode.h"

#include "base/scan.h"
#include "document/cursor.h"

#include <errno.h>
#include <glib.h>
#include <iconv.h>
#define ZLIB_CONST
#include <zlib.h>

enum { CHUNK = 256 * 1024, GZIP_ONLY = 16 + MAX_WBITS };

static bool has_prefix(Str bytes, const char *prefix, size_t length)
{
    return str_length(bytes) >= length && memcmp(bytes.at, prefix, length) == 0;
}

static bool is_gzip(Str bytes)
{
    return has_prefix(bytes, "\x1f\x8b", 2);
}

static void end_inflation(z_stream *stream)
{
    inflateEnd(stream);
}

Str decode_compression(Arena *arena, Str bytes, const char *file)
{
    if (!is_gzip(bytes))
        return bytes;

    z_stream *stream = ARENA_NEW(arena, z_stream);
    Buffer text = {0};
    int status = inflateInit2(stream, GZIP_ONLY);

    ARENA_OWN(arena, stream, end_inflation);
    while (status == Z_OK) {
        ARRAY_RESERVE(arena, &text, CHUNK);
        stream->next_in = (const Bytef *)bytes.at;
        stream->avail_in = (uInt)MIN(str_length(bytes), CHUNK);
        stream->next_out = (Bytef *)text.items + text.count;
        stream->avail_out = CHUNK;
        status = inflate(stream, Z_NO_FLUSH);
        bytes.at = (const char *)stream->next_in;
        text.count += CHUNK - stream->avail_out;
        job_spend(arena->job, BURIN_LIMIT_INFLATED_BYTES, CHUNK - stream->avail_out);
        if (status == Z_STREAM_END && is_gzip(bytes))
            status = inflateReset(stream);
    }
    if (status == Z_MEM_ERROR)
        job_fail_memory(arena->job);
    if (status != Z_STREAM_END)
        job_fail_at(arena->job, BURIN_ERROR_SYNTAX, (Location){.file = file}, "the gzip data is %s",
                    status == Z_BUF_ERROR ? "truncated" : "damaged");
    return buffer_str(&text);
}

Str xml_declaration(Str text)
{
    Str rest = text;

    scan_space(&rest);
    if (str_length(rest) > 5 && str_starts_with(rest, "<?xml") && char_is_space(rest.at[5])) {
        const char *end = str_find(rest, "?>");

        if (end)
            return (Str){rest.at, end + 2};
    }
    return (Str){text.at, text.at};
}

Str xml_pseudo_attribute(Str text, const char *name)
{
    const char *found = str_find(text, name);

    if (!found)
        return str("");
    text.at = found + strlen(name);
    scan_space(&text);
    scan_char(&text, '=');
    scan_space(&text);

    char quote = scan_peek(&text);

    return scan_char(&text, '"') || scan_char(&text, '\'') ? scan_until(&text, quote) : str("");
}

/* Markup starts with ASCII, so the zero bytes give a wide encoding away even without a mark. */
static const char *wide_encoding(Str bytes)
{
    if (str_length(bytes) < 4)
        return NULL;

    const char *b = bytes.at;

    if (!b[0] && !b[1] && b[3])
        return "UTF-32BE";
    if (b[0] && !b[2] && !b[3])
        return "UTF-32LE";
    if (has_prefix(bytes, "\xfe\xff", 2) || (!b[0] && b[1] && !b[2]))
        return "UTF-16BE";
    if (has_prefix(bytes, "\xff\xfe", 2) || (b[0] && !b[1] && !b[3]))
        return "UTF-16LE";
    return NULL;
}

static void close_converter(iconv_t converter)
{
    iconv_close(converter);
}

static Str convert(Arena *arena, Str bytes, const char *encoding, const char *file)
{
    Location where = {.file = file};
    iconv_t converter = iconv_open("UTF-8", encoding);
    Buffer text = {0};

    if ((intptr_t)converter == -1)
        job_fail_at(arena->job, BURIN_ERROR_SYNTAX, where,
                    "the encoding \"%s\" is unknown; save the file as UTF-8", encoding);
    ARENA_OWN(arena, converter, close_converter);

    char *in = (char *)bytes.at;

    for (size_t in_left = str_length(bytes); in_left > 0;) {
        ARRAY_RESERVE(arena, &text, CHUNK);

        char *out = text.items + text.count;
        size_t out_left = CHUNK;
        bool stuck =
            iconv(converter, &in, &in_left, &out, &out_left) == (size_t)-1 && errno != E2BIG;

        text.count += CHUNK - out_left;
        if (stuck) {
            size_t unit = str_starts_with(str(encoding), "UTF-16") ? 2 : 1;

            job_poll(arena->job);
            job_warn(arena->job, where, "bytes that are not valid %s were replaced", encoding);
            buffer_append(arena, &text, str("\xef\xbf\xbd"));
            in += MIN(unit, in_left);
            in_left -= MIN(unit, in_left);
        }
    }
    return buffer_str(&text);
}

typedef struct {
    size_t valid, invalid;
    const char *first_invalid;
} Utf8Census;

/* Counts the sequences beyond ASCII. */
static Utf8Census take_census(Str bytes)
{
    Utf8Census census = {0};

    while (!str_is_empty(bytes)) {
        uint64_t word = UINT64_MAX;

        if (str_length(bytes) >= sizeof word)
            memcpy(&word, bytes.at, sizeof word);
        if (!(word & UINT64_C(0x8080808080808080))) {
            bytes.at += sizeof word;
        } else if (!(*bytes.at & 0x80)) {
            bytes.at++;
        } else if (g_utf8_get_char_validated(bytes.at, (gssize)str_length(bytes)) <= 0x10ffff) {
            census.valid++;
            bytes.at = g_utf8_next_char(bytes.at);
        } else {
            if (census.invalid++ == 0)
                census.first_invalid = bytes.at;
            bytes.at++;
        }
    }
    return census;
}

/* As in browsers, a few labels stand for the larger code page that files really use. */
static const char *code_page(Arena *arena, Str label)
{
    if (str_keyword_index(label, "iso-8859-1|latin1|latin-1|ascii|us-ascii|ansi") >= 0)
        return "windows-1252";
    if (str_keyword_index(label, "shift_jis|shift-jis|sjis") >= 0)
        return "CP932";
    if (str_keyword_index(label, "gb2312|gbk") >= 0)
        return "GB18030";
    return str_copy(arena, scan_until(&label, '/'));
}

static Str decode_narrow(Arena *arena, Str bytes, const char *file)
{
    Str label = xml_pseudo_attribute(xml_declaration(bytes), "encoding");
    bool names_code_page = !str_is_empty(label) && !str_starts_with(label, "utf") &&
                           !str_starts_with(label, "ucs") && !str_starts_with(label, "unicode");
    Utf8Census census = take_census(bytes);

    if (str_starts_with(label, "iso-2022") || (names_code_page && census.invalid))
        return convert(arena, bytes, code_page(arena, label), file);
    if (census.invalid > census.valid) {
        job_warn(arena->job,
                 cursor_advance(&(Cursor){bytes.at, {file, 1, 1}}, census.first_invalid),
                 "the text is not UTF-8 and names no other encoding; reading it as windows-1252 "
                 "(if letters are wrong, name the encoding in <?xml ...?> or save as UTF-8)");
        return convert(arena, bytes, "windows-1252", file);
    }
    if (census.invalid)
        return convert(arena, bytes, "UTF-8", file);

    /* Text in a code page is hardly ever valid UTF-8 by chance. */
    if ((names_code_page && census.valid) || str_starts_with(label, "utf-16"))
        job_warn(arena->job, (Location){file, 1, 1},
                 "the declared encoding is %.*s, but the text is UTF-8; reading it as that",
                 STR_ARG(label));
    return bytes;
}

Str decode_text(Arena *arena, Str bytes, const char *file)
{
    const char *wide = wide_encoding(bytes);
    Str text = wide ? convert(arena, bytes, wide, file) : bytes;

    while (has_prefix(text, "\xef\xbb\xbf", 3))
        text.at += 3;
    return wide ? text : decode_narrow(arena, text, file);
}
