core_libcore_la_SOURCES += \
	core/theory/conformance/conformance.c core/theory/conformance/conformance.h \
	core/theory/conformance/specimen.c core/theory/conformance/specimen.h
