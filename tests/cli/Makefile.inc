# Tests of the command, one script a line.
