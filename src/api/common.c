#include "api/handles.h"

#include "config.h"

const char *burin_version(void)
{
    return PACKAGE_VERSION;
}

const char *burin_status_describe(burin_status_t status)
{
    static const char *const DESCRIPTIONS[] = {
        [BURIN_OK] = "success",
        [BURIN_ERROR_ARGUMENT] = "invalid argument",
        [BURIN_ERROR_READ] = "cannot read the input",
        [BURIN_ERROR_SYNTAX] = "malformed input",
        [BURIN_ERROR_WRITE] = "cannot write the output",
        [BURIN_ERROR_NOT_FOUND] = "no such element",
        [BURIN_ERROR_DRAW] = "cannot draw",
        [BURIN_ERROR_LIMIT] = "over a limit",
        [BURIN_ERROR_MEMORY] = "out of memory",
        [BURIN_ERROR_CANCELLED] = "cancelled",
    };

    return (size_t)status < COUNT_OF(DESCRIPTIONS) ? DESCRIPTIONS[status] : "unknown status";
}

const char *burin_limit_name(burin_limit_t limit)
{
    return (unsigned)limit < LIMIT_COUNT ? limit_info(limit)->name : NULL;
}

JOB_BODY static void parse_color(Arena *arena, const char *text, burin_color_t *color)
{
    Parser parser = {
        .text = str(text), .arena = arena, .environment = &(Environment){.dpi = {96, 96}}};
    CssColor css;

    if (!read_color(&parser, &css) || !parser_is_done(&parser) || css.is_current)
        job_fail(arena->job, BURIN_ERROR_SYNTAX, "not a colour");
    *color = (burin_color_t){css.color.red, css.color.green, css.color.blue, css.color.alpha};
}

burin_status_t burin_color_parse(const char *text, burin_color_t *color)
{
    Job job;
    Arena arena = {.job = &job};

    job_init(&job, NULL, "");
    JOB_RUN(&job, parse_color(&arena, text, color));
    arena_free(&arena);
    return job.status;
}
