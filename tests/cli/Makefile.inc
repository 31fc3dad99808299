# Tests of the command, one script a line.
scripts += tests/cli/ari.sh
scripts += tests/cli/xtc.sh
