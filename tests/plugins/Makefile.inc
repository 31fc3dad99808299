# Check suites for plugins/, one a line.
suites += tests/plugins/laws.c
