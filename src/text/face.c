#include "text/face.h"

#include "geom/vec.h"

#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_TRUETYPE_TABLES_H
#include <limits.h>

/* More than any distance between weights or stretches. */
static const double FAR = 4000;

/* How far the range is from `wanted`, with all of one side coming before any of the other. */
static double distance(Range range, double wanted, bool lower_first)
{
    double offset = clamp(wanted, range.low, range.high) - wanted;

    return fabs(offset) + (offset == 0 || (offset < 0) == lower_first ? 0 : FAR);
}

static double weight_distance(Range range, double wanted)
{
    bool is_regular = wanted >= WEIGHT_NORMAL && wanted <= 500;

    /* A regular weight looks upward as far as medium before it looks at lighter faces. */
    if (is_regular && range.high >= wanted && range.low <= 500)
        return greater(range.low - wanted, 0) / FAR;
    return distance(range, wanted, wanted <= 500);
}

double face_mismatch(const FaceTraits *traits, const FaceRequest *request)
{
    double stretch =
        distance(traits->stretch, request->stretch, request->stretch <= STRETCH_NORMAL);
    double slant = traits->is_italic != request->is_italic;

    return (stretch * FAR + slant) * 2 * FAR + weight_distance(traits->weight, request->weight);
}

static void close_freetype(FT_Library freetype)
{
    FT_Done_FreeType(freetype);
}

static uint32_t read_big_endian(const char *bytes)
{
    uint32_t value = 0;

    for (int i = 0; i < 4; i++)
        value = value << 8 | (unsigned char)bytes[i];
    return value;
}

static bool is_woff(Str bytes)
{
    return str_length(bytes) >= 20 &&
           (memcmp(bytes.at, "wOFF", 4) == 0 || memcmp(bytes.at, "wOF2", 4) == 0);
}

/* HarfBuzz reads only plain sfnt files; FreeType unpacks the other two kinds into one. */
static Str unwrap_woff(Arena *arena, Str woff)
{
    uint32_t declared_size = read_big_endian(woff.at + 16);
    FT_Library freetype = NULL;
    FT_Face face;
    FT_ULong size = 0;

    job_spend(arena->job, BURIN_LIMIT_INFLATED_BYTES, declared_size);
    arena_charge(arena, declared_size);
    FT_Init_FreeType(&freetype);
    ARENA_OWN(arena, freetype, close_freetype);
    if (FT_New_Memory_Face(freetype, (const FT_Byte *)woff.at, (FT_Long)str_length(woff), 0,
                           &face) ||
        FT_Load_Sfnt_Table(face, 0, 0, NULL, &size))
        return str("");
    if (size > declared_size)
        job_spend(arena->job, BURIN_LIMIT_INFLATED_BYTES, size - declared_size);

    char *sfnt = arena_alloc_raw(arena, size, 1);
    FT_Error error = FT_Load_Sfnt_Table(face, 0, 0, (FT_Byte *)sfnt, &size);

    FT_Done_Face(face);
    return error ? str("") : (Str){sfnt, sfnt + size};
}

hb_face_t *face_tables_from_bytes(Arena *arena, Str bytes)
{
    Str sfnt = is_woff(bytes) ? unwrap_woff(arena, bytes) : bytes;

    if (str_length(sfnt) > INT_MAX)
        return NULL;

    hb_blob_t *blob =
        hb_blob_create(sfnt.at, (unsigned)str_length(sfnt), HB_MEMORY_MODE_READONLY, NULL, NULL);
    hb_face_t *tables = hb_face_create(blob, 0);

    hb_blob_destroy(blob);
    ARENA_OWN(arena, tables, hb_face_destroy);
    return hb_face_get_glyph_count(tables) ? tables : NULL;
}
