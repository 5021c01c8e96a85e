#include "text/font_set.h"

#include "text/unicode.h"
#include "text/web_font.h"

#include <hb-ot.h>

enum {
    /* What Fontconfig's work on one query costs, in steps of BURIN_LIMIT_STYLE_WORK. */
    MATCH_WORK = 2000,
    SORT_WORK = 20000,

    /* Its time grows faster than the list, and nobody means the hundredth family. */
    MAX_FAMILIES = 32,
};

struct DocumentFonts {
    Arena *arena;
    Files *files;
    InstalledFonts *installed;
    Table web_faces; /* by FontFaceRules */
    Table sets, fonts;
    Table missing_families, missing_scripts; /* those that were warned about */
};

/* A face that is opened only when a character needs it. */
typedef struct {
    WebFace *web; /* one of these two is NULL */
    InstalledFace *installed;
    Font *font;
} Candidate;

typedef ARRAY(Candidate) Candidates;

struct FontSet {
    DocumentFonts *fonts;
    FontQuery query;
    const char *variations;
    Font *primary;
    Candidates named;
    Candidates emoji, fallbacks; /* looked for when first needed */
    bool has_emoji, has_fallbacks;
};

DocumentFonts *document_fonts_create(Files *files, FontLibrary *library)
{
    Arena *arena = files->arena;
    DocumentFonts fonts = {.arena = arena, .files = files};

    require_pango(arena->job);
    ARENA_OWN(arena, font_library_ref(library), font_library_unref);
    fonts.installed = font_library_installed(arena->job, library);
    return ARENA_COPY(arena, &fonts);
}

static bool has_axis(const Face *face, const char *tag)
{
    hb_ot_var_axis_info_t axis;

    return hb_ot_var_find_axis_info(face->tables, hb_tag_from_string(tag, 4), &axis);
}

/* A rule that gives no range leaves the font's own axis to bound the value. */
static int axis_value(Range range, double wanted, double normal)
{
    bool is_unstated = range.low == normal && range.high == normal;

    return (int)clamp(is_unstated ? wanted : clamp(wanted, range.low, range.high), 0, 1000);
}

static FontOptions options_for(const FontSet *set, const Face *face)
{
    const FaceRequest *request = &set->query.request;
    const FaceTraits *traits = &face->traits;
    bool lacks_italic = request->is_italic && !traits->is_italic;
    FontOptions options = {
        .variations = "",
        .fakes_bold =
            request->weight >= 600 && traits->weight.high < 600 && !has_axis(face, "wght"),
        .fakes_italic = lacks_italic && !has_axis(face, "ital") && !has_axis(face, "slnt"),
    };

    if (hb_ot_var_has_data(face->tables))
        options.variations =
            str_format(set->fonts->arena, "wght=%d,wdth=%d,%s%s",
                       axis_value(traits->weight, request->weight, WEIGHT_NORMAL),
                       axis_value(traits->stretch, request->stretch, STRETCH_NORMAL),
                       request->is_italic ? "ital=1,slnt=-14," : "", set->variations);
    return options;
}

static Font *font_of_face(const FontSet *set, const Face *face)
{
    DocumentFonts *fonts = set->fonts;
    FontOptions options = options_for(set, face);
    Str key = str(str_format(fonts->arena, "%p %d %d %s", (const void *)face, options.fakes_bold,
                             options.fakes_italic, options.variations));
    Font *font = table_get(&fonts->fonts, key);

    if (!font) {
        font = font_create(fonts->arena, face, &options);
        table_put(fonts->arena, &fonts->fonts, key, font);
    }
    return font;
}

/* NULL if it cannot be had. */
static Font *candidate_font(const FontSet *set, Candidate *candidate)
{
    DocumentFonts *fonts = set->fonts;

    if (!candidate->font) {
        const Face *face = candidate->web
                               ? web_face_open(fonts->files, fonts->installed, candidate->web)
                               : installed_face_open(fonts->installed, candidate->installed);

        candidate->font = face ? font_of_face(set, face) : NULL;
    }
    return candidate->font;
}

