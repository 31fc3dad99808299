# Check suites for bridge/, one a line.
suites += tests/bridge/alpha.c
