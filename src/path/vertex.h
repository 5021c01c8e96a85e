/* The vertices of a path, and the directions in which it reaches and leaves them (9.4, F.5). */
#ifndef BURIN_PATH_VERTEX_H
#define BURIN_PATH_VERTEX_H

#include "path/path.h"

typedef struct {
    Vec point;
    Vec incoming, outgoing; /* unit vectors; zero beyond the ends of an open subpath */
    size_t segment;         /* the index of the segment that ends here */
} Vertex;

typedef ARRAY(Vertex) Vertices;

/* One for each segment, except the implied moves. */
Vertices path_vertices(Arena *arena, const Path *path);

/* Where orient="auto" points: halfway between arriving and leaving. A unit vector. */
Vec vertex_direction(const Vertex *vertex);

#endif
