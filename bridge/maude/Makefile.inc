bridge_libbridge_a_SOURCES += \
	bridge/maude/conventions.h \
	bridge/maude/law.c bridge/maude/law.h \
	bridge/maude/maude.c bridge/maude/maude.h \
	bridge/maude/module.c bridge/maude/module.h \
	bridge/maude/operator.c bridge/maude/operator.h \
	bridge/maude/print.c bridge/maude/print.h \
	bridge/maude/process.c bridge/maude/process.h \
	bridge/maude/reply.c bridge/maude/reply.h \
	bridge/maude/script.c bridge/maude/script.h \
	bridge/maude/session.c bridge/maude/session.h \
	bridge/maude/signature.c bridge/maude/signature.h \
	bridge/maude/statement.c bridge/maude/statement.h \
	bridge/maude/term.c bridge/maude/term.h \
	bridge/maude/token.c bridge/maude/token.h \
	bridge/maude/write.c bridge/maude/write.h \
	bridge/maude/write-signature.c \
	bridge/maude/write-statements.c

dist_pkgdata_DATA += bridge/maude/lgg.maude
