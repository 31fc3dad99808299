scripts += tests/maude/client.sh
scripts += tests/maude/convert.sh
scripts += tests/maude/files.sh
scripts += tests/maude/maude.sh
scripts += tests/maude/states.sh
shared_scripts += tests/maude/corpus.sh
shared_scripts += tests/maude/newer.sh
EXTRA_DIST += tests/support/maude-random.py
