suites += tests/syntax/plain.c
suites += tests/syntax/source.c
