/* burin path: measures or rewrites the path data in its arguments. */
#include "cli/commands.h"
#include "cli/message.h"

#include <burin.h>

#include <errno.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

static const char HELP[] =
    "Usage: burin path VERB DATA...\n"
    "Measure or rewrite SVG path data, bearings and Catmull-Rom curves included.\n"
    "\n"
    "  burin path length 'M0,0 a10,10 0 0 1 20,0'\n"
    "  burin path point 'M0,0 C0,50 100,50 100,0' 25%\n"
    "  burin path normalize 'M0,0 B30 h10 b120 h10 z'\n"
    "\n"
    "Verbs:\n"
    "  length DATA            the total length\n"
    "  point DATA DISTANCE    x, y and the direction in degrees at a length or percentage\n"
    "  bbox DATA              x, y, width and height of the tight bounding box\n"
    "  normalize DATA         the same path in absolute M, L, C and Z\n"
    "  segments DATA          the segments as written, one a line\n"
    "  interpolate A B T      the path between A (T = 0) and B (T = 1)\n"
    "\n"
    "A DATA of - is read from standard input. Numbers have 15 significant digits.\n"
    "Bad data is reported with its offset in bytes, and the exit status is 1.\n";

/* A computed coordinate this much smaller than its path is a zero with rounding error. */
static const double NOISE = 1e-14;

enum { MOST_PATHS = 2 };

typedef struct {
    burin_path_t *paths[MOST_PATHS];
    double number;
    bool is_percentage;
} Operands;

typedef struct {
    const char *name;
    const char *usage;
    int paths;
    bool takes_number;
    burin_status_t (*run)(const Operands *operands);
} Verb;

static void print_number(const char *separator, double number, double noise)
{
    char text[G_ASCII_DTOSTR_BUF_SIZE];

    printf("%s%s", separator,
           g_ascii_formatd(text, sizeof text, "%.15g", fabs(number) <= noise ? 0 : number));
}

static void print_path(const burin_path_t *path, const char *separator, double noise)
{
    burin_segment_t segment;

    for (size_t i = 0; burin_path_get_segment(path, i, &segment); i++) {
        printf("%s%c", i ? separator : "", segment.command);
        for (size_t v = 0; v < segment.count; v++)
            print_number(" ", segment.values[v], noise);
    }
    if (burin_path_get_segment_count(path))
        putchar('\n');
}

static double noise_of(burin_path_t *path)
{
    burin_rect_t box = {0};

    burin_path_get_bounds(path, &box);

    double size = fmax(box.width, box.height);

    return isfinite(size) ? size * NOISE : 0;
}

static burin_status_t run_length(const Operands *operands)
{
    double length;
    burin_status_t status = burin_path_get_length(operands->paths[0], &length);

    if (status == BURIN_OK) {
        print_number("", length, 0);
        putchar('\n');
    }
    return status;
}

static burin_status_t run_point(const Operands *operands)
{
    burin_path_t *path = operands->paths[0];
    burin_path_position_t position;
    double length, distance = operands->number;
    burin_status_t status = burin_path_get_length(path, &length);

    if (status != BURIN_OK)
        return status;
    if (operands->is_percentage)
        distance = distance / 100 * length;
    status = burin_path_get_position(path, distance, &position);
    if (status == BURIN_OK) {
        print_number("", position.point.x, noise_of(path));
        print_number(" ", position.point.y, noise_of(path));
        print_number(" ", position.angle, 360 * NOISE);
        putchar('\n');
    }
    return status;
}

static burin_status_t run_bbox(const Operands *operands)
{
    burin_rect_t box;
    burin_status_t status = burin_path_get_bounds(operands->paths[0], &box);

    if (status == BURIN_OK) {
        print_number("", box.x, noise_of(operands->paths[0]));
        print_number(" ", box.y, noise_of(operands->paths[0]));
        print_number(" ", box.width, 0);
        print_number(" ", box.height, 0);
        putchar('\n');
    }
    return status;
}

static burin_status_t run_normalize(const Operands *operands)
{
    burin_path_t *path = operands->paths[0];
    burin_status_t status = burin_path_normalize(path);

    if (status == BURIN_OK)
        print_path(path, " ", noise_of(path));
    return status;
}

static burin_status_t run_segments(const Operands *operands)
{
    print_path(operands->paths[0], "\n", 0);
    return BURIN_OK;
}

