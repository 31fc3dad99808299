suites += tests/closest/exhaustive.c
