# Check suites for formats/, one a line.
suites += tests/formats/detect.c
suites += tests/formats/document.c
suites += tests/formats/xml.c
suites += tests/formats/rename.c
suites += tests/formats/tptp.c
suites += tests/formats/smtlib.c
suites += tests/formats/source.c
suites += tests/formats/plain.c
suites += tests/formats/exchange.c
