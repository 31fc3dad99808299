formats_libformats_la_SOURCES += \
	formats/scope.h \
	formats/smtlib/abbreviations.c \
	formats/smtlib/apply.c \
	formats/smtlib/conventions.c \
	formats/smtlib/declare.c \
	formats/smtlib/laws.c \
	formats/smtlib/layout.c formats/smtlib/layout.h \
	formats/smtlib/lexer.c formats/smtlib/lexer.h \
	formats/smtlib/literals.c \
	formats/smtlib/logics.c formats/smtlib/logics.h \
	formats/smtlib/names.c \
	formats/smtlib/operators.c formats/smtlib/operators.h \
	formats/smtlib/preamble.c formats/smtlib/preamble.h \
	formats/smtlib/print.c formats/smtlib/print.h \
	formats/smtlib/printer.c formats/smtlib/printer.h \
	formats/smtlib/read.c formats/smtlib/reader.h \
	formats/smtlib/redeclared.c \
	formats/smtlib/resolve.c \
	formats/smtlib/scopes.c \
	formats/smtlib/smtlib.c formats/smtlib/smtlib.h \
	formats/smtlib/symbols.c \
	formats/smtlib/term.c \
	formats/smtlib/types.c \
	formats/smtlib/write.c formats/smtlib/write.h
