core_libcore_la_SOURCES += \
	core/engine/check.c core/engine/check.h \
	core/engine/listing.c \
	core/engine/plugin.c core/engine/plugin.h \
	core/engine/prepare.c \
	core/engine/search.c core/engine/search.h \
	core/engine/state.h \
	core/theory/effects.c core/theory/effects.h

include core/engine/rows/Makefile.inc
include core/engine/linear/Makefile.inc
include core/engine/enumerate/Makefile.inc
include core/engine/chart/Makefile.inc
include core/engine/closest/Makefile.inc
include core/engine/strategy/Makefile.inc
