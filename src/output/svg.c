#include "output/svg.h"

#include "output/svg_writer.h"

enum { SIZE_DECIMALS = 4 };

static void open_root(SvgFile *file, const Page *page)
{
    svg_put(file, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    svg_start(file, "svg");
    svg_attribute(file, "xmlns", "http://www.w3.org/2000/svg");
    svg_attribute(file, "xmlns:xlink", "http://www.w3.org/1999/xlink");
    svg_attribute(file, "version", "1.1");
    svg_number(file, "width", page->size.x, SIZE_DECIMALS);
    svg_number(file, "height", page->size.y, SIZE_DECIMALS);
    svg_put(file, " viewBox=\"0 0 ");
    svg_put_number(file, page->size.x, SIZE_DECIMALS);
    svg_put(file, " ");
    svg_put_number(file, page->size.y, SIZE_DECIMALS);
    svg_put(file, "\"");
    svg_open(file);
    if (page->title) {
        svg_put(file, " <title>");
        svg_put_text(file, str(page->title));
        svg_put(file, "</title>\n");
    }
}

static void send(Sink *sink, const SvgFile *file, size_t head_size)
{
    Str body = buffer_str(&file->body);

    sink_write(sink, (Str){body.at, body.at + head_size});
    if (file->definitions.count) {
        sink_write(sink, str(" <defs>\n"));
        sink_write(sink, buffer_str(&file->definitions));
        sink_write(sink, str(" </defs>\n"));
    }
    sink_write(sink, (Str){body.at + head_size, body.end});
}

void svg_write_page(Sink *sink, Arena *arena, const burin_output_t *output, const Page *page)
{
    SvgFile file = {
        .arena = arena,
        .scratch = arena_child(arena),
        .output = output,
        .page_size = page->size,
        .image_scale = vec(output->filter_dpi / page->dpi.x, output->filter_dpi / page->dpi.y),
    };
    SvgWriter outside = {&file, MATRIX_IDENTITY,
                         .visible = box_at(0, 0, page->size.x, page->size.y)};
    SvgWriter writer;

    if (page->root->holds & HOLDS_LINEAR_MIX)
        job_warn_skipped(arena->job, NOWHERE,
                         "this format cannot composite in linearRGB; using sRGB");
    open_root(&file, page);

    size_t head_size = file.body.count;

    svg_enter(&outside, MATRIX_IDENTITY, &writer);
    svg_write_node(&writer, page->root, MATRIX_IDENTITY);
    svg_close(&file, "svg");
    send(sink, &file, head_size);
}
