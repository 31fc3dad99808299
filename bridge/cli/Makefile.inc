bridge_libbridge_a_SOURCES += \
	bridge/cli/command.c bridge/cli/command.h \
	bridge/cli/convert.c \
	bridge/cli/generalize.c \
	bridge/cli/guard.c bridge/cli/guard.h \
	bridge/cli/list.c \
	bridge/cli/match.c \
	bridge/cli/memory.c bridge/cli/memory.h \
	bridge/cli/mine.c \
	bridge/cli/options.c bridge/cli/options.h \
	bridge/cli/output.c bridge/cli/output.h \
	bridge/cli/reading.c bridge/cli/reading.h \
	bridge/cli/summary.c bridge/cli/summary.h \
	bridge/cli/theories.c \
	bridge/cli/watch.c bridge/cli/watch.h
