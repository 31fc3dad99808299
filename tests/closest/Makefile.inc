suites += tests/closest/exhaustive.c
scripts += tests/closest/closest.sh
shared_scripts += tests/closest/cases.sh
shared_scripts += tests/closest/corpus.sh
