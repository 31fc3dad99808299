noinst_LIBRARIES += bridge/libbridge.a
bridge_libbridge_a_SOURCES = \
	bridge/alpha.c bridge/alpha.h \
	bridge/binders.c bridge/binders.h \
	bridge/capture.c bridge/capture.h \
	bridge/command.c bridge/command.h \
	bridge/conformance.c bridge/conformance.h \
	bridge/convert.c \
	bridge/formats.c bridge/formats.h \
	bridge/generalize.c \
	bridge/grammar.c bridge/grammar.h \
	bridge/input.c bridge/input.h \
	bridge/laws.c bridge/laws.h \
	bridge/list.c \
	bridge/match.c \
	bridge/memory.c bridge/memory.h \
	bridge/options.c bridge/options.h \
	bridge/output.c bridge/output.h \
	bridge/solutions.c bridge/solutions.h \
	bridge/solve.c \
	bridge/solve-record.c bridge/solve-record.h \
	bridge/solve-stream.c bridge/solve-stream.h \
	bridge/solve-text.c bridge/solve-text.h \
	bridge/specimen.c bridge/specimen.h \
	bridge/summary.c bridge/summary.h \
	bridge/theories.c \
	bridge/watch.c bridge/watch.h

include bridge/maude/Makefile.inc

# Plugins find the lgg_ functions in the program itself. It bears the library's soname, so that the
# loader does not go looking for liblgg on behalf of a plugin that was linked to it.
bin_PROGRAMS += lgg
lgg_SOURCES = bridge/main.c
lgg_LDADD = bridge/libbridge.a formats/libformats.a formats/libplain.la core/libcore.la $(XML_LIBS)
lgg_LDFLAGS = -export-dynamic -Wl,-soname,liblgg.so.1

dist_man_MANS = docs/lgg.1

completiondir = $(datadir)/bash-completion/completions
dist_completion_DATA = bridge/completion/lgg
