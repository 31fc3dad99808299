formats_libformats_la_SOURCES += \
	formats/ari/ari.c formats/ari/ari.h \
	formats/ari/background.c formats/ari/background.h \
	formats/ari/infer.c \
	formats/ari/lexer.c formats/ari/lexer.h \
	formats/ari/phrase.c formats/ari/phrase.h \
	formats/ari/read-constrained.c \
	formats/ari/read.c \
	formats/ari/reader.c formats/ari/reader.h \
	formats/ari/term.c \
	formats/ari/write-constrained.c \
	formats/ari/write.c formats/ari/writer.h
