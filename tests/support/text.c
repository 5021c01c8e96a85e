#include "support/text.h"

Raster test_render_text(const char *content)
{
    ck_assert_int_eq(
        burin_options_add_font_dir(test_options(), SOURCE_DIR "/tests/fonts/installed"), BURIN_OK);
    return test_render(
        str_format(test_arena, "<g font-family='Boxes' font-size='20'>%s</g>", content));
}

void assert_text_is_path(const char *content, const char *path)
{
    const char *difference = raster_difference(
        test_render_text(content), test_render(str_format(test_arena, "<path d='%s'/>", path)));

    ck_assert_msg(!difference, "%s: %s", content, difference);
}
