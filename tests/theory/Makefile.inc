suites += tests/theory/laws.c
scripts += tests/theory/aunif.sh
scripts += tests/theory/match-maude.sh
scripts += tests/theory/match.sh
scripts += tests/theory/plugins.sh
