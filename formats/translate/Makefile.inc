formats_libformats_la_SOURCES += \
	formats/translate/arithmetic-to-smtlib.c \
	formats/translate/draft.c formats/translate/draft.h \
	formats/translate/from-rules.c \
	formats/translate/from-smtlib.c \
	formats/translate/guards.c \
	formats/translate/map.c \
	formats/translate/script.c formats/translate/script.h \
	formats/translate/share.c \
	formats/translate/to-rules.c \
	formats/translate/to-smtlib.c \
	formats/translate/to-tff.c \
	formats/translate/to-tptp.c \
	formats/translate/translate.h
