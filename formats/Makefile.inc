noinst_LTLIBRARIES += formats/libplain.la formats/libformats.la
lib_LTLIBRARIES += liblgg.la liblgg-formats.la
pkginclude_HEADERS += formats/lgg-formats.h

# The installed library: the core and plain syntax. All but the lgg_ functions are hidden.
liblgg_la_SOURCES =
liblgg_la_LIBADD = formats/libplain.la core/libcore.la
liblgg_la_LDFLAGS = -version-info 2:0:1

# The second library: all formats. They use the core's hidden functions, so it links in what it needs
# of those and exports only its own. It must therefore be of the same version as liblgg.
liblgg_formats_la_SOURCES =
liblgg_formats_la_LIBADD = formats/libformats.la formats/libplain.la core/libcore.la
liblgg_formats_la_LDFLAGS = -version-info 1:0:0 -export-symbols-regex '^lgg_(input|writer)_' \
	-Wl,--gc-sections

formats_libplain_la_SOURCES = \
	formats/decode.c formats/decode.h \
	formats/format.c formats/format.h \
	formats/source.c formats/source.h \
	formats/text.c formats/text.h

formats_libformats_la_LIBADD = $(XML_LIBS) $(JANSSON_LIBS)
formats_libformats_la_SOURCES = \
	formats/answer.c formats/answer.h \
	formats/detect.c formats/detect.h \
	formats/document.c formats/document.h \
	formats/dot.c formats/dot.h \
	formats/formats.c formats/formats.h \
	formats/inventory.c formats/inventory.h \
	formats/json.c formats/json.h \
	formats/print.c \
	formats/rename.c formats/rename.h \
	formats/rewriting.h \
	formats/xml.c formats/xml.h

include formats/input/Makefile.inc
include formats/exchange/Makefile.inc
include formats/syntax/Makefile.inc
include formats/plain/Makefile.inc
include formats/lisp/Makefile.inc
include formats/prolog/Makefile.inc
include formats/json/Makefile.inc
include formats/trs/Makefile.inc
include formats/xtc/Makefile.inc
include formats/ari/Makefile.inc
include formats/wst/Makefile.inc
include formats/tptp/Makefile.inc
include formats/translate/Makefile.inc
include formats/smtlib/Makefile.inc
include formats/maude/Makefile.inc
include formats/library/Makefile.inc
