suites += tests/syntax/plain.c
suites += tests/syntax/source.c
scripts += tests/syntax/json.sh
scripts += tests/syntax/limits.sh
scripts += tests/syntax/lisp.sh
scripts += tests/syntax/prolog.sh
scripts += tests/syntax/term.sh
EXTRA_DIST += tests/syntax/prolog-peer.pl
