formats_libformats_a_SOURCES += formats/ari/ari.c formats/ari/ari.h formats/ari/lexer.c \
	formats/ari/lexer.h formats/ari/read.c formats/ari/reader.h formats/ari/term.c formats/ari/write.c
