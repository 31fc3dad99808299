core_libcore_la_SOURCES += \
	core/engine/closest/align.c core/engine/closest/align.h \
	core/engine/closest/best.c \
	core/engine/closest/guess.c core/engine/closest/guess.h
