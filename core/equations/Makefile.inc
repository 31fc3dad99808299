core_libcore_la_SOURCES += \
	core/equations/equations.c core/equations/equations.h
