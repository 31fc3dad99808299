core_libcore_la_SOURCES += \
	core/theory/consistency.c \
	core/theory/declare.c \
	core/theory/expansion.c \
	core/theory/law.h \
	core/theory/normal.c \
	core/theory/open.c core/theory/open.h \
	core/theory/registry.c core/theory/registry.h \
	core/theory/split.c core/theory/split.h \
	core/theory/theory.c core/theory/theory.h \
	core/theory/variadic.c core/theory/variadic.h

include core/theory/conformance/Makefile.inc
include core/equations/Makefile.inc
include core/variadic/Makefile.inc
