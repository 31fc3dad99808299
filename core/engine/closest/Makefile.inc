core_libcore_la_SOURCES += \
	core/engine/closest/alignment.c core/engine/closest/alignment.h \
	core/engine/closest/arrange.c \
	core/engine/closest/build.c core/engine/closest/build.h \
	core/engine/closest/closest.c core/engine/closest/closest.h \
	core/engine/closest/divide.c core/engine/closest/divide.h \
	core/engine/closest/expand.c core/engine/closest/expand.h core/engine/closest/expander.h \
	core/engine/closest/graph.c core/engine/closest/graph.h \
	core/engine/closest/join.c core/engine/closest/join.h \
	core/engine/closest/lists.c \
	core/engine/closest/pairwise.c core/engine/closest/pairwise.h \
	core/engine/closest/plan.c core/engine/closest/plan.h \
	core/engine/closest/prices.c core/engine/closest/prices.h \
	core/engine/closest/prove.c core/engine/closest/prove.h \
	core/engine/closest/splits.c \
	core/engine/closest/tidy.c core/engine/closest/tidy.h \
	core/engine/closest/votes.c core/engine/closest/votes.h
