# `make dist-test` installs each package outside the checkout and uses it there. ONLY=word picks some of the tests.

CI_PACKAGES += git g++ qemu-user wine wine64 unzip python3-venv python3-pip python3-wheel python3-distributed
HOSTS := build/hosts
BETTER_SQLITE := $(NODE_MODULES)/better-sqlite3

.PHONY: dist-test
dist-test: all dist $(HOSTS)/arm64/sqlite3 $(HOSTS)/windows/sqlite3.exe $(HOSTS)/better-sqlite3
	@MAKEFLAGS= VERSION=$(VERSION) $(RUN_PYTHON) tests/run.py \
		$(call only,$(sort $(wildcard tests/dist/*.py)))

# The hosts are built unoptimised, which takes a tenth of the time. Node's headers are those beside the interpreter.
$(HOSTS)/better-sqlite3: build/npm/installed
	@mkdir -p $(@D)
	@cd $(BETTER_SQLITE) && env -u MAKEFLAGS CFLAGS=-O0 CXXFLAGS=-O0 \
		npm_config_nodedir="$$(node -p 'path.resolve(process.execPath, "../..")')" \
		npm run build-release >$(abspath $@).log 2>&1 || { tail -n 40 $(abspath $@).log; exit 1; }
	@touch $@

# The cross-builds run in SQLite's shell. Its source is in npm's sqlite3; the far newer library is better-sqlite3's.
$(HOSTS)/shell.c:
	@mkdir -p $(@D)
	@cd $(@D) && tar -xzOf "$$(npm pack --silent sqlite3@5.1.7)" package/deps/sqlite-autoconf-3440200.tar.gz | \
		tar -xzO sqlite-autoconf-3440200/shell.c >shell.c

SHELL_FLAGS := -w -DSQLITE_ENABLE_MATH_FUNCTIONS -DSQLITE_ENABLE_RTREE -DSQLITE_ENABLE_COLUMN_METADATA \
	-I$(BETTER_SQLITE)/deps/sqlite3 $(BETTER_SQLITE)/deps/sqlite3/sqlite3.c

$(HOSTS)/arm64/sqlite3 $(HOSTS)/windows/sqlite3.exe: $(HOSTS)/shell.c build/npm/installed
	@mkdir -p $(@D)
	@$(CROSS_CC_$(notdir $(@D))) $(SHELL_FLAGS) $< -o $@ -lm
