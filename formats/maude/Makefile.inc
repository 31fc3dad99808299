formats_libformats_la_SOURCES += \
	formats/maude/complaint.c formats/maude/complaint.h \
	formats/maude/conventions.h \
	formats/maude/law.c formats/maude/law.h \
	formats/maude/maude.c formats/maude/maude.h \
	formats/maude/module.c formats/maude/module.h \
	formats/maude/operator.c formats/maude/operator.h \
	formats/maude/piece.c formats/maude/piece.h \
	formats/maude/print.c formats/maude/print.h \
	formats/maude/process.c formats/maude/process.h \
	formats/maude/reply.c formats/maude/reply.h \
	formats/maude/script.c formats/maude/script.h \
	formats/maude/session.c formats/maude/session.h \
	formats/maude/signature.c formats/maude/signature.h \
	formats/maude/statement.c formats/maude/statement.h \
	formats/maude/term.c formats/maude/term.h \
	formats/maude/token.c formats/maude/token.h \
	formats/maude/write-signature.c \
	formats/maude/write-statements.c \
	formats/maude/write.c formats/maude/write.h \
	formats/maude/writer.c
