core_libcore_la_SOURCES += \
	core/theory/conformance/check-effect.c core/theory/conformance/check-reduce.c \
	core/theory/conformance/check-split.c core/theory/conformance/checks.h \
	core/theory/conformance/isolation.c core/theory/conformance/isolation.h \
	core/theory/conformance/samples.c \
	core/theory/conformance/conformance.c core/theory/conformance/conformance.h \
	core/theory/conformance/specimen.c core/theory/conformance/specimen.h
