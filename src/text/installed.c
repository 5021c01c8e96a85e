#include "text/installed.h"

#include "geom/vec.h"

#include <cairo-ft.h>
#include <fontconfig/fontconfig.h>
#include <glib.h>
#include <pthread.h>

struct InstalledFace {
    FcPattern *pattern;
    FcCharSet *characters;
    bool was_opened;
    Face face;
};

struct InstalledFonts {
    FcConfig *config; /* our own, so that the process's stays untouched */
    FcFontSet *usable;
    GHashTable *by_pattern; /* owns the faces */
    GHashTable *by_family;  /* to arrays of faces */
    GHashTable *by_name;
    pthread_mutex_t opening;
};

static const char *pattern_string(const FcPattern *pattern, const char *object, int index)
{
    FcChar8 *string;

    if (FcPatternGetString(pattern, object, index, &string) != FcResultMatch)
        return NULL;
    return (const char *)string;
}

static int pattern_integer(const FcPattern *pattern, const char *object)
{
    int value = 0;

    FcPatternGetInteger(pattern, object, 0, &value);
    return value;
}

static Range pattern_range(const FcPattern *pattern, const char *object, double absent)
{
    Range range = {absent, absent};
    FcRange *variable;

    if (FcPatternGetRange(pattern, object, 0, &variable) == FcResultMatch)
        FcRangeGetDouble(variable, &range.low, &range.high);
    else if (FcPatternGetDouble(pattern, object, 0, &range.low) == FcResultMatch)
        range.high = range.low;
    return range;
}

static FaceTraits pattern_traits(const FcPattern *pattern)
{
    Range weight = pattern_range(pattern, FC_WEIGHT, FC_WEIGHT_REGULAR);

    return (FaceTraits){
        .weight = {FcWeightToOpenTypeDouble(weight.low), FcWeightToOpenTypeDouble(weight.high)},
        .stretch = pattern_range(pattern, FC_WIDTH, STRETCH_NORMAL),
        .is_italic = pattern_integer(pattern, FC_SLANT) != FC_SLANT_ROMAN,
    };
}

/* HarfBuzz reads neither Type 1 nor bitmap formats. The named instances of a variable font add
 * nothing to its ranges. */
static bool is_usable(const FcPattern *pattern)
{
    return str_keyword_index(str(pattern_string(pattern, FC_FONTFORMAT, 0)), "TrueType|CFF") >= 0 &&
           pattern_string(pattern, FC_FILE, 0) && pattern_integer(pattern, FC_INDEX) >> 16 == 0;
}

/* Names are the same whatever their case and spaces, as in Fontconfig. */
static guint hash_name(gconstpointer key)
{
    guint hash = 0;

    for (const char *c = key; *c; c++)
        hash = *c == ' ' ? hash : hash * 31 + (unsigned char)char_lower(*c);
    return hash;
}

static gboolean names_match(gconstpointer first, gconstpointer second)
{
    for (const char *a = first, *b = second;; a++, b++) {
        a += strspn(a, " ");
        b += strspn(b, " ");
        if (!*a || char_lower(*a) != char_lower(*b))
            return *a == *b;
    }
}

static void index_names(InstalledFonts *fonts, InstalledFace *face)
{
    const char *name;

    for (int i = 0; (name = pattern_string(face->pattern, FC_FAMILY, i)); i++) {
        GPtrArray *family = g_hash_table_lookup(fonts->by_family, name);

        if (!family) {
            family = g_ptr_array_new();
            g_hash_table_insert(fonts->by_family, (char *)name, family);
        }
        g_ptr_array_add(family, face);
    }
    for (int i = 0; (name = pattern_string(face->pattern, FC_FULLNAME, i)); i++)
        g_hash_table_insert(fonts->by_name, (char *)name, face);
    if ((name = pattern_string(face->pattern, FC_POSTSCRIPT_NAME, 0)))
        g_hash_table_insert(fonts->by_name, (char *)name, face);
}

static void index_faces(InstalledFonts *fonts, const FcFontSet *set)
{
    for (int i = 0; set && i < set->nfont; i++) {
        FcPattern *pattern = set->fonts[i];
        FcCharSet *characters;

        /* A folder that is named twice gives the very same patterns again. */
        if (!is_usable(pattern) || g_hash_table_contains(fonts->by_pattern, pattern) ||
            FcPatternGetCharSet(pattern, FC_CHARSET, 0, &characters) != FcResultMatch ||
            !FcFontSetAdd(fonts->usable, pattern))
            continue;

        InstalledFace *face = g_new(InstalledFace, 1);

        FcPatternReference(pattern);
        *face = (InstalledFace){pattern, characters, .face.traits = pattern_traits(pattern)};
        g_hash_table_insert(fonts->by_pattern, pattern, face);
        index_names(fonts, face);
    }
}

static void destroy_face(gpointer data)
{
    InstalledFace *face = data;

    hb_face_destroy(face->face.tables);
    cairo_font_face_destroy(face->face.embeddable);
    g_free(face);
}

InstalledFonts *installed_fonts_load(char *const *dirs, size_t dir_count)
{
    InstalledFonts *fonts = g_new(InstalledFonts, 1);

    *fonts = (InstalledFonts){
        .config = FcInitLoadConfigAndFonts(),
        .usable = FcFontSetCreate(),
        .by_pattern = g_hash_table_new_full(NULL, NULL, NULL, destroy_face),
        .by_family =
            g_hash_table_new_full(hash_name, names_match, NULL, (GDestroyNotify)g_ptr_array_unref),
        .by_name = g_hash_table_new(hash_name, names_match),
    };
    pthread_mutex_init(&fonts->opening, NULL);
    if (!fonts->config || !fonts->usable) {
        installed_fonts_destroy(fonts);
        return NULL;
    }
    for (size_t i = 0; i < dir_count; i++)
        FcConfigAppFontAddDir(fonts->config, (const FcChar8 *)dirs[i]);
    index_faces(fonts, FcConfigGetFonts(fonts->config, FcSetApplication));
    index_faces(fonts, FcConfigGetFonts(fonts->config, FcSetSystem));
    return fonts;
}

