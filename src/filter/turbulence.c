/* Perlin noise. Filter Effects fixes the random numbers and the order in which they are used, so
 * that every renderer draws the same clouds. */
#include "filter/kernels.h"

#include <string.h>

enum {
    LATTICE_SIZE = 256,
    LATTICE_SHIFT = 4096, /* added to every coordinate */
    MODULUS = 2147483647,
    MULTIPLIER = 16807,

    /* Together, all later ones change a channel by less than half a step. */
    MOST_OCTAVES = 10,
};

/* A number for each channel. */
typedef float Channels __attribute__((vector_size(CHANNEL_COUNT * sizeof(float)), aligned(4)));

typedef struct {
    Channels x, y;
} Slope;

typedef struct {
    uint8_t shuffle[LATTICE_SIZE];
    Slope slopes[LATTICE_SIZE];
} Lattice;

/* Where a coordinate falls between two lines of the lattice. */
typedef struct {
    uint8_t before, after;
    float fraction, eased;
} Cell;

/* One axis of one octave. */
typedef struct {
    double frequency;
    double period, wrap_from; /* in cells; the period is zero without stitching */
} Wave;

static int64_t first_state(double seed)
{
    double whole = trunc(seed);

    return (int64_t)(whole <= 0 ? 1 - fmod(whole, MODULUS - 1) : lesser(whole, MODULUS - 1));
}

static int next_random(int64_t *state, int below)
{
    *state = *state * MULTIPLIER % MODULUS;
    return (int)(*state % below);
}

static const Lattice *create_lattice(Arena *scratch, double seed)
{
    Lattice *lattice = ARENA_NEW(scratch, Lattice);
    int64_t state = first_state(seed);

    for (int channel = 0; channel < CHANNEL_COUNT; channel++) {
        for (int i = 0; i < LATTICE_SIZE; i++) {
            int x = next_random(&state, 2 * LATTICE_SIZE) - LATTICE_SIZE;
            int y = next_random(&state, 2 * LATTICE_SIZE) - LATTICE_SIZE;
            Vec slope = vec_unit(vec(x, y));

            lattice->slopes[i].x[channel] = (float)slope.x;
            lattice->slopes[i].y[channel] = (float)slope.y;
            lattice->shuffle[i] = (uint8_t)i;
        }
    }
    for (int i = LATTICE_SIZE - 1; i > 0; i--) {
        int other = next_random(&state, LATTICE_SIZE);
        uint8_t moved = lattice->shuffle[i];

        lattice->shuffle[i] = lattice->shuffle[other];
        lattice->shuffle[other] = moved;
    }
    return lattice;
}

/* Stitching takes the nearest frequency that fits the tile a whole number of times. */
static Wave first_wave(double frequency, bool stitches, double start, double size)
{
    if (!stitches || frequency == 0)
        return (Wave){.frequency = frequency};

    double cells = size * frequency, fewer = floor(cells), more = ceil(cells);
    double period = cells / fewer < more / cells ? fewer : more;

    return (Wave){period / size, period, trunc(start * period / size + LATTICE_SHIFT + period)};
}

static Wave next_wave(Wave wave)
{
    return (Wave){2 * wave.frequency, 2 * wave.period, 2 * wave.wrap_from - LATTICE_SHIFT};
}

static uint8_t lattice_line(const Wave *wave, double line)
{
    return (uint8_t)(int64_t)clamp(line >= wave->wrap_from ? line - wave->period : line, -1e18,
                                   1e18);
}

static Cell cell_at(const Wave *wave, double coordinate)
{
    double place = coordinate * wave->frequency + LATTICE_SHIFT, line = floor(place);
    float fraction = (float)(place - line);

    return (Cell){lattice_line(wave, line), lattice_line(wave, line + 1), fraction,
                  fraction * fraction * (3 - 2 * fraction)};
}

