/* Every option, once. Parsing, --help and the completions come from this table, and a test keeps
 * data/burin.1 in step with it. */
#ifndef BURIN_CLI_OPTIONS_H
#define BURIN_CLI_OPTIONS_H

typedef enum { COMMAND_CONVERT = 1, COMMAND_INSPECT = 2, COMMAND_CHECK = 4 } Command;

/* The commands that an option serves. */
enum {
    FOR_CONVERT = COMMAND_CONVERT,
    FOR_INSPECT = COMMAND_INSPECT,
    FOR_CHECK = COMMAND_CHECK,
    FOR_OUTPUT = FOR_CONVERT | FOR_INSPECT,
    FOR_LISTS = FOR_CONVERT | FOR_CHECK,
    FOR_REPORTS = FOR_INSPECT | FOR_CHECK,
    FOR_ALL = FOR_CONVERT | FOR_INSPECT | FOR_CHECK,
};

/* A value called FILE or DIR completes as one, and a value with "|" lists its choices. An option
 * without help is only in the man page. */
/* clang-format off */
#define OPTION_TABLE(X) \
/*    id             name                  letter value        for      section  help */ \
    X(OUTPUT,        "output",             'o', "FILE",        OUTPUT,  OUTPUT,  "write here; the extension picks the format") \
    X(FORMAT,        "format",             'f', "png|pdf|ps|eps|svg", OUTPUT, OUTPUT, "several, with commas, in a batch") \
    X(EXPORT_ID,     "export-id",          'i', "ID",          OUTPUT,  OUTPUT,  "only the element with this id") \
    X(BACKGROUND,    "background-color",   'b', "COLOR",       OUTPUT,  OUTPUT,  "fill the page with a CSS colour") \
    X(COMPRESSION,   "compression",        0,   "fast|normal|small", OUTPUT, OUTPUT, "how hard to pack a PNG") \
    X(FILTER_DPI,    "filter-dpi",         0,   "N",           OUTPUT,  OUTPUT,  "resolution of filter effects in PDF (300)") \
    X(KEEP_IMAGES,   "keep-image-data",    0,   NULL,          OUTPUT,  OUTPUT,  NULL) \
    X(DECODE_IMAGES, "no-keep-image-data", 0,   NULL,          OUTPUT,  OUTPUT,  NULL) \
    X(WATCH,         "watch",              0,   NULL,          OUTPUT,  OUTPUT,  "write again whenever an input is saved") \
    X(JSON,          "json",               0,   NULL,          REPORTS, OUTPUT,  "print JSON") \
    X(SHOW,          "show",               0,   "LIST",        INSPECT, OUTPUT,  "only these layers: markers,joins") \
    X(VARY,          "vary",               0,   "PROPERTY=VALUES", INSPECT, OUTPUT, "compare values side by side; once or twice") \
    X(NOTE_DRAFTS,   "note-drafts",        0,   NULL,          CHECK,   OUTPUT,  "list the features that browsers will not draw") \
    X(WIDTH,         "width",              'w', "LENGTH",      OUTPUT,  SIZE,    "scale to this width (px, in, cm, mm, pt or pc)") \
    X(HEIGHT,        "height",             'h', "LENGTH",      OUTPUT,  SIZE,    "scale to this height") \
    X(KEEP_ASPECT,   "keep-aspect-ratio",  'a', NULL,          OUTPUT,  SIZE,    "fit inside -w and -h instead of stretching") \
    X(ZOOM,          "zoom",               'z', "N",           OUTPUT,  SIZE,    "scale by N; -x and -y scale one axis") \
    X(X_ZOOM,        "x-zoom",             'x', "N",           OUTPUT,  SIZE,    NULL) \
    X(Y_ZOOM,        "y-zoom",             'y', "N",           OUTPUT,  SIZE,    NULL) \
    X(DPI,           "dpi",                0,   "N",           ALL,     SIZE,    "pixels per inch (96); -d and -p set one axis") \
    X(DPI_X,         "dpi-x",              'd', "N",           ALL,     SIZE,    NULL) \
    X(DPI_Y,         "dpi-y",              'p', "N",           ALL,     SIZE,    NULL) \
    X(CROP,          "crop",               0,   NULL,          OUTPUT,  SIZE,    "cut away the blank space around the ink") \
    X(MARGIN,        "margin",             0,   "LENGTH",      OUTPUT,  SIZE,    "leave blank space on each side") \
    X(PAGE_WIDTH,    "page-width",         0,   "LENGTH",      OUTPUT,  SIZE,    "put the drawing on a page of this width") \
    X(PAGE_HEIGHT,   "page-height",        0,   "LENGTH",      OUTPUT,  SIZE,    "and this height") \
    X(LEFT,          "left",               0,   "LENGTH",      OUTPUT,  SIZE,    "move it from the page's left edge") \
    X(TOP,           "top",                0,   "LENGTH",      OUTPUT,  SIZE,    "and from its top edge") \
    X(OUTPUT_DIR,    "output-dir",         0,   "DIR",         CONVERT, BATCH,   "convert each input into this folder") \
    X(FILES_FROM,    "files-from",         0,   "FILE",        LISTS,   BATCH,   "read inputs from a list (lines or NULs; - is stdin)") \
    X(BASE_DIR,      "base-dir",           0,   "DIR",         LISTS,   BATCH,   "keep each input's path below this folder") \
    X(SIZES,         "sizes",              0,   "LIST",        CONVERT, BATCH,   "one output for each size: 16,32,640x480,2x") \
    X(ALL_IDS,       "all-ids",            0,   NULL,          CONVERT, BATCH,   "one output for each sprite of a sprite sheet") \
    X(NAME,          "name",               0,   "TEMPLATE",    CONVERT, BATCH,   "name outputs with {dir} {name} {id} {size} {ext}") \
    X(UPDATE,        "update",             0,   NULL,          CONVERT, BATCH,   "skip outputs that are newer than their sources") \
    X(SHARD,         "shard",              0,   "K/N",         LISTS,   BATCH,   "do only part K of N") \
    X(REPORT,        "report",             0,   "FILE",        CONVERT, BATCH,   "write a line of JSON for each input") \
    X(JOBS,          "jobs",               'j', "N",           ALL,     BATCH,   "use N threads (one for each core)") \
    X(STYLESHEET,    "stylesheet",         's', "FILE",        ALL,     READING, "apply a user style sheet") \
    X(LANGUAGES,     "accept-language",    'l', "LIST",        ALL,     READING, "languages for systemLanguage: de-CH,fr") \
    X(COLOR_SCHEME,  "color-scheme",       0,   "light|dark",  ALL,     READING, "for light-dark() and @media") \
    X(ALLOW_DIR,     "allow-dir",          0,   "DIR",         ALL,     READING, "let documents load files from here too") \
    X(FONT_DIR,      "font-dir",           0,   "DIR",         ALL,     READING, "use the fonts in this folder too") \
    X(STRICT,        "strict",             0,   NULL,          ALL,     READING, "stop drawing at the first error, and exit 1") \
    X(NO_DRAFTS,     "no-drafts",          0,   NULL,          ALL,     READING, "ignore draft features, as browsers do") \
    X(TIMEOUT,       "timeout",            0,   "SECONDS",     ALL,     READING, "give up on a file after this long") \
    X(LIMIT,         "limit",              0,   "NAME=N",      ALL,     READING, "change one limit: memory=4G") \
    X(UNLIMITED,     "unlimited",          'u', NULL,          ALL,     READING, "lift all the limits") \
    X(QUIET,         "quiet",              'q', NULL,          ALL,     GENERAL, "print only errors") \
    X(VERSION,       "version",            'v', NULL,          ALL,     GENERAL, "print the version") \
    X(HELP,          "help",               '?', NULL,          ALL,     GENERAL, "print this") \
    X(COMPLETION,    "completion",         0,   "bash|zsh|fish|elvish|powershell", CONVERT, GENERAL, NULL) \
    X(TESTING,       "testing",            0,   NULL,          CONVERT, GENERAL, NULL)
/* clang-format on */

typedef enum {
#define X(id, ...) OPTION_##id,
    OPTION_TABLE(X)
#undef X
        OPTION_COUNT
} Option;

typedef enum {
    SECTION_OUTPUT,
    SECTION_SIZE,
    SECTION_BATCH,
    SECTION_READING,
    SECTION_GENERAL,
} Section;

typedef struct {
    const char *name;
    char letter;       /* or 0 */
    const char *value; /* NULL for a flag */
    unsigned commands;
    Section section;
    const char *help;
} OptionInfo;

extern const OptionInfo OPTIONS[OPTION_COUNT];

#endif
