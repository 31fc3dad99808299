# Checks that read ../shared, one script a line.
