noinst_LIBRARIES += bridge/libbridge.a
bridge_libbridge_a_SOURCES =

include bridge/cli/Makefile.inc
include bridge/server/Makefile.inc
include bridge/maude/Makefile.inc

# Plugins find the lgg_ functions in the program itself. It bears the library's soname, so that the
# loader does not go looking for liblgg on behalf of a plugin that was linked to it.
bin_PROGRAMS += lgg
lgg_SOURCES = bridge/cli/main.c
lgg_LDADD = bridge/libbridge.a formats/libformats.la formats/libplain.la core/libcore.la
lgg_LDFLAGS = -export-dynamic -Wl,-soname,liblgg.so.1 -Wl,--as-needed
if HAVE_XML_SONAME
lgg_SOURCES += bridge/cli/late-xml.c
endif

dist_man_MANS = docs/lgg.1

completiondir = $(datadir)/bash-completion/completions
dist_completion_DATA = bridge/completion/lgg
