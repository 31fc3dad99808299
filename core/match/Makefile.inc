core_libcore_la_SOURCES += \
	core/match/cover.c core/match/cover.h \
	core/match/match.c \
	core/match/matcher.c core/match/matcher.h
