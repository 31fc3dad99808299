core_libcore_la_SOURCES += \
	core/engine/enumerate/derivation.c core/engine/enumerate/derivation.h \
	core/engine/enumerate/least.c core/engine/enumerate/least.h \
	core/engine/enumerate/place.c core/engine/enumerate/place.h \
	core/engine/enumerate/reach.c core/engine/enumerate/reach.h \
	core/engine/enumerate/rigid.c \
	core/engine/enumerate/sieve.c core/engine/enumerate/sieve.h \
	core/engine/enumerate/variables.c core/engine/enumerate/variables.h
