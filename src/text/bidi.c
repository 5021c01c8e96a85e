/* The Unicode bidirectional algorithm: levels from Pango, and the order they give a line. */
#include "text/shape.h"

#include "text/unicode.h"

/* No character before the Hebrew block runs from right to left. */
enum { FIRST_RIGHT_TO_LEFT = 0x590 };

/* The characters with unicode-bidi spelled out as controls. */
typedef struct {
    GString *utf8;
    size_t length;
} Spelling;

static void spell(Spelling *spelling, uint32_t character)
{
    g_string_append_unichar(spelling->utf8, character);
    spelling->length++;
}

static unsigned depth_of(const Embedding *embedding)
{
    return embedding ? embedding->depth : 0;
}

static void spell_change(Spelling *spelling, const Embedding *from, const Embedding *to)
{
    if (from == to)
        return;
    if (from && from->depth >= depth_of(to)) {
        spell(spelling, from->control >= LEFT_TO_RIGHT_ISOLATE ? POP_DIRECTIONAL_ISOLATE
                                                               : POP_DIRECTIONAL_FORMATTING);
        spell_change(spelling, from->outer, to);
    } else if (to) {
        spell_change(spelling, from, to->outer);
        spell(spelling, to->control);
    }
}

static bool is_plainly_left_to_right(const Character *characters, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (characters[i].code >= FIRST_RIGHT_TO_LEFT || characters[i].style->embedding)
            return false;
    }
    return true;
}

void bidi_levels(const Character *characters, size_t count, bool is_right_to_left, uint8_t *levels)
{
    if (!is_right_to_left && is_plainly_left_to_right(characters, count)) {
        memset(levels, 0, count);
        return;
    }

    Spelling spelling = {g_string_new(NULL), 0};
    size_t *places = g_new(size_t, count);
    PangoDirection direction = is_right_to_left ? PANGO_DIRECTION_RTL : PANGO_DIRECTION_LTR;

    for (size_t i = 0; i < count; i++) {
        spell_change(&spelling, i ? characters[i - 1].style->embedding : NULL,
                     characters[i].style->embedding);
        places[i] = spelling.length;
        spell(&spelling, characters[i].code);
    }

    guint8 *all =
        pango.log2vis_get_embedding_levels(spelling.utf8->str, (int)spelling.utf8->len, &direction);

    for (size_t i = 0; i < count; i++)
        levels[i] = all[places[i]];
    g_free(all);
    g_free(places);
    g_string_free(spelling.utf8, TRUE);
}

static void reverse(uint32_t *first, uint32_t *last)
{
    for (; first < last; first++, last--) {
        uint32_t kept = *first;

        *first = *last;
        *last = kept;
    }
}

void bidi_order(const ShapedText *text, size_t start, size_t end, uint32_t *order)
{
    const Cluster *clusters = text->clusters.items;
    size_t count = end - start;
    uint8_t highest = 0;

    for (size_t i = 0; i < count; i++) {
        order[i] = (uint32_t)(start + i);
        highest = MAX(highest, clusters[start + i].level);
    }
    for (uint8_t level = highest; level > 0; level--) {
        for (size_t first = 0, after = 0; first < count; first = ++after) {
            while (after < count && clusters[order[after]].level >= level)
                after++;
            if (after > first)
                reverse(&order[first], &order[after - 1]);
        }
    }
}
