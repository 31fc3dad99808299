# Random problems, judged by a brute-force model; see rounds.h for longer runs.
suites += tests/model/generalize.c
suites += tests/model/theory.c

tests_suites_SOURCES += \
	tests/model/answer.c tests/model/answer.h \
	tests/model/lattice.c tests/model/lattice.h \
	tests/model/matcher.c tests/model/matcher.h \
	tests/model/mirror.c tests/model/mirror.h \
	tests/model/rounds.c tests/model/rounds.h \
	tests/model/tree.c tests/model/tree.h \
	tests/model/trial.c tests/model/trial.h
