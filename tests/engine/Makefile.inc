suites += tests/engine/assignment.c
suites += tests/engine/search.c
suites += tests/engine/streams.c
shared_scripts += tests/engine/oracle.sh
scripts += tests/engine/listing.sh
