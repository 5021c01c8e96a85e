/* The places to edit are known by a write starting with one of Cairo's own strings. An embedded
 * JPEG that holds the same bytes arrives as part of a larger write, and so cannot pass for one. */
#include "output/pdf_repair.h"

#include "base/scan.h"

#include <glib.h>
#include <inttypes.h>

typedef enum { IN_BODY, IN_RESOURCES, IN_OFFSET_TABLE } Part;

/* What Cairo wrote from `offset` on has moved back by `removed` bytes. */
typedef struct {
    uint64_t offset, removed;
} Shift;

struct PdfRepair {
    Sink *sink;
    Part part;
    uint64_t offset, removed;
    GString *held;      /* the entry or line so far */
    GHashTable *listed; /* the entries of these resources */
    GArray *shifts;
    GHashTable *written; /* the numbers of objects */
    unsigned table_entries;
    bool awaits_table_offset;
};

PdfRepair *pdf_repair_create(Sink *sink)
{
    if (cairo_version() >= CAIRO_VERSION_ENCODE(1, 17, 0))
        return NULL;

    PdfRepair repair = {
        .sink = sink,
        .held = g_string_new(NULL),
        .listed = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
        .shifts = g_array_new(false, false, sizeof(Shift)),
        .written = g_hash_table_new(NULL, NULL),
    };

    return g_memdup2(&repair, sizeof repair);
}

void pdf_repair_destroy(PdfRepair *repair)
{
    if (!repair)
        return;
    g_string_free(repair->held, true);
    g_hash_table_unref(repair->listed);
    g_array_unref(repair->shifts);
    g_hash_table_unref(repair->written);
    g_free(repair);
}

static void release(PdfRepair *repair)
{
    sink_write(repair->sink, str(repair->held->str));
    g_string_truncate(repair->held, 0);
}

/* An entry is " /x6 6 0 R", and the line ends with the resources. */
static void take_resource_byte(PdfRepair *repair, char c)
{
    GString *entry = g_string_append_c(repair->held, c);

    if (c == 'R' && g_hash_table_contains(repair->listed, entry->str)) {
        repair->removed += entry->len;
        g_string_truncate(entry, 0);
    } else if (c == 'R') {
        g_hash_table_add(repair->listed, g_strdup(entry->str));
        release(repair);
    } else if (c == '\n') {
        Shift shift = {repair->offset, repair->removed};

        release(repair);
        g_array_append_val(repair->shifts, shift);
        g_hash_table_remove_all(repair->listed);
        repair->part = IN_BODY;
    }
}

static uint64_t moved_offset(const PdfRepair *repair, const char *digits)
{
    uint64_t offset = g_ascii_strtoull(digits, NULL, 10);
    unsigned low = 0, high = repair->shifts->len;

    while (low < high) {
        unsigned middle = low + (high - low) / 2;

        if (g_array_index(repair->shifts, Shift, middle).offset <= offset)
            low = middle + 1;
        else
            high = middle;
    }
    return low ? offset - g_array_index(repair->shifts, Shift, low - 1).removed : offset;
}

/* The table has a line like "0000000123 00000 n " for each object from 1 on. */
static void correct_table_entry(PdfRepair *repair, GString *line)
{
    if (g_hash_table_contains(repair->written, GUINT_TO_POINTER(++repair->table_entries)))
        g_string_printf(line, "%010" PRIu64 " 00000 n \n", moved_offset(repair, line->str));
    else
        g_string_assign(line, "0000000000 65535 f \n");
}

static void take_table_byte(PdfRepair *repair, char c)
{
    GString *line = g_string_append_c(repair->held, c);

    if (c != '\n')
        return;
    if (g_str_has_suffix(line->str, " 00000 n \n"))
        correct_table_entry(repair, line);
    else if (repair->awaits_table_offset)
        g_string_printf(line, "%" PRIu64 "\n", moved_offset(repair, line->str));
    repair->awaits_table_offset = strcmp(line->str, "startxref\n") == 0;
    release(repair);
}

/* An object starts with a write like "12 0 obj". */
static void note_object(PdfRepair *repair, Str bytes)
{
    unsigned number = 0;

    for (; char_is_digit(scan_peek(&bytes)); bytes.at++)
        number = number * 10 + (unsigned)(*bytes.at - '0');
    if (str_starts_with(bytes, " 0 obj"))
        g_hash_table_add(repair->written, GUINT_TO_POINTER(number));
}

void pdf_repair_write(PdfRepair *repair, Str bytes)
{
    for (; repair->part != IN_BODY && !str_is_empty(bytes); bytes.at++) {
        repair->offset++;
        (repair->part == IN_RESOURCES ? take_resource_byte : take_table_byte)(repair, *bytes.at);
    }
    repair->offset += str_length(bytes);
    sink_write(repair->sink, bytes);
    note_object(repair, bytes);
    if (str_is(bytes, "   /XObject <<"))
        repair->part = IN_RESOURCES;
    else if (str_is(bytes, "xref\n"))
        repair->part = IN_OFFSET_TABLE;
}
