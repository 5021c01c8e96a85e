/* The settings of an output. */
#include "output/settings.h"

#include <stdlib.h>

static const char *const FORMAT_NAMES[] = {
    [BURIN_FORMAT_PNG] = "png", [BURIN_FORMAT_PDF] = "pdf", [BURIN_FORMAT_PS] = "ps",
    [BURIN_FORMAT_EPS] = "eps", [BURIN_FORMAT_SVG] = "svg",
};

const char *burin_format_name(burin_format_t format)
{
    return (size_t)format < COUNT_OF(FORMAT_NAMES) ? FORMAT_NAMES[format] : NULL;
}

burin_format_t burin_format_from_path(const char *path)
{
    const char *dot = path ? strrchr(path, '.') : NULL;

    for (burin_format_t format = BURIN_FORMAT_PNG; dot && burin_format_name(format); format++) {
        if (str_is_keyword(str(dot + 1), burin_format_name(format)))
            return format;
    }
    return BURIN_FORMAT_AUTO;
}

burin_output_t *burin_output_create(void)
{
    return burin_output_copy(NULL);
}

burin_output_t *burin_output_copy(const burin_output_t *output)
{
    burin_output_t *copy = malloc(sizeof *copy);

    if (!copy)
        return NULL;
    *copy = output ? *output : OUTPUT_DEFAULTS;
    copy->element = NULL;
    if (output && burin_output_set_element(copy, output->element) != BURIN_OK) {
        free(copy);
        return NULL;
    }
    return copy;
}

void burin_output_destroy(burin_output_t *output)
{
    if (output)
        free(output->element);
    free(output);
}

static bool is_length(double value)
{
    return value >= 0 && isfinite(value);
}

static bool is_positive(double value)
{
    return value > 0 && isfinite(value);
}

static bool is_fraction(double value)
{
    return value >= 0 && value <= 1;
}

burin_status_t burin_output_set_format(burin_output_t *output, burin_format_t format)
{
    if (format != BURIN_FORMAT_AUTO && !burin_format_name(format))
        return BURIN_ERROR_ARGUMENT;
    output->format = format;
    return BURIN_OK;
}

burin_status_t burin_output_set_element(burin_output_t *output, const char *id)
{
    char *copy = id ? strdup(id) : NULL;

    if (id && !copy)
        return BURIN_ERROR_MEMORY;
    free(output->element);
    output->element = copy;
    return BURIN_OK;
}

burin_status_t burin_output_set_size(burin_output_t *output, double width, double height)
{
    if (!is_length(width) || !is_length(height))
        return BURIN_ERROR_ARGUMENT;
    output->size = vec(width, height);
    return BURIN_OK;
}

void burin_output_set_keep_aspect_ratio(burin_output_t *output, bool keep)
{
    output->keeps_aspect_ratio = keep;
}

burin_status_t burin_output_set_zoom(burin_output_t *output, double x, double y)
{
    if (!is_positive(x) || !is_positive(y))
        return BURIN_ERROR_ARGUMENT;
    output->zoom = vec(x, y);
    return BURIN_OK;
}

void burin_output_set_crop(burin_output_t *output, bool crop)
{
    output->crops = crop;
}

burin_status_t burin_output_set_margin(burin_output_t *output, double margin)
{
    if (!is_length(margin))
        return BURIN_ERROR_ARGUMENT;
    output->margin = margin;
    return BURIN_OK;
}

burin_status_t burin_output_set_page_size(burin_output_t *output, double width, double height)
{
    if (!is_length(width) || !is_length(height) || (width == 0) != (height == 0))
        return BURIN_ERROR_ARGUMENT;
    output->page_size = vec(width, height);
    return BURIN_OK;
}

burin_status_t burin_output_set_offset(burin_output_t *output, double left, double top)
{
    if (!vec_is_finite(vec(left, top)))
        return BURIN_ERROR_ARGUMENT;
    output->offset = vec(left, top);
    return BURIN_OK;
}

burin_status_t burin_output_set_background(burin_output_t *output, burin_color_t color)
{
    if (!is_fraction(color.red) || !is_fraction(color.green) || !is_fraction(color.blue) ||
        !is_fraction(color.alpha))
        return BURIN_ERROR_ARGUMENT;
    output->background = (Color){color.red, color.green, color.blue, color.alpha};
    return BURIN_OK;
}

burin_status_t burin_output_set_compression(burin_output_t *output, burin_compression_t compression)
{
    static const PngEffort EFFORTS[] = {
        [BURIN_COMPRESSION_NORMAL] = PNG_EFFORT_NORMAL,
        [BURIN_COMPRESSION_FAST] = PNG_EFFORT_FAST,
        [BURIN_COMPRESSION_SMALL] = PNG_EFFORT_SMALL,
    };

    if ((size_t)compression >= COUNT_OF(EFFORTS))
        return BURIN_ERROR_ARGUMENT;
    output->effort = EFFORTS[compression];
    return BURIN_OK;
}

burin_status_t burin_output_set_threads(burin_output_t *output, unsigned threads)
{
    if (threads == 0)
        return BURIN_ERROR_ARGUMENT;
    output->threads = threads;
    return BURIN_OK;
}

burin_status_t burin_output_set_filter_dpi(burin_output_t *output, double dpi)
{
    if (!is_positive(dpi))
        return BURIN_ERROR_ARGUMENT;
    output->filter_dpi = dpi;
    return BURIN_OK;
}

void burin_output_set_keep_image_data(burin_output_t *output, bool keep)
{
    output->keeps_image_data = keep;
}

burin_status_t burin_output_set_pdf_version(burin_output_t *output, unsigned major, unsigned minor)
{
    if (major == 0 || (major == 1 && minor < 4))
        return BURIN_ERROR_ARGUMENT;
    output->pdf_minor_version = major == 1 ? minor : 0;
    return BURIN_OK;
}
