# Check suites for plugins/, one a line.
