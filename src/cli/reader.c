#include "cli/reader.h"

#include "cli/interrupt.h"
#include "cli/message.h"
#include "cli/settings.h"

#include <string.h>
#include <sys/stat.h>

void reader_init_worker(Reader *reader, const burin_options_t *options, const Arguments *arguments,
                        Watch *watch, unsigned slot)
{
    *reader = (Reader){
        .options = message_need_memory(burin_options_copy(options)),
        .log = {.is_quiet = arguments_has(arguments, OPTION_QUIET), .holds = true},
        .cancel = interrupt_token(slot),
        .timeout = arguments_number(arguments, OPTION_TIMEOUT, 0),
        .watch = watch,
    };
    burin_options_set_diagnostic_func(reader->options, log_receive, &reader->log);
    burin_options_set_cancel(reader->options, reader->cancel);
}

bool reader_init(Reader *reader, const Arguments *arguments, Watch *watch)
{
    g_autoptr(burin_options_t) options = settings_for_reading(arguments);

    if (!options)
        return false;
    reader_init_worker(reader, options, arguments, watch, 0);
    reader->log.holds = false;
    reader->is_guarded = reader->timeout > 0 && !watch;
    return true;
}

void reader_clear(Reader *reader)
{
    burin_options_destroy(reader->options);
    log_clear(&reader->log);
}

static void set_timeout(const Reader *reader, double seconds)
{
    burin_cancel_set_timeout(reader->cancel, seconds);
    if (reader->is_guarded)
        interrupt_guard(reader->name, seconds);
}

burin_document_t *reader_open(Reader *reader, const char *path)
{
    bool is_stdin = strcmp(path, "-") == 0;
    burin_document_t *document;
    const char *dependency;

    reader->name = is_stdin ? "<stdin>" : path;
    set_timeout(reader, reader->timeout);
    watch_add(reader->watch, path);
    if (is_stdin)
        burin_document_load_stream(reader->options, stdin, reader->name, &document);
    else
        burin_document_load_file(reader->options, path, &document);
    for (size_t i = 0; document && (dependency = burin_document_get_dependency(document, i)); i++)
        watch_add(reader->watch, dependency);
    return document;
}

bool reader_may_write(Reader *reader, const burin_document_t *document, const char *output)
{
    struct stat from, to;
    const char *dependency;

    if (!output || !burin_document_get_dependency(document, 0) || stat(output, &to) != 0)
        return true;
    for (size_t i = 0; (dependency = burin_document_get_dependency(document, i)); i++) {
        if (stat(dependency, &from) == 0 && from.st_dev == to.st_dev && from.st_ino == to.st_ino) {
            log_add(&reader->log, BURIN_SEVERITY_ERROR, reader->name,
                    "the output %s would overwrite a file that this document loads", output);
            return false;
        }
    }
    return true;
}

bool reader_close(Reader *reader, burin_document_t *document)
{
    bool is_sound = document && !burin_document_is_in_error(document);

    if (document && !is_sound)
        log_add(&reader->log, BURIN_SEVERITY_ERROR, reader->name,
                "the document is in error, so --strict draws only part of it");
    burin_document_destroy(document);
    set_timeout(reader, 0);
    return is_sound;
}
