AC_INIT([Burin], [0.1.0], [], [burin])
AC_CONFIG_SRCDIR([include/burin.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([build-aux/m4])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([1.16 foreign subdir-objects tar-ustar -Wall])
AM_SILENT_RULES([yes])

AC_PROG_CC
AC_SYS_LARGEFILE
AM_PROG_AR
LT_INIT([pic-only])

AC_SUBST([BURIN_PUBLIC_MODULES], ["cairo >= 1.16"])
AC_SUBST([BURIN_PRIVATE_MODULES], [m4_normalize(["
    cairo-ft cairo-pdf cairo-ps libxml-2.0 glib-2.0 harfbuzz >= 4 fontconfig freetype2
    libdeflate libisal zlib libpng libjpeg libwebp libwebpdemux lcms2"])])
PKG_CHECK_MODULES([DEPS], [$BURIN_PUBLIC_MODULES $BURIN_PRIVATE_MODULES])
AC_CHECK_LIB([gif], [DGifOpen], [:], [AC_MSG_ERROR([giflib is required])])

# Pango is not linked but loaded by the first text; see src/text/pango.h.
PKG_CHECK_MODULES([PANGO], [pango >= 1.50])
DEPS_CFLAGS="$DEPS_CFLAGS $PANGO_CFLAGS"
AC_CHECK_FUNC([dlopen], [], [dl_libs=-ldl])

AC_SUBST([BURIN_PRIVATE_LIBS], ["-lgif -lm -pthread $dl_libs"])

# Warnings are for our code, not for the headers of our dependencies.
DEPS_CFLAGS=`echo " $DEPS_CFLAGS" | sed 's/ -I/ -isystem /g'`

PKG_CHECK_MODULES([CHECK], [check >= 0.15], [have_check=yes], [have_check=no])
AM_CONDITIONAL([HAVE_CHECK], [test "$have_check" = yes])

AC_CONFIG_FILES([Makefile burin.pc:data/burin.pc.in])
AC_OUTPUT
