# `make fuzz` runs each tests/fuzz/NAME.c for SECONDS under libFuzzer, ASan and UBSan; ONLY=word picks some.
# tests/fuzz/seeds.py says where a target's first inputs come from; the ordinary build writes some of them.
# Findings land in build/fuzz/findings.

SECONDS ?= 300
FUZZ_TARGETS = $(basename $(notdir $(call only,$(sort $(wildcard tests/fuzz/*.c)))))
CI_PACKAGES += libclang-rt-dev

.PHONY: fuzz run-fuzzers
fuzz: $(EXTENSION)
	@$(MAKE) run-fuzzers SEED_BUILD=$(BUILD) BUILD=build/fuzz CC=clang \
		CFLAGS='-O1 -gline-tables-only $(SANITIZERS) -fsanitize=fuzzer-no-link'

# Every mistyped definition is compared with all the registry's names. Tracing that would take most of the time.
build/fuzz/objects/engine/crs/registry/names.o: ALL_CFLAGS += -fno-sanitize=fuzzer-no-link

$(BUILD)/fuzzers/%: $(BUILD)/objects/tests/fuzz/%.o $(BUILD)/objects/tests/support/fuzz.o $(OBJECTS)
	@mkdir -p $(@D)
	@$(CC) $(CFLAGS) -fsanitize=fuzzer -o $@ $(filter %.o,$^) -lsqlite3 $(LDLIBS)

run-fuzzers: $(FUZZ_TARGETS:%=run-fuzzer-%)

run-fuzzer-%: $(BUILD)/fuzzers/%
	@mkdir -p $(BUILD)/seeds/$*
	@BUILD=$(SEED_BUILD) PYTHONPATH=tests/support $(PYTHON) -B tests/fuzz/seeds.py $* $(BUILD)/seeds/$*
	@tests/fuzz/run $(BUILD) $* $(SECONDS) $(or $(SEED),1)
