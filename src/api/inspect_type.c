/* The inspector's labels, each set by resolving a tiny drawing. */
#include "api/inspect.h"

#include "document/parse.h"

typedef struct {
    Typesetter typesetter; /* first, so that a Typesetter leads back here */
    Arena *arena, *scratch;
    ResolveSettings settings;
    Table nodes; /* by source */
} SvgTypesetter;

static const char *label_source(Arena *arena, const char *text, Lettering lettering)
{
    Buffer escaped = {0};

    for (; *text; text++) {
        if (strchr("&<>", *text))
            buffer_append(arena, &escaped, str(str_format(arena, "&#%d;", *text)));
        else
            buffer_append_char(arena, &escaped, *text);
    }
    return str_format(arena,
                      "<svg xmlns='http://www.w3.org/2000/svg' width='1' height='1'><text "
                      "font-family='sans-serif' font-size='%d' font-weight='%s' fill='#%06x'>%s"
                      "</text></svg>",
                      (int)lettering.size, lettering.is_bold ? "bold" : "normal", lettering.rgb,
                      buffer_str(&escaped).at);
}

static const Node *set_label(Typesetter *typesetter, const char *text, Lettering lettering)
{
    SvgTypesetter *self = (SvgTypesetter *)typesetter;
    ArenaMark mark = arena_mark(self->scratch);
    Str source = str(label_source(self->scratch, text, lettering));
    const Node *node = table_get(&self->nodes, source);

    if (!node) {
        Document *label = document_parse(self->arena, self->scratch, source, "label", false);
        Files files = {.arena = self->arena};

        node = resolve_document(self->arena, self->scratch, &files, label, &self->settings)->root;
        table_put(self->arena, &self->nodes, source, node);
    }
    arena_release(self->scratch, mark);
    return node;
}

Typesetter *typesetter_create(burin_document_t *document)
{
    SvgTypesetter typesetter = {
        .typesetter = {set_label},
        .arena = arena_child(&document->scratch),
        .scratch = arena_child(&document->scratch),
        .settings = {.dpi = {96, 96}, .languages = "en", .fonts = document->options->fonts},
    };

    return ARENA_COPY(&document->scratch, &typesetter);
}
