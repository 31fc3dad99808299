# Tests of the installed copy, one script a line.
scripts += tests/install/docs.sh
scripts += tests/install/install.sh
scripts += tests/install/library.sh
EXTRA_DIST += tests/install/symbols.txt tests/install/symbols-formats.txt
scripts += tests/install/summary.sh