/* Fontconfig's name for a generic family, or NULL. Quotes make no difference, as Inkscape writes
 * them around generic names too. */
static const char *generic_family(const char *name)
{
    static const struct {
        const char *names, *generic;
    } GENERICS[] = {
        {"serif|ui-serif", "serif"},
        {"sans-serif|sans|sansserif|ui-sans-serif|ui-rounded", "sans-serif"},
        {"monospace|mono|monospaced|ui-monospace", "monospace"},
        {"cursive", "cursive"},
        {"fantasy", "fantasy"},
        {"system-ui", "system-ui"},
        {"emoji", "emoji"},
        {"math", "math"},
    };

    for (size_t i = 0; i < COUNT_OF(GENERICS); i++) {
        if (str_keyword_index(str(name), GENERICS[i].names) >= 0)
            return GENERICS[i].generic;
    }
    return NULL;
}

static InstalledFace *find_installed(const FontSet *set, const char *family)
{
    DocumentFonts *fonts = set->fonts;
    const char *generic = generic_family(family);
    FontQuery query = set->query;

    query.families = generic ? &generic : &family;
    query.family_count = 1;
    job_spend(fonts->arena->job, BURIN_LIMIT_STYLE_WORK, MATCH_WORK);

    InstalledFace *face = installed_match(fonts->installed, &query, generic != NULL);

    /* Illustrator writes PostScript names such as ArialMT where a family belongs. */
    return face ? face : installed_by_name(fonts->installed, family);
}

static void add_installed(const FontSet *set, Candidates *candidates, InstalledFace *face)
{
    if (face)
        ARRAY_PUSH(set->fonts->arena, candidates, {.installed = face});
}

static void add_family(FontSet *set, const WebFaces *web_faces, const char *family)
{
    Arena *arena = set->fonts->arena;
    WebFaces matches = web_faces_match(arena, web_faces, family, &set->query.request);

    ARRAY_EACH (face, &matches)
        ARRAY_PUSH(arena, &set->named, {.web = *face});

    /* Browsers let a rule hide the installed family. But rules often name a font on the network,
     * which we never fetch, and then the installed one is just what was meant. */
    add_installed(set, &set->named, find_installed(set, family));
}

static const WebFaces *web_faces_of(DocumentFonts *fonts, const FontFaceRules *rules)
{
    WebFaces *faces = table_get(&fonts->web_faces, TABLE_KEY(rules));

    if (!faces) {
        faces = ARENA_NEW(fonts->arena, WebFaces);
        *faces = web_faces_create(fonts->arena, rules);
        table_put(fonts->arena, &fonts->web_faces, TABLE_KEY(rules), faces);
    }
    return faces;
}

static Candidates *fallbacks(FontSet *set)
{
    DocumentFonts *fonts = set->fonts;

    if (!set->has_fallbacks) {
        job_spend(fonts->arena->job, BURIN_LIMIT_STYLE_WORK, SORT_WORK);

        InstalledFaces faces = installed_fallbacks(fonts->arena, fonts->installed, &set->query);

        ARRAY_EACH (face, &faces)
            add_installed(set, &set->fallbacks, *face);
        set->has_fallbacks = true;
    }
    return &set->fallbacks;
}

static Candidates *emoji_fallbacks(FontSet *set)
{
    if (!set->has_emoji)
        add_installed(set, &set->emoji, find_installed(set, "emoji"));
    set->has_emoji = true;
    return &set->emoji;
}

/* CSS's first available font: one that unicode-range allows a space, if there is such. */
static Font *first_available(const FontSet *set, Candidates *candidates)
{
    for (int pass = 0; pass < 2; pass++) {
        ARRAY_EACH (candidate, candidates) {
            bool is_allowed = pass > 0 || !candidate->web || web_face_is_for(candidate->web, ' ');

            if (is_allowed && candidate_font(set, candidate))
                return candidate->font;
        }
    }
    return NULL;
}

