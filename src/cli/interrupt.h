/* Ctrl-C, kill and --timeout. A signal cancels the work so that drafts are cleared away, and then
 * ends the process as it would have. Work that is stuck inside another library gets a short grace.
 */
#ifndef BURIN_CLI_INTERRUPT_H
#define BURIN_CLI_INTERRUPT_H

#include <burin.h>

enum { MOST_THREADS = 256 };

/* The token that signals cancel for thread number `slot`. It lives as long as the process, and
 * signals are caught from the first call on. Call it from the main thread. */
burin_cancel_t *interrupt_token(unsigned slot);

bool interrupt_has_come(void);

/* Dies of the signal that came, if one did. */
void interrupt_pass_on(void);

/* Ends the process with an error about `name` if it is still at work well after `seconds`.
 * 0 lifts the guard. */
void interrupt_guard(const char *name, double seconds);

#endif
