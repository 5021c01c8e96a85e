/* A definition is written at the end of the body, like anything else, and then moved away. */
#include "output/svg_writer.h"

#include <glib.h>

enum { SHORTEST_ID = 7 };

typedef struct {
    SvgDefiner *define;
    const void *object;
    double scale;
    size_t is_white;
} SvgKey;

SvgDefinition svg_begin_definition(SvgFile *file, const char *element)
{
    SvgDefinition definition = {element, .start = file->body.count, .outer_depth = file->depth};

    file->depth = 2;
    svg_start(file, element);
    definition.id_at = file->body.count;
    return definition;
}

static const char *id_prefix(const char *element)
{
    if (strstr(element, "Gradient"))
        return "gradient";
    if (strcmp(element, "path") == 0)
        return "glyph";
    if (strcmp(element, "clipPath") == 0)
        return "clip";
    return strcmp(element, "g") == 0 ? "symbol" : element;
}

/* An id is the start of a digest, so that files which are pasted into one page do not clash. */
static const char *choose_id(SvgFile *file, const char *element, Str text, bool *is_new)
{
    const char *digest = ARENA_OWN(
        file->scratch,
        g_compute_checksum_for_string(G_CHECKSUM_SHA256, text.at, (gssize)str_length(text)),
        g_free);

    for (int length = SHORTEST_ID;; length++) {
        const char *id = str_format(file->arena, "%s-%.*s", id_prefix(element), length, digest);
        const char *owner = table_get(&file->digests, str(id));

        *is_new = !owner;
        if (!owner)
            table_put(file->arena, &file->digests, str(id), str_copy(file->arena, str(digest)));
        if (!owner || strcmp(owner, digest) == 0)
            return id;
    }
}

const char *svg_end_definition(SvgFile *file, SvgDefinition definition)
{
    const char *body = file->body.items;
    Str text = {body + definition.start, body + file->body.count};
    ArenaMark mark = arena_mark(file->scratch);
    bool is_new;
    const char *id = choose_id(file, definition.element, text, &is_new);

    if (is_new) {
        buffer_append(file->arena, &file->definitions, (Str){text.at, body + definition.id_at});
        buffer_append(file->arena, &file->definitions,
                      str(str_format(file->scratch, " id=\"%s\"", id)));
        buffer_append(file->arena, &file->definitions, (Str){body + definition.id_at, text.end});
    }
    arena_release(file->scratch, mark);
    file->body.count = definition.start;
    file->depth = definition.outer_depth;
    return id;
}

/* Digits come in powers of ten, but that would be wasteful for the pixels of a filter. */
static double rounded_scale(double scale, bool has_pixels)
{
    const double noise = 1e-9;

    return has_pixels ? exp2(ceil(log2(scale) - noise))
                      : 1.999 * pow(10, ceil(log10(scale / 2) - noise));
}

const char *svg_define_once(const SvgWriter *writer, SvgDefiner *define, const void *object,
                            bool has_pixels)
{
    SvgFile *file = writer->file;
    double scale =
        rounded_scale(clamp(matrix_max_scale(&writer->to_page), 1e-30, 1e30), has_pixels);
    SvgKey key = {define, object, scale, writer->is_white};
    const char *id = table_get(&file->ids, TABLE_KEY(key));

    if (!id) {
        SvgWriter on_page = {file, MATRIX_IDENTITY, .is_white = writer->is_white}, anywhere;

        svg_enter(&on_page, matrix_scaling(scale, scale), &anywhere);
        anywhere.visible = BOX_EVERYTHING;
        id = define(&anywhere, object);
        table_put(file->arena, &file->ids, TABLE_KEY(key), id);
    }
    return id;
}
