# `make install`, and `make dist`, which puts every package in dist/. tests/dist/ tests them.

PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
DOCDIR = $(PREFIX)/share/doc/sqlite-proj
STATIC_LIBRARY := $(BUILD)/libsqlite_proj.a
CI_PACKAGES += dpkg-dev zip gcc-aarch64-linux-gnu libc6-dev-arm64-cross gcc-mingw-w64-x86-64-win32 python3-build

tool = $(shell $(CC) -print-prog-name=$(1))

.PHONY: static install uninstall dist dist-archive dist-deb dist-wheel dist-arm64 dist-windows

# The registry's credits stand once, in the manual.
$(BUILD)/NOTICE.md: packages/notice.md docs/registry.md
	@mkdir -p $(@D)
	@{ cat $<; sed -n '/^| authority /,/^$$/p' docs/registry.md; \
		sed 's/^./    &/' /usr/share/common-licenses/Apache-2.0 2>/dev/null || true; } >$@
	@grep -q IOGP $@

# There is none for Windows. The objects are joined first, so that all but the entry point can be made local;
# Apple's linker does that itself.
ifneq ($(SUFFIX),dll)
static: $(STATIC_LIBRARY)
$(STATIC_LIBRARY): $(OBJECTS)
	@$(CC) -r -nostdlib -o $(@:.a=.o) $(OBJECTS)
ifneq ($(SUFFIX),dylib)
	@$(call tool,objcopy) --keep-global-symbol=sqlite3_proj_init $(@:.a=.o)
endif
	@rm -f $@
	@$(call tool,ar) rcs $@ $(@:.a=.o)
endif

# Linux finds a library in /usr/local/lib only through ldconfig's cache, which takes files named lib* and lists each
# under its soname. Hence a file libsqlite_proj.so with the soname proj.so.
LDCONFIG ?= /sbin/ldconfig
REFRESH_CACHE = $(if $(DESTDIR)$(filter-out so,$(SUFFIX)),true,[ "$$(id -u)" != 0 ] || $(LDCONFIG))

# Takes the prefix and the folder of libraries, as they are on this disk.
define install_under
	@mkdir -p "$(2)" "$(1)/include" "$(1)/share/doc/sqlite-proj"
	@install -m 644 $(EXTENSION) "$(2)/libsqlite_proj.$(SUFFIX)"
	@ln -sf libsqlite_proj.$(SUFFIX) "$(2)/proj.$(SUFFIX)"
	@install -m 644 $(STATIC_LIBRARY) "$(2)"
	@install -m 644 packages/c/sqlite_proj.h "$(1)/include"
	@install -m 644 LICENSE $(BUILD)/NOTICE.md "$(1)/share/doc/sqlite-proj"
endef
TO_INSTALL := $(EXTENSION) $(STATIC_LIBRARY) $(BUILD)/NOTICE.md

install: $(TO_INSTALL)
	$(call install_under,$(DESTDIR)$(PREFIX),$(DESTDIR)$(LIBDIR))
	@$(REFRESH_CACHE)
	@echo "installed $(DESTDIR)$(LIBDIR)/proj.$(SUFFIX)"
	@[ -n "$(DESTDIR)" ] || (cd / && sqlite3 -init /dev/null :memory: '.load proj' 2>/dev/null) || \
		echo "The system does not look there: put $(LIBDIR) in LD_LIBRARY_PATH, or use .load $(LIBDIR)/proj"

uninstall:
	@cd "$(DESTDIR)$(LIBDIR)" 2>/dev/null && rm -f libsqlite_proj.$(SUFFIX) proj.$(SUFFIX) libsqlite_proj.a || true
	@rm -f "$(DESTDIR)$(PREFIX)/include/sqlite_proj.h" "$(DESTDIR)$(DOCDIR)/LICENSE" "$(DESTDIR)$(DOCDIR)/NOTICE.md"
	@rmdir "$(DESTDIR)$(DOCDIR)" 2>/dev/null || true
	@$(REFRESH_CACHE)

dist: dist-archive dist-deb dist-wheel dist-npm dist-arm64 dist-windows

ARCHIVE := sqlite-proj-$(VERSION)-$(patsubst so,linux,$(patsubst dll,windows,$(SUFFIX:dylib=macos)))
ARCHIVE := $(ARCHIVE)-$(firstword $(subst -, ,$(TARGET)))
STAGE := $(BUILD)/stage

ifeq ($(SUFFIX),dll)
dist-archive: $(EXTENSION) $(BUILD)/NOTICE.md
	@mkdir -p dist
	@rm -f dist/$(ARCHIVE).zip
	@zip -qj dist/$(ARCHIVE).zip $^ LICENSE
else
dist-archive: $(TO_INSTALL)
	@rm -rf $(STAGE)/$(ARCHIVE)
	$(call install_under,$(STAGE)/$(ARCHIVE),$(STAGE)/$(ARCHIVE)/lib)
	@mkdir -p dist
	@tar -C $(STAGE) --owner=0 --group=0 -czf dist/$(ARCHIVE).tar.gz $(ARCHIVE)
endif

dist-deb: $(TO_INSTALL)
	@rm -rf $(STAGE)/deb
	$(call install_under,$(STAGE)/deb/usr,$(STAGE)/deb/usr/lib/$(shell $(CC) -print-multiarch))
	@packages/debian/pack $(STAGE)/deb $(VERSION) dist

dist-wheel: $(EXTENSION) $(BUILD)/NOTICE.md
	@MAKEFLAGS= BUILD=$(BUILD) $(PYTHON) -B -m build --wheel --no-isolation --outdir dist . >$(BUILD)/wheel.log || \
		{ cat $(BUILD)/wheel.log; exit 1; }

# A cross-compiler must not see this machine's headers, save those that suit any machine. libtiff's suit any 64-bit
# Linux; there is no libtiff for mingw-w64 in Debian, so the DLL reads no GeoTIFF.
build/%/include:
	@mkdir -p $@
	@cp -p /usr/include/sqlite3.h /usr/include/sqlite3ext.h $@
	@$(if $(filter arm64,$*),cp -p /usr/include/$(shell $(CC) -print-multiarch)/tiff*.h $@)

CROSS_CC_arm64 := aarch64-linux-gnu-gcc
CROSS_CC_windows := x86_64-w64-mingw32-gcc

dist-arm64 dist-windows: dist-%: build/%/include
	@$(MAKE) all dist-archive BUILD=build/$* CC=$(CROSS_CC_$*) CPPFLAGS=-I$<
