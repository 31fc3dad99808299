# Fuzz targets, one a line.
fuzz_targets += tests/fuzz/ari.c
fuzz_targets += tests/fuzz/wst.c
fuzz_targets += tests/fuzz/xtc.c
fuzz_targets += tests/fuzz/tptp.c
fuzz_targets += tests/fuzz/generalize.c
fuzz_targets += tests/fuzz/smtlib.c
fuzz_targets += tests/fuzz/plain.c
fuzz_targets += tests/fuzz/exchange.c
fuzz_targets += tests/fuzz/solve.c
fuzz_targets += tests/fuzz/maude.c
fuzz_targets += tests/fuzz/lisp.c
fuzz_targets += tests/fuzz/prolog.c
fuzz_targets += tests/fuzz/json.c

EXTRA_DIST += tests/fuzz/round-trip.h
