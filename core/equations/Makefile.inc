core_libcore_la_SOURCES += \
	core/equations/declare.c \
	core/equations/equations.c core/equations/equations.h \
	core/equations/group.c core/equations/group.h \
	core/equations/index.c core/equations/index.h \
	core/equations/overlaps.c core/equations/overlaps.h \
	core/equations/rewrite.c core/equations/rewrite.h \
	core/equations/settle.c core/equations/settle.h \
	core/equations/statement.c core/equations/statement.h \
	core/equations/subterm.c core/equations/subterm.h
