# The programs that the benchmarks need.

bench: $(BUILD)/yardsticks.so $(BUILD)/tests/bench/hosts

$(BUILD)/yardsticks.so: tests/bench/yardsticks.c
	@$(CC) $(LANGUAGE) $(WARNINGS) -O2 -shared -fPIC -o $@ $< -lproj

$(BUILD)/tests/bench/hosts: tests/bench/hosts.c
	@mkdir -p $(@D)
	@$(CC) $(LANGUAGE) $(WARNINGS) -O2 -o $@ $< -lsqlite3 -lpthread
