formats_libplain_la_SOURCES += \
	formats/syntax/agenda.c formats/syntax/agenda.h \
	formats/syntax/parser.c formats/syntax/parser.h \
	formats/syntax/scanner.c formats/syntax/scanner.h

formats_libformats_la_SOURCES += formats/syntax/export.c formats/syntax/export.h
