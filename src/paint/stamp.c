#include "paint/stamp.h"

#include "base/vectorise.h"

enum {
    /* A stamp has a copy for each of so many places within a pixel, across and down, so nothing is
     * more than a sixteenth of a pixel from its place. Turned ones come as close at their tips. */
    PHASES = 8,
    LARGEST_RADIUS = 32,
    MOST_BYTES = 24 << 20,

    /* Making a stamp takes about as long as drawing the symbol this many times. */
    USES_PER_STAMP = 32,
    FEWEST_USES = 256,
};

/* Keeps round coordinates off the edge between two phases, where bands could round differently. */
static const double PHASE_BIAS = 0.500123;

/* A symbol under one size and slant. */
typedef struct {
    const Symbol *symbol;
    Matrix outer, content; /* with any turn between them; `outer` has no translation */
    size_t turns;
} Look;

/* The PHASES * PHASES copies, one after another. */
typedef struct {
    const uint32_t *pixels;
    int x, y, width, height; /* from the pixel that holds the origin */
} Stamp;

typedef struct {
    Look look;
    uint64_t uses;
    size_t angle_count;
    Stamp *stamps; /* one for each angle, made when first needed; NULL if not worth it */
} Entry;

struct Census {
    Table entries;
    ARRAY(Entry *) in_order;
    Entry *latest;
};

static Look symbol_look(const Matrix *outer, const Symbol *symbol)
{
    return (Look){symbol, {outer->a, outer->b, outer->c, outer->d, 0, 0}, MATRIX_IDENTITY, false};
}

static Look marker_look(const Matrix *outer, const Marker *marker)
{
    Look look = symbol_look(outer, marker->symbol);

    look.turns = marker->orient != ORIENT_ANGLE;
    look.content = look.turns
                       ? marker->content
                       : matrix_multiply(matrix_frame(vec(0, 0), marker->axis), marker->content);
    return look;
}

static Entry *find_entry(Census *census, const Look *look)
{
    if (!census->latest || !str_equal(TABLE_KEY(census->latest->look), TABLE_KEY(*look)))
        census->latest = table_get(&census->entries, TABLE_KEY(*look));
    return census->latest;
}

static bool count_use(PaintCache *cache, Look look)
{
    const size_t most_looks = 4096;
    Census *census = cache->census;

    if (look.symbol->uses < FEWEST_USES ||
        (look.symbol->content->holds & (HOLDS_BACKDROP_MIX | HOLDS_FILTER | HOLDS_CRISP)))
        return false;

    Entry *entry = find_entry(census, &look);

    if (!entry && census->in_order.count < most_looks) {
        entry = ARENA_NEW(&cache->arena, Entry);
        entry->look = look;
        table_put(&cache->arena, &census->entries, TABLE_KEY(look), entry);
        ARRAY_PUSH(&cache->arena, &census->in_order, entry);
    }
    return entry && ++entry->uses;
}

static void count_node(PaintCache *cache, const Node *node, const Matrix *transform)
{
    if (node->weight == 1)
        return;
    job_poll(cache->arena.job);
    if (node->kind == NODE_GROUP && !node->group->filter) {
        Matrix inner = matrix_multiply(*transform, node->group->transform);

        ARRAY_EACH (child, &node->group->children)
            count_node(cache, *child, &inner);
    } else if (node->kind == NODE_INSTANCE) {
        const Instance *instance = node->instance;
        Matrix inner = matrix_multiply(*transform, instance->transform);

        if (!count_use(cache, symbol_look(&inner, instance->symbol)))
            count_node(cache, instance->symbol->content, &inner);
    } else if (node->kind == NODE_SHAPE) {
        ARRAY_EACH (place, &node->shape->markers) {
            if (place->marker->symbol)
                count_use(cache, marker_look(transform, place->marker));
        }
    }
}

