core_libcore_la_SOURCES += \
	core/match/backtrack.c core/match/backtrack.h \
	core/match/cover.c core/match/cover.h \
	core/match/evaluate.c core/match/evaluate.h \
	core/match/match.c core/match/match.h \
	core/match/matcher.c core/match/matcher.h \
	core/match/narrow.c core/match/narrow.h \
	core/match/unify.c core/match/unify.h core/match/unify-group.c core/match/unify-multisets.c
