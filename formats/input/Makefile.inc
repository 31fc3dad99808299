formats_libformats_la_SOURCES += \
	formats/input/equations.c formats/input/equations.h \
	formats/input/input.c formats/input/input.h \
	formats/input/items.c \
	formats/input/laws.c formats/input/laws.h \
	formats/input/lines.c formats/input/lines.h \
	formats/input/merge.c formats/input/merge.h \
	formats/input/nearest.c formats/input/nearest.h \
	formats/input/pick.c formats/input/pick.h \
	formats/input/read.c formats/input/read.h \
	formats/input/scope.c formats/input/scope.h \
	formats/input/solutions.c formats/input/solutions.h \
	formats/input/spelling.c formats/input/spelling.h \
	formats/input/writer.c
