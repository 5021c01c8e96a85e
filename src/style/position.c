#include "style/parser.h"

typedef enum {
    PART_LENGTH = -1,
    PART_LEFT,
    PART_RIGHT,
    PART_TOP,
    PART_BOTTOM,
    PART_CENTER
} PartKind;

typedef struct {
    PartKind kind;
    Length length;
} Part;

static bool read_part(Parser *parser, Part *part)
{
    static const double PERCENTS[] = {0, 100, 0, 100, 50};

    part->kind = read_keyword_among(parser, "left|right|top|bottom|center");
    if (part->kind == PART_LENGTH)
        return read_length(parser, &part->length);
    part->length = (Length){0, PERCENTS[part->kind]};
    return true;
}

static bool is_horizontal(Part part)
{
    return part.kind == PART_LEFT || part.kind == PART_RIGHT;
}

static bool is_vertical(Part part)
{
    return part.kind == PART_TOP || part.kind == PART_BOTTOM;
}

static Part moved_inwards(Part edge, Length offset)
{
    double sign = edge.length.percent > 0 ? -1 : 1;

    return (Part){edge.kind, {sign * offset.px, edge.length.percent + sign * offset.percent}};
}

/* "right 10px top 20%" */
static bool read_edge_offsets(Parser *parser, Part parts[2])
{
    for (int i = 0; i < 2; i++) {
        Length offset;

        if (!read_part(parser, &parts[i]) || !(is_horizontal(parts[i]) || is_vertical(parts[i])) ||
            !read_length(parser, &offset))
            return false;
        parts[i] = moved_inwards(parts[i], offset);
    }
    return true;
}

bool read_position(Parser *parser, LengthPair *position)
{
    Str start = parser->text;
    Part parts[2];

    if (!read_edge_offsets(parser, parts)) {
        parser->text = start;
        if (!read_part(parser, &parts[0]))
            return false;
        if (!read_part(parser, &parts[1]))
            parts[1] = (Part){PART_CENTER, {0, 50}};
    }

    bool swapped = is_vertical(parts[0]) || is_horizontal(parts[1]);
    Part x = parts[swapped], y = parts[!swapped];

    if (is_vertical(x) || is_horizontal(y)) {
        parser->text = start;
        return false;
    }
    *position = (LengthPair){x.length, y.length};
    return true;
}
