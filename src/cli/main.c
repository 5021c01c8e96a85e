#include "cli/commands.h"
#include "cli/interrupt.h"
#include "cli/message.h"

#include <errno.h>
#include <malloc.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>

static int dispatch(int argc, char **argv)
{
    const char *word = argc > 1 ? argv[1] : "";

    if (strcmp(word, "inspect") == 0)
        return inspect_command(argc - 1, argv + 1);
    if (strcmp(word, "check") == 0)
        return check_command(argc - 1, argv + 1);
    if (strcmp(word, "path") == 0)
        return path_command(argc - 1, argv + 1);
    return convert_command(argc, argv);
}

/* Left alone, glibc hands large buffers back to the system and faults them in again for the next
 * layer or file, which can cost more than painting them. It also reserves 64 MiB of address space
 * for each thread's heap, which many threads under `ulimit -v` do not have. */
static void tune_malloc(void)
{
#ifdef M_ARENA_MAX
    mallopt(M_MMAP_THRESHOLD, 32 << 20);
    mallopt(M_TRIM_THRESHOLD, 64 << 20);
    mallopt(M_ARENA_MAX, 8);
#endif
}

int main(int argc, char **argv)
{
    /* Passing `ulimit -f` is then a failure to write, like a full disk. */
    signal(SIGXFSZ, SIG_IGN);
    tune_malloc();

    int status = dispatch(argc, argv);
    bool has_printed = fflush(stdout) == 0 && !ferror(stdout);

    interrupt_pass_on();
    if (status == EXIT_SUCCESS && !has_printed) {
        message_print("cannot write the output: %s", strerror(errno));
        return EXIT_FAILURE;
    }
    return status;
}
