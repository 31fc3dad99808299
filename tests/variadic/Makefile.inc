scripts += tests/variadic/variadic.sh
EXTRA_DIST += tests/variadic/hedges.py
