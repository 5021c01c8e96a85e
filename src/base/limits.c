#include "base/limits.h"

#define MILLION UINT64_C(1000000)
#define MIB (UINT64_C(1) << 20)

static const LimitInfo LIMITS[LIMIT_COUNT] = {
    /* Room for several 50 MB photos in base64. Counts the files a document loads, too. */
    [BURIN_LIMIT_INPUT_BYTES] = {"input-bytes", "bytes of input", 256 * MIB},

    /* gzip packs a thousandfold; an svgz may hold what a plain file may. */
    [BURIN_LIMIT_INFLATED_BYTES] = {"inflated-bytes", "bytes after decompression", 256 * MIB},

    /* Illustrator's entities add a short style to each element; nested ones grow exponentially. */
    [BURIN_LIMIT_ENTITY_BYTES] = {"entity-bytes", "bytes of expanded XML entities", 32 * MIB},

    /* Editors nest a few dozen groups. References count as levels as well. */
    [BURIN_LIMIT_DEPTH] = {"depth", "levels of nesting", 512},

    /* The largest maps and plots have some hundreds of thousands. */
    [BURIN_LIMIT_ELEMENTS] = {"elements", "elements", 2 * MILLION},

    /* Ten levels of ten uses each are a few lines of text and ten billion shapes. */
    [BURIN_LIMIT_EXPANSION] = {"expansion", "objects once references are followed", 10 * MILLION},

    /* A tiny dash on a long line costs time without bound. */
    [BURIN_LIMIT_DASHES] = {"dashes", "dashes", 10 * MILLION},

    /* So does a tiny gap in a marker-pattern. */
    [BURIN_LIMIT_MARKERS] = {"markers", "markers", 4 * MILLION},

    /* Rules times elements, backtracking selectors and var() that doubles at each step. */
    [BURIN_LIMIT_STYLE_WORK] = {"style-work", "steps of selector matching and substitution",
                                200 * MILLION},

    /* A 100-megapixel photo; a small file can claim any size. Counts all images together. */
    [BURIN_LIMIT_IMAGE_PIXELS] = {"image-pixels", "pixels of images", 128 * MILLION},

    /* An A0 poster at 600 dpi is 558 million. */
    [BURIN_LIMIT_CANVAS_PIXELS] = {"canvas-pixels", "pixels in the picture", 600 * MILLION},

    /* Bounds time: thousands of page-sized layers or filters pass every other limit. One step
     * is about the cost of blending one pixel. A PNG is allowed more for each of its pixels. */
    [BURIN_LIMIT_PAINT_WORK] = {"paint-work", "steps of painting", 6000 * MILLION},

    /* Leaves half of a 2 GiB address space to Cairo, Pango and the stacks. */
    [BURIN_LIMIT_MEMORY] = {"memory", "bytes of memory", 1024 * MIB},
};

const LimitInfo *limit_info(burin_limit_t limit)
{
    return &LIMITS[limit];
}

Limits limits_default(void)
{
    Limits limits;

    for (int i = 0; i < LIMIT_COUNT; i++)
        limits.of[i] = LIMITS[i].initial;
    return limits;
}