void installed_fonts_destroy(InstalledFonts *fonts)
{
    g_hash_table_unref(fonts->by_name);
    g_hash_table_unref(fonts->by_family);
    g_hash_table_unref(fonts->by_pattern);
    if (fonts->usable)
        FcFontSetDestroy(fonts->usable);
    if (fonts->config)
        FcConfigDestroy(fonts->config);
    pthread_mutex_destroy(&fonts->opening);
    g_free(fonts);
}

/* Browsers try these before the system's aliases, whose line heights are quite different. */
static const char *browser_alternative(const char *family)
{
    static const char *const ALTERNATIVES[] = {"Arial", "Times New Roman", "Courier New"};
    int index = str_keyword_index(str(family), "Helvetica|Times|Courier");

    return index < 0 ? family : ALTERNATIVES[index];
}

/* The query with the system's aliases added to its families. The caller destroys it. */
static FcPattern *expand_query(InstalledFonts *fonts, const FontQuery *query)
{
    FcPattern *pattern = FcPatternCreate();

    if (!pattern)
        return NULL;
    for (size_t i = 0; i < query->family_count; i++)
        FcPatternAddString(pattern, FC_FAMILY,
                           (const FcChar8 *)browser_alternative(query->families[i]));
    FcPatternAddString(pattern, FC_LANG,
                       (const FcChar8 *)(query->language ? query->language : "en"));
    FcPatternAddDouble(pattern, FC_WEIGHT, FcWeightFromOpenTypeDouble(query->request.weight));
    FcPatternAddDouble(pattern, FC_WIDTH, query->request.stretch);
    FcPatternAddInteger(pattern, FC_SLANT,
                        query->request.is_italic ? FC_SLANT_ITALIC : FC_SLANT_ROMAN);
    FcConfigSubstitute(fonts->config, pattern, FcMatchPattern);
    return pattern;
}

static InstalledFace *best_of_family(InstalledFonts *fonts, const char *name,
                                     const FaceRequest *request)
{
    const GPtrArray *family = g_hash_table_lookup(fonts->by_family, name);
    InstalledFace *best = NULL;

    for (unsigned i = 0; family && i < family->len; i++) {
        InstalledFace *face = family->pdata[i];

        if (!best ||
            face_mismatch(&face->face.traits, request) < face_mismatch(&best->face.traits, request))
            best = face;
    }
    return best;
}

InstalledFace *installed_match(InstalledFonts *fonts, const FontQuery *query, bool any_likeness)
{
    InstalledFace *face = best_of_family(fonts, query->families[0], &query->request);
    FcPattern *pattern = face ? NULL : expand_query(fonts, query);
    FcValueBinding binding;
    FcValue family;

    if (!pattern)
        return face;
    for (int i = 0; !face; i++) {
        if (FcPatternGetWithBinding(pattern, FC_FAMILY, i, &family, &binding) != FcResultMatch)
            break;
        if (family.type == FcTypeString && (any_likeness || binding != FcValueBindingWeak))
            face = best_of_family(fonts, (const char *)family.u.s, &query->request);
    }
    FcPatternDestroy(pattern);
    return face;
}

InstalledFace *installed_by_name(InstalledFonts *fonts, const char *name)
{
    return g_hash_table_lookup(fonts->by_name, name);
}

InstalledFaces installed_fallbacks(Arena *arena, InstalledFonts *fonts, const FontQuery *query)
{
    InstalledFaces faces = {0};
    FcResult result;

    if (fonts->usable->nfont == 0)
        return faces;

    FcPattern *pattern = ARENA_OWN(arena, expand_query(fonts, query), FcPatternDestroy);
    FcFontSet *sorted =
        FcFontSetSort(fonts->config, &fonts->usable, 1, pattern, FcTrue, NULL, &result);

    ARENA_OWN(arena, sorted, FcFontSetDestroy);
    for (int i = 0; i < sorted->nfont; i++)
        ARRAY_PUSH(arena, &faces, g_hash_table_lookup(fonts->by_pattern, sorted->fonts[i]));
    return faces;
}

bool installed_face_has(const InstalledFace *face, uint32_t character)
{
    return FcCharSetHasChar(face->characters, character);
}

static void open_face(InstalledFace *face)
{
    const char *path = pattern_string(face->pattern, FC_FILE, 0);
    int index = pattern_integer(face->pattern, FC_INDEX);
    hb_blob_t *blob = hb_blob_create_from_file(path);

    /* Only the file, so that the system's wishes about hinting do not reach Cairo. */
    FcPattern *file =
        FcPatternBuild(NULL, FC_FILE, FcTypeString, path, FC_INDEX, FcTypeInteger, index, NULL);

    face->face.tables = hb_face_create(blob, (unsigned)index);
    hb_face_make_immutable(face->face.tables);
    hb_blob_destroy(blob);
    if (file) {
        face->face.embeddable = cairo_ft_font_face_create_for_pattern(file);
        FcPatternDestroy(file);
    }
}

const Face *installed_face_open(InstalledFonts *fonts, InstalledFace *face)
{
    pthread_mutex_lock(&fonts->opening);
    if (!face->was_opened)
        open_face(face);
    face->was_opened = true;
    pthread_mutex_unlock(&fonts->opening);
    return hb_face_get_glyph_count(face->face.tables) ? &face->face : NULL;
}
