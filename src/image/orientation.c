#include "image/orientation.h"

enum { TIFF_MAGIC = 42, TIFF_ENTRY_SIZE = 12, TAG_ORIENTATION = 0x112 };

/* The unsigned number of `size` bytes at `offset`, or 0 if that is outside the data. */
static uint32_t read_number(Str tiff, uint64_t offset, unsigned size)
{
    uint32_t number = 0;

    if (offset + size > str_length(tiff))
        return 0;
    for (unsigned i = 0; i < size; i++)
        number = number << 8 | (uint8_t)tiff.at[offset + (*tiff.at == 'M' ? i : size - 1 - i)];
    return number;
}

Orientation orientation_from_exif(Str exif)
{
    if (read_number(exif, 2, 2) != TIFF_MAGIC)
        return ORIENTATION_UPRIGHT;

    uint64_t directory = read_number(exif, 4, 4);
    uint32_t count = read_number(exif, directory, 2);

    for (uint32_t i = 0; i < count; i++) {
        uint64_t entry = directory + 2 + i * TIFF_ENTRY_SIZE;
        uint32_t value = read_number(exif, entry + 8, 2);

        if (read_number(exif, entry, 2) == TAG_ORIENTATION && value >= ORIENTATION_UPRIGHT &&
            value <= ORIENTATION_TURN_LEFT)
            return (Orientation)value;
    }
    return ORIENTATION_UPRIGHT;
}

void orientation_apply(Arena *scratch, Orientation orientation, uint32_t *pixels, int *width,
                       int *height)
{
    static const struct {
        bool from_right, from_bottom;
    } CORNERS[] = {
        [ORIENTATION_MIRROR] = {true, false},    [ORIENTATION_HALF_TURN] = {true, true},
        [ORIENTATION_FLIP] = {false, true},      [ORIENTATION_TURN_RIGHT] = {false, true},
        [ORIENTATION_TRANSVERSE] = {true, true}, [ORIENTATION_TURN_LEFT] = {true, false},
    };

    if (orientation == ORIENTATION_UPRIGHT)
        return;

    ArenaMark mark = arena_mark(scratch);
    ptrdiff_t columns = *width, rows = *height;
    const uint32_t *corner = arena_copy(scratch, pixels, (size_t)(columns * rows), sizeof *pixels);
    ptrdiff_t across = CORNERS[orientation].from_right ? -1 : 1;
    ptrdiff_t down = CORNERS[orientation].from_bottom ? -columns : columns;
    bool transposes = orientation >= ORIENTATION_TRANSPOSE;
    ptrdiff_t x_step = transposes ? down : across, y_step = transposes ? across : down;

    corner += (across < 0 ? columns - 1 : 0) + (down < 0 ? (rows - 1) * columns : 0);
    *width = (int)(transposes ? rows : columns);
    *height = (int)(transposes ? columns : rows);
    for (int y = 0; y < *height; y++) {
        job_poll(scratch->job);
        for (int x = 0; x < *width; x++)
            *pixels++ = corner[x * x_step + y * y_step];
    }
    arena_release(scratch, mark);
}
