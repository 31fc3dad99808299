# Tests of the installed copy, one script a line.
