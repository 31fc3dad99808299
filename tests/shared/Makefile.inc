# Checks that read ../shared, one script a line.
shared_scripts += tests/shared/rewriting.sh
shared_scripts += tests/shared/tptp.sh
shared_scripts += tests/shared/smtlib.sh
shared_scripts += tests/shared/oracle.sh
shared_scripts += tests/shared/commands.sh
shared_scripts += tests/shared/exchange.sh
shared_scripts += tests/shared/maude.sh
