# Check suites for bridge/, one a line.
