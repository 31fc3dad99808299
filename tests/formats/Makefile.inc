# Check suites for formats/, one a line.
