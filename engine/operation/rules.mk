# The init files that the library carries: those of this list that the installed proj-data has.

INIT_FILES := $(wildcard $(addprefix $(PROJ_DATA_DIR)/,CH GL27 ITRF2000 ITRF2008 ITRF2014 ITRF2020 nad27 nad83 \
	other.extra world))

$(BUILD)/init_files: $(PROJ_DATA_DIR)/nad27 $(INIT_FILES)
	@mkdir -p $(@D)
	@for file in $(INIT_FILES); do printf '%s\000' "$${file##*/}"; cat "$$file"; printf '\000'; done >$@

$(BUILD)/objects/engine/operation/init_files.o: $(BUILD)/init_files
$(BUILD)/objects/engine/operation/init_files.o: ALL_CFLAGS += -DINIT_FILES='"$(BUILD)/init_files"'
