core_libcore_la_SOURCES += \
	core/engine/chart/chart.c core/engine/chart/chart.h \
	core/engine/chart/collapse.c \
	core/engine/chart/discovery.c \
	core/engine/chart/minimal.c core/engine/chart/minimal.h \
	core/engine/chart/multisets.c \
	core/engine/chart/names.c core/engine/chart/names.h \
	core/engine/chart/pairing.c core/engine/chart/pairing.h \
	core/engine/chart/sequences.c
