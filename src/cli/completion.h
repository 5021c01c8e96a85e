/* Completion scripts for shells, made from the option table. */
#ifndef BURIN_CLI_COMPLETION_H
#define BURIN_CLI_COMPLETION_H

/* In the order of the choices of --completion. */
typedef enum { SHELL_BASH, SHELL_ZSH, SHELL_FISH, SHELL_ELVISH, SHELL_POWERSHELL } Shell;

void completion_print(Shell shell);

#endif
