# Checks that read ../shared, one script a line.
shared_scripts += tests/shared/rewriting.sh
