#include "scene/text.h"

Matrix text_glyph_matrix(const TextRun *run, const PlacedGlyph *placed)
{
    return matrix_multiply(matrix_frame(placed->origin, placed->direction), run->font_matrix);
}

Path text_run_outline(Arena *arena, const TextRun *run)
{
    Path path = {0};

    ARRAY_EACH (placed, &run->glyphs) {
        Matrix matrix = text_glyph_matrix(run, placed);

        path_append(arena, &path, &placed->glyph->outline, &matrix);
    }
    return path;
}
