# Check suites for core/, one a line.
suites += tests/core/interning.c
suites += tests/core/assignment.c
suites += tests/core/search.c
suites += tests/core/sort.c
suites += tests/core/streams.c
