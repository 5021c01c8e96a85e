#include <burin/common.h>
