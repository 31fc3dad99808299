suites += tests/logic/rename.c
suites += tests/logic/smtlib-reader.c
suites += tests/logic/tptp-reader.c
scripts += tests/logic/smtlib.sh
scripts += tests/logic/tptp.sh
scripts += tests/logic/translate.sh
shared_scripts += tests/logic/smtlib-corpus.sh
shared_scripts += tests/logic/tptp-corpus.sh