static bool is_first_time(Arena *arena, Table *seen, Str key)
{
    if (table_get(seen, key))
        return false;
    table_put(arena, seen, key, seen);
    return true;
}

static Str without_suffix(Str text, const char *suffix)
{
    size_t length = strlen(suffix);

    if (str_length(text) > length && str_is((Str){text.end - length, text.end}, suffix))
        text.end -= length;
    return text;
}

/* Reads a PostScript name such as Arial-BoldMT as a family and a style. */
static InstalledFace *find_by_parts(const FontSet *set, Str name)
{
    Str stem = without_suffix(without_suffix(scan_until(&name, '-'), "MT"), "PS");
    const char *family = str_copy(set->fonts->arena, stem);
    FontQuery query = {&family, 1, set->query.language, set->query.request};

    if (str_find(name, "Bold"))
        query.request.weight = WEIGHT_BOLD;
    query.request.is_italic |= str_find(name, "Italic") || str_find(name, "Oblique");
    return installed_match(set->fonts->installed, &query, false);
}

static void substitute_family(FontSet *set, Location where)
{
    DocumentFonts *fonts = set->fonts;
    Str family = str(set->query.families[0]);

    add_installed(set, &set->named, find_by_parts(set, family));
    set->primary = first_available(set, &set->named);
    if (set->primary)
        return;
    add_installed(set, &set->named, installed_match(fonts->installed, &set->query, true));
    set->primary = first_available(set, &set->named);
    if (!set->primary)
        set->primary = first_available(set, fallbacks(set));
    if (!set->primary) {
        if (is_first_time(fonts->arena, &fonts->missing_families, str("")))
            job_warn_skipped(fonts->arena->job, where,
                             "no font is installed, so text is not drawn; see --font-dir");
    } else if (is_first_time(fonts->arena, &fonts->missing_families, family)) {
        job_warn_skipped(
            fonts->arena->job, where,
            "font family \"%.*s\" is not installed, so another is used; see --font-dir",
            STR_ARG(family));
    }
}

static size_t family_count(const FontRequest *request)
{
    return MIN(request->families->families.count, MAX_FAMILIES);
}

static FontSet *create_set(DocumentFonts *fonts, const FontRequest *request, Location where)
{
    Arena *arena = fonts->arena;
    FontSet *set = ARENA_NEW(arena, FontSet);
    size_t count = family_count(request);
    const char **families = ARENA_ARRAY(arena, const char *, count);
    const char *language = request->language ? str_copy(arena, str(request->language)) : NULL;

    set->fonts = fonts;
    set->query = (FontQuery){families, count, language, request->face};
    set->variations = str_copy(arena, str(request->variations));
    for (size_t i = 0; i < count; i++) {
        families[i] = str_copy(arena, str(request->families->families.items[i].name));
        add_family(set, web_faces_of(fonts, request->rules), families[i]);
    }
    set->primary = first_available(set, &set->named);
    if (!set->primary)
        substitute_family(set, where);
    return set;
}

static void append_field(Arena *arena, Buffer *key, Str field)
{
    buffer_append(arena, key, field);
    buffer_append_char(arena, key, '\0');
}

static Str request_key(Arena *arena, const FontRequest *request)
{
    double numbers[] = {request->face.weight, request->face.stretch, request->face.is_italic};
    Buffer key = {0};

    append_field(arena, &key, TABLE_KEY(request->rules));
    append_field(arena, &key, TABLE_KEY(numbers));
    append_field(arena, &key, str(request->variations));
    append_field(arena, &key, str(request->language));
    for (size_t i = 0; i < family_count(request); i++)
        append_field(arena, &key, str(request->families->families.items[i].name));
    job_spend(arena->job, BURIN_LIMIT_STYLE_WORK, key.count / 16);
    return buffer_str(&key);
}

