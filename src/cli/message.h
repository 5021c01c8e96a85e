/* The command's own lines on standard error. They start with "burin: ", and whatever names they
 * quote cannot drive a terminal. */
#ifndef BURIN_CLI_MESSAGE_H
#define BURIN_CLI_MESSAGE_H

#include <glib.h>
#include <stdbool.h>

void message_print(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* Prints, then exits with EXIT_USAGE. */
_Noreturn void message_usage_error(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* Returns `object`, or exits if it is NULL for want of memory. */
void *message_need_memory(void *object) __attribute__((returns_nonnull));

/* Control characters could drive a terminal, and direction overrides could disguise the text. */
bool message_is_unsafe(gunichar c);

/* A copy for g_free, with "?" for those and for bytes that are not UTF-8. */
char *message_printable(const char *text);

#endif
