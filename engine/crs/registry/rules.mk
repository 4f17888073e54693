# The built-in registry: a slim copy of $(PROJ_DB), in two files.

REGISTRY_IMAGE := $(BUILD)/registry.db

# The note changes when PROJ_DB names another file, even an older one.
.PHONY: registry-source
$(REGISTRY_IMAGE).source: registry-source
	@mkdir -p $(@D)
	@echo '$(PROJ_DB)' | cmp -s - $@ || echo '$(PROJ_DB)' >$@

$(REGISTRY_IMAGE): sql/registry.sql $(PROJ_DB) $(REGISTRY_IMAGE).source
	@rm -f $@ $@.rest
	@test "$$(sqlite3 -init /dev/null -readonly '$(PROJ_DB)' "SELECT count(*) FROM metadata WHERE \
		(key = 'DATABASE.LAYOUT.VERSION.MAJOR' AND value + 0 = 1) OR \
		(key = 'DATABASE.LAYOUT.VERSION.MINOR' AND value + 0 >= 2)")" = 2 || \
		{ echo '$(PROJ_DB) is not a PROJ database of layout 1.2 or a later 1.x' >&2; exit 1; }
	@sqlite3 -init /dev/null -bail $@ "ATTACH '$(PROJ_DB)' AS source" "ATTACH '$@.rest' AS rest" \
		BEGIN '.read sql/registry.sql' COMMIT VACUUM 'VACUUM rest'

# The assembler reads these files, which a compiler cache cannot see: their checksum goes on the command line.
$(BUILD)/objects/engine/crs/registry/connect.o: $(REGISTRY_IMAGE) sql/registry.sql
$(BUILD)/objects/engine/crs/registry/connect.o: ALL_CFLAGS += -DREGISTRY_IMAGE='"$(REGISTRY_IMAGE)"' \
	-DREGISTRY_CHECKSUM='"$(shell cat $(REGISTRY_IMAGE) $(REGISTRY_IMAGE).rest sql/registry.sql | cksum)"'
