core_libcore_la_SOURCES += \
	core/engine/linear/lockstep.c core/engine/linear/lockstep.h \
	core/engine/linear/plain.c \
	core/engine/linear/step.c core/engine/linear/step.h \
	core/engine/linear/survey.c core/engine/linear/survey.h
