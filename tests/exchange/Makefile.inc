suites += tests/exchange/exchange-reader.c
suites += tests/exchange/xml.c
scripts += tests/exchange/exchange.sh
scripts += tests/exchange/solve.sh
shared_scripts += tests/exchange/corpus.sh
