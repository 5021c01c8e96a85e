/* What is behind burin_output_t. include/burin/output.h says what each field means. */
#ifndef BURIN_OUTPUT_SETTINGS_H
#define BURIN_OUTPUT_SETTINGS_H

#include "base/color.h"
#include "geom/vec.h"
#include "image/png_encode.h"

#include <burin/output.h>

struct burin_output {
    burin_format_t format;
    char *element; /* or NULL */

    Vec size; /* a side that is 0 is not set */
    Vec zoom;
    bool keeps_aspect_ratio;
    bool crops;
    double margin;
    Vec page_size; /* or zero */
    Vec offset;
    Color background;

    PngEffort effort;
    unsigned threads;

    double filter_dpi;
    bool keeps_image_data;
    unsigned pdf_minor_version; /* the newest allowed, or 0 for any */
};

#define OUTPUT_DEFAULTS \
    ((burin_output_t){.zoom = {1, 1}, .threads = 1, .filter_dpi = 300, .keeps_image_data = true})

#endif
