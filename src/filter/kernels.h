/* The pixel arithmetic of each kind of step. A kernel sets every pixel of `out`, which is not
 * empty, in out's colour space. A pixel's value never depends on how large `out` is, so parts of a
 * picture that are filtered apart fit together. The caller releases `scratch`. */
#ifndef BURIN_FILTER_KERNELS_H
#define BURIN_FILTER_KERNELS_H

#include "filter/bitmap.h"

/* ---- color.c */

/* Between sRGB and linearRGB. The two cover the same rectangle. */
void kernel_convert(const Bitmap *in, const Bitmap *out);
void kernel_alpha(Arena *scratch, const Bitmap *in, const Bitmap *out);
void kernel_color_matrix(Arena *scratch, const Bitmap *in, const ColorMatrix *matrix,
                         const Bitmap *out);
void kernel_transfer(Arena *scratch, const Bitmap *in, const TransferTables *tables,
                     const Bitmap *out);

/* Mixes in linearRGB, but reads and writes sRGB: eight linear bits would band an opaque top. */
void kernel_over_linearly(Arena *scratch, const Bitmap *top, const Bitmap *bottom,
                          const Bitmap *out);

/* ---- composite.c */

void kernel_composite(Arena *scratch, const Bitmap *top, const Bitmap *bottom, CompositeMode mode,
                      const Bitmap *out);
void kernel_arithmetic(Arena *scratch, const Bitmap *top, const Bitmap *bottom, const double k[4],
                       const Bitmap *out);

/* ---- blur.c, morphology.c: sizes are in pixels. The reach is how far a pixel can spread. */

int blur_reach(double deviation);
void kernel_blur(Arena *scratch, const Bitmap *in, Vec deviation, const Bitmap *out);

int morphology_reach(double radius);
void kernel_erode(Arena *scratch, const Bitmap *in, Vec radius, const Bitmap *out);
void kernel_dilate(Arena *scratch, const Bitmap *in, Vec radius, const Bitmap *out);

/* ---- convolve.c */

Vec convolution_reach(const Convolution *convolution, const Grid *grid);
void kernel_convolve(Arena *scratch, const Bitmap *in, const Convolution *convolution,
                     const Grid *grid, const Bitmap *out);

/* ---- move.c: these copy pixels, so `out` has the colour space of `in`. Boxes and sizes are in
 * pixels; a tile need not be whole ones. */

void kernel_tile(Arena *scratch, const Bitmap *in, Box tile, const Bitmap *out);
void kernel_duplicate_edges(Arena *scratch, const Bitmap *in, Box edges, const Bitmap *out);

/* `map` covers `out`. */
void kernel_displace(Arena *scratch, const Bitmap *in, const Bitmap *map,
                     const Displacement *displacement, const Grid *grid, const Bitmap *out);

/* ---- lighting.c: `surface` is where the input ends, in pixels. */

void kernel_lighting(Arena *scratch, const Bitmap *in, Rect surface, const Lighting *lighting,
                     const Grid *grid, const Bitmap *out);

/* ---- turbulence.c */

void kernel_turbulence(Arena *scratch, const Turbulence *turbulence, const Grid *grid,
                       const Bitmap *out);

#endif
