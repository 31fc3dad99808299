core_libcore_la_SOURCES += \
	core/support/arena.c core/support/arena.h \
	core/support/assignment.c core/support/assignment.h \
	core/support/budget.c core/support/budget.h \
	core/support/error.c \
	core/support/paths.c core/support/paths.h \
	core/support/slots.c core/support/slots.h \
	core/support/table.h \
	core/support/vector.c core/support/vector.h
