# The library loads libtiff and libcurl when it first needs them, and links neither. One test plays a host that does.

TEST_PACKAGES += libcurl4
$(BUILD)/tests/unit/tiff_handlers: TEST_LIBRARIES += -ltiff
CI_PACKAGES += python3-numpy
