/* Marks for the inner loops over pixels. Such a loop is compiled once for every processor and once
 * for those with AVX2; the loader picks one, and both give the same bits. */
#ifndef BURIN_BASE_VECTORISE_H
#define BURIN_BASE_VECTORISE_H

#include <stdint.h>

/* The loader picks before ThreadSanitizer has started, which crashes it. */
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && \
    !defined(__SANITIZE_THREAD__)
#define VECTORISED __attribute__((target_clones("avx2", "default")))
#else
#define VECTORISED
#endif

/* For what a VECTORISED function calls, so that it is compiled twice as well. */
#define INLINED static inline __attribute__((always_inline))

#endif