/* Gives stamps to the entry if they pay and fit; returns their size. */
static size_t consider(Arena *arena, Entry *entry, size_t room)
{
    const Look *look = &entry->look;
    Box box = box_transform(look->symbol->content->bounds, &look->content);
    double radius = vec_length(box_farthest_sides(box, vec(0, 0))) * matrix_max_scale(&look->outer);

    if (!(radius <= LARGEST_RADIUS) || entry->uses < FEWEST_USES)
        return 0;

    /* A multiple of four keeps upright ones upright. */
    entry->angle_count = look->turns ? 4 * (size_t)ceil(M_PI / 2 * radius * PHASES + 1) : 1;

    size_t side = (size_t)(2 * radius) + 2;
    size_t bytes = entry->angle_count * sizeof(uint32_t) * PHASES * PHASES * side * side;

    if (bytes > room || entry->uses < USES_PER_STAMP * entry->angle_count)
        return 0;
    entry->stamps = ARENA_ARRAY(arena, Stamp, entry->angle_count);
    return bytes;
}

void stamps_take_census(const Painter *painter, const Node *root)
{
    PaintCache *cache = painter->cache;
    size_t room = MOST_BYTES;

    cache->census = ARENA_NEW(&cache->arena, Census);
    if (root->weight >= FEWEST_USES)
        count_node(cache, root, &painter->transform);
    ARRAY_EACH (entry, &cache->census->in_order)
        room -= consider(&cache->arena, *entry, room);
}

/* Each channel in 16 bits of its own, which PHASES * PHASES of them cannot overflow. */
static uint64_t widened(uint32_t pixel)
{
    return (pixel & 0x00ff00ff) | (uint64_t)(pixel & 0xff00ff00) << 24;
}

static uint32_t narrowed(uint64_t sum)
{
    const uint64_t lanes = UINT64_C(0x0001000100010001);
    uint64_t mean = (sum + lanes * (PHASES * PHASES / 2)) / (PHASES * PHASES) & lanes * 0xff;

    return (uint32_t)(mean | mean >> 24);
}

/* Averages each square of PHASES by PHASES fine pixels into the copy that it belongs to. */
static void split_into_phases(Arena *scratch, const Layer *fine, const Stamp *stamp,
                              uint32_t *copies)
{
    uint64_t *columns = ARENA_ARRAY(scratch, uint64_t, (size_t)fine->width);

    for (int y = 0; y < fine->height; y++) {
        const uint32_t *row = fine->pixels + y * fine->width;
        uint64_t sum = 0;

        for (int x = 0; x < fine->width; x++) {
            int phase = (PHASES - 1 - y % PHASES) * PHASES + PHASES - 1 - x % PHASES;

            columns[x] +=
                widened(row[x]) - (y >= PHASES ? widened(row[x - PHASES * fine->width]) : 0);
            sum += columns[x] - (x >= PHASES ? columns[x - PHASES] : 0);
            copies[(phase * stamp->height + y / PHASES) * stamp->width + x / PHASES] =
                narrowed(sum);
        }
    }
}

static Stamp make_stamp(const Painter *painter, const Look *look, double angle)
{
    Matrix turned = matrix_multiply(matrix_rotation(angle), look->content);
    Matrix to_pixels = matrix_multiply(look->outer, turned);
    Box box = box_round_out(box_transform(look->symbol->content->bounds, &to_pixels));
    Matrix to_fine = matrix_multiply(
        (Matrix){PHASES, 0, 0, PHASES, -PHASES * box.x0, -PHASES * box.y0}, to_pixels);
    Stamp stamp = {NULL, (int)box.x0, (int)box.y0, (int)box_width(box) + 1,
                   (int)box_height(box) + 1};
    ArenaMark mark = arena_mark(painter->scratch);
    Layer fine = layer_create(painter, PHASES * stamp.width, PHASES * stamp.height, to_fine);
    uint32_t *copies = arena_alloc_raw(&painter->cache->arena,
                                       (size_t)fine.width * (size_t)fine.height, sizeof *copies);

    if (matrix_is_invertible(&to_fine))
        draw_node(&fine.painter, look->symbol->content);
    layer_flush(&fine);
    split_into_phases(painter->scratch, &fine, &stamp, copies);
    arena_release(painter->scratch, mark);
    stamp.pixels = copies;
    return stamp;
}

