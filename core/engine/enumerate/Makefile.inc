core_libcore_la_SOURCES += \
	core/engine/enumerate/derivation.c core/engine/enumerate/derivation.h \
	core/engine/enumerate/enumerate.c core/engine/enumerate/enumerate.h \
	core/engine/enumerate/inputs.c core/engine/enumerate/inputs.h \
	core/engine/enumerate/least.c core/engine/enumerate/least.h \
	core/engine/enumerate/tree.c core/engine/enumerate/tree.h \
	core/engine/enumerate/values.c core/engine/enumerate/values.h \
	core/engine/enumerate/variables.c core/engine/enumerate/variables.h
