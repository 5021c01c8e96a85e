#include "output/sink.h"

#include <errno.h>
#include <glib.h>

void sink_open_file(Sink *sink, Job *job, const char *path)
{
    sink->path = path;
    sink->error = atomic_file_open(&sink->file, path);
    sink_check(sink, job);
}

static int stream_error(void)
{
    return errno ? errno : EIO;
}

static void deliver(Sink *sink, const char *bytes, size_t size)
{
    if (sink->error || size == 0)
        return;
    errno = 0;
    if (sink->func)
        sink->error = sink->func(bytes, size, sink->closure) ? 0 : ECANCELED;
    else if (sink->stream)
        sink->error = fwrite(bytes, 1, size, sink->stream) == size ? 0 : stream_error();
    else
        sink->error = atomic_file_write(&sink->file, bytes, size);
}

static void flush(Sink *sink)
{
    deliver(sink, sink->buffer, sink->buffered);
    sink->buffered = 0;
}

void sink_write(Sink *sink, Str bytes)
{
    size_t size = str_length(bytes);

    if (size > SINK_BUFFER_SIZE - sink->buffered)
        flush(sink);
    if (size > SINK_BUFFER_SIZE) {
        deliver(sink, bytes.at, size);
    } else if (size > 0) {
        memcpy(sink->buffer + sink->buffered, bytes.at, size);
        sink->buffered += size;
    }
}

void sink_check(const Sink *sink, Job *job)
{
    if (sink->error)
        job_fail_at(job, BURIN_ERROR_WRITE, (Location){.file = sink->path}, "cannot write%s: %s",
                    sink->path ? "" : " the output", g_strerror(sink->error));
}

void sink_commit(Sink *sink, Job *job)
{
    flush(sink);
    if (!sink->error && sink->stream && fflush(sink->stream) != 0)
        sink->error = stream_error();
    if (!sink->error)
        sink->error = atomic_file_commit(&sink->file);
    sink_check(sink, job);
}

void sink_close(Sink *sink)
{
    sink->error = EBADF;
    atomic_file_close(&sink->file);
}
