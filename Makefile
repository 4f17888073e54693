# Builds build/proj.so. The other goals live in a rules.mk beside what they work on; docs/testing.md lists them.

MAKEFLAGS += --no-print-directory --no-builtin-rules
AFTER_SETUP := $(if $(filter setup,$(MAKECMDGOALS)),$(filter-out setup,$(MAKECMDGOALS)))

ifneq ($(AFTER_SETUP),)

# The other goals must see what setup installs, so they run in a make of their own, after it.
.PHONY: $(MAKECMDGOALS)
setup:
	@$(MAKE) setup SETUP_FOR='$(AFTER_SETUP)'
	@$(MAKE) $(AFTER_SETUP)
$(AFTER_SETUP): setup
	@:

else

BUILD ?= build
PROJ_DATA_DIR ?= $(firstword $(wildcard /usr/share/proj /opt/homebrew/share/proj /usr/local/share/proj) /usr/share/proj)
PROJ_DB ?= $(PROJ_DATA_DIR)/proj.db
PYTHON ?= /usr/bin/python3
CFLAGS ?= -O2
TARGET := $(shell $(CC) -dumpmachine 2>/dev/null)
VERSION := $(shell sed -n 's/^\#define EXTENSION_VERSION "\(.*\)"/\1/p' ext/version.h)

# Results must not depend on the compiler's choice of fused multiply-adds: see docs/architecture.md.
LANGUAGE := -std=c11 -I. -ffp-contract=off -fno-math-errno
WARNINGS := -Wall -Wextra -Wshadow -Wstrict-prototypes -Wno-missing-field-initializers
ALL_CFLAGS = $(LANGUAGE) $(WARNINGS) -fPIC -fvisibility=hidden $(CPPFLAGS) $(CFLAGS)

ifneq ($(findstring darwin,$(TARGET)),)
SUFFIX := dylib
SHARED := -dynamiclib -install_name @rpath/libsqlite_proj.dylib -Wl,-exported_symbol,_sqlite3_proj_init
LDLIBS += -lm
else ifneq ($(findstring mingw,$(TARGET)),)
SUFFIX := dll
SHARED := -shared -static
# gcc spills AVX registers to a stack that Windows aligns to only 16 bytes. It also takes our formats for Microsoft's.
ALL_CFLAGS += -Wa,-muse-unaligned-vector-move -Wno-format
else
SUFFIX := so
SHARED := -shared -Wl,-soname,proj.so -Wl,-z,defs -Wl,-z,noexecstack
LDLIBS += -lm -ldl -lpthread
endif
EXTENSION := $(BUILD)/proj.$(SUFFIX)

BUILD_PACKAGES := gcc libc6-dev make sqlite3 libsqlite3-dev libtiff-dev proj-data tzdata
TEST_PACKAGES := python3
CI_PACKAGES :=

SOURCES := $(sort $(shell find base grids engine ext -name '*.c'))
OBJECTS := $(SOURCES:%.c=$(BUILD)/objects/%.o)

# On x86-64 each *.simd.c is compiled three more times, and the widest that the CPU has is chosen at load time.
ifneq ($(findstring x86_64,$(TARGET)),)
WIDTHS := scalar avx2 avx512
endif
FLAGS_scalar := -mavx2 -mfma -DLANES=2 -DONE_POINT
FLAGS_avx2 := -mavx2 -mfma -DLANES=4
FLAGS_avx512 := -mavx512f -mavx512dq -mfma -DLANES=8
OBJECTS += $(foreach width,$(WIDTHS),$(patsubst %.c,$(BUILD)/objects/%.$(width).o,$(filter %.simd.c,$(SOURCES))))

.PHONY: all setup demo clean
.DELETE_ON_ERROR:
.SECONDARY:
all: $(EXTENSION)

# The files of a list whose paths hold the word in ONLY.
only = $(if $(ONLY),$(foreach file,$(1),$(if $(findstring $(ONLY),$(file)),$(file))),$(1))

include $(sort $(shell find . \( -path ./build -o -path ./dist -o -name .git \) -prune -o -name rules.mk -print))

$(EXTENSION): $(OBJECTS)
	@echo "link $@"
	@$(CC) $(CFLAGS) $(SHARED) $(LDFLAGS) -o $@ $(OBJECTS) $(LDLIBS)

$(BUILD)/objects/%.o: %.c
	@mkdir -p $(@D)
	@$(CC) $(ALL_CFLAGS) -MMD -MP -c $< -o $@

define width_rule
$$(BUILD)/objects/%.$(1).o: %.c
	@mkdir -p $$(@D)
	@$$(CC) $$(ALL_CFLAGS) $$(FLAGS_$(1)) -DSIMD_VARIANT=$(1) -MMD -MP -c $$< -o $$@
endef
$(foreach width,$(WIDTHS),$(eval $(call width_rule,$(width))))

-include $(shell find $(BUILD)/objects -name '*.d' 2>/dev/null)

# `make setup demo` installs only what building needs; any other goal adds the tests' packages, and CI's are asked for.
WANTED_PACKAGES = $(BUILD_PACKAGES) \
	$(if $(filter-out all demo install,$(or $(SETUP_FOR),test)),$(TEST_PACKAGES)) \
	$(if $(filter-out all demo install test,$(SETUP_FOR)),$(CI_PACKAGES))
setup:
	@tools/install-missing $(sort $(WANTED_PACKAGES))

demo: $(EXTENSION)
	@sqlite3 -bail :memory: '.load $(BUILD)/proj' '.read sql/demo.sql'

clean:
	rm -rf build dist

endif
