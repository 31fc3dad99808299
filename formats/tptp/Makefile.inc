formats_libformats_a_SOURCES += \
	formats/tptp/include.c formats/tptp/include.h \
	formats/tptp/laws.c \
	formats/tptp/lexer.c formats/tptp/lexer.h \
	formats/tptp/logic.c formats/tptp/logic.h \
	formats/tptp/parser.c formats/tptp/parser.h \
	formats/tptp/print.c formats/tptp/print.h \
	formats/tptp/read.c \
	formats/tptp/tptp.c formats/tptp/tptp.h \
	formats/tptp/write.c
