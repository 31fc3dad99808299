suites += tests/mine/library.c
scripts += tests/mine/command.sh tests/mine/page.sh tests/mine/planted.sh
shared_scripts += tests/mine/corpus.sh
EXTRA_DIST += tests/mine/planted.py
