formats_libplain_la_SOURCES += \
	formats/plain/hints.c \
	formats/plain/law.c \
	formats/plain/layout.c \
	formats/plain/letters.c formats/plain/letters.h \
	formats/plain/lines.c \
	formats/plain/notation.c formats/plain/notation.h \
	formats/plain/operators.c formats/plain/operators.h \
	formats/plain/plain.h \
	formats/plain/print.c \
	formats/plain/read.c formats/plain/reader.h \
	formats/plain/recent.h \
	formats/plain/resolve.c \
	formats/plain/syntax.c formats/plain/syntax.h

formats_libformats_la_SOURCES += formats/plain/format.c formats/plain/format.h
