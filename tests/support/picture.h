/* Picture tests. A drawing is compared with its twin, the same picture in the plainest SVG, or is
 * sampled at points. A `body` is the inside of a 100 by 100 svg element, unless it starts with
 * "<svg" or "<?xml" and so is a whole file. Everything is freed after the test. */
#ifndef BURIN_TESTS_PICTURE_H
#define BURIN_TESTS_PICTURE_H

#include "support/test.h"

#include <burin.h>

typedef struct {
    int width, height;
    uint32_t *pixels; /* Cairo's ARGB32 */
} Raster;

/* The options that the functions below load with; they send diagnostics to test_record. */
burin_options_t *test_options(void);

const char *test_svg(const char *body);

/* These fail the test unless the document loads and draws. */
burin_document_t *test_load(const char *body);
burin_document_t *test_load_file(const char *path);
Raster test_draw(burin_document_t *document, double zoom);
Raster test_render(const char *body);

/* The status of loading the bytes, and of drawing them if they load. */
burin_status_t test_try(Str bytes);

/* As 0xRRGGBBAA, not premultiplied. */
uint32_t raster_at(Raster raster, int x, int y);

/* Whether each channel of two such colours is within 2. */
bool colors_are_near(uint32_t a, uint32_t b);

/* NULL if they are alike but for antialiasing and not blank; else what is wrong. With
 * BURIN_TEST_KEEP set to a folder, both are written there. */
const char *raster_difference(Raster got, Raster want);

#define assert_same_raster(got, want)                           \
    do {                                                        \
        const char *difference_ = raster_difference(got, want); \
        ck_assert_msg(!difference_, "%s", difference_);         \
    } while (0)

#define assert_twins(body, twin) assert_same_raster(test_render(body), test_render(twin))

#define assert_pixel(raster, x, y, rgba)                                                           \
    ck_assert_msg(colors_are_near(raster_at(raster, x, y), rgba), "pixel %d,%d is %08x, not %08x", \
                  x, y, raster_at(raster, x, y), (unsigned)(rgba))

#define assert_no_diagnostics() ck_assert_str_eq(test_diagnostics(), "")

#endif
