#include "inspect/sheet.h"

#include "inspect/legend.h"
#include "inspect/overlay.h"
#include "inspect/words.h"
#include "path/shapes.h"

/* All in pixels. The padding leaves room for the marks at a drawing's edge. */
static const double MARKED_PADDING = 28, PLAIN_PADDING = 8;
static const double HEADING_HEIGHT = 20, EDGE = 10, NARROWEST_LEGEND = 320;
static const Vec EASY_SIZE = {960, 720}, EASY_CELL_SIZE = {420, 420}, LARGEST_SIZE = {1800, 1800};

static const double VEIL_OPACITY = 0.7;
static const uint32_t PAPER = 0xffffff, RULE = 0xcbd5e1;
static const Lettering TITLE = {11, INK_FAINT, false}, HEADING = {13, INK_DARK, true};

enum { LONGEST_HEADING = 48 };

typedef struct {
    Arena *arena, *scratch;
    const Sheet *sheet;
    Sightings *sightings; /* for each subject */
    double padding;
    Vec before, after; /* what surrounds the grid */
    double scale;
    Vec cell;   /* a drawing with its padding */
    Vec corner; /* of the grid */
    Group page;
} Layout;

static void add(Layout *layout, const Node *node, Vec offset)
{
    ARRAY_PUSH(layout->arena, &layout->page.children,
               node_transformed(layout->arena, node, matrix_translation(offset)));
}

static void add_box(Layout *layout, Box box, Color color)
{
    if (color.alpha > 0)
        add(layout, node_filled_box(layout->arena, box, paint_solid(layout->arena, color)),
            vec(0, 0));
}

static void add_border(Layout *layout, Box box)
{
    Path outline = {0};

    path_add_rect(layout->arena, &outline, box_grow(box, 0.5), vec(0, 0));

    Shape shape = shape_plain(outline);

    shape.stroke = stroke_of_rgb(layout->arena, RULE, 1);
    add(layout, node_shape(layout->arena, &shape), vec(0, 0));
}

static void avoid_text(Canvas *canvas, const Node *node, Matrix transform)
{
    if (node->kind == NODE_TEXT)
        canvas_avoid(canvas, box_transform(node->bounds, &transform));
    if (node->kind != NODE_GROUP || !(node->holds & HOLDS_TEXT))
        return;
    ARRAY_EACH (child, &node->group->children)
        avoid_text(canvas, *child, matrix_multiply(transform, node->group->transform));
}

static void add_panel(Layout *layout, size_t index, Box cell, Tally *tally)
{
    Arena *arena = layout->arena;
    const Sheet *sheet = layout->sheet;
    Box drawn = box_grow(cell, -layout->padding);
    Vec origin = vec_sub(box_origin(drawn), vec_scale(box_origin(sheet->frame), layout->scale));
    Matrix to_page = {layout->scale, 0, 0, layout->scale, origin.x, origin.y};
    const Node *drawing = node_cropped(arena, sheet->subjects[index].scene->root, sheet->frame);

    add_box(layout, drawn, sheet->background);
    add(layout, node_transformed(arena, drawing, to_page), vec(0, 0));
    if (sheet->layers)
        add_box(layout, drawn, color_of_rgb(PAPER, VEIL_OPACITY));
    add_border(layout, drawn);
    if (!sheet->layers)
        return;

    Canvas *canvas = canvas_create(arena, box_grow(cell, -1), tally);

    avoid_text(canvas, drawing, to_page);
    overlay_draw(canvas, layout->scratch, &layout->sightings[index], to_page, sheet->layers);
    add(layout, canvas_finish(canvas, sheet->typesetter), vec(0, 0));
}

static const Node *set_type(const Layout *layout, const char *text, Lettering lettering)
{
    Typesetter *typesetter = layout->sheet->typesetter;

    return typesetter->set(typesetter, words_printable(layout->arena, text, LONGEST_HEADING),
                           lettering);
}

static double width_of(const Node *text)
{
    return greater(text->object_box.x1, 0);
}

/* Centred on `middle` of its baseline, and shrunk to `room` if need be. */
static void add_centred(Layout *layout, const Node *text, Vec middle, double room)
{
    double shrink = clamp(room / width_of(text), 0.1, 1);

    add(layout, node_transformed(layout->arena, text, matrix_scaling(shrink, shrink)),
        vec(middle.x - shrink * width_of(text) / 2, round(middle.y)));
}

static void add_heading(Layout *layout, const SheetAxis *axis, size_t index, Vec middle,
                        double room)
{
    add_centred(layout, set_type(layout, axis->title, TITLE), vec(middle.x, middle.y - 5), room);
    add_centred(layout, set_type(layout, axis->headings[index], HEADING),
                vec(middle.x, middle.y + 12), room);
}

static double row_heading_width(const Layout *layout)
{
    const SheetAxis *rows = &layout->sheet->rows;
    double width = width_of(set_type(layout, rows->title, TITLE));

    for (size_t i = 0; i < rows->count; i++)
        width = greater(width, width_of(set_type(layout, rows->headings[i], HEADING)));
    return ceil(lesser(width, 160));
}

static void add_grid(Layout *layout, Tally *tally)
{
    const Sheet *sheet = layout->sheet;
    Vec cell = layout->cell, corner = layout->corner;

    for (size_t i = 0; i < sheet->rows.count * sheet->columns.count; i++) {
        size_t row = i / sheet->columns.count, column = i % sheet->columns.count;
        Box box = box_at(corner.x + (double)column * cell.x, corner.y + (double)row * cell.y,
                         cell.x, cell.y);
        double left = layout->before.x - EDGE;

        add_panel(layout, i, box, tally);
        if (row == 0 && sheet->columns.title)
            add_heading(layout, &sheet->columns, column,
                        vec(box.x0 + cell.x / 2, box.y0 - HEADING_HEIGHT + 3), cell.x - 4);
        if (column == 0 && sheet->rows.title)
            add_heading(layout, &sheet->rows, row, vec(box.x0 - left / 2, box.y0 + cell.y / 2),
                        left);
    }
}

