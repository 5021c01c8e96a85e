#include "text/web_font.h"

#include <glib.h>

static bool read_weight(Parser *parser, double *weight)
{
    if (!read_keyword(parser, "bold"))
        return read_number(parser, weight);
    *weight = WEIGHT_BOLD;
    return true;
}

typedef bool NumberReader(Parser *parser, double *value);

/* One value or two. */
static Range read_range(Arena *arena, const char *descriptor, NumberReader *read, double absent)
{
    Parser parser = {
        .text = str(descriptor), .arena = arena, .environment = &(Environment){.dpi = {96, 96}}};
    double first, second;

    if (!read(&parser, &first))
        return (Range){absent, absent};
    if (!read(&parser, &second))
        second = first;
    return (Range){lesser(first, second), greater(first, second)};
}

/* Hexadecimal digits, where "?" counts as `wildcard`. */
static double read_code_point(Str digits, int wildcard)
{
    double value = 0;

    for (; g_ascii_isxdigit(scan_peek(&digits)) || scan_peek(&digits) == '?'; digits.at++)
        value = value * 16 + (*digits.at == '?' ? wildcard : g_ascii_xdigit_value(*digits.at));
    return value;
}

static void read_unicode_range(Arena *arena, WebFace *face)
{
    for (Str list = str(face->rule->unicode_range); !str_is_empty(list);) {
        Str item = str_trim(scan_until(&list, ','));

        if (!str_starts_with(item, "u+"))
            continue;
        item.at += 2;

        Str first = scan_until(&item, '-');
        Str last = str_is_empty(item) ? first : item;

        ARRAY_PUSH(arena, &face->characters,
                   {read_code_point(first, 0), read_code_point(last, 15)});
    }
}

WebFaces web_faces_create(Arena *arena, const FontFaceRules *rules)
{
    WebFaces faces = {0};

    ARRAY_EACH (rule, rules) {
        WebFace *face = ARENA_NEW(arena, WebFace);
        Str style = str_trim(str(rule->style));

        face->rule = rule;
        face->traits = (FaceTraits){
            .weight = read_range(arena, rule->weight, read_weight, WEIGHT_NORMAL),
            .stretch = read_range(arena, rule->stretch, read_font_stretch, STRETCH_NORMAL),
            .is_italic = str_starts_with(style, "italic") || str_starts_with(style, "oblique"),
        };
        read_unicode_range(arena, face);
        ARRAY_PUSH(arena, &faces, face);
    }
    return faces;
}

WebFaces web_faces_match(Arena *arena, const WebFaces *faces, const char *family,
                         const FaceRequest *request)
{
    WebFaces best = {0};
    double least = INFINITY;

    job_spend(arena->job, BURIN_LIMIT_STYLE_WORK, faces->count);
    for (size_t i = faces->count; i-- > 0;) {
        WebFace *face = faces->items[i];

        if (!str_is_keyword(str(face->rule->family), family))
            continue;

        double mismatch = face_mismatch(&face->traits, request);

        if (mismatch < least) {
            least = mismatch;
            best.count = 0;
        }
        if (mismatch == least)
            ARRAY_PUSH(arena, &best, face);
    }
    return best;
}

bool web_face_is_for(const WebFace *face, uint32_t character)
{
    ARRAY_EACH (range, &face->characters) {
        if (character >= range->low && character <= range->high)
            return true;
    }
    return face->characters.count == 0;
}

static bool open_local(InstalledFonts *installed, const char *name, Face *face)
{
    InstalledFace *local = installed_by_name(installed, name);
    const Face *opened = local ? installed_face_open(installed, local) : NULL;

    if (opened)
        *face = *opened;
    return opened;
}

static bool open_url(Files *files, const FontFaceRule *rule, const char *url, Face *face)
{
    const Resource *file = files_load(files, rule->document, rule->folder, url, rule->location);

    face->tables = file ? face_tables_from_bytes(files->arena, file->bytes) : NULL;
    if (file && !face->tables)
        job_warn_skipped(
            files->arena->job, rule->location,
            "@font-face: the font for \"%.*s\" is not TrueType, OpenType, WOFF or WOFF2",
            STR_ARG(str(rule->family)));
    return face->tables;
}

/* Rules written for every browser name these beside the formats that we read. */
static bool is_obsolete_format(const char *url)
{
    Str rest = str(url);
    Str before_fragment = scan_until(&rest, '#');
    Str path = scan_until(&before_fragment, '?');
    Str extension = {str_length(path) > 4 ? path.end - 4 : path.end, path.end};

    return str_keyword_index(extension, ".eot|.svg") >= 0;
}

const Face *web_face_open(Files *files, InstalledFonts *installed, WebFace *web)
{
    const FontFaceRule *rule = web->rule;

    if (web->was_opened)
        return web->face;
    web->was_opened = true;
    ARRAY_EACH (source, &rule->sources) {
        Face face = {0};

        if (source->url && rule->sources.count > 1 && is_obsolete_format(source->url))
            continue;
        if (source->url ? open_url(files, rule, source->url, &face)
                        : open_local(installed, source->local_name, &face)) {
            face.traits = web->traits;
            web->face = ARENA_COPY(files->arena, &face);
            break;
        }
    }
    return web->face;
}