static burin_status_t run_interpolate(const Operands *operands)
{
    burin_path_t *a = operands->paths[0], *b = operands->paths[1];
    double t = operands->is_percentage ? operands->number / 100 : operands->number;

    if (!burin_path_can_interpolate(a, b))
        message_print("warning: the paths have different commands, so A switches to B at 0.5");

    burin_status_t status = burin_path_interpolate(a, a, b, t);

    if (status == BURIN_OK)
        print_path(a, " ", 0);
    return status;
}

static const Verb VERBS[] = {
    {"length", "DATA", 1, false, run_length},
    {"point", "DATA DISTANCE", 1, true, run_point},
    {"bbox", "DATA", 1, false, run_bbox},
    {"normalize", "DATA", 1, false, run_normalize},
    {"segments", "DATA", 1, false, run_segments},
    {"interpolate", "A B T", 2, true, run_interpolate},
};

static const Verb *find_verb(const char *name)
{
    for (size_t i = 0; i < G_N_ELEMENTS(VERBS); i++) {
        if (strcmp(VERBS[i].name, name) == 0)
            return &VERBS[i];
    }
    message_usage_error("unknown verb '%s'; see burin path --help", name);
}

static void read_number(const char *text, Operands *operands)
{
    char *end;

    operands->number = g_ascii_strtod(text, &end);
    operands->is_percentage = *end == '%';
    if (end == text || end[operands->is_percentage] != '\0' || !isfinite(operands->number))
        message_usage_error("'%s' is not a number", text);
}

/* All of standard input, for free; or NULL after a message. */
static char *read_input(void)
{
    char *text = NULL;
    size_t capacity = 0;
    ssize_t length = getdelim(&text, &capacity, '\0', stdin);

    if (length < 0 && feof(stdin)) {
        free(text);
        return message_need_memory(strdup(""));
    }
    if (length > 0 && text[length - 1] != '\0')
        return text;
    if (length > 0)
        message_print("path data: offset %zd: unexpected NUL byte", length - 1);
    else
        message_print("cannot read standard input: %s", strerror(errno));
    free(text);
    return NULL;
}

/* `label` names the argument in a message. */
static bool read_path(burin_path_t *path, const char *argument, const char *label)
{
    bool is_piped = strcmp(argument, "-") == 0;
    char *input = is_piped ? read_input() : NULL;
    burin_path_error_t error;

    if (is_piped && !input)
        return false;

    burin_status_t status = burin_path_set_data(path, input ? input : argument, &error);

    if (status == BURIN_ERROR_SYNTAX)
        message_print("%s: offset %zu: %s", label, error.offset, error.message);
    else if (status != BURIN_OK)
        message_print("%s: %s", label, burin_status_describe(status));
    free(input);
    return status == BURIN_OK;
}

static bool run_verb(const Verb *verb, char **arguments, const Operands *operands)
{
    for (int i = 0; i < verb->paths; i++) {
        const char *label = verb->paths == 1 ? "path data" : i == 0 ? "path A" : "path B";

        if (!read_path(operands->paths[i], arguments[i], label))
            return false;
    }

    burin_status_t status = verb->run(operands);

    if (status == BURIN_ERROR_ARGUMENT)
        message_print("%s: a number is too large", verb->name);
    else if (status != BURIN_OK)
        message_print("%s: %s", verb->name, burin_status_describe(status));
    return status == BURIN_OK;
}

int path_command(int argc, char **argv)
{
    for (int i = 1; i < argc; i++) {
        if (strcmp(argv[i], "--help") == 0) {
            fputs(HELP, stdout);
            return EXIT_SUCCESS;
        }
    }
    if (argc < 2)
        message_usage_error("burin path needs a verb; see burin path --help");

    const Verb *verb = find_verb(argv[1]);
    Operands operands = {0};

    if (argc - 2 != verb->paths + verb->takes_number)
        message_usage_error("usage: burin path %s %s (put path data in quotes)", verb->name,
                            verb->usage);
    if (verb->takes_number)
        read_number(argv[argc - 1], &operands);
    for (int i = 0; i < MOST_PATHS; i++)
        operands.paths[i] = message_need_memory(burin_path_create());

    bool succeeded = run_verb(verb, argv + 2, &operands);

    for (int i = 0; i < MOST_PATHS; i++)
        burin_path_destroy(operands.paths[i]);
    return succeeded ? EXIT_SUCCESS : EXIT_FAILURE;
}