/* The scale at which the page fills `size`, where a side that is 0 does not bind. */
static double scale_to_fit(const Layout *layout, Vec size)
{
    const Sheet *sheet = layout->sheet;
    Vec grid = vec_sub(size, vec_add(layout->before, layout->after));
    double x = floor(grid.x / (double)sheet->columns.count) - 2 * layout->padding;
    double y = floor(grid.y / (double)sheet->rows.count) - 2 * layout->padding;

    return lesser(size.x > 0 ? greater(x, 1) / box_width(sheet->frame) : INFINITY,
                  size.y > 0 ? greater(y, 1) / box_height(sheet->frame) : INFINITY);
}

/* Left to itself it enlarges what is small and shrinks what is huge. */
static double choose_scale(const Layout *layout)
{
    const Sheet *sheet = layout->sheet;

    if (sheet->zoom > 0 || !vec_is_zero(sheet->size))
        return lesser(sheet->zoom > 0 ? sheet->zoom : INFINITY, scale_to_fit(layout, sheet->size));

    double easy = scale_to_fit(layout, EASY_SIZE);

    if (sheet->columns.title)
        easy = lesser(scale_to_fit(layout, vec_scale(EASY_SIZE, 4.0 / 3)),
                      lesser(EASY_CELL_SIZE.x / box_width(sheet->frame),
                             EASY_CELL_SIZE.y / box_height(sheet->frame)));
    return lesser(greater(easy, 1), scale_to_fit(layout, LARGEST_SIZE));
}

/* Returns the size of the page, and leaves in `after` the room that the legend took. */
static Vec compose(Layout *layout)
{
    const Sheet *sheet = layout->sheet;
    Tally *tally = ARENA_NEW(layout->arena, Tally);
    double legend_height;

    layout->page = GROUP_PLAIN;
    layout->scale = choose_scale(layout);
    layout->cell =
        vec(greater(round(box_width(sheet->frame) * layout->scale), 1) + 2 * layout->padding,
            greater(round(box_height(sheet->frame) * layout->scale), 1) + 2 * layout->padding);

    Vec used =
        vec(layout->before.x + layout->cell.x * (double)sheet->columns.count + layout->after.x,
            layout->before.y + layout->cell.y * (double)sheet->rows.count);
    bool fills_size = sheet->zoom == 0;
    double width = fills_size && sheet->size.x > 0 ? sheet->size.x
                   : sheet->layers                 ? greater(used.x, NARROWEST_LEGEND)
                                                   : used.x;

    if (!vec_is_finite(used))
        job_fail(layout->arena->job, BURIN_ERROR_DRAW, "the drawing cannot be scaled that far");
    layout->corner = vec(layout->before.x + floor((width - used.x) / 2), layout->before.y);
    add_grid(layout, tally);

    const Node *legend = legend_make(layout->arena, sheet->typesetter, tally,
                                     greater(width - 2 * MARKED_PADDING, 1), &legend_height);

    add(layout, legend, vec(MARKED_PADDING, used.y + EDGE / 2));
    layout->after.y = legend_height > 0 ? legend_height + 2 * EDGE : layout->after.x;
    return vec(width, fills_size && sheet->size.y > 0 ? sheet->size.y : used.y + layout->after.y);
}

/* Nobody wonders about the corners of a rectangle that only colours the page. */
static Sightings without_backdrop(Sightings sightings, Box frame)
{
    const Sighting *first = sightings.items;

    if (sightings.count > 1 && strcmp(first->shape->source.element, "rect") == 0 &&
        !first->shape->stroke && !first->shape->markers.count &&
        box_contains(box_transform(first->bounds, &first->transform),
                     box_grow(frame, -box_width(frame) / 1000)))
        return (Sightings){sightings.items + 1, sightings.count - 1, 0};
    return sightings;
}

Scene sheet_make(Arena *arena, Arena *scratch, const Sheet *sheet)
{
    const int most_tries = 3;
    size_t count = sheet->columns.count * sheet->rows.count;
    double edge = sheet->layers ? 0 : PLAIN_PADDING;
    Layout layout = {arena,
                     scratch,
                     sheet,
                     ARENA_ARRAY(arena, Sightings, count),
                     .padding = sheet->layers ? MARKED_PADDING : PLAIN_PADDING,
                     .before = vec(edge, edge),
                     .after = vec(edge, edge)};

    for (size_t i = 0; i < count && sheet->layers; i++)
        layout.sightings[i] =
            without_backdrop(subject_sightings(arena, &sheet->subjects[i]), sheet->frame);
    if (sheet->columns.title)
        layout.before.y = 2 * HEADING_HEIGHT + edge;
    if (sheet->rows.title)
        layout.before.x = row_heading_width(&layout) + 2 * EDGE;

    /* The legend depends on the marks, which depend on the room that it leaves. */
    for (int tries = 1;; tries++) {
        double allowed = layout.after.y;
        Vec size = compose(&layout);

        if (sheet->size.y == 0 || layout.after.y <= allowed || tries == most_tries)
            return (Scene){size, node_group(arena, &layout.page), sheet->subjects[0].scene->title};
    }
}
