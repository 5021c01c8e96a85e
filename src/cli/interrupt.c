#include "cli/interrupt.h"

#include "cli/message.h"

#include <math.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { GRACE_SECONDS = 1, LONGEST_GUARD_SECONDS = 100000000 };

static burin_cancel_t *_Atomic tokens[MOST_THREADS];
static atomic_int signal_received;
static char guard_message[1024];

void interrupt_pass_on(void)
{
    if (signal_received) {
        signal(signal_received, SIG_DFL);
        raise(signal_received);
    }
}

static void on_stop(int number)
{
    if (atomic_exchange(&signal_received, number))
        return;
    for (int i = 0; i < MOST_THREADS; i++) {
        if (tokens[i])
            burin_cancel_request(tokens[i]);
    }
    alarm(GRACE_SECONDS);
}

static void on_alarm(int number)
{
    (void)number;
    interrupt_pass_on();
    (void)!write(STDERR_FILENO, guard_message, strlen(guard_message));
    _exit(EXIT_FAILURE);
}

/* Without SA_RESTART, so that waiting for input ends too. */
static void catch_signals(void)
{
    static const int STOPS[] = {SIGINT, SIGTERM, SIGHUP};

    sigaction(SIGALRM, &(struct sigaction){.sa_handler = on_alarm}, NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(STOPS); i++) {
        struct sigaction inherited;

        /* nohup has its reasons. */
        if (sigaction(STOPS[i], NULL, &inherited) == 0 && inherited.sa_handler != SIG_IGN)
            sigaction(STOPS[i], &(struct sigaction){.sa_handler = on_stop}, NULL);
    }
}

burin_cancel_t *interrupt_token(unsigned slot)
{
    static bool is_catching;

    if (!tokens[slot])
        tokens[slot] = message_need_memory(burin_cancel_create());
    if (!is_catching)
        catch_signals();
    is_catching = true;
    if (signal_received)
        burin_cancel_request(tokens[slot]);
    return tokens[slot];
}

bool interrupt_has_come(void)
{
    return signal_received != 0;
}

void interrupt_guard(const char *name, double seconds)
{
    if (signal_received)
        return;
    alarm(0);
    if (seconds == 0 || seconds > LONGEST_GUARD_SECONDS)
        return;

    g_autofree char *printable = message_printable(name);

    snprintf(guard_message, sizeof guard_message,
             "%.900s: error: over the time limit; raise it with --timeout SECONDS\n", printable);
    alarm((unsigned)ceil(seconds) + GRACE_SECONDS);
}
