core_libcore_la_SOURCES += \
	core/engine/linear/count.c core/engine/linear/count.h \
	core/engine/linear/linear.c core/engine/linear/linear.h \
	core/engine/linear/lockstep.c core/engine/linear/lockstep.h \
	core/engine/linear/step.c core/engine/linear/step.h
