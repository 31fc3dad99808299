formats_libformats_la_SOURCES += \
	formats/tptp/arithmetic.c formats/tptp/arithmetic.h \
	formats/tptp/conventions.c \
	formats/tptp/declare.c \
	formats/tptp/include.c formats/tptp/include.h \
	formats/tptp/laws.c \
	formats/tptp/let.c \
	formats/tptp/lexer.c formats/tptp/lexer.h \
	formats/tptp/logic.c formats/tptp/logic.h \
	formats/tptp/output.c formats/tptp/output.h \
	formats/tptp/parser.c formats/tptp/parser.h \
	formats/tptp/print.c formats/tptp/print.h \
	formats/tptp/read.c \
	formats/tptp/table.c \
	formats/tptp/tokens.c \
	formats/tptp/tptp.c formats/tptp/tptp.h \
	formats/tptp/types.c \
	formats/tptp/typings.c formats/tptp/typings.h \
	formats/tptp/write.c formats/tptp/write.h
