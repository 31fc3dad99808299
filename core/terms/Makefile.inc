core_libcore_la_SOURCES += \
	core/terms/node.h \
	core/terms/order.c core/terms/order.h \
	core/terms/postfix.c core/terms/postfix.h \
	core/terms/run.c core/terms/run.h \
	core/terms/sort.c core/terms/sort.h \
	core/terms/store.c core/terms/store.h \
	core/terms/symbol.c \
	core/terms/term.c core/terms/term.h \
	core/terms/tower.c core/terms/tower.h \
	core/terms/variable.c \
	core/terms/walk.c core/terms/walk.h
