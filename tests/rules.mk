# The tests. ONLY=word runs those whose path holds the word.

TEST_SOURCES := $(wildcard tests/unit/*.c tests/property/*.c)
ifneq ($(findstring x86_64,$(TARGET)),)
$(BUILD)/objects/tests/unit/elementary_fused.o: ALL_CFLAGS += $(FLAGS_scalar)
TEST_SOURCES := $(filter-out $(if $(shell grep -sw -m1 avx2 /proc/cpuinfo),,%/elementary_fused.c),$(TEST_SOURCES))
endif
TEST_FILES := $(sort $(wildcard tests/sql/*.sql tests/host/*.py) $(TEST_SOURCES))
TEST_PROGRAMS := $(patsubst %.c,$(BUILD)/%,$(call only,$(TEST_SOURCES)))
PROBE := $(BUILD)/probe.$(SUFFIX)
SANITIZERS := -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all
# localedef takes its character map from there.
TEST_PACKAGES += locales
CI_PACKAGES += proj-bin libproj-dev python3-pyproj libsqlite3-mod-spatialite gdal-bin
RUN_PYTHON = BUILD=$(BUILD) PYTHONPATH=tests/support PYTHONDONTWRITEBYTECODE=1 $(PYTHON)

.PHONY: test test-sanitized test-allocations test-threads coverage oracle bench
all: $(PROBE)

$(PROBE): $(BUILD)/objects/tests/support/probe.o
	@$(CC) $(CFLAGS) -shared $(LDFLAGS) -o $@ $<

$(BUILD)/tests/%: $(BUILD)/objects/tests/%.o $(BUILD)/objects/tests/support/check.o $(OBJECTS)
	@mkdir -p $(@D)
	@$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $(filter %.o,$^) -lsqlite3 $(TEST_LIBRARIES) $(LDLIBS)

test: $(EXTENSION) $(PROBE) $(TEST_PROGRAMS)
	@PRELOAD='$(PRELOAD)' $(RUN_PYTHON) tests/run.py $(call only,$(TEST_FILES))

test-sanitized:
	@$(MAKE) test BUILD=build/sanitized CC=gcc CFLAGS='-O1 -g1 $(SANITIZERS)' \
		PRELOAD="$$(gcc -print-file-name=libasan.so)"

# ARGS go to each script, such as ARGS='--sample 300 --seed 2'.
oracle: $(EXTENSION)
	@status=0; for script in $(call only,$(sort $(wildcard tests/oracle/*.py))); do \
		echo "== $$script"; $(RUN_PYTHON) $$script $(ARGS) || status=1; done; exit $$status

bench: $(EXTENSION)
	@for script in $(call only,$(sort $(wildcard tests/bench/*.py))); do \
		echo "== $$script"; $(RUN_PYTHON) $$script $(ARGS) || exit 1; done

# `make test` fails a sample of the allocations.
test-allocations:
	@CHAIN_DEPTH=0 $(MAKE) test ONLY=allocations

test-threads:
	@$(MAKE) test ONLY=threads BUILD=build/threads CC=gcc CFLAGS='-O1 -g1 -fsanitize=thread'

LEAST_COVERAGE := 95
coverage:
	@mkdir -p build/coverage && find build/coverage -name '*.gcda' -delete
	@$(MAKE) test BUILD=build/coverage CC=gcc CFLAGS='-O1 --coverage' LDFLAGS=-Wl,--exclude-libs,libgcov.a
	@$(PYTHON) tools/coverage build/coverage $(LEAST_COVERAGE)