/* The cells of `count` pixels from `first` on, for each octave in turn. */
static const Cell *cells_along(Arena *scratch, Wave wave, int octaves, double first, int count,
                               double scale)
{
    Cell *cells = ARENA_ARRAY(scratch, Cell, (size_t)octaves * (size_t)count), *cell = cells;

    for (int octave = 0; octave < octaves; octave++, wave = next_wave(wave)) {
        for (int i = 0; i < count; i++)
            *cell++ = cell_at(&wave, (first + i) / scale);
    }
    return cells;
}

INLINED Channels corner(const Lattice *lattice, uint8_t column, uint8_t row, float x, float y)
{
    const Slope *slope =
        &lattice->slopes[lattice->shuffle[(uint8_t)(lattice->shuffle[column] + row)]];

    return slope->x * x + slope->y * y;
}

INLINED Channels noise(const Lattice *lattice, Cell x, Cell y)
{
    Channels a = corner(lattice, x.before, y.before, x.fraction, y.fraction);
    Channels b = corner(lattice, x.after, y.before, x.fraction - 1, y.fraction);
    Channels c = corner(lattice, x.before, y.after, x.fraction, y.fraction - 1);
    Channels d = corner(lattice, x.after, y.after, x.fraction - 1, y.fraction - 1);
    Channels upper = a + (b - a) * x.eased, lower = c + (d - c) * x.eased;

    return upper + (lower - upper) * y.eased;
}

INLINED Channels magnitudes(Channels values)
{
    typedef int32_t Bits __attribute__((vector_size(sizeof(Channels))));

    return (Channels)((Bits)values & INT32_MAX);
}

VECTORISED static void add_octave(const Lattice *lattice, const Cell *columns, Cell row,
                                  bool is_fractal, float weight, Channels *restrict sums, int count)
{
    for (int x = 0; x < count; x++) {
        Channels value = noise(lattice, columns[x], row);

        sums[x] += (is_fractal ? value : magnitudes(value)) * weight;
    }
}

VECTORISED static void finish_row(const float *restrict sums, float base, uint32_t *restrict out,
                                  int count)
{
    for (int x = 0; x < count; x++, sums += CHANNEL_COUNT)
        out[x] = sample_pack_straight(
            (Sample){base + sums[0], base + sums[1], base + sums[2], base + sums[3]});
}

void kernel_turbulence(Arena *scratch, const Turbulence *turbulence, const Grid *grid,
                       const Bitmap *out)
{
    Rect rect = out->rect;
    Box tile = turbulence->tile;
    int octaves = (int)clamp(turbulence->octaves, 0, MOST_OCTAVES);
    float base = turbulence->is_fractal ? 127.5f : 0;

    rect_spend(scratch->job, rect, 2 + 4 * octaves);

    const Lattice *lattice = create_lattice(scratch, turbulence->seed);
    const Cell *columns = cells_along(
        scratch,
        first_wave(turbulence->frequency.x, turbulence->stitches, tile.x0, box_width(tile)),
        octaves, rect.x - grid->origin.x, rect.width, grid->scale.x);
    const Cell *rows = cells_along(
        scratch,
        first_wave(turbulence->frequency.y, turbulence->stitches, tile.y0, box_height(tile)),
        octaves, rect.y - grid->origin.y, rect.height, grid->scale.y);
    Channels *sums = ARENA_ARRAY(scratch, Channels, (size_t)rect.width);

    for (int y = 0; y < rect.height; y++) {
        job_poll(scratch->job);
        memset(sums, 0, (size_t)rect.width * sizeof *sums);
        for (int octave = 0; octave < octaves; octave++)
            add_octave(lattice, columns + octave * rect.width, rows[octave * rect.height + y],
                       turbulence->is_fractal, ldexpf(255 - base, -octave), sums, rect.width);
        finish_row((const float *)sums, base, bitmap_at(out, rect.x, rect.y + y), rect.width);
    }
}
