/* Writing JSON values. */
#ifndef BURIN_CLI_JSON_H
#define BURIN_CLI_JSON_H

#include <stdio.h>

/* In quotes, or null for NULL. Bytes that are not UTF-8 become U+FFFD. */
void json_write_string(FILE *stream, const char *text);

/* With 15 significant digits, or null if it is not finite. */
void json_write_number(FILE *stream, double number);

#endif
