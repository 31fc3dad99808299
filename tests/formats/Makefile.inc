# Check suites for formats/, one a line.
suites += tests/formats/detect.c
suites += tests/formats/document.c
suites += tests/formats/xml.c
