#include "cli/commands.h"
#include "cli/interrupt.h"
#include "cli/message.h"

#include <errno.h>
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

int main(int argc, char **argv)
{
    /* Passing `ulimit -f` is then a failure to write, like a full disk. */
    signal(SIGXFSZ, SIG_IGN);

    int status = dispatch(argc, argv);
    bool has_printed = fflush(stdout) == 0 && !ferror(stdout);

    interrupt_pass_on();
    if (status == EXIT_SUCCESS && !has_printed) {
        message_print("cannot write the output: %s", strerror(errno));
        return EXIT_FAILURE;
    }
    return status;
}
