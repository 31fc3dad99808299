# Check suites for core/, one a line.
suites += tests/core/interning.c
