/* Burin renders SVG to PNG, PDF, PostScript, plain SVG and any Cairo context.
 * This is the only header to include; compile with `pkg-config --cflags --libs burin`. */
#ifndef BURIN_H
#define BURIN_H

#include <burin/common.h>
#include <burin/document.h>
#include <burin/element.h>
#include <burin/inspect.h>
#include <burin/options.h>
#include <burin/output.h>
#include <burin/path.h>

#endif
