# Tests of the command, one script a line.
scripts += tests/cli/ari.sh
scripts += tests/cli/xtc.sh
scripts += tests/cli/tptp.sh
scripts += tests/cli/translate.sh
scripts += tests/cli/aunif.sh
scripts += tests/cli/match-maude.sh
scripts += tests/cli/binders.sh
scripts += tests/cli/smtlib.sh
scripts += tests/cli/match.sh
scripts += tests/cli/output.sh
scripts += tests/cli/usage.sh
scripts += tests/cli/files.sh
scripts += tests/cli/generalize.sh
scripts += tests/cli/limits.sh
scripts += tests/cli/exchange.sh
scripts += tests/cli/solve.sh
