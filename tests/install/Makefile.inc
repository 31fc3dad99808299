# Tests of the installed copy, one script a line.
scripts += tests/install/plugins.sh
