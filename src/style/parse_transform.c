/* One grammar serves the transform attribute and the CSS property: the union of the two. */
#include "style/parsers.h"

enum { MAX_ARGUMENTS = 16 };

typedef enum {
    MATRIX,
    TRANSLATE,
    SCALE,
    ROTATE,
    SKEW_X,
    SKEW_Y,
    SKEW,
    TRANSLATE_X,
    TRANSLATE_Y,
    TRANSLATE_Z,
    TRANSLATE_3D,
    SCALE_X,
    SCALE_Y,
    SCALE_3D,
    ROTATE_X,
    ROTATE_Y,
    ROTATE_Z,
    MATRIX_3D,
} Function;

/* One letter for each argument: a number, a scale factor, a length or an angle. Those in capitals
 * may be left out together. */
static const struct {
    const char *name, *arguments;
} FUNCTIONS[] = {
    [MATRIX] = {"matrix", "nnnnnn"},
    [TRANSLATE] = {"translate", "lL"},
    [SCALE] = {"scale", "sS"},
    [ROTATE] = {"rotate", "aLL"},
    [SKEW_X] = {"skewX", "a"},
    [SKEW_Y] = {"skewY", "a"},
    [SKEW] = {"skew", "aA"},
    [TRANSLATE_X] = {"translateX", "l"},
    [TRANSLATE_Y] = {"translateY", "l"},
    [TRANSLATE_Z] = {"translateZ", "l"},
    [TRANSLATE_3D] = {"translate3d", "lll"},
    [SCALE_X] = {"scaleX", "s"},
    [SCALE_Y] = {"scaleY", "s"},
    [SCALE_3D] = {"scale3d", "sss"},
    [ROTATE_X] = {"rotateX", "a"},
    [ROTATE_Y] = {"rotateY", "a"},
    [ROTATE_Z] = {"rotateZ", "a"},
    [MATRIX_3D] = {"matrix3d", "nnnnnnnnnnnnnnnn"},
};

typedef struct {
    double at[MAX_ARGUMENTS];
    double percent[MAX_ARGUMENTS];
    size_t count;
} Arguments;

static bool read_argument(Parser *parser, char kind, Arguments *arguments)
{
    double *number = &arguments->at[arguments->count];
    Length length;

    if (kind != 'l')
        return (kind == 'a'   ? read_angle
                : kind == 's' ? read_number_or_percentage
                              : read_number)(parser, number);
    if (!read_length(parser, &length))
        return false;
    *number = length.px;
    arguments->percent[arguments->count] = length.percent;
    return true;
}

static bool read_arguments(Parser *parser, const char *kinds, Arguments *arguments)
{
    memset(arguments, 0, sizeof *arguments);
    for (; kinds[arguments->count]; arguments->count++) {
        char kind = kinds[arguments->count];
        bool may_end = kind != char_lower(kind) && arguments->count == 1;
        bool has_comma = arguments->count > 0 && read_char(parser, ',');

        if (!read_argument(parser, char_lower(kind), arguments))
            return may_end && !has_comma;
    }
    return true;
}

static Matrix rotation_about(double angle, Vec centre)
{
    return matrix_multiply(matrix_frame(centre, vec_from_degrees(angle)),
                           matrix_translation(vec_scale(centre, -1)));
}

static Matrix skewing(double x_angle, double y_angle)
{
    return (Matrix){1, tan(radians(y_angle)), tan(radians(x_angle)), 1, 0, 0};
}

/* Without perspective, a transform in three dimensions just loses the third. */
static Matrix function_matrix(Function function, const Arguments *arguments)
{
    const double *n = arguments->at;

    switch (function) {
    case MATRIX:
        return (Matrix){n[0], n[1], n[2], n[3], n[4], n[5]};
    case MATRIX_3D:
        return (Matrix){n[0], n[1], n[4], n[5], n[12], n[13]};
    case TRANSLATE:
    case TRANSLATE_X:
    case TRANSLATE_3D:
        return matrix_translation(vec(n[0], n[1]));
    case TRANSLATE_Y:
        return matrix_translation(vec(0, n[0]));
    case SCALE:
    case SCALE_3D:
        return matrix_scaling(n[0], arguments->count > 1 ? n[1] : n[0]);
    case SCALE_X:
        return matrix_scaling(n[0], 1);
    case SCALE_Y:
        return matrix_scaling(1, n[0]);
    case ROTATE:
    case ROTATE_Z:
        return rotation_about(n[0], vec(n[1], n[2]));
    case ROTATE_X:
        return matrix_scaling(1, vec_from_degrees(n[0]).x);
    case ROTATE_Y:
        return matrix_scaling(vec_from_degrees(n[0]).x, 1);
    case SKEW:
    case SKEW_X:
        return skewing(n[0], n[1]);
    case SKEW_Y:
        return skewing(0, n[0]);
    default:
        return MATRIX_IDENTITY;
    }
}

static bool read_and_apply(Parser *parser, Function function, CssTransform *transform)
{
    Arguments arguments;

    if (!read_arguments(parser, FUNCTIONS[function].arguments, &arguments))
        return false;

    Vec share = function == TRANSLATE_Y
                    ? vec(0, arguments.percent[0] / 100)
                    : vec(arguments.percent[0] / 100, arguments.percent[1] / 100);

    transform->per_width =
        vec_add(transform->per_width, matrix_apply_vector(&transform->matrix, vec(share.x, 0)));
    transform->per_height =
        vec_add(transform->per_height, matrix_apply_vector(&transform->matrix, vec(0, share.y)));
    transform->matrix = matrix_multiply(transform->matrix, function_matrix(function, &arguments));
    return true;
}

static bool read_transform_function(Parser *parser, CssTransform *transform)
{
    Str name;

    if (!read_name(parser, &name) || !read_char(parser, '('))
        return false;
    for (size_t i = 0; i < COUNT_OF(FUNCTIONS); i++) {
        if (str_is_keyword(name, FUNCTIONS[i].name))
            return read_and_apply(parser, (Function)i, transform) && read_char(parser, ')');
    }
    return false;
}

bool parse_transform(Parser *parser, Value *value)
{
    value->transform = (CssTransform){.matrix = MATRIX_IDENTITY};
    while (!parser_is_done(parser)) {
        if (!read_transform_function(parser, &value->transform))
            return false;
        read_char(parser, ',');
    }
    return true;
}

bool read_transform_list(Parser *parser, Matrix *matrix)
{
    Value value = {.transform.matrix = MATRIX_IDENTITY};

    if (!read_keyword(parser, "none") && !parse_transform(parser, &value))
        return false;
    *matrix = value.transform.matrix;
    return true;
}

static bool parse_single(Parser *parser, Function function, Value *value)
{
    value->transform = (CssTransform){.matrix = MATRIX_IDENTITY};
    return read_and_apply(parser, function, &value->transform);
}

bool parse_translate(Parser *parser, Value *value)
{
    return parse_single(parser, TRANSLATE, value);
}

bool parse_rotate(Parser *parser, Value *value)
{
    return parse_single(parser, ROTATE_Z, value);
}

bool parse_scale(Parser *parser, Value *value)
{
    return parse_single(parser, SCALE, value);
}

bool parse_origin(Parser *parser, Value *value)
{
    Length depth;

    if (!read_position(parser, &value->pair))
        return false;
    read_length(parser, &depth);
    return true;
}