/* Source over destination, two channels at a time, rounding as pixman does. */
static uint32_t over(uint32_t top, uint32_t bottom)
{
    uint32_t left = 255 - (top >> 24);
    uint32_t even = (bottom & 0x00ff00ff) * left + 0x00800080;
    uint32_t odd = (bottom >> 8 & 0x00ff00ff) * left + 0x00800080;

    return top + ((even + (even >> 8 & 0x00ff00ff)) >> 8 & 0x00ff00ff) +
           ((odd + (odd >> 8 & 0x00ff00ff)) & 0xff00ff00);
}

VECTORISED static void blend_rows(uint32_t *restrict to, size_t to_stride,
                                  const uint32_t *restrict from, size_t from_stride, int width,
                                  int height)
{
    for (int y = 0; y < height; y++, to += to_stride, from += from_stride) {
        for (int x = 0; x < width; x++)
            to[x] = over(from[x], to[x]);
    }
}

/* `box` is where the copy goes, in whole device pixels. */
static void put_copy(const Painter *painter, const uint32_t *copy, Box box)
{
    Box shown = box_intersection(box, painter->visible);
    size_t width = (size_t)box_width(box);

    if (!box_has_area(shown))
        return;
    if (!painter->bare_pixels) {
        draw_pixels(painter, copy, (int)width, (int)box_height(box),
                    matrix_translation(box_origin(box)));
        return;
    }
    job_spend(painter->scratch->job, BURIN_LIMIT_PAINT_WORK, (uint64_t)box_area(shown));
    blend_rows(painter->bare_pixels + (size_t)shown.y0 * painter->bare_stride + (size_t)shown.x0,
               painter->bare_stride,
               copy + (size_t)(shown.y0 - box.y0) * width + (size_t)(shown.x0 - box.x0), width,
               (int)box_width(shown), (int)box_height(shown));
}

static bool draw_stamped(const Painter *painter, Look look, Vec origin, Vec axis)
{
    const Entry *entry = find_entry(painter->cache->census, &look);

    if (!entry || !entry->stamps)
        return false;

    Vec place = matrix_apply(&painter->transform, origin);

    if (!box_contains_point(box_grow(painter->visible, LARGEST_RADIUS + 2), place))
        return true;

    double count = (double)entry->angle_count;
    double turn = look.turns ? clamp(vec_angle(axis) / (2 * M_PI), -1, 1) : 0;
    size_t angle = (size_t)((turn + 1) * count + 0.5) % entry->angle_count;
    Stamp *stamp = &entry->stamps[angle];
    Vec steps = vec(floor(place.x * PHASES + PHASE_BIAS), floor(place.y * PHASES + PHASE_BIAS));
    Vec pixel = vec(floor(steps.x / PHASES), floor(steps.y / PHASES));
    int phase = (int)((steps.y - pixel.y * PHASES) * PHASES + steps.x - pixel.x * PHASES);

    if (!stamp->pixels)
        *stamp = make_stamp(painter, &look, 360 * (double)angle / count);
    put_copy(painter, stamp->pixels + phase * stamp->width * stamp->height,
             box_at(pixel.x + stamp->x, pixel.y + stamp->y, stamp->width, stamp->height));
    return true;
}

static bool may_be_stamped(const Painter *painter, const Symbol *symbol)
{
    return painter->cache->census && symbol->uses >= FEWEST_USES;
}

bool draw_stamped_symbol(const Painter *painter, const Symbol *symbol)
{
    return may_be_stamped(painter, symbol) &&
           draw_stamped(painter, symbol_look(&painter->transform, symbol), vec(0, 0), vec(1, 0));
}

bool draw_stamped_marker(const Painter *painter, const MarkerPlace *place)
{
    return may_be_stamped(painter, place->marker->symbol) &&
           draw_stamped(painter, marker_look(&painter->transform, place->marker), place->point,
                        marker_axis(place));
}
