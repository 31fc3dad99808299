core_libcore_la_SOURCES += \
	core/variadic/ranking.c core/variadic/ranking.h \
	core/variadic/stream.c core/variadic/stream.h
