#include "cli/commands.h"
#include "cli/message.h"

int inspect_command(int argc, char **argv)
{
    (void)argc;
    message_usage_error("%s is not available", argv[0]);
}
