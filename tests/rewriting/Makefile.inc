suites += tests/rewriting/detect.c
scripts += tests/rewriting/ari.sh
scripts += tests/rewriting/lctrs.sh
scripts += tests/rewriting/wst.sh
scripts += tests/rewriting/xtc.sh
shared_scripts += tests/rewriting/corpus.sh
