suites += tests/theory/exhaustive-closest.c
suites += tests/theory/exhaustive-match.c
suites += tests/theory/laws.c
scripts += tests/theory/aunif.sh
scripts += tests/theory/match-maude.sh
scripts += tests/theory/match.sh
scripts += tests/theory/plugins.sh

tests_suites_SOURCES += tests/theory/algebra.c tests/theory/algebra.h
shared_scripts += tests/theory/corpus.sh
EXTRA_DIST += tests/theory/normal-forms.py
scripts += tests/theory/equations.sh