FontSet *font_set_find(DocumentFonts *fonts, Arena *scratch, const FontRequest *request,
                       Location where)
{
    ArenaMark mark = arena_mark(scratch);
    Str key = request_key(scratch, request);
    FontSet *set = table_get(&fonts->sets, key);

    if (!set) {
        set = create_set(fonts, request, where);
        table_put(fonts->arena, &fonts->sets, key, set);
    }
    arena_release(scratch, mark);
    return set->primary ? set : NULL;
}

Font *font_set_primary(const FontSet *set)
{
    return set->primary;
}

/* HarfBuzz makes the spaces and hyphens that a font lacks from its plain ones, and accented
 * letters from their parts. */
static bool font_can_show(const Font *font, uint32_t character)
{
    uint32_t base, mark;

    if (font_has(font, character) || unicode_is_invisible(character))
        return true;
    if (g_unichar_type(character) == G_UNICODE_SPACE_SEPARATOR)
        return font_has(font, ' ');
    if (character == NON_BREAKING_HYPHEN)
        return font_has(font, HYPHEN);
    return g_unichar_decompose(character, &base, &mark) && font_can_show(font, base) &&
           (!mark || font_has(font, mark));
}

static bool font_covers(const Font *font, const uint32_t *grapheme, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        uint32_t composed;

        if (i + 1 < length && g_unichar_compose(grapheme[i], grapheme[i + 1], &composed) &&
            font_has(font, composed))
            i++;
        else if (!font_can_show(font, grapheme[i]))
            return false;
    }
    return true;
}

static bool is_worth_opening(const Candidate *candidate, uint32_t character)
{
    if (candidate->web)
        return web_face_is_for(candidate->web, character);
    return candidate->font || installed_face_has(candidate->installed, character);
}

static Font *first_covering(const FontSet *set, Candidates *candidates, const uint32_t *grapheme,
                            size_t length, bool needs_color)
{
    ARRAY_EACH (candidate, candidates) {
        if (candidate->web)
            job_spend(set->fonts->arena->job, BURIN_LIMIT_STYLE_WORK,
                      1 + candidate->web->characters.count / 8);

        Font *font = is_worth_opening(candidate, *grapheme) ? candidate_font(set, candidate) : NULL;

        /* A font that the document brought is meant, colour or not. */
        if (font && (!needs_color || font->has_color || candidate->web) &&
            font_covers(font, grapheme, length))
            return font;
    }
    return NULL;
}

static Font *find_font(FontSet *set, const uint32_t *grapheme, size_t length)
{
    Font *font = first_covering(set, &set->named, grapheme, length, false);

    return font ? font : first_covering(set, fallbacks(set), grapheme, length, false);
}

static Font *find_emoji_font(FontSet *set, const uint32_t *grapheme, size_t length)
{
    Font *font = first_covering(set, &set->named, grapheme, length, true);

    return font ? font : first_covering(set, emoji_fallbacks(set), grapheme, length, true);
}

static void warn_missing_glyph(DocumentFonts *fonts, uint32_t character, Location where)
{
    GUnicodeScript script = g_unichar_get_script(character);
    char text[8] = {0};

    g_unichar_to_utf8(character, text);
    if (is_first_time(fonts->arena, &fonts->missing_scripts, TABLE_KEY(script)))
        job_warn_skipped(fonts->arena->job, where,
                         "no font has a glyph for U+%04X \"%s\"; see --font-dir", character, text);
}

Font *font_set_choose(FontSet *set, const uint32_t *grapheme, size_t length, Location where)
{
    Font *font = unicode_is_emoji(grapheme, length) ? find_emoji_font(set, grapheme, length) : NULL;

    if (!font)
        font = find_font(set, grapheme, length);
    if (!font && length > 1)
        font = find_font(set, grapheme, 1);
    for (size_t i = 0; i < length && (!font || length > 1); i++) {
        if (!font_can_show(font ? font : set->primary, grapheme[i]))
            warn_missing_glyph(set->fonts, grapheme[i], where);
    }
    return font ? font : set->primary;
}
