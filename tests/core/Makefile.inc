# Check suites for core/, one a line.
