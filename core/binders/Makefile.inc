core_libcore_la_SOURCES += \
	core/binders/alpha.c core/binders/alpha.h \
	core/binders/binders.c core/binders/binders.h \
	core/binders/capture.c core/binders/capture.h \
	core/binders/occurrences.c core/binders/occurrences.h \
	core/binders/quantifier.c core/binders/quantifier.h
