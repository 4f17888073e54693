# `make conformance GIE=folder` runs every gie script under the folder through proj_gie.

.PHONY: conformance
conformance: $(EXTENSION)
	@$(RUN_PYTHON) tests/conformance/run.py '$(GIE)' '$(PROJ_DATA_DIR)'
