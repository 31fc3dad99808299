scripts += tests/compat/released.sh
EXTRA_DIST += tests/compat/1.0
