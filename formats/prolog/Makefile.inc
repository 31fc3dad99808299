formats_libformats_la_SOURCES += \
	formats/prolog/operators.c formats/prolog/operators.h \
	formats/prolog/print.c formats/prolog/print.h \
	formats/prolog/prolog.c formats/prolog/prolog.h \
	formats/prolog/term.c formats/prolog/term.h \
	formats/prolog/token.c formats/prolog/token.h
