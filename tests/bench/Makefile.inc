EXTRA_DIST += tests/bench/answers.py tests/bench/bench.py tests/bench/closest.py \
	tests/bench/growth.py tests/bench/measure.py tests/bench/mining.py \
	tests/bench/peer.pl tests/bench/rows.py \
	tests/bench/table.py tests/bench/workloads.py

# For example: make bench BENCH='distinct similar --seed 7'
bench: all
	@python3 -B $(srcdir)/tests/bench/bench.py ./lgg $(BENCH)

.PHONY: bench
