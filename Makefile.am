# Each folder of src/ lists its sources in its own module.am.

ACLOCAL_AMFLAGS = -I build-aux/m4
AM_CPPFLAGS = -D_GNU_SOURCE -I$(srcdir)/include -I$(srcdir)/src -I$(builddir)/src $(DEPS_CFLAGS)
# Contracted multiply-adds would make the pixels depend on the processor. At -O2 alone, gcc
# vectorises only loops of a known length, and none that compare floats.
AM_CFLAGS = -std=c11 -pthread -fvisibility=hidden -ffp-contract=off -fno-math-errno \
	-ftree-vectorize -fno-trapping-math \
	-Wall -Wextra -Wstrict-prototypes -Wmissing-prototypes

# The tests link the core, because libburin hides everything but burin_*.
noinst_LTLIBRARIES = libcore.la
libcore_la_SOURCES =
libcore_la_LIBADD = $(DEPS_LIBS) $(BURIN_PRIVATE_LIBS)

lib_LTLIBRARIES = libburin.la
libburin_la_SOURCES =
libburin_la_LIBADD = libcore.la
libburin_la_LDFLAGS = -version-info 0:0:0 -no-undefined

include_HEADERS = include/burin.h
pkginclude_HEADERS = \
	include/burin/common.h \
	include/burin/document.h \
	include/burin/element.h \
	include/burin/inspect.h \
	include/burin/options.h \
	include/burin/output.h \
	include/burin/path.h
pkgconfigdir = $(libdir)/pkgconfig
pkgconfig_DATA = burin.pc

BUILT_SOURCES =
CLEANFILES =
EXTRA_DIST = dev docs data/examples

include src/base/module.am
include src/geom/module.am
include src/path/module.am
include src/stroke/module.am
include src/marker/module.am
include src/document/module.am
include src/style/module.am
include src/image/module.am
include src/filter/module.am
include src/scene/module.am
include src/text/module.am
include src/resolve/module.am
include src/paint/module.am
include src/output/module.am
include src/inspect/module.am
include src/api/module.am
include src/cli/module.am
include tests/module.am
