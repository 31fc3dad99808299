suites += tests/terms/interning.c
suites += tests/terms/sort.c
