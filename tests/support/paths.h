/* Paths for the tests of geometry. */
#ifndef BURIN_TESTS_PATHS_H
#define BURIN_TESTS_PATHS_H

#include "path/path.h"
#include "support/test.h"

/* Fails the test if the data has an error. */
Path test_path(const char *data);

/* Path data of `count` random commands, each one of `letters`, with numbers of about `size`. */
const char *test_random_commands(const char *letters, int count, double size);

/* Both have the same segments, passing through the same points. */
void assert_same_path(const Path *got, const Path *want, double tolerance);

#endif
